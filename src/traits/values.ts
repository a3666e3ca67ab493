// Every trait but the form and the palette's. The code reads the same words as the collector.
import type { Odds } from "../maths/random.ts";

export interface Character {
  View: "Close" | "Middle" | "Far";
  Company: "Alone" | "Pair" | "Several" | "All-over";
  Break: "None" | "Dust" | "Band" | "Band to dust" | "Fault";
  Material: "Watercolour" | "Woodcut" | "Flat ink";
  Shape: "Circles" | "Squares" | "Mixed streams" | "Mixed shapes";
  Size: "Grains" | "Fine" | "Medium" | "Bold" | "Monumental";
  Flow: "Current" | "Contour";
  Quantization: "None" | "4" | "6" | "8";
  Field: "Single" | "Dual";
  Attractors: "None" | "Whirl" | "Star" | "Several";
  Motif: "None" | "Rings" | "Spiral";
  Spacing: "Tight" | "Airy";
  Alignment: "None" | "Turning" | "Fixed";
  Start: "Shallows" | "Anywhere" | "Blocks" | "Discs";
  Length: "Unlimited" | "Capped";
  Fill: "Solid" | "Nested";
  Inks: "Whole" | "Partial";
  Blend: "Steps" | "Gradient";
  Ground: "Mist" | "Turbulence" | "Ridge" | "Cloud" | "Islands" | "Waves";
  Finish: "Wash" | "Terraces" | "Engraved" | "Marbled" | "Tiled";
  Light: "None" | "Disc";
  Frame: "Bleed" | "Margin" | "Wide";
}

export type TraitOdds = { [Trait in keyof Character]: Odds<Character[Trait]> };

/** What holds for a form that does not say otherwise. */
export const USUAL_ODDS: TraitOdds = {
  View: { Close: 44, Middle: 45, Far: 18 },
  Company: { Alone: 27, Pair: 31, Several: 24, "All-over": 18 },
  Break: { None: 3, Dust: 29, Band: 14, "Band to dust": 44, Fault: 9 },
  Material: { Watercolour: 40, Woodcut: 30, "Flat ink": 30 },
  Shape: { Circles: 62, Squares: 12, "Mixed streams": 22, "Mixed shapes": 4 },
  Size: { Grains: 0.5, Fine: 3, Medium: 17, Bold: 54, Monumental: 26 },
  Flow: { Current: 92, Contour: 8 },
  Quantization: { None: 94, 4: 1, 6: 2, 8: 3 },
  Field: { Single: 95, Dual: 5 },
  Attractors: { None: 28, Whirl: 34, Star: 16, Several: 22 },
  Motif: { None: 90, Rings: 6, Spiral: 4 },
  Spacing: { Tight: 94, Airy: 6 },
  Alignment: { Turning: 1 },
  Start: { Shallows: 58, Anywhere: 38 },
  Length: { Unlimited: 92, Capped: 8 },
  Fill: { Solid: 82, Nested: 18 },
  Inks: { Whole: 82, Partial: 18 },
  Blend: { Steps: 35, Gradient: 65 },
  Ground: { Mist: 1, Turbulence: 1, Ridge: 1, Cloud: 1, Islands: 1, Waves: 1 },
  Finish: { Wash: 36, Terraces: 18, Engraved: 26, Marbled: 13, Tiled: 4 },
  Light: { None: 96, Disc: 4 },
  Frame: { Bleed: 78, Margin: 17, Wide: 5 },
};
