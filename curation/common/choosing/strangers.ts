// A wallet holds other projects. Their tokens are left out, and each of Shoal's gets the edition its features show.
import { InputError } from "../core/errors.ts";
import { counted, withProgress } from "../core/progress.ts";
import { type Hashless, refuseHashless } from "../lists/hashless.ts";
import { byAge, isSame, nameAll } from "../script/identity.ts";
import { loadBuilt, loadEdition, type Script, sealedEditions } from "../script/script.ts";
import { quote } from "../tokens/hash.ts";
import { type ListedToken, PALETTE, type Project, type ReadToken, type Recorded } from "../tokens/token.ts";
import { type Likeness, likenessTo } from "./features.ts";

export interface Sorted {
  tokens: ReadToken[];
  /** What was left out. */
  note?: string;
  warnings: string[];
}

/** What the tokens of one project have shown it to be. */
interface Standing {
  isOurs?: boolean;
  isOther?: boolean;
  scripts?: Script[];
}

/** A token that is kept, though nothing shows that it is Shoal's. */
interface Unproven {
  record: Recorded;
  /** Its row is unlike one of Shoal's. */
  isMisfit: boolean;
}

const PROJECTS_SHOWN = 5;
const LONGEST_LABEL = 40;
const OUR_NAME = /\bshoal/i;

/**
 * @param name of the list or lists, for messages
 * @param open a script that is at hand, such as that of `--bundle`. Its tokens are Shoal's too.
 */
export async function leaveOutStrangers(
  listed: ListedToken[],
  hashless: Hashless[],
  name: string,
  open?: Script,
): Promise<Sorted> {
  if (hashless.length === 0 && !listed.some(({ record }) => record)) return { tokens: listed, warnings: [] };
  const likenessOf = likenessTo(await scriptsAtHand(open));
  const likenesses = await withProgress("Reading features", listed.length, (progress) =>
    listed.map(({ hash, record }) => {
      progress.tick();
      return record && likenessOf(record, hash);
    }),
  );
  markForeignRows(listed, likenesses);
  const standingOf = findStandings(listed, likenesses);

  const tokens: ReadToken[] = [];
  const [kept, others]: Recorded[][] = [[], []];
  const unproven: Unproven[] = [];
  const tied = new Set<Script>();
  for (const [at, { record, ...token }] of listed.entries()) {
    const likeness = likenesses[at];
    if (!record || !likeness) {
      tokens.push(token);
      continue;
    }
    const standing = standingOf(record.project);
    if (isStranger(record, likeness, standing)) {
      others.push(record);
      continue;
    }
    const scripts = scriptsOf(likeness, standing);
    const sealed = scripts.filter(({ draft }) => !draft);
    if (sealed.length > 1) for (const script of sealed) tied.add(script);
    const isMisfit = likeness.kind === "differs" && !record.features;
    if (!standing.isOurs && (likeness.kind === "unknown" || isMisfit)) unproven.push({ record, isMisfit });
    kept.push(record);
    tokens.push(withScript(token, record, likeness, scripts[0]));
  }

  const ours = distinctProjects(kept);
  const isPlainNft = ({ record, isEmpty }: Hashless): boolean => {
    const likeness = likenessOf(record ?? {});
    if (!record || isShoals(likeness)) return false;
    const standing = standingOf(record.project);
    if (isStranger(record, likeness, standing)) return true;
    return tokens.length + others.length > 0 && isApart(record.project, ours, isEmpty);
  };
  refuseHashless(hashless.filter((row) => !isPlainNft(row)));
  for (const { record = {} } of hashless) others.push(record);

  const leftOut = `${counted(others.length, "token")} of ${nameProjects(others)}`;
  if (tokens.length === 0) {
    const proof = others.some(({ runsOtherScript }) => runsOtherScript)
      ? "The page runs another script."
      : "No edition gives the features that are recorded there.";
    throw new InputError(`There is no token of Shoal in ${name}, only ${leftOut}. ${proof}`);
  }
  const warnings = doubtsAbout(unproven, others.length > 0 || ours.length > 1);
  if (tied.size > 0 && !open) {
    warnings.push(
      `${name} names no edition, and has the traits of ${nameAll([...tied])}. The oldest is taken, unless --bundle says otherwise.`,
    );
  }
  return { tokens, warnings, ...(others.length > 0 && { note: `Left out, as not Shoal's: ${leftOut}.` }) };
}

/** The oldest first. The last build is among them, since a draft may be minted for practice. */
async function scriptsAtHand(open?: Script): Promise<Script[]> {
  const built = await loadBuilt().catch(() => undefined);
  const scripts = [...(await Promise.all(sealedEditions().map(loadEdition))), open, built].flatMap((one) => one ?? []);
  return scripts.filter((script, at) => scripts.findIndex((other) => isSame(other, script)) === at).sort(byAge);
}

const isShoals = ({ kind }: Likeness): boolean => kind === "fits" || kind === "changed";

/** In a table with a column for each feature of every project, a stranger fills one that Shoal's tokens leave empty. */
function markForeignRows(listed: ListedToken[], likenesses: (Likeness | undefined)[]): void {
  const used = new Set<string>();
  for (const [at, { record }] of listed.entries()) {
    if (likenesses[at]?.kind === "fits") for (const column in record?.columns) used.add(column);
  }
  if (!used.has(PALETTE)) return;
  for (const [at, { record: { columns = {}, project } = {} }] of listed.entries()) {
    const likeness = likenesses[at];
    const isCandidate = likeness?.kind === "unknown" && !OUR_NAME.test(project?.label ?? "");
    if (isCandidate && Object.keys(columns).some((column) => !used.has(column))) likeness.kind = "differs";
  }
}

/** A contract alone is no project: Art Blocks and fxhash keep hundreds in one. A title counts for want of better. */
function keyOf(project?: Project): string | undefined {
  const { contract, block, id, name, stem } = project?.marks ?? {};
  // Any contract's first million tokens are in block 0.
  if (Number(block) > 0 || id || name) return JSON.stringify([contract, block, id, name]);
  return stem && JSON.stringify([contract, stem]);
}

function findStandings(listed: ListedToken[], likenesses: (Likeness | undefined)[]): (project?: Project) => Standing {
  const standings = new Map<string | undefined, Standing>();
  for (const [at, { record }] of listed.entries()) {
    const [likeness, key] = [likenesses[at], keyOf(record?.project)];
    if (!record || !likeness || key === undefined) continue;
    const standing = standings.get(key) ?? {};
    standings.set(key, standing);
    standing.isOurs ||= isShoals(likeness);
    standing.isOther ||= isStranger(record, likeness, {});
    if (likeness.kind === "fits") {
      standing.scripts = likeness.scripts.filter((script) => standing.scripts?.includes(script) ?? true);
    }
  }
  return (project) => standings.get(keyOf(project)) ?? {};
}

function isStranger({ features, project, runsOtherScript }: Recorded, { kind }: Likeness, standing: Standing): boolean {
  if (runsOtherScript || kind === "foreign") return true;
  if (standing.isOurs) return false;
  if (kind === "unknown") return standing.isOther === true;
  // Where no project is named, a few wrong traits are an edit of Shoal's. A column may hold the owner's own words.
  return kind === "differs" && project !== undefined && (features !== undefined || !OUR_NAME.test(project.label));
}

/** A token whose features say too little goes with the rest of its project. */
function scriptsOf({ kind, scripts }: Likeness, standing: Standing): Script[] {
  if (kind === "fits") return standing.scripts?.length ? standing.scripts : scripts;
  if (kind !== "unknown") return [];
  return standing.scripts ?? (scripts.length === 1 ? scripts : []);
}

/** Traits that no script gives stay on the token, which is then refused unless `--bundle` names its script. */
function withScript(
  token: ReadToken,
  { features, file }: Recorded,
  { kind, traits }: Likeness,
  script?: Script,
): ReadToken {
  const origin = { file, ...token.origin };
  if (script?.draft) return { ...token, edition: script.edition, origin: { ...origin, script: script.draft } };
  if (script) return { ...token, edition: script.edition };
  return kind === "changed" || (kind === "differs" && features) ? { ...token, origin: { ...origin, traits } } : token;
}

function distinctProjects(records: Recorded[]): (Project | undefined)[] {
  return [...new Map(records.map(({ project }) => [JSON.stringify(project?.marks), project])).values()];
}

/** Whether a row with no sound hash cannot belong with any kept token. A title does not excuse a damaged hash. */
function isApart(project: Project | undefined, kept: (Project | undefined)[], isEmpty: boolean): boolean {
  if (!project || OUR_NAME.test(project.label)) return false;
  return kept.every((other) => {
    const [own, theirs] = [project.marks, other?.marks ?? {}];
    const differ = (mark: keyof Project["marks"]): boolean =>
      !!own[mark] && !!theirs[mark] && own[mark] !== theirs[mark];
    return differ("contract") || differ("block") || differ("id") || differ("name") || (isEmpty && differ("stem"));
  });
}

/** A name rules nothing out, but another one is worth a word. */
function doubtsAbout(unproven: Unproven[], isMixed: boolean): string[] {
  const doubted = unproven.filter(({ record: { project }, isMisfit }) => {
    if (isMisfit) return true;
    if (!project || OUR_NAME.test(project.label)) return false;
    const { name, stem, ...ids } = project.marks;
    // Any one of these is common in an artist's own list.
    const signs = [isMixed, stem !== undefined, Object.values(ids).some(Boolean)];
    return name !== undefined || signs.filter(Boolean).length > 1;
  });
  if (doubted.length === 0) return [];
  const tokens = `${counted(doubted.length, "token")} of ${nameProjects(doubted.map(({ record }) => record))}`;
  return [`Taken for Shoal's, though no recorded features show it: ${tokens}.`];
}

function nameProjects(records: Recorded[]): string {
  const labels = [...new Set(records.map(({ project }) => project?.label))];
  const shown = labels
    .slice(0, PROJECTS_SHOWN)
    .map((label) => (label ? quote(label, LONGEST_LABEL) : "an unnamed project"));
  if (labels.length > shown.length) shown.push(counted(labels.length - shown.length, "more project"));
  return new Intl.ListFormat("en-GB").format(shown);
}
