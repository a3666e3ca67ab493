// Twin of `paintMark` in clean-ink.glsl.
import type { PlainMark, Tone } from "./tone.ts";

export default {
  inset: (): number => 0,
  at: ({ ink, roll }: PlainMark): number[] => [...ink.map((level: number): number => level + (roll - 0.5) * 10), 1],
} satisfies Tone;
