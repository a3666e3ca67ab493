// A wallet holds other projects. A token's features say whose it is, and one with too few goes with its project.
import { InputError } from "../core/errors.ts";
import { withProgress } from "../core/progress.ts";
import { type HashList, type Hashless, refuseHashless } from "../lists/read.ts";
import { groupBy } from "../lists/table.ts";
import { byAge, isSame, nameAll } from "../script/identity.ts";
import { findOwnTitle } from "../script/own.ts";
import { loadAllEditions, loadBuilt, type Script } from "../script/script.ts";
import { PALETTE, type ReadToken, type Recorded } from "../tokens/token.ts";
import { ambiguity } from "./artworks.ts";
import { type Likeness, likenessTo } from "./features.ts";
import { apartFrom, describeProjects, isCalled, keyOf } from "./projects.ts";

export interface Sorted {
  tokens: ReadToken[];
  /** What was left out. */
  note?: string;
  warnings: string[];
}

/** `isNamedOurs` where its project has the title of Shoal, or of an artwork whose script is at hand. */
type Judged = Likeness & { record: Recorded; isNamedOurs: boolean };
type Entry = Judged & { token: ReadToken };

/** What the tokens of one project have shown it to be. */
interface Verdict {
  isOurs?: boolean;
  isOther?: boolean;
  /** Those that give the features of all its tokens. */
  scripts?: Script[];
}

/**
 * @param name of the list or lists, for messages
 * @param open a script that is at hand, such as that of `--bundle`. Its tokens are Shoal's too.
 */
export async function leaveOutStrangers(lists: HashList[], name: string, open?: Script): Promise<Sorted> {
  const [listed, hashless] = [lists.flatMap(({ tokens }) => tokens), lists.flatMap((list) => list.hashless ?? [])];
  if (hashless.length === 0 && !listed.some(({ record }) => record)) return { tokens: listed, warnings: [] };
  const atHand = await scriptsAtHand(open);
  const [likenessOf, titles] = [likenessTo(atHand), [...new Set(atHand.map(({ artwork }) => artwork))]];
  const work = open?.artwork ?? findOwnTitle() ?? "Shoal";
  const judge = (record: Recorded, token?: ReadToken): Judged => ({
    record,
    isNamedOurs: titles.some((title) => isCalled(record.project, title)),
    ...likenessOf(record, token),
  });
  const entries = await withProgress("Reading features", listed.length, (progress) =>
    listed.map(({ record = {}, ...token }): Entry => {
      progress.tick();
      return { token, ...judge(record, token) };
    }),
  );
  markForeignRows(entries);
  const projects = groupBy(entries, ({ record }) => keyOf(record));
  const verdicts = new Map([...projects].map(([key, own]) => [key, key ? judgeProject(own) : {}]));
  const verdictOf = (record: Recorded): Verdict => verdicts.get(keyOf(record)) ?? {};
  const sorted = groupBy(entries, (entry) => isStranger(entry, verdictOf(entry.record)));
  const [kept, strangers] = [sorted.get(false) ?? [], sorted.get(true) ?? []];

  const recorded = kept.map(({ record }) => record).filter((record) => Object.keys(record).length > 0);
  const isApart = apartFrom(recorded);
  const isOthers = ({ record = {}, cell }: Hashless): boolean => {
    const judged = judge(record);
    if (isShoals(judged)) return false;
    if (isStranger(judged, verdictOf(record))) return true;
    return listed.length > 0 && !judged.isNamedOurs && isApart(record.project, !cell);
  };
  refuseHashless(hashless.filter((row) => !isOthers(row)));
  const others = [...strangers, ...hashless].map(({ record = {} }) => record);
  if (kept.length === 0) {
    const proof = others.some(({ runsOtherScript }) => runsOtherScript)
      ? "The page runs another script."
      : "No edition gives the features that are recorded there.";
    throw new InputError(`There is no token of ${work} in ${name}, only ${describeProjects(others)}. ${proof}`);
  }

  const warnings: string[] = [];
  const isMixed = others.length > 0 || new Set(recorded.map(({ project }) => JSON.stringify(project?.marks))).size > 1;
  const doubted = kept.filter((entry) => !verdictOf(entry.record).isOurs && isDoubtful(entry, isMixed));
  if (doubted.length > 0) {
    const described = describeProjects(doubted.map(({ record }) => record));
    warnings.push(`Taken for ${work}'s, though no recorded features show it: ${described}.`);
  }
  const scripts = kept.map((entry) => ofOneWork(scriptsOf(entry, verdictOf(entry.record)), entry, open));
  const tied = scripts.map((own) => own.filter(({ draft }) => !draft)).find((sealed) => sealed.length > 1);
  if (tied && !open) {
    warnings.push(
      `${name} names no edition, and has the traits of ${nameAll(tied)}. The oldest is taken, unless --bundle says otherwise.`,
    );
  }
  const tokens = kept.map((entry, at) => withScript(entry, scripts[at][0]));
  const note = others.length > 0 ? `Left out, as not ${work}'s: ${describeProjects(others)}.` : undefined;
  return { tokens, note, warnings };
}

/** The oldest first. The last build is among them, since a draft may be minted for practice. */
async function scriptsAtHand(open?: Script): Promise<Script[]> {
  const built = await loadBuilt().catch(() => undefined);
  const scripts = [...(await loadAllEditions()), open, built].flatMap((one) => one ?? []);
  return scripts.filter((script, at) => scripts.findIndex((other) => isSame(other, script)) === at).sort(byAge);
}

const isShoals = ({ kind }: Likeness): boolean => kind === "fits" || kind === "changed";

/** In a table with a column for each feature of every project, a stranger fills one that Shoal's tokens leave empty. */
function markForeignRows(entries: Entry[]): void {
  const filledIn = ({ record }: Entry): string[] => Object.keys(record.columns ?? {});
  const used = new Set(entries.filter(({ kind }) => kind === "fits").flatMap(filledIn));
  if (!used.has(PALETTE)) return;
  for (const entry of entries.filter(({ kind, isNamedOurs }) => kind === "unknown" && !isNamedOurs)) {
    if (filledIn(entry).some((column) => !used.has(column))) entry.kind = "differs";
  }
}

function judgeProject(entries: Entry[]): Verdict {
  const fitting = entries.filter(({ kind }) => kind === "fits");
  return {
    isOurs: entries.some(isShoals),
    isOther: entries.some((entry) => isStranger(entry, {})),
    scripts: fitting[0]?.scripts.filter((script) => fitting.every(({ scripts }) => scripts.includes(script))),
  };
}

function isStranger({ record, kind, isNamedOurs }: Judged, verdict: Verdict): boolean {
  const { features, project, runsOtherScript } = record;
  if (runsOtherScript || kind === "foreign") return true;
  if (verdict.isOurs) return false;
  if (kind === "unknown") return verdict.isOther === true;
  // Where no project is named, a few wrong traits are an edit of Shoal's. A column may hold the owner's own words.
  return kind === "differs" && project !== undefined && (features !== undefined || !isNamedOurs);
}

/** Of a token that is kept. A name rules nothing out, but another one is worth a word. */
function isDoubtful({ kind, isNamedOurs, record: { project, features } }: Entry, isMixed: boolean): boolean {
  if (kind === "differs") return !features;
  if (kind !== "unknown" || !project || isNamedOurs) return false;
  const { name, stem, ...ids } = project.marks;
  // Any one of these is common in an artist's own list.
  const signs = [isMixed, stem !== undefined, Object.values(ids).some(Boolean)];
  return name !== undefined || signs.filter(Boolean).length > 1;
}

function scriptsOf({ kind, scripts }: Likeness, verdict: Verdict): Script[] {
  if (kind === "fits") return verdict.scripts?.length ? verdict.scripts : scripts;
  if (kind !== "unknown") return [];
  return verdict.scripts ?? (scripts.length === 1 ? scripts : []);
}

/** Where the traits are both an artwork's and Shoal's, a script that was named decides, or else the project's name. */
function ofOneWork(scripts: Script[], { token, record }: Entry, open?: Script): Script[] {
  const [own, shoals] = [scripts.filter(({ artwork }) => artwork), scripts.filter(({ artwork }) => !artwork)];
  if (own.length === 0 || shoals.length === 0) return scripts;
  if (own.some(({ artwork }) => isCalled(record.project, artwork))) return own;
  if (isCalled(record.project)) return shoals;
  if (open) return open.artwork ? own : shoals;
  throw ambiguity(`${record.file ?? "The list"} gives only the traits of ${token.hash}`, own[0], shoals[0]);
}

/** Traits that no script gives stay on the token, which is then refused unless `--bundle` names its script. */
function withScript({ token, record: { features, file }, kind, traits }: Entry, script?: Script): ReadToken {
  const origin = { file, ...token.origin };
  const id = script?.draft ?? script?.scriptId;
  const shown = script?.shoal.artwork?.owner && { features: traits };
  if (script && id) return { ...token, edition: script.edition, origin: { ...origin, script: id }, ...shown };
  if (script) return { ...token, edition: script.edition };
  return kind === "changed" || (kind === "differs" && features) ? { ...token, origin: { ...origin, traits } } : token;
}
