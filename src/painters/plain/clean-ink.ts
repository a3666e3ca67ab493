// Twin of `paintMark` in clean-ink.glsl, with its mottle averaged away.
import type { PlainMark, Tone } from "./tone.ts";

export default {
  inset: (): number => 0,
  at: ({ ink, roll }: PlainMark): number[] => [...ink, 1 - roll * roll * 0.1],
} satisfies Tone;
