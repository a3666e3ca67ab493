// The colour wheel of the natural family. Released seeds depend on every digit of it.
import { floor } from "../../maths/exact.ts";
import { type Colour, fromHex, grey, lightness, mix } from "../colour.ts";

/** A pigment's shade, body and tint. As in paint, the hue moves with them: gold darkens to umber, never to olive. */
export type Pigment = Colour[];

const WHEEL: Pigment[] = Object.values({
  madder: ["#440022", "#cc2244", "#ffbbbb"],
  vermilion: ["#441111", "#ee4422", "#ffccaa"],
  orange: ["#442211", "#ff8822", "#ffddaa"],
  gold: ["#553322", "#ffbb22", "#ffeebb"],
  olive: ["#223322", "#99aa44", "#eeeebb"],
  jade: ["#003322", "#339966", "#cceebb"],
  teal: ["#002233", "#119999", "#bbeedd"],
  cerulean: ["#002244", "#2288cc", "#bbeeff"],
  ultramarine: ["#111144", "#3355cc", "#bbddff"],
  violet: ["#221133", "#6655bb", "#ddccff"],
  plum: ["#330022", "#cc4488", "#ffccdd"],
}).map((tones: string[]): Pigment => tones.map(fromHex));

/** A hue is a place on the wheel: 0 is madder, 1 vermilion, and this is madder again. */
export const FULL_TURN: number = WHEEL.length;
export const GOLD: number = 3;

/** The pigment of a hue from 0 up, from full strength (`muting` 0) to grey (1). */
export const mixPigment = (hue: number, muting: number): Pigment => {
  const before = WHEEL[floor(hue) % FULL_TURN];
  const after = WHEEL[(floor(hue) + 1) % FULL_TURN];
  return before.map((tone: Colour, index: number): Colour => {
    const colour = mix(tone, after[index], hue % 1);
    return mix(colour, grey(lightness(colour)), muting);
  });
};
