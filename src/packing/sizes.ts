// The measures of a packing, in units.
import type { Range } from "../maths/random.ts";
import type { Character } from "../traits/values.ts";

/** No shape's radius is smaller: 0.6 mm across on a print 40 cm wide. */
export const SMALLEST: number = 0.00075;

interface Sizes {
  /** The radius of the shapes at the leading body's heart, and of most others. */
  largest: Range;
  usual: Range;
}

export const SIZES: Record<Character["Size"], Sizes> = {
  Grains: { largest: [0.007, 0.009], usual: [0.005, 0.006] },
  Fine: { largest: [0.013, 0.018], usual: [0.007, 0.01] },
  Medium: { largest: [0.026, 0.038], usual: [0.011, 0.016] },
  Bold: { largest: [0.054, 0.075], usual: [0.015, 0.024] },
  Monumental: { largest: [0.112, 0.15], usual: [0.018, 0.034] },
};

/** No shape comes nearer to the edge than this. At full bleed they run far over it. */
export const MARGINS: Record<Character["Frame"], number> = { Bleed: -0.5, Margin: 0.045, Wide: 0.09 };

/** The least room between two shapes. */
export const GAPS: Record<Character["Spacing"], number> = { Tight: 0.0005, Airy: 0.003 };
