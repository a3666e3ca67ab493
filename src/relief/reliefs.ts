// The six reliefs, each from about 0 to 1. Twin of reliefs.glsl: change both or neither.
import { abs, clamp, floor, norm, sine, smoothMin } from "../maths/exact.ts";
import { type Lattice, noise } from "../maths/noise.ts";
import type { Character } from "../traits/values.ts";

/** A height from about 0 to 1 at each place. */
export type Relief = (lattice: Lattice, x: number, y: number) => number;

const OCTAVES: number = 3;
const LACUNARITY: number = 2.1;
const GAIN: number = 0.35;
const SMOOTHNESS: number = 0.3;

/** Octaves of noise, each shaped by `fold`, and turned so that the lattice does not show. */
const fractal = (lattice: Lattice, x: number, y: number, fold: (plain: number) => number): number => {
  let sum = 0;
  let total = 0;
  for (let octave = 0, weight = 1; octave < OCTAVES; octave++, weight *= GAIN) {
    sum += weight * fold(noise(lattice, x, y, octave));
    total += weight;
    const turnedX = x * 0.8 - y * 0.6;
    y = (x * 0.6 + y * 0.8) * LACUNARITY;
    x = turnedX * LACUNARITY;
  }
  return sum / total;
};

const plain = (height: number): number => height;
const creased = (height: number): number => abs(height * 2 - 1);
const crested = (height: number): number => (1 - creased(height)) * (1 - creased(height));

/** The smooth distance to the nearest of a grid of displaced circles, of about the given radius. */
const cells = (lattice: Lattice, x: number, y: number, layer: number, radius: number): number => {
  let nearest = 1;
  for (let cell = 0; cell < 9; cell++) {
    const column = floor(x) + (cell % 3) - 1;
    const row = floor(y) + floor(cell / 3) - 1;
    const across = lattice(column, row, layer);
    const down = lattice(column, row, layer + 1);
    const distance = norm(column + across - x, row + down - y);
    nearest = smoothMin(nearest, distance - radius * abs(across + down - 1), SMOOTHNESS);
  }
  return nearest;
};

const wave = (lattice: Lattice, x: number, y: number, rate: number, layer: number): number =>
  sine(y * rate + noise(lattice, x * 1.5, y * 0.4, layer) * 1.5) * (0.3 + noise(lattice, x, y, layer + 1));

/** Each is scaled to span about 0 to 1. */
export const RELIEFS: Record<Character["Ground"], Relief> = {
  Mist: (lattice: Lattice, x: number, y: number): number => fractal(lattice, x, y, plain) * 1.8 - 0.4,
  Turbulence: (lattice: Lattice, x: number, y: number): number => {
    const gust = noise(lattice, x * 2, y, 9);
    return fractal(lattice, x * 1.5 + gust * 2.4, y * 0.6 - gust * 1.6, creased) * 1.5;
  },
  Ridge: (lattice: Lattice, x: number, y: number): number => fractal(lattice, x, y * 1.3, crested) * 1.3 - 0.15,
  Cloud: (lattice: Lattice, x: number, y: number): number =>
    1.15 - cells(lattice, x * 2, y, 0, 0) * 1.1 - cells(lattice, x * 6, y * 3, 2, 0) * 0.45,
  Islands: (lattice: Lattice, x: number, y: number): number =>
    clamp(0.75 - cells(lattice, x * 3, y * 1.2, 0, 0.6) * 2.2, 0.1),
  Waves: (lattice: Lattice, x: number, y: number): number =>
    0.5 + wave(lattice, x, y, 1.3, 0) * 0.4 + wave(lattice, x, y, 2.3, 2) * 0.12,
};
