import { type Command, Option } from "commander";
import { doubtBundle } from "../../common/choosing/artworks.ts";
import {
  addTokenOptions,
  chooseTokens,
  collect,
  loadScriptFor,
  type TokenOptions,
  withScripts,
} from "../../common/choosing/choose.ts";
import { Overlay } from "../../common/choosing/set.ts";
import { expandArguments, readArguments } from "../../common/choosing/sources.ts";
import { IN_ARTWORK } from "../../common/core/home.ts";
import { wholeNumber } from "../../common/core/numbers.ts";
import { counted, warn } from "../../common/core/progress.ts";
import { formatTable, percent } from "../../common/core/table.ts";
import {
  type Count,
  countAndRank,
  type Forecast,
  forecastEdition,
  type Groups,
  type Ranked,
  WORTH_TELLING,
} from "../../common/rarity/census.ts";
import { type Rarity, valuesByShare } from "../../common/rarity/rarity.ts";
import { groupByEdition } from "../../common/script/editions.ts";
import { bundleOf, byAge, fullNameAll, identityOf, nameAll } from "../../common/script/identity.ts";
import { loadScript } from "../../common/script/script.ts";
import { describeChoices } from "../../common/tokens/choices.ts";
import { detailsOf, listTokens, rowHeadings, tabulate } from "../../common/tokens/details.ts";
import { MOST_TOKENS, type Token, tokenLabel } from "../../common/tokens/token.ts";

interface RarityOptions extends TokenOptions {
  rank?: string[];
  release?: number;
  edition?: number;
  json?: boolean;
}

const SAMPLE = 100_000;
/** Each token that meets a --where takes many tries to find. */
const FILTERED_SAMPLE = 2000;
/** The usual sample is always the same one, so that a token's rank is too. */
const SAMPLE_SEED = "rarity";
const RAREST_SHOWN = 10;

export function register(program: Command): void {
  const description = "count each trait value, over 100,000 tokens or over those you choose";
  addTokenOptions(program.command("rarity").description(description))
    .option("--rank <hash>", "rank this token among those counted; repeatable", collect)
    .option("--release <n>", "the values that a release of n tokens may lack", wholeNumber("--release", 1, MOST_TOKENS))
    // The released name of --release. Everywhere else an edition is a script.
    .addOption(new Option("--edition <n>").argParser(wholeNumber("--edition", 1, MOST_TOKENS)).hideHelp())
    .option("--json", "print { total, traits, ranks, edition, scripts }")
    .addHelpText(
      "after",
      "\nOne hash alone is ranked among 100,000 random tokens.\n\nExamples:\n  shoal rarity --release 256\n" +
        "  shoal rarity --hashes minted.csv --rank mine.png",
    )
    .action(printRarity);
}

async function printRarity(given: string[], options: RarityOptions): Promise<void> {
  // The shares within one token would all be 100%. Whoever names just one wants its rank.
  const alone = !options.hashes && !options.rank && (await expandArguments(given)).length === 1;
  const [named, asked] = alone ? [[], given] : [given, options.rank ?? []];
  const isList = named.length > 0 || options.hashes !== undefined;
  const read = await readArguments(asked);
  if (options.bundle !== undefined) doubtBundle(read, await loadScript(options.bundle));
  const ranked = await withScripts(read, options.bundle, new Overlay(options.set));
  const toRank = await groupByEdition(ranked, options.bundle);
  // Whoever designs a token and chooses no others wants its rank among those that are dealt.
  const set = ranked.length > 0 && !isList && !options.count ? undefined : options.set;
  const counts = isList ? [await countList(named, options, toRank)] : await countDraws({ ...options, set }, toRank);
  const [{ population, rarity }] = counts;
  const ranks = counts[0].ranks && counts.flatMap((count) => count.ranks ?? []);

  // A list or a small sample cannot show the values that it lacks, and those are the ones at risk.
  const odds = async (): Promise<Rarity> => {
    if (!isList && !options.where && rarity.total >= SAMPLE) return rarity;
    const chosen = set?.filter((choice) => !choice.endsWith("="));
    return (await countDraws({ set: chosen, bundle: population[0].script.file }, []))[0].rarity;
  };
  const size = options.release ?? options.edition;
  const edition = size ? forecastEdition(await odds(), size) : undefined;

  const scripts = population.map(({ script }) => identityOf(script));
  if (options.json) return console.log(JSON.stringify({ ...rarity, ranks, edition, scripts }, null, 2));
  const names = (IN_ARTWORK || scripts.some(({ artwork }) => artwork) ? fullNameAll : nameAll)(scripts);
  const rankTexts = (count: Count): string[] => (count.ranks ?? []).map((token) => rankText(token, count.rarity));
  const parts = toRank.length > 0 ? counts.flatMap(rankTexts) : [sharesText(rarity, names)];
  if (ranks && toRank.length === 0) parts.push(rarestText(ranks));
  if (edition) parts.push(forecastText(edition));
  if (ranks && toRank.length > 0) parts.push(listTokens(ranks));
  console.log(parts.join("\n\n"));
}

async function countList(named: string[], options: RarityOptions, toRank: Groups): Promise<Count> {
  const population = await groupByEdition((await chooseTokens(named, options)).tokens, options.bundle);
  const scripts = [...population, ...toRank].map(({ script }) => script).sort(byAge);
  if (new Set(scripts.map(bundleOf)).size > 1) {
    warn(`These tokens are of ${nameAll(scripts)}, whose traits differ, so their ranks say little. Count each apart.`);
  }
  return countAndRank(population, toRank.length > 0 ? toRank : population);
}

/** A token is ranked among random tokens of its own edition, so there is a count for each edition asked about. */
async function countDraws(options: RarityOptions, toRank: Groups): Promise<Count[]> {
  const defaultCount = options.where ? FILTERED_SAMPLE : SAMPLE;
  let seed = options.seed ?? (options.count ? undefined : SAMPLE_SEED);
  const counts: Count[] = [];
  for (const group of toRank.length > 0 ? toRank : [undefined]) {
    const script = group?.script ?? (await loadScriptFor(options)).script;
    const drawn = await chooseTokens([], { ...options, seed, bundle: script.file }, { defaultCount });
    counts.push(countAndRank([{ script, tokens: drawn.tokens }], group && [group]));
    seed = drawn.seed;
  }
  return counts;
}

/** The whole hash, after the token's number if it has one. */
function nameOf(token: Token): string {
  return token.number === undefined ? token.hash : `${tokenLabel(token)} ${token.hash}`;
}

function sharesText(rarity: Rarity, scripts: string): string {
  const rows = Object.keys(rarity.traits).flatMap((trait) => [
    [],
    ...valuesByShare(rarity, trait).map(({ value, count, share }) => [trait, value, String(count), percent(share)]),
  ]);
  const table = formatTable([["Trait", "Value", "Count", "Share"], ...rows.slice(1)], [2, 3]);
  return `Over ${counted(rarity.total, "token")} of ${scripts}:\n\n${table}`;
}

function rankText(token: Ranked, { total }: Rarity): string {
  const { rank, score, traits } = token;
  const place = `Rank ${rank.toLocaleString("en-US")} of ${counted(total, "token")}, where 1 is the rarest`;
  const rows = traits.map(({ trait, value, share }) => [trait, value, percent(share)]);
  const choices = token.set ? ` with ${describeChoices(token.set)}` : "";
  return `${nameOf(token)}${choices}\n${place}. Its score is ${score.toFixed(1)} bits.\n\n${formatTable(rows, [2])}`;
}

function rarestText(ranks: Ranked[]): string {
  const rows = ranks.slice(0, RAREST_SHOWN).map((token) => {
    const [{ trait, value }] = token.traits;
    const own = { Rank: String(token.rank), Hash: nameOf(token), Bits: token.score.toFixed(1) };
    return { ...own, "Rarest value": `${trait}=${value}`, ...detailsOf(token) };
  });
  return formatTable(tabulate(["Rank", "Hash", "Bits", "Rarest value", ...rowHeadings(ranks)], rows), [0, 2]);
}

function forecastText({ size, expectedMissing, atRisk }: Forecast): string {
  const summary = `A release of ${counted(size, "token")} lacks ${expectedMissing.toFixed(1)} values on average.`;
  if (atRisk.length === 0) return `${summary} No value has a ${WORTH_TELLING * 100}% chance of never appearing.`;
  const rows = atRisk.map(({ trait, value, share, chance }) => [trait, value, percent(share), percent(chance)]);
  return `${summary}\n\n${formatTable([["Trait", "Value", "Share", "Never appears"], ...rows], [2, 3])}`;
}
