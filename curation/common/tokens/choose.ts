// The one way in which every command chooses its tokens.
import type { Command } from "commander";
import type { Shoal } from "../../../src/api.ts";
import { InputError } from "../core/errors.ts";
import { wholeNumber } from "../core/numbers.ts";
import { counted, note, withProgress } from "../core/progress.ts";
import { loadScript, type Script } from "../core/script.ts";
import { filterTokens } from "./filter.ts";
import { mintableToken } from "./mintable.ts";
import { freshSeed, seededHash } from "./series.ts";
import { readArguments, readLists } from "./sources.ts";
import type { Token } from "./token.ts";
import { describeAlternatives, describeFilter, type Filter, matches, parseWhere } from "./where.ts";

export interface TokenOptions {
  hashes?: string[];
  column?: string;
  count?: number;
  seed?: string;
  mintable?: boolean;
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
}

export interface Choice {
  script: Script;
  /** Never empty. */
  tokens: Token[];
  /** The hash of each token. */
  hashes: string[];
  /** The seed that they were drawn from, unless they were named. */
  seed?: string;
}

type Series = (index: number) => Token;

export const MOST_TOKENS = 1_000_000;
/**
 * A search gives up when it has tried this many hashes for each match, and this many more. One palette on the rarest
 * form, a token in 5,000, is then missed once in 3,000 searches.
 */
const TRIES_FOR_A_MATCH = 40_000;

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
    .option("--count <n>", "draw this many random tokens", wholeNumber("--count", 1, MOST_TOKENS))
    .option("--seed <text>", "the same seed draws the same tokens")
    .option("--mintable", "with --count: draw tokens whose seeds are known, for mint --curated")
    .option("--where <trait=value>", "only tokens with this trait; repeatable", collect)
    .option("--bundle <file>", "another build of the script, or an edition by name: edition-1");
}

/** Loads the script and gives the hashes that a command's arguments choose. */
export async function chooseTokens(named: string[], options: TokenOptions, rules: ChoiceRules = {}): Promise<Choice> {
  const isNamed = named.length > 0 || options.hashes !== undefined;
  const count = options.count ?? rules.defaultCount;
  if (options.column !== undefined && !options.hashes) throw new InputError("--column needs a list: add --hashes.");
  if (isNamed && (options.count !== undefined || options.seed !== undefined)) {
    throw new InputError("--count and --seed draw random tokens, so they cannot go with hashes that you name.");
  }
  if (isNamed && options.mintable) {
    throw new InputError("--mintable goes with --count. The seed of a hash that you name cannot be worked out.");
  }
  const script = await loadScript(options.bundle);
  if (isNamed) {
    const tokens = await namedTokens(named, options, rules, script.shoal);
    return { script, tokens, hashes: tokens.map(({ hash }) => hash) };
  }
  if (count === undefined) throw new InputError("Choose tokens with HASH..., --hashes FILE or --count N.");
  refuseTooMany(count, rules);
  const seed = options.seed ?? freshSeed();
  const series: Series = options.mintable
    ? (index) => mintableToken(seed, index)
    : (index) => ({ hash: seededHash(seed, index) });
  const tokens = await drawTokens(count, series, parseWhere(options.where ?? [], script.shoal), script.shoal);
  if (options.seed === undefined) note(`Add --seed ${seed} to draw the same tokens again.`);
  return { script, tokens, hashes: tokens.map(({ hash }) => hash), seed };
}

async function namedTokens(named: string[], options: TokenOptions, rules: ChoiceRules, shoal: Shoal): Promise<Token[]> {
  const given = [...(await readArguments(named)), ...(await readLists(options.hashes ?? [], options.column))];
  const distinct = rules.keepRepeats
    ? given
    : [...new Map(given.map((token) => [`${token.hash} ${token.edition ?? shoal.edition}`, token])).values()];
  const repeats = given.length - distinct.length;
  if (repeats > 0) note(`Left out ${counted(repeats, "repeat")} of a token already named.`);

  const tokens = await filterTokens(distinct, options.where ?? [], options.bundle);
  refuseTooMany(tokens.length, rules);
  return tokens;
}

function drawTokens(count: number, series: Series, filter: Filter, shoal: Shoal): Promise<Token[]> {
  return withProgress("Finding tokens", count, (progress) => {
    const tokens: Token[] = [];
    for (let index = 0; tokens.length < count; index++) {
      if (index >= TRIES_FOR_A_MATCH * (tokens.length + 1)) {
        const found = `${tokens.length || "None"} of ${counted(index, "token")} had ${describeFilter(filter)}`;
        throw new InputError(`${found}.\n${describeAlternatives(filter, shoal)}`);
      }
      const token = series(index);
      if (filter.size > 0 && !matches(filter, shoal.traits(token.hash))) continue;
      tokens.push(token);
      progress.tick();
    }
    return tokens;
  });
}

function refuseTooMany(count: number, { most = MOST_TOKENS }: ChoiceRules): void {
  if (count <= most) return;
  throw new InputError(`This command takes at most ${counted(most, "token")}, not ${count.toLocaleString("en-US")}.`);
}
