// Where on its palette's ramp a shape's colour lies.
import type { Palette } from "../../../../src/api.ts";

type Colour = number[];

interface Location {
  /** Counted in inks along the ramp. */
  place: number;
  /** Whether it is a blend of two inks. */
  isBetween: boolean;
}

export interface Ramp {
  /** The number of the ink that stands farthest from the paper. A partial palette ends there. */
  strongest: number;
  /** The accent is not on the ramp, nor is the paper, which a nested shape may show. */
  locate(hex: string): Location | undefined;
}

/** Each shape is made lighter or darker by up to this many levels. */
const TONE_LIFE = 10;
/** Ink and shape are each rounded to whole levels. */
const ROUNDING = 1.5;
/** The ramp is tried at this many places between two inks. */
const SUBDIVISIONS = 16;

export const channels = (hex: string): Colour => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));

export const lightness = ([red, green, blue]: Colour): number => red * 0.3 + green * 0.59 + blue * 0.11;

/** The largest difference in a channel, once a shape's own tone is allowed for. */
function difference(colour: Colour, ink: Colour): number {
  let low = Number.POSITIVE_INFINITY;
  let high = Number.NEGATIVE_INFINITY;
  for (let channel = 0; channel < 3; channel++) {
    // A channel at either end may have been cut off there, and so bounds the tone on one side only.
    if (colour[channel] < 255) low = Math.min(low, colour[channel] - ink[channel]);
    if (colour[channel] > 0) high = Math.max(high, colour[channel] - ink[channel]);
  }
  return Math.max(0, (high - low) / 2, high - TONE_LIFE, -low - TONE_LIFE);
}

export function readRamp({ colors }: Palette): Ramp {
  const [paper, , ...inks] = colors.map(channels);
  const accent = inks.pop() as Colour;
  const contrasts = inks.map((ink) => Math.abs(lightness(ink) - lightness(paper)));
  const samples = Array.from({ length: (inks.length - 1) * SUBDIVISIONS + 1 }, (_, index) => {
    const place = index / SUBDIVISIONS;
    const [from, to] = [inks[Math.floor(place)], inks[Math.ceil(place)]];
    return from.map((channel, at) => channel + (to[at] - channel) * (place % 1));
  });
  const find = (colour: Colour): Location | undefined => {
    if ([accent, paper].some((other) => difference(colour, other) <= ROUNDING)) return undefined;
    const offs = samples.map((sample) => difference(colour, sample));
    const least = Math.min(...offs);
    return {
      place: offs.findIndex((off) => off <= least + ROUNDING) / SUBDIVISIONS,
      isBetween: inks.every((ink) => difference(colour, ink) > ROUNDING),
    };
  };
  const found = new Map<string, Location | undefined>();
  return {
    strongest: contrasts.indexOf(Math.max(...contrasts)),
    locate(hex: string): Location | undefined {
      if (!found.has(hex)) found.set(hex, find(channels(hex)));
      return found.get(hex);
    },
  };
}
