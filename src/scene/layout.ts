// All of a token that no palette changes: its bodies, its sea floor and its packing.
import { arrange, type Composition } from "../composition/arrange.ts";
import { packLayout } from "../packing/layout.ts";
import type { Stream } from "../packing/streams.ts";
import { type Chart, makeChart } from "../relief/chart.ts";
import { coverCorrection } from "./claims.ts";
import type { Design } from "./design.ts";

export interface Plan {
  /** The hash, salted once for each try before this one. */
  saltedHash: string;
  /** The bodies take this many times their usual area. */
  growth: number;
  composition: Composition;
  chart: Chart;
}

export interface Layout extends Plan {
  streams: Stream[];
}

type Outlines = Omit<Design, "palette" | "fixed">;

/** After this many tries the one with the fewest faults is used, so that no hash can keep a page waiting. */
export const MOST_TRIES: number = 8;

export const makePlan = (saltedHash: string, { form, character, framing }: Outlines, growth: number = 1): Plan => {
  const composition = arrange(saltedHash, form, framing, growth);
  return { saltedHash, growth, composition, chart: makeChart(saltedHash, composition, character.Ground) };
};

/**
 * Packs the `first` plan, which nearly always stands, and others until one has no fault.
 * @param keptTries how many packings the first plan is given, before its bodies are arranged anew
 */
export const layOut = (
  design: Outlines,
  first: Plan,
  countFaults: (layout: Layout) => number,
  keptTries: number = 1,
): Layout => {
  let bestLayout: Layout = { ...first, streams: [] };
  let layout = bestLayout;
  for (let tries = 0, fewest = Infinity; tries < MOST_TRIES && fewest; tries++) {
    const saltedHash = first.saltedHash + "+".repeat(tries);
    const growth = (): number => layout.growth * coverCorrection(layout.streams, design.framing);
    const plan = tries < keptTries ? first : makePlan(saltedHash, design, growth());
    layout = { ...plan, streams: packLayout(saltedHash, plan.composition, plan.chart, design.character) };
    const faults = countFaults(layout);
    if (faults < fewest) [bestLayout, fewest] = [layout, faults];
  }
  return bestLayout;
};
