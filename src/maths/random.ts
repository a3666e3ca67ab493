import { best, floor, imul, lerp, log } from "./exact.ts";
import { keys } from "./records.ts";

/** The next number of a sequence, from `low` (0) up to `high` (1). */
export type Random = (low?: number, high?: number) => number;

type Part = "Traits" | "Palette" | "Relief" | "Composition" | "Colour" | "Ground" | "Packing" | "Family" | "Seams";

/** Each part of a token salts its own random numbers, so that a change to one leaves the others alone. */
export const Chance: Record<Part, number> = {
  Traits: 1,
  Palette: 2,
  Relief: 3,
  Composition: 4,
  Colour: 5,
  Ground: 6,
  Packing: 7,
  Family: 8,
  Seams: 9,
};

/** 2³² over the golden ratio: a step that visits every state, and spreads them well. */
const GOLDEN_STEP: number = 2654435769;

/** Scrambles 32 bits, one to one. `toShare` in reliefs.glsl leaves out the last step. */
export const scramble = (bits: number): number => {
  const once = imul(bits ^ (bits >>> 16), 569420461);
  const twice = imul(once ^ (once >>> 15), 1935289751);
  return (twice ^ (twice >>> 15)) >>> 0;
};

export const toShare = (bits: number): number => scramble(bits) / 4294967296;

/** Folds a text into 32 bits. Texts that differ in one character never give the same bits. */
export const digest = (text: string, salt: number): number => {
  let bits = scramble(salt);
  for (let index = 0; index < text.length; index++) bits = scramble(bits + text.charCodeAt(index));
  return bits;
};

export const makeRandom = (text: string, salt: number): Random => {
  let state = digest(text, salt);
  return (low: number = 0, high: number = 1): number => {
    state = (state + GOLDEN_STEP) | 0;
    return lerp(low, high, toShare(state));
  };
};

export const pick = <Item>(random: Random, items: Item[]): Item => items[floor(random(0, items.length))];

export const eitherSign = (random: Random): number => pick(random, [-1, 1]);

/** The lowest and the highest that a token may draw. */
export type Range = [low: number, high: number];

/** Each name with its weight. */
export type Odds<Name extends string> = Partial<Record<Name, number>>;

/**
 * Deals one name by weight, as a race in which each name has a random number of its own (rendezvous hashing).
 * So adding a name, or changing one weight, changes the result only where that name gains or loses it.
 */
export const deal = <Name extends string>(bits: number, odds: Odds<Name>): Name =>
  best(keys(odds) as Name[], (name: Name): number => log(toShare(digest(name, bits))) / (odds[name] ?? 0));

/** One spelling for each token: 64 hex digits are lower case with `0x`. Any other text stands as it is. */
export const canonical = (hash: string): string =>
  /^(0x)?[\da-f]{64}$/i.test(hash) ? `0x${hash.slice(-64).toLowerCase()}` : `${hash}`;
