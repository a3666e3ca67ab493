// Twin of `paintMark` in woodcut.glsl, with all that is finer than a mottle averaged away.
import { abs, clamp, floor, max, min, type Point, smoothstep, sqrt } from "../../maths/exact.ts";
import type { PlainMark, Tone } from "./tone.ts";

export default {
  inset: (r: number, fine: number = 0.19): number => min(r * 0.16, 0.003) * abs(fine) + min(r * 0.06, 0.00035) * 0.3,
  at: (
    { ink, r, roll, carving, hasSeams, twoNoises }: PlainMark,
    [broad]: number[],
    own: Point,
    depth?: number,
  ): number[] => {
    const spacing = 0.0013 + sqrt(r) * 0.022;
    const line = floor(own.y / spacing + broad * 0.5 + roll + 0.5);
    const stroke = depth ? twoNoises(own.x / spacing / 7 + roll * 40 + line * 0.37, line, 31)[0] : 0;
    const width = clamp(((own.y / r) * 0.42 + carving + stroke * 0.6) * 0.8, 0, 0.55);
    const inland = max(0, 1 - (spacing * 0.8) / r);
    const cut = depth ? width * smoothstep(0, spacing * 1.3, depth - spacing * 0.2) : (width + 0.05) * inland * inland;
    return [...ink.map((level: number): number => level * (1 + broad * 0.07)), (hasSeams ? 1 : 0.99) - cut];
  },
} satisfies Tone;
