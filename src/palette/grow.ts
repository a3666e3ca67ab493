// A palette is stored as one small integer, its seed. This grows it back.
import type { Palette } from "../api.ts";
import { floor } from "../maths/exact.ts";
import { Chance, makeRandom } from "../maths/random.ts";
import { GROWS_PALETTES } from "../settings.ts";
import { type Colour, type Scheme, toHex } from "./colour.ts";
import { growNatural } from "./natural/grow.ts";
import { FAMILIES } from "./printed/families.ts";

const INITIALS: string = "LMNRSTVDK";
const CONSONANTS: string = "lmnrstvdz";
const VOWELS: string = "aeio";
const SYLLABLES: number = CONSONANTS.length * VOWELS.length;

/** The natural family has a seed for each name of three syllables. */
const NATURAL_SEEDS: number = SYLLABLES * SYLLABLES * SYLLABLES;
/** Each printed family has the names of one initial. */
const FAMILY_SEEDS: number = NATURAL_SEEDS / INITIALS.length;
export const SEED_COUNT: number = GROWS_PALETTES ? NATURAL_SEEDS + FAMILIES.length * FAMILY_SEEDS : 0;

/** Each time that the three syllables run out, they start again with the next of these. */
const ENDINGS: string[] = ["", "n", "s"];

/** Each base-36 digit of the seed is a syllable, so no two seeds share a name. */
export const nameOf = (seed: number): string => {
  const syllable = (consonants: string, weight: number): string => {
    const digit = floor(seed / weight) % SYLLABLES;
    return consonants[floor(digit / VOWELS.length)] + VOWELS[digit % VOWELS.length];
  };
  const stem = syllable(INITIALS, SYLLABLES * SYLLABLES) + syllable(CONSONANTS, SYLLABLES) + syllable(CONSONANTS, 1);
  return stem + ENDINGS[floor(seed / NATURAL_SEEDS)];
};

const growScheme = (seed: number): Scheme => {
  const random = makeRandom(`${seed}`, Chance.Palette);
  if (seed < NATURAL_SEEDS) return growNatural(random, seed % 2 === 1);
  return FAMILIES[floor((seed - NATURAL_SEEDS) / FAMILY_SEEDS)](random);
};

export const growPalette = (seed: number): Palette => {
  if (!(GROWS_PALETTES && seed >= 0 && seed < SEED_COUNT)) throw new RangeError(`No palette has the seed ${seed}.`);
  const { dark, paper, water, ramp, accent } = growScheme(seed);
  const colors = [paper, water, ...ramp, accent].map((colour: Colour): string => toHex(colour));
  return { seed, name: nameOf(seed), dark, colors };
};
