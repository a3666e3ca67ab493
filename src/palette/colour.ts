import { clamp, floor, lerp, max, min } from "../maths/exact.ts";

/** Red, green and blue, from 0 to 255. */
export type Colour = number[];

/** A palette's colours by their roles. */
export interface Scheme {
  /** Whether the inks are lighter than the paper. */
  dark: boolean;
  paper: Colour;
  /** What is washed over the paper. */
  water: Colour;
  /** The inks in order. A token may blend each into the next. */
  ramp: Colour[];
  accent: Colour;
}

export const mix = (from: Colour, to: Colour, share: number): Colour =>
  from.map((channel: number, index: number): number => lerp(channel, to[index], share));

export const grey = (level: number): Colour => [level, level, level];

/** Luma, from 0 to 255. */
export const lightness = (colour: Colour): number => colour[0] * 0.3 + colour[1] * 0.59 + colour[2] * 0.11;

/** From 0 for a grey to 255 for a pure hue. */
export const chroma = (colour: Colour): number => max(...colour) - min(...colour);

export const squaredDistance = (a: Colour, b: Colour): number =>
  a.reduce(
    (sum: number, channel: number, index: number): number => sum + (channel - b[index]) * (channel - b[index]),
    0,
  );

/** The colour at a place from 0 to 1 along one or more evenly spaced stops. */
export const along = (stops: Colour[], place: number): Colour => {
  const exact = clamp(place) * (stops.length - 1);
  const stop = floor(exact);
  return mix(stops[stop], stops[stop + 1] ?? stops[stop], exact - stop);
};

/** `#rrggbb`. */
export const toHex = (colour: Colour): string => {
  // The leading 1 keeps the zeros that follow it, and is cut off.
  let bits = 1;
  for (const channel of colour) bits = (bits << 8) | clamp(channel + 0.5, 0, 255);
  return `#${bits.toString(16).slice(1)}`;
};

export const fromHex = (hex: string): Colour =>
  [1, 3, 5].map((start: number): number => Number.parseInt(hex.slice(start, start + 2), 16));
