// A material's file bears its name, as its shader does. By that the build leaves out one that an artwork cannot show.
import type { Character } from "../../traits/values.ts";
import CLEAN_INK from "./clean-ink.ts";
import FLAT_INK from "./flat-ink.ts";
import type { Tone } from "./tone.ts";
import WATERCOLOUR from "./watercolour.ts";
import WOODCUT from "./woodcut.ts";

export const TONES: Record<Character["Material"], Tone> = {
  Watercolour: WATERCOLOUR,
  Woodcut: WOODCUT,
  "Flat ink": FLAT_INK,
  "Clean ink": CLEAN_INK,
};
