// Which palette a token gets, and what its traits say of it.

import type { Palette, Traits } from "../api.ts";
import { best, floor } from "../maths/exact.ts";
import { Chance, digest, type Range, scramble, toShare } from "../maths/random.ts";
import { fromEntries } from "../maths/records.ts";
import { GROWS_PALETTES, WILD_SHARE } from "../settings.ts";
import { type Colour, chroma, fromHex, lightness } from "./colour.ts";
import { growPalette, nameOf, SEED_COUNT } from "./grow.ts";
import { KEPT_SEEDS, OWN_PALETTES } from "./seeds.ts";

export { SEED_COUNT };

const WILD: string = "Wild";
/** The last try stands, so that no choice can keep a page waiting. */
const WILD_TRIES: number = 1000;
/** A paper with this much chroma is a colour in its own right. No natural paper reaches it. */
const VIVID_CHROMA: number = 80;
const MID_TONES: Range = [95, 215];

/** The numbers of the kept palettes, grown and own. */
export const CURATED: number[] = [...KEPT_SEEDS, ...OWN_PALETTES.map(({ seed }: Palette): number => seed)];

const NAMES: string[] = [
  ...(GROWS_PALETTES ? KEPT_SEEDS.map(nameOf) : []),
  ...OWN_PALETTES.map(({ name }: Palette): string => name),
];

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

type Test = (palette: Palette) => boolean;

const drawWild = (bits: number, isUnsuited: Test, tries: number = WILD_TRIES): Palette => {
  const palette = growPalette(floor(toShare(bits) * SEED_COUNT));
  return tries && isUnsuited(palette) ? drawWild(bits + 1, isUnsuited, tries - 1) : palette;
};

/**
 * The one with the highest hash of (token, seed), so that keeping or dropping a palette recolours only the tokens that
 * gain or lose it. A palette that does not suit the token is passed over, while there is any other.
 */
const dealAmong = (bits: number, seeds: number[], isUnsuited?: Test): Palette => {
  const palette = findPalette(best(seeds, (seed: number): number => scramble(bits ^ scramble(seed))));
  if (seeds.length < 2 || !isUnsuited?.(palette)) return palette;
  const others = seeds.filter((seed: number): boolean => seed !== palette.seed);
  return dealAmong(bits, others, isUnsuited);
};

/** The value `Wild`, for a token that is dealt a wild palette. */
export const dealWild = (hash: string): string | undefined =>
  WILD_SHARE && toShare(digest(hash, Chance.Palette)) < WILD_SHARE ? WILD : undefined;

/** A token's palette is a curated one. A rare token is wild, and takes any seed. */
export const dealPalette = (hash: string, isUnsuited?: Test): Palette => {
  const bits = digest(hash, Chance.Palette);
  // Nobody has looked at a wild palette, so one that is orange on brown is drawn again.
  return WILD_SHARE && dealWild(hash) ? drawWild(bits + 1, isOrangeOnBrown) : dealAmong(bits, CURATED, isUnsuited);
};

/** The palette of a name in `PALETTE_VALUES`, or with no name the next that suits. */
export const choosePalette = (hash: string, name: string | undefined, isUnsuited: Test): Palette => {
  const bits = digest(hash, Chance.Palette);
  if (WILD_SHARE && name === WILD)
    return drawWild(bits + 1, (wild: Palette): boolean => isOrangeOnBrown(wild) || isUnsuited(wild));
  return name ? findPalette(CURATED[NAMES.indexOf(name)]) : dealAmong(bits, CURATED, isUnsuited);
};

const toneOf = ({ dark, colors }: Palette): string => {
  if (chroma(fromHex(colors[0])) >= VIVID_CHROMA) return "Vivid";
  return dark ? "Dark" : "Light";
};

/** The second name must stay in a string: ABX takes the bare word for the library Tone.js. */
const asTraits = <Value>(palette: Value, tone: Value): Record<string, Value> =>
  fromEntries([
    ["Palette", palette],
    ["Tone", tone],
  ]);

export const PALETTE_VALUES: Record<string, string[]> = asTraits(WILD_SHARE ? [...NAMES, WILD] : NAMES, [
  "Light",
  "Dark",
  "Vivid",
]);

/** An own palette keeps its name even before it is exported. */
export const paletteTraits = (palette: Palette): Traits =>
  asTraits(palette.seed >= SEED_COUNT || CURATED.includes(palette.seed) ? palette.name : WILD, toneOf(palette));
