// All of a token that no palette changes: its bodies, its sea floor and its packing.
import { arrange, type Composition } from "../composition/arrange.ts";
import type { Form } from "../forms/form.ts";
import { packLayout } from "../packing/layout.ts";
import type { Stream } from "../packing/streams.ts";
import { type Chart, makeChart } from "../relief/chart.ts";
import type { Character } from "../traits/values.ts";
import { countFalseClaims, coverLacking } from "./claims.ts";

export interface Plan {
  composition: Composition;
  chart: Chart;
}

export interface Layout {
  /** Before `pack`, the first try's plan, which nearly always stands. After it, the one that does. */
  plan(): Plan;
  pack(): Stream[];
}

/** After this many tries the truest stands, so that no hash can keep a page waiting. */
const MOST_TRIES: number = 8;

export const layOut = (hash: string, form: Form, character: Character): Layout => {
  const makePlan = (saltedHash: string, growth: number): Plan => {
    const composition = arrange(saltedHash, form, character, growth);
    return { composition, chart: makeChart(saltedHash, composition, character.Ground) };
  };
  let plan: Plan | undefined;
  const currentPlan = (): Plan => {
    plan ??= makePlan(hash, 1);
    return plan;
  };
  let streams: Stream[] | undefined;

  const findTruest = (): Stream[] => {
    let truest: Stream[] = [];
    let growth = 1;
    for (let tries = 0, fewest = Infinity; tries < MOST_TRIES && fewest; tries++) {
      const saltedHash = hash + "+".repeat(tries);
      const tried = tries ? makePlan(saltedHash, growth) : currentPlan();
      const packed = packLayout(saltedHash, tried.composition, tried.chart, character);
      const faults = countFalseClaims(packed, character, tried.composition);
      if (faults < fewest) [plan, truest, fewest] = [tried, packed, faults];
      if (faults) growth *= coverLacking(packed, character.View);
    }
    return truest;
  };
  return {
    plan: currentPlan,
    pack: (): Stream[] => {
      streams ??= findTruest();
      return streams;
    },
  };
};
