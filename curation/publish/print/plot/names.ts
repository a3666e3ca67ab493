// What to call a pen, so that the right one is picked from the drawer. A name is one word with no digit, since an older
// vpype would read digits as part of the layer's number.

import { converter } from "culori";

interface Family {
  /** From light to dark. */
  names: string[];
  /** The lightness of the name in the middle, and the step from each name to the next, in Oklab. */
  middle: number;
  step: number;
}

const toOklch = converter("oklch");
const SHADES = ["palest", "pale", "light", "", "deep", "dark", "darkest"];
const family = (name: string, middle: number, step: number = 0.09): Family => ({
  names: SHADES.map((shade) => shade + name),
  middle,
  step,
});

const GREY: Family = {
  names: ["white", "palegrey", "lightgrey", "grey", "darkgrey", "charcoal", "black"],
  middle: 0.6,
  step: 0.125,
};
const PINK = family("pink", 0.76);
const BLUE = family("blue", 0.55, 0.11);
const SLATE = family("slate", 0.5, 0.11);
const BROWN = family("brown", 0.5);
const OLIVE = family("olive", 0.56);
const BEIGE = family("beige", 0.82);
const YELLOW = family("yellow", 0.86);
/** Each hue up to its last angle in Oklch. Some go by another name when they are light, dark or dull. */
const HUES: {
  until: number;
  family: Family;
  or?: (lightness: number, chroma: number, hue: number) => Family | false;
}[] = [
  { until: 8, family: family("crimson", 0.52), or: (lightness) => lightness > 0.62 && PINK },
  {
    until: 36,
    family: family("red", 0.6, 0.12),
    or: (lightness, chroma) => (lightness > 0.72 ? PINK : chroma < 0.08 && BROWN),
  },
  {
    until: 76,
    family: family("orange", 0.72),
    or: (lightness, chroma) =>
      (chroma < 0.09 || (lightness < 0.58 && chroma < 0.14)) && (lightness > 0.72 ? BEIGE : BROWN),
  },
  {
    until: 92,
    family: family("ochre", 0.72),
    or: (lightness, chroma) => (lightness < 0.58 ? BROWN : chroma < 0.08 ? BEIGE : lightness > 0.75 && YELLOW),
  },
  { until: 118, family: YELLOW, or: (lightness, chroma) => (lightness < 0.72 ? OLIVE : chroma < 0.07 && BEIGE) },
  { until: 176, family: family("green", 0.58) },
  { until: 228, family: family("teal", 0.58), or: (lightness, _, hue) => hue > 212 && lightness > 0.62 && BLUE },
  { until: 280, family: BLUE, or: (lightness, chroma) => chroma < 0.06 && lightness < 0.7 && SLATE },
  { until: 325, family: family("purple", 0.52) },
  { until: 360, family: family("magenta", 0.55), or: (lightness) => lightness > 0.68 && PINK },
];
/** With less chroma than this, or darker than this, a thin line shows no hue. */
const LEAST_CHROMA = 0.03;
const BLACK = 0.25;

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

function placeOf(color: string): { family: Family; lightness: number } {
  const { l: lightness, c: chroma, h: hue = 0 } = toOklch(color) ?? { l: 0, c: 0 };
  const isBlack = lightness < BLACK && chroma < 2 * LEAST_CHROMA;
  const found = HUES.find(({ until }) => hue < until);
  if (!found || isBlack || chroma < LEAST_CHROMA) return { family: GREY, lightness };
  return { family: found.or?.(lightness, chroma, hue) || found.family, lightness };
}

/** Pens of one hue get different shades, in their true order, where that takes none more than a step from its own. */
export function namePens(colors: string[]): string[] {
  const pens = colors.map((color) => ({ ...placeOf(color), name: "" }));
  for (const family of new Set(pens.map((pen) => pen.family))) {
    const { names, middle, step } = family;
    const kin = pens.filter((pen) => pen.family === family).sort((one, other) => other.lightness - one.lightness);
    const last = names.length - 1;
    let rung = -1;
    for (const [place, pen] of kin.entries()) {
      const own = clamp(Math.round(last / 2 + (middle - pen.lightness) / step), 0, last);
      const roomForTheRest = last - (kin.length - 1 - place);
      const distinct = Math.max(rung + 1, Math.min(own, roomForTheRest));
      rung = clamp(distinct, Math.max(0, own - 1), Math.min(last, own + 1));
      pen.name = names[rung];
    }
  }
  return pens.map(({ name }) => name);
}
