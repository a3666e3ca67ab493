// Which tokens of a wallet are of one project, by the marks that the list gives each.
import { counted } from "../core/progress.ts";
import { groupBy } from "../lists/table.ts";
import { plainWord } from "../tokens/choices.ts";
import { quote } from "../tokens/hash.ts";
import type { Project, Recorded } from "../tokens/token.ts";

type Marks = Project["marks"];
type Mark = keyof Marks;

const PROJECTS_SHOWN = 5;
const LONGEST_LABEL = 40;

/** Whether a project has an artwork's title in its name, or without one Shoal's. */
export function isCalled(project?: Project, artwork?: string): boolean {
  const label = project?.label ?? "";
  return artwork === undefined ? /\bshoal/i.test(label) : plainWord(label).includes(plainWord(artwork));
}

/** A contract alone is no project: Art Blocks and fxhash keep hundreds in one. A title counts for want of better. */
export function keyOf({ project }: Recorded): string | undefined {
  const { contract, block, id, name, stem } = project?.marks ?? {};
  // Any contract's first million tokens are in block 0.
  if (Number(block) > 0 || id || name) return JSON.stringify([contract, block, id, name]);
  return stem && JSON.stringify([contract, stem]);
}

/** Gives whether a row with no sound hash differs from every kept token in some mark that both have. */
export function apartFrom(kept: Recorded[]): (project: Project | undefined, isEmpty: boolean) => boolean {
  const marksOf = (marks: Marks): Mark[] => (Object.keys(marks) as Mark[]).filter((mark) => marks[mark]);
  const keyBy = (shared: Mark[], marks: Marks): string => JSON.stringify(shared.map((mark) => marks[mark]));
  // Tokens with the same kinds of mark are looked up together, so that the time does not follow their number.
  const all = kept.map(({ project }) => project?.marks ?? {});
  const groups = [...groupBy(all, (marks) => marksOf(marks).join()).values()];
  const keys = new Map<string, Set<string>>();
  return (project, isEmpty) => {
    if (!project) return false;
    // A title does not excuse a damaged hash. In a wallet it need have no number, as "[WAITING TO BE SIGNED]" has none.
    const { stem = project.marks.contract && project.title } = project.marks;
    const own = { ...project.marks, stem: isEmpty ? stem : undefined };
    return groups.every((group, at) => {
      const shared = marksOf(group[0]).filter((mark) => own[mark]);
      const known = keys.get(`${at} ${shared}`) ?? new Set(group.map((marks) => keyBy(shared, marks)));
      keys.set(`${at} ${shared}`, known);
      return !known.has(keyBy(shared, own));
    });
  };
}

/** `2 tokens of "Kites" and "Moss"`. */
export function describeProjects(records: Recorded[]): string {
  const labels = [...new Set(records.map(({ project }) => project?.label))];
  const shown = labels
    .slice(0, PROJECTS_SHOWN)
    .map((label) => (label ? quote(label, LONGEST_LABEL) : "an unnamed project"));
  if (labels.length > shown.length) shown.push(counted(labels.length - shown.length, "more project"));
  return `${counted(records.length, "token")} of ${new Intl.ListFormat("en-GB").format(shown)}`;
}
