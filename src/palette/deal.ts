// Which palette a token gets, and what its traits say of it.
import type { Palette, Traits } from "../api.ts";
import { best, floor } from "../maths/exact.ts";
import { Chance, digest, type Range, scramble, toShare } from "../maths/random.ts";
import { type Colour, chroma, fromHex, lightness } from "./colour.ts";
import { growPalette, SEED_COUNT } from "./grow.ts";
import { KEPT_SEEDS, OWN_PALETTES } from "./seeds.ts";

export { SEED_COUNT };

const WILD_SHARE: number = 0.02;
/** A paper with this much chroma is a colour in its own right. No natural paper reaches it. */
const VIVID_CHROMA: number = 80;
const MID_TONES: Range = [95, 215];

/** The numbers of the kept palettes, grown and own. */
export const CURATED: number[] = [...KEPT_SEEDS, ...OWN_PALETTES.map(({ seed }: Palette): number => seed)];

/** Growing a palette takes most of the time of a deal, and a mix deals many times. */
const kept: Map<number, Palette> = new Map(
  OWN_PALETTES.map((palette: Palette): [number, Palette] => [palette.seed, palette]),
);

/** The palette of a seed or of an own palette's number. A whole palette stands for itself. */
export const findPalette = (choice: number | Palette): Palette => {
  if (typeof choice === "object") return choice;
  const palette = kept.get(choice) ?? growPalette(choice);
  if (CURATED.includes(choice)) kept.set(choice, palette);
  // A copy, so that a caller who changes it changes no token.
  return { ...palette, colors: [...palette.colors] };
};

/** Red leads, and blue trails well behind it: an orange when it is bright, and a brown when it is dark. */
const isEarthy = ([red, green, blue]: Colour): boolean => red > green && green >= blue && red > blue * 1.3;

/** Orange dots on brown read as a copy of Aboriginal dot painting, which is not ours to borrow. */
export const isOrangeOnBrown = ({ dark, colors }: Palette): boolean => {
  const [paper, , ...inks] = colors.map(fromHex);
  const isOrange = (ink: Colour): boolean => isEarthy(ink) && chroma(ink) > VIVID_CHROMA;
  return dark && isEarthy(paper) && chroma(paper) < VIVID_CHROMA && inks.some(isOrange);
};

/** No ink stands far from such a paper, on either side. */
export const isMidTone = ({ colors }: Palette): boolean => {
  const paper = lightness(fromHex(colors[0]));
  return paper > MID_TONES[0] && paper < MID_TONES[1];
};

/** Nobody has looked at a wild palette, so one that is orange on brown is drawn again. */
const drawWild = (bits: number): Palette => {
  const palette = growPalette(floor(toShare(bits) * SEED_COUNT));
  return isOrangeOnBrown(palette) ? drawWild(bits + 1) : palette;
};

/**
 * A token's palette: the curated one with the highest hash of (token, seed), so that keeping or dropping a palette
 * recolours only the tokens that gain or lose it. A rare token is wild, and takes any seed.
 * A palette that does not suit the token is passed over, while there is any other.
 */
export const dealPalette = (hash: string, isUnsuited?: (palette: Palette) => boolean): Palette => {
  const bits = digest(hash, Chance.Palette);
  if (toShare(bits) < WILD_SHARE) return drawWild(bits + 1);
  const dealAmong = (seeds: number[]): Palette => {
    const palette = findPalette(best(seeds, (seed: number): number => scramble(bits ^ scramble(seed))));
    const isPassedOver = seeds.length > 1 && isUnsuited?.(palette);
    return isPassedOver ? dealAmong(seeds.filter((seed: number): boolean => seed !== palette.seed)) : palette;
  };
  return dealAmong(CURATED);
};

const toneOf = ({ dark, colors }: Palette): string => {
  if (chroma(fromHex(colors[0])) >= VIVID_CHROMA) return "Vivid";
  return dark ? "Dark" : "Light";
};

export const paletteTraits = (palette: Palette): Traits =>
  Object.fromEntries([
    // An own palette keeps its name even before it is exported.
    ["Palette", palette.seed >= SEED_COUNT || CURATED.includes(palette.seed) ? palette.name : "Wild"],
    // This name must stay in a string: ABX takes the bare word for the library Tone.js.
    ["Tone", toneOf(palette)],
  ]);
