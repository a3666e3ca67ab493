// Designed tokens on which to try a script. The same seed gives the same choices.
import type { Choices, Shoal, Traits } from "../../../src/api.ts";
import { type Designed, designedOf, findClash, listChoices, withChoices } from "./choices.ts";
import { UNDEALT } from "./left-out.ts";
import { valueIn } from "./optional.ts";
import { seededHash, seededHashes } from "./series.ts";

/** Each takes another way through the script: new shapes, a new size, new bodies, a new framing, and only new colours. */
const TRIED_TRAITS = ["Shape", "Size", "Form", "View", "Palette"];

/** The token with one more choice, which changes that trait and clashes with nothing; unchanged if there is none. */
function withChanged(shoal: Shoal, token: Designed, trait: string): Designed {
  const { hash, set } = token;
  const present = valueIn(shoal.traits(hash, set), trait);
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

/** Where a value is painted in another way beside another trait's, or shows only there. The sizes are those that show it well. */
const PAIRINGS: Choices[] = [
  { Fill: "Concentric", Shape: "Circles", Size: "Bold" },
  { Fill: "Concentric", Shape: "Squares", Size: "Bold" },
  { Shade: "Folds", Break: "Band to dust" },
  { Accent: "Embers", Collapse: "Fall" },
];
const UNDEALT_CHOICES: Choices[] = [
  ...PAIRINGS,
  ...Object.entries(UNDEALT).flatMap(([trait, values]) => values.map((value) => ({ [trait]: value }))),
];
/** A hash may refuse a choice, as its palette does rings. */
const HASHES_FOR_A_CHOICE = 20;

/**
 * A few tokens that between them have every value that Shoal never deals, as far as the script has it.
 * @param had the traits of other tokens, whose values need not be shown again
 */
export function undealtDesigns(shoal: Shoal, seed: string, had: Traits[] = []): Designed[] {
  const tokens: Required<Designed>[] = [];
  for (const wanted of UNDEALT_CHOICES) {
    const choices = listChoices(wanted);
    const isIn = (traits: Traits): boolean => choices.every(([trait, value]) => traits[trait] === value);
    const isKnown = choices.every(([trait, value]) => shoal.values?.[trait]?.includes(value));
    if (!isKnown || [...had, ...tokens.map(({ set }) => set)].some(isIn)) continue;
    const fresh = seededHashes(`${seed} ${tokens.length}`, HASHES_FOR_A_CHOICE).map((hash) => ({ hash, set: {} }));
    const taker = [...tokens, ...fresh].find(
      ({ hash, set }) => isIn({ ...wanted, ...set }) && !findClash(shoal, { hash, set: { ...set, ...wanted } }),
    );
    if (!taker) continue;
    Object.assign(taker.set, wanted);
    if (!tokens.includes(taker)) tokens.push(taker);
  }
  return tokens.map(designedOf);
}
