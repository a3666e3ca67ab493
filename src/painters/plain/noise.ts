// Twins of `twoNoises` and `mottleAt` in noise.glsl.
import { floor, imul, lerp, type Point, smooth } from "../../maths/exact.ts";

/** Two noises, each about 0 and mostly within 0.5 of it. */
export type TwoNoises = (x: number, y: number, layer: number) => number[];

export const makeTwoNoises =
  (seed: number): TwoNoises =>
  (x: number, y: number, layer: number): number[] => {
    const [column, row] = [floor(x), floor(y)];
    const corner = (right: number, down: number, isSecond: boolean): number => {
      const salt = imul(layer, 144269507);
      const key =
        (imul(column + (seed % 4096) + right, 2654435769) + salt) ^
        (imul(row + (seed >> 12) + down, 2246822519) + salt);
      const bits = imul(key, key + 569420461);
      return (isSecond ? imul(bits ^ key, 1935289751) : bits) / 4294967296;
    };
    return [false, true].map((isSecond: boolean): number => {
      const along = (down: number): number =>
        lerp(corner(0, down, isSecond), corner(1, down, isSecond), smooth(x - column));
      return lerp(along(0), along(1), smooth(y - row));
    });
  };

export const mottleAt = (twoNoises: TwoNoises, { x, y }: Point): number[] => {
  const broad = twoNoises((x * 0.8 - y * 0.6) * 13, (x * 0.6 + y * 0.8) * 13, 20);
  const fine = twoNoises((x * 0.8 + y * 0.6) * 41 + broad[1] * 1.5, (y * 0.8 - x * 0.6) * 41 + broad[0] * 1.5, 21);
  return [broad[0] + fine[0] * 0.45, broad[1] + fine[1] * 0.45];
};
