// All of a token that no palette changes: its bodies, its sea floor and its packing.
import { arrange, type Composition } from "../composition/arrange.ts";
import type { Form } from "../forms/form.ts";
import { packLayout } from "../packing/layout.ts";
import type { Stream } from "../packing/streams.ts";
import { type Chart, makeChart } from "../relief/chart.ts";
import type { Character } from "../traits/values.ts";
import { countFalseClaims, coverCorrection } from "./claims.ts";

export interface Plan {
  composition: Composition;
  chart: Chart;
}

export interface Layout extends Plan {
  streams: Stream[];
}

/** After this many tries the one that belies the fewest traits is used, so that no hash can keep a page waiting. */
const MOST_TRIES: number = 8;

/** `growth` makes the bodies take that many times their usual area. */
export const makePlan = (hash: string, form: Form, character: Character, growth: number = 1): Plan => {
  const composition = arrange(hash, form, character, growth);
  return { composition, chart: makeChart(hash, composition, character.Ground) };
};

/** Packs the `first` plan, which nearly always stands, and others until one bears out the traits. */
export const layOut = (hash: string, form: Form, character: Character, first: Plan): Layout => {
  let bestLayout: Layout = { ...first, streams: [] };
  let growth = 1;
  for (let tries = 0, fewest = Infinity; tries < MOST_TRIES && fewest; tries++) {
    const saltedHash = hash + "+".repeat(tries);
    const { composition, chart } = tries ? makePlan(saltedHash, form, character, growth) : first;
    const streams = packLayout(saltedHash, composition, chart, character);
    const faults = countFalseClaims(streams, character, composition);
    if (faults < fewest) [bestLayout, fewest] = [{ composition, chart, streams }, faults];
    if (faults) growth *= coverCorrection(streams, character.View);
  }
  return bestLayout;
};
