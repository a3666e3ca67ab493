// The built script, and tokens found by their traits, so that no test depends on what one hash looks like today.

import { loadScript } from "../../curation/common/script/script.ts";
import { seededHash, seededHashes } from "../../curation/common/tokens/series.ts";
import type { Traits } from "../../src/api.ts";

export const { code, shoal } = await loadScript();

const SEED = "tests";
const SEARCHED = 50_000;

export const someHashes = (count: number) => seededHashes(SEED, count);

/** The first `count` tokens that have all these traits. */
export function tokensWith(wanted: Traits, count: number, script = shoal) {
  const found: string[] = [];
  for (let index = 0; found.length < count; index++) {
    if (index > SEARCHED) throw new Error(`Too few tokens have ${JSON.stringify(wanted)}.`);
    const traits = script.traits(seededHash(SEED, index));
    if (Object.entries(wanted).every(([name, value]) => traits[name] === value)) found.push(seededHash(SEED, index));
  }
  return found;
}

export const tokenWith = (wanted: Traits) => tokensWith(wanted, 1)[0];

/** Tokens that are quick to pack and to paint, and show much of their ground: for tests that any token would suit. */
export function lightTokens(count: number) {
  const sparse = { View: "Far", Company: "Alone", Break: "Dust", Shape: "Circles", Size: "Fine" };
  return tokensWith({ ...sparse, Material: "Flat ink", Finish: "Wash" }, count);
}

/** A few tokens that between them have every value of every trait but those left out. */
export function coveringTokens(leftOut = ["Palette"], script = shoal) {
  const tokens = someHashes(1000).map((hash) => {
    const traits = Object.entries(script.traits(hash)).filter(([name]) => !leftOut.includes(name));
    return { hash, values: traits.map((trait) => trait.join("=")) };
  });
  const missing = new Set(tokens.flatMap(({ values }) => values));
  const chosen: string[] = [];
  while (missing.size > 0) {
    const gains = tokens.map(({ values }) => values.filter((value) => missing.has(value)).length);
    const { hash, values } = tokens[gains.indexOf(Math.max(...gains))];
    for (const value of values) missing.delete(value);
    chosen.push(hash);
  }
  return chosen;
}
