// Designed tokens on which to try a script. The same seed gives the same choices.
import type { Choices, Shoal } from "../../../src/api.ts";
import { type Designed, findClash, withChoices } from "./choices.ts";
import { seededHash } from "./series.ts";

/** Each takes another way through the script: new shapes, a new size, new bodies, a new framing, and only new colours. */
const TRIED_TRAITS = ["Shape", "Size", "Form", "View", "Palette"];

/** The token with one more choice, which changes that trait and clashes with nothing; unchanged if there is none. */
function withChanged(shoal: Shoal, token: Designed, trait: string): Designed {
  const { hash, set } = token;
  const present = shoal.traits(hash, set)[trait];
  const values = (shoal.values?.[trait] ?? []).filter((value) => value !== present);
  const start = Number.parseInt(seededHash(`${hash} ${trait}`, 0).slice(0, 10), 16) % values.length;
  const candidates = [...values.slice(start), ...values.slice(0, start)].map(
    (value): Choices => ({ ...set, [trait]: value }),
  );
  return { hash, ...withChoices(candidates.find((choices) => !findClash(shoal, { hash, set: choices })) ?? set) };
}

/** A token with as many of those traits changed as go together. It has no choices where the script takes none. */
export function redesign(shoal: Shoal, hash: string, traits: string[] = TRIED_TRAITS): Designed {
  return traits.reduce((token: Designed, trait) => withChanged(shoal, token, trait), { hash });
}

/** A token for each of those traits, and one for them all. None where the script takes no choices. */
export function seededDesigns(shoal: Shoal, seed: string): Designed[] {
  return [...TRIED_TRAITS.map((trait) => [trait]), TRIED_TRAITS]
    .map((traits, index) => redesign(shoal, seededHash(seed, index), traits))
    .filter(({ set }) => set);
}
