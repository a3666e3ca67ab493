// A palette as one token uses it.
import type { Palette } from "../api.ts";
import { abs, best, floor, min, round, times } from "../maths/exact.ts";
import type { Random } from "../maths/random.ts";
import { type Colour, fromHex, lightness } from "../palette/colour.ts";
import { isOrangeOnBrown } from "../palette/deal.ts";
import { HAS_ACCENT } from "../settings.ts";
import type { Character } from "../traits/values.ts";

export interface Paints {
  paper: Colour;
  water: Colour;
  ramp: Colour[];
  accent: Colour;
  /** The ink of the ramp that stands out most from the paper. */
  strongest: Colour;
}

/** A screen print has one screen for each ink: these, and the accent. */
const MOST_SCREENS: number = 4;

export const contrast = (a: Colour, b: Colour): number => abs(lightness(a) - lightness(b));

const distinctInks = ({ colors }: Palette): string[] => [...new Set(colors.slice(2, -1))];

/**
 * A short ramp has no part to leave out, a single ink has nothing to blend with, and orange rings on brown would borrow
 * from Aboriginal dot painting. None of these traits moves a shape.
 */
export const suitToPalette = (character: Character, palette: Palette): Character => {
  const inks = distinctInks(palette);
  const besideAccent = inks.filter((ink: string): boolean => ink !== palette.colors[palette.colors.length - 1]);
  return {
    ...character,
    Fill: isOrangeOnBrown(palette) ? "Solid" : character.Fill,
    Inks: besideAccent.length < 3 ? "Whole" : character.Inks,
    Blend: inks.length < 2 ? "Steps" : character.Blend,
  };
};

export const mixPaints = (
  random: Random,
  palette: Palette,
  spec: Pick<Character, "Inks" | "Material" | "Blend" | "Accent">,
): Paints => {
  const [paper, water, ...listed] = palette.colors.map(fromHex);
  const accent = listed.pop() as Colour;
  // An ink that is listed twice takes twice the share, where there are steps to take.
  const inks = spec.Blend === "Steps" && spec.Inks === "Whole" ? listed : distinctInks(palette).map(fromHex);
  const start = random();
  let ramp = inks;
  if (spec.Inks === "Partial") {
    const kept = min(inks.length, 1 + round(inks.length / 3));
    ramp = inks.slice(floor(start * (inks.length - kept + 1))).slice(0, kept);
  }
  const whole = ramp;
  if (spec.Material === "Flat ink" && whole.length > MOST_SCREENS)
    ramp = times(
      MOST_SCREENS,
      (index: number): Colour => whole[round((index * (whole.length - 1)) / (MOST_SCREENS - 1))],
    );
  const strongest = best(ramp, (ink: Colour): number => contrast(ink, paper));
  return { paper, water, ramp, accent: HAS_ACCENT && spec.Accent === "None" ? strongest : accent, strongest };
};
