// Every trait but the form and the palette's. The code reads the same words as the collector.
import type { Odds } from "../maths/random.ts";
import {
  HAS_ACCENT,
  HAS_COLLAPSE,
  HAS_CONCENTRIC,
  HAS_GAPS,
  HAS_LINES,
  HAS_SEAMS,
  HAS_SHADE,
  HAS_THREADS,
} from "../settings.ts";

/** A token lists one of these only where it has another value than the first, which is the only one that is dealt. */
interface Optional {
  Seams?: "None" | "Plates" | "Strips" | "Rings" | "Shards";
  Collapse?: "None" | "Cracks" | "Fall" | "Wake" | "Blast";
  Shade?: "None" | "Folds";
  Gaps?: "Filled" | "Open";
  Threads?: "Stray" | "None";
  Accent?: "Some" | "None" | "Embers";
}

export interface Character extends Optional {
  View: "Close" | "Middle" | "Far";
  Company: "Alone" | "Pair" | "Several" | "All-over";
  Break: "None" | "Dust" | "Band" | "Band to dust" | "Fault" | "Lines" | "Lines to dust";
  Material: "Watercolour" | "Woodcut" | "Flat ink" | "Clean ink";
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
  Fill: "Solid" | "Nested" | "Concentric";
  Inks: "Whole" | "Partial";
  Blend: "Steps" | "Gradient";
  Ground: "Mist" | "Turbulence" | "Ridge" | "Cloud" | "Islands" | "Waves";
  Finish: "Wash" | "Terraces" | "Engraved" | "Marbled" | "Tiled" | "Bare";
  Light: "None" | "Disc";
  Frame: "Bleed" | "Margin" | "Wide";
}

export type TraitOdds = { [Trait in keyof Character]: Odds<NonNullable<Character[Trait]>> };

export const OPTIONAL_ODDS: Pick<TraitOdds, keyof Optional> = {
  ...(HAS_SEAMS && { Seams: { None: 1, Plates: 0, Strips: 0, Rings: 0, Shards: 0 } }),
  ...(HAS_COLLAPSE && { Collapse: { None: 1, Cracks: 0, Fall: 0, Wake: 0, Blast: 0 } }),
  ...(HAS_SHADE && { Shade: { None: 1, Folds: 0 } }),
  ...(HAS_GAPS && { Gaps: { Filled: 1, Open: 0 } }),
  ...(HAS_THREADS && { Threads: { Stray: 1, None: 0 } }),
  ...(HAS_ACCENT && { Accent: { Some: 1, None: 0, Embers: 0 } }),
};

/** What holds for a form that does not say otherwise. Every value is listed, since any can be chosen. */
export const USUAL_ODDS: TraitOdds = {
  View: { Close: 37, Middle: 45, Far: 23 },
  Company: { Alone: 27, Pair: 31, Several: 24, "All-over": 18 },
  Break: {
    None: 2,
    Dust: 21,
    Band: 12,
    "Band to dust": 59,
    Fault: 6,
    ...(HAS_LINES && { Lines: 0, "Lines to dust": 0 }),
  },
  Material: { Watercolour: 40, Woodcut: 30, "Flat ink": 30, "Clean ink": 0 },
  Shape: { Circles: 66, Squares: 11, "Mixed streams": 21, "Mixed shapes": 2 },
  Size: { Grains: 1, Fine: 5, Medium: 20, Bold: 54, Monumental: 26 },
  Flow: { Current: 92, Contour: 8 },
  Quantization: { None: 97, 4: 0.4, 6: 1, 8: 1.6 },
  Field: { Single: 95, Dual: 5 },
  Attractors: { None: 28, Whirl: 34, Star: 16, Several: 22 },
  Motif: { None: 90, Rings: 6, Spiral: 4 },
  Spacing: { Tight: 94, Airy: 6 },
  Alignment: { None: 0, Turning: 1, Fixed: 0 },
  Start: { Shallows: 58, Anywhere: 38, Blocks: 0, Discs: 0 },
  Length: { Unlimited: 92, Capped: 8 },
  Fill: { Solid: 82, Nested: 18, ...(HAS_CONCENTRIC && { Concentric: 0 }) },
  Inks: { Whole: 82, Partial: 18 },
  Blend: { Steps: 35, Gradient: 65 },
  Ground: { Mist: 1, Turbulence: 1, Ridge: 1, Cloud: 1, Islands: 1, Waves: 1 },
  Finish: { Wash: 40, Terraces: 9, Engraved: 37, Marbled: 11, Tiled: 2, Bare: 0 },
  Light: { None: 97, Disc: 3 },
  Frame: { Bleed: 87, Margin: 10, Wide: 3 },
  ...OPTIONAL_ODDS,
};

export type Factor = [trait: string, value: string, factor: number];

/** A deal's chance to stand is the first number, times the factor of each listed value that it has. */
export type Mix = [chance: number, ...factors: Factor[]];
