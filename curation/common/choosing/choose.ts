// The one way in which every command chooses its tokens.
import type { Command } from "commander";
import { isAmong } from "../../../build/names.mjs";
import { InputError } from "../core/errors.ts";
import { IN_ARTWORK } from "../core/home.ts";
import { wholeNumber } from "../core/numbers.ts";
import { counted, note, warn } from "../core/progress.ts";
import { scriptFinder } from "../script/editions.ts";
import { bundleOf, fullNameOf, type Identity, identityOf, nameOf } from "../script/identity.ts";
import { knownOf, loadScript, type Script } from "../script/script.ts";
import { tokenKey } from "../tokens/choices.ts";
import { mintableToken } from "../tokens/mintable.ts";
import { freshSeed, seededHash } from "../tokens/series.ts";
import { MOST_TOKENS, type ReadToken, type Token } from "../tokens/token.ts";
import { doubtBundle, refuseOtherArtworks } from "./artworks.ts";
import { drawFrom, type Series } from "./draw.ts";
import { filterTokens } from "./filter.ts";
import { traceOrigins, withoutOrigin } from "./origin.ts";
import { noteUnknownOwners, withOwnersChoices } from "./owners.ts";
import { Overlay, settleChoices } from "./set.ts";
import { readArguments, readLists } from "./sources.ts";
import { wholeFinder } from "./whole.ts";

export interface TokenOptions {
  hashes?: string[];
  column?: string;
  count?: number;
  seed?: string;
  mintable?: boolean;
  set?: string[];
  where?: string[];
  bundle?: string;
}

/** What differs from command to command. */
export interface ChoiceRules {
  /** How many to draw when none is named. Without it, naming none is an error. */
  defaultCount?: number;
  /** The most that the command takes. */
  most?: number;
  /** Keeps a token that is named twice, where each line of the input needs its line of output. */
  keepRepeats?: boolean;
  /** The command judges the build itself, so the whole draft cannot stand in for it. */
  isOfBuild?: boolean;
  /** Sees the named tokens as they were read, with all that their files say of their scripts. It answers for `--bundle`. */
  onRead?(tokens: ReadToken[]): Promise<void>;
}

interface Choice {
  /** Never empty. */
  tokens: Token[];
  /** The seed that they were drawn from, unless they were named. */
  seed?: string;
}

/** Tokens by their places, which need not all be in memory. */
export interface Sequence {
  length: number;
  slice(start: number, end: number): Token[];
}

export const BUNDLE_HELP = "use another script: a file, or a name such as edition-1, edition-2 or draft-ID";

/** The parser of a repeatable option. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Adds the `[hash...]` argument and the options, so the action is called with `(hashes, options)`. */
export function addTokenOptions(command: Command): Command {
  return command
    .argument("[hash...]", "hashes, token links, or tokens' pictures and saved pages")
    .option("--hashes <file>", "a list of hashes: text, CSV or JSON; - is standard input", collect)
    .option("--column <name>", "the list's column that holds the hashes: a heading, or a number from 1")
    .option("--count <n>", "take this many random tokens", wholeNumber("--count", 1, MOST_TOKENS))
    .option("--seed <text>", "any text; the same text gives the same tokens")
    .option("--mintable", "with --count: take tokens whose hash seeds are known, for a curated release")
    .option("--set <trait=value>", "choose this trait for each token; repeatable", collect)
    .option("--where <trait=value>", "only tokens with this trait; repeatable", collect)
    .option("--bundle <file>", BUNDLE_HELP);
}

/** Gives the tokens that a command's arguments choose, each with the edition or draft that it was made by. */
export async function chooseTokens(named: string[], options: TokenOptions, rules?: ChoiceRules): Promise<Choice> {
  const { sequence, seed } = await chooseSequence(named, options, rules);
  const tokens = sequence.slice(0, sequence.length);
  return { tokens, ...(seed !== undefined && { seed }) };
}

/** The same, but a drawn token is made only when it is asked for. */
export async function chooseSequence(
  named: string[],
  options: TokenOptions,
  rules: ChoiceRules = {},
): Promise<{ sequence: Sequence; seed?: string }> {
  const isNamed = named.length > 0 || options.hashes !== undefined;
  const count = options.count ?? rules.defaultCount;
  if (options.column !== undefined && !options.hashes) throw new InputError("--column needs a list: add --hashes.");
  if (isNamed && (options.count !== undefined || options.seed !== undefined)) {
    throw new InputError("--count and --seed give random tokens, so they cannot go with hashes that you name.");
  }
  if (isNamed && options.mintable) {
    throw new InputError("--mintable goes with --count. The seed of a hash that you name cannot be worked out.");
  }
  const overlay = new Overlay(options.set);
  if (isNamed) return { sequence: await namedTokens(named, options, rules, overlay) };
  if (count === undefined) throw new InputError("Choose tokens with HASH..., --hashes FILE or --count N.");
  refuseTooMany(count, rules);
  const seed = options.seed ?? freshSeed();
  const { script, isWhole } = await loadScriptFor(options);
  const series: Series = (index) => ({
    ...(options.mintable ? mintableToken(seed, index) : { hash: seededHash(seed, index) }),
    ...(isWhole && identityOf(script)),
  });
  const drawn = await drawFrom(series, count, script, overlay, options.where);
  if (options.seed === undefined) note(`Add --seed ${seed} to get the same tokens again.`);
  const slice = (start: number, end: number): Token[] =>
    Array.from({ length: Math.min(end, count) - start }, (_, at) => drawn(start + at));
  return { sequence: { length: count, slice }, seed };
}

/** The script that `--bundle` names, or else the current script, or the whole draft where `--set` needs that. */
export async function loadScriptFor({ bundle, set }: TokenOptions): Promise<{ script: Script; isWhole: boolean }> {
  const named = await loadScript(bundle);
  const script = bundle === undefined ? await wholeFinder()(named, new Overlay(set).given) : named;
  return { script, isWhole: script !== named };
}

/** For a command that is about one script: it takes only the hashes and their choices, whichever script made them. */
export async function chooseHashes(
  named: string[],
  options: TokenOptions,
  rules?: ChoiceRules,
): Promise<Choice & { script: Script }> {
  const script = rules?.isOfBuild ? await loadScript(options.bundle) : (await loadScriptFor(options)).script;
  async function onRead(tokens: ReadToken[]): Promise<void> {
    if (options.bundle !== undefined) return doubtBundle(tokens, script);
    await refuseOtherArtworks(tokens, script);
    const { digests } = knownOf(script);
    // An artwork's edition has the number of one of Shoal's, so there only its id shows a token to be its own.
    const isOther = ({ edition, origin }: ReadToken): boolean =>
      edition !== undefined && (IN_ARTWORK ? !isAmong(origin?.script ?? "", digests) : edition !== script.edition);
    if (!tokens.some(isOther)) return;
    const name = IN_ARTWORK ? fullNameOf(script) : nameOf(script);
    warn(
      `This takes ${name}'s pictures of the hashes, and not those of their own edition. --bundle names another script.`,
    );
  }
  const choice = await chooseTokens(named, { ...options, bundle: script.file }, { ...rules, onRead });
  return { ...choice, script };
}

/** `--bundle` overrules what a file says of its script, but not its choices. */
export async function withScripts(read: ReadToken[], bundle?: string, overlay?: Overlay): Promise<Token[]> {
  const tokens = await withOwnersChoices(read, bundle === undefined ? undefined : await loadScript(bundle));
  const drawn =
    bundle === undefined
      ? await traceOrigins(tokens, undefined, overlay)
      : (await settleChoices(tokens, scriptFinder(bundle), overlay)).map(withoutOrigin);
  await noteUnknownOwners(tokens, drawn, bundle);
  return drawn;
}

/** A token that is named twice keeps all that is said of it. */
async function dropRepeats(tokens: Token[], bundle?: string): Promise<Token[]> {
  const ofBare = tokens.some(({ edition }) => edition === undefined) ? await loadScript(bundle) : undefined;
  const distinct = new Map<string, Token>();
  for (const token of tokens) {
    const key = `${tokenKey(token)} ${bundleOf(token.edition === undefined && ofBare ? ofBare : (token as Identity))}`;
    distinct.set(key, { ...distinct.get(key), ...token });
  }
  return [...distinct.values()];
}

async function namedTokens(
  named: string[],
  options: TokenOptions,
  rules: ChoiceRules,
  overlay: Overlay,
): Promise<Token[]> {
  const { hashes = [], column, bundle, where } = options;
  const script = bundle === undefined ? undefined : await loadScript(bundle);
  // A filter may bring a list within the command's limit.
  const most = where?.length ? undefined : rules.most;
  const read = (await readArguments(named)).concat(await readLists(hashes, { column, script, most }));
  if (rules.onRead) await rules.onRead(read);
  else if (script) doubtBundle(read, script);
  // Before each is held against its edition, which takes long.
  const count = rules.keepRepeats ? read.length : new Set(read.map(({ hash }) => hash)).size;
  refuseTooMany(count, { most });
  const given = await withScripts(read, options.bundle, overlay);
  const distinct = rules.keepRepeats ? given : await dropRepeats(given, options.bundle);
  const repeats = given.length - distinct.length;
  if (repeats > 0) note(`Left out ${counted(repeats, "repeat")} of a token already named.`);

  const tokens = await filterTokens(distinct, options.where ?? [], options.bundle);
  refuseTooMany(tokens.length, rules);
  return tokens;
}

function refuseTooMany(count: number, { most = MOST_TOKENS }: ChoiceRules): void {
  if (count <= most) return;
  throw new InputError(`This command takes at most ${counted(most, "token")}, not ${count.toLocaleString("en-US")}.`);
}
