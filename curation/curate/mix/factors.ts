// The mix as the script carries it: a factor for each asked value.
import { printValue } from "../../../build/text.ts";
import type { AskedShare } from "../../common/collection/format.ts";
import { IN_ARTWORK } from "../../common/core/home.ts";
import type { Track } from "../../common/core/progress.ts";
import { printJsonTable, readSource, tablePath } from "../../common/script/tables.ts";
import { type Reach, refuseConflict } from "../shares/conflict.ts";
import { type Fit, fitGently, fullTraits } from "../shares/fit.ts";
import { STANDARD_ERROR } from "../shares/moved.ts";
import type { Sample } from "../shares/sample.ts";

export const FACTOR_TABLE = tablePath("mix");
/** A token then takes at most this many rolls on average, which its first picture can spare. */
export const MIX_REACH: Reach = { cap: 48, of: "a mix" };
/** The larger sample may find a value a little rarer than the one on which the shares were allowed. */
const FINAL_REACH: Reach = { ...MIX_REACH, cap: 64 };
const LARGEST_SAMPLE = 1_000_000;
/** Where a trait's asked values add up to 100%, any other is made this much less likely: less than 32 bits can tell. */
const SHUT_OUT = 1e12;
const DIGITS = 4;

function sampleNeeded(sample: Sample, shares: AskedShare[], fit: Fit): number {
  const weights = fit.weights();
  const variances = shares.map(({ trait, value, percent }) => {
    const { values, tokens = [] } = sample.columns.get(trait) ?? {};
    const id = values?.get(value);
    const squares = weights.map((weight, index) => (weight * (Number(tokens[index] === id) - percent / 100)) ** 2);
    return squares.reduce((sum, square) => sum + square) / sample.size;
  });
  return Math.min(LARGEST_SAMPLE, Math.ceil(Math.max(...variances) / STANDARD_ERROR ** 2));
}

/** @param sample of the script without any mix. It is grown to the size that the fit needs */
export async function fitMix(sample: Sample, shares: AskedShare[], track: Track): Promise<Fit> {
  refuseConflict(sample, shares, MIX_REACH);
  const size = sampleNeeded(sample, shares, fitGently(sample, shares, MIX_REACH));
  await track("Fitting the mix", Math.max(0, size - sample.size), (progress) => sample.grow(size, progress));
  const fit = fitGently(sample, shares, MIX_REACH);
  if (fit.isMet) return fit;
  refuseConflict(sample, shares, FINAL_REACH);
  return fitGently(sample, shares, FINAL_REACH);
}

/** The chance that a deal stands, and then a factor for each value. */
function listMix(shares: AskedShare[], { base, factors, heaviest }: Fit): unknown[] {
  const full = fullTraits(shares);
  const figure = (value: number): number => Number(value.toPrecision(DIGITS));
  const rows = shares.map(({ trait, value }, place) => {
    const factor = factors[place] * (full.includes(trait) ? SHUT_OUT : 1);
    return [trait, value, figure(factor)];
  });
  return [figure(base / heaviest / SHUT_OUT ** full.length), ...rows];
}

/** Without a fit, the table of no mix. */
export function printFactorTable(shares: AskedShare[] = [], fit?: Fit): string {
  const mix = fit ? listMix(shares, fit) : null;
  if (IN_ARTWORK) return printJsonTable(mix);
  return `// Written by \`shoal mix\` from the collection file. Do not edit it by hand.
// biome-ignore-all format: the mix lays it out
import type { Mix } from "./values.ts";

export const MIX: Mix | undefined = ${mix ? `[\n${mix.map((row) => `  ${printValue(row)},\n`).join("")}]` : "undefined"};
`;
}

/** Whether the source holds this table. Git may have changed its line endings. */
export async function sourceHolds(table: string): Promise<boolean> {
  return ((await readSource(FACTOR_TABLE)) || printFactorTable()).replaceAll("\r\n", "\n") === table;
}

export const sourceIsMixed = async (): Promise<boolean> => !(await sourceHolds(printFactorTable()));
