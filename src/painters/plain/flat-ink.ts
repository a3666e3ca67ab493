// Twin of `paintMark` in flat-ink.glsl, with all that is finer than a mottle averaged away.
import { min, type Point, smoothstep } from "../../maths/exact.ts";
import type { PlainMark, Tone } from "./tone.ts";

export default {
  inset: (r: number): number => min(r * 0.08, 0.0004) * 0.35,
  at: ({ ink, r, carving }: PlainMark, _: number[], own: Point): number[] => {
    const dry = smoothstep(-0.5, 1.1, (own.y / r) * 0.55 + carving * 1.2) * smoothstep(0.003, 0.03, r);
    return [...ink, 1 - smoothstep(-0.4, 0.4, dry * 0.33 - 0.47) * 0.85];
  },
} satisfies Tone;
