// The paper's tooth: four octaves of noise, fixed to the picture. A frame shows those that its pixels can hold.
import { clamp, max, min, sqrt, sum } from "../../maths/exact.ts";
import type { Frame } from "../frame.ts";

/** Each octave's cells to a unit. The last is whole at about 8,000 px. */
export const RATES: number[] = [190, 494, 1284, 3339];
/** Its weights in the noise that frays an edge, which is mostly broad, and in the one that makes specks. */
const FRAYING: number[] = [0.6, 0.42, 0.29, 0.2];
const SPECKS: number[] = [0.2, 0.48, 0.48, 0.48];

export interface Tooth {
  octaves: number;
  fraying: number[];
  specks: number[];
  /** How far the specks' noise may differ within one pixel. */
  unseen: number;
}

export const toothOf = ({ scale, isHurried }: Frame): Tooth => {
  const finest = scale * (isHurried ? 0.25 : 0.55);
  const shown = RATES.map((rate: number): number => clamp((finest / rate - 1) * 3));
  const weigh = (weights: number[]): number[] =>
    weights.map((weight: number, octave: number): number => weight * shown[octave]);
  const power = (weights: number[]): number => sum(weights, (weight: number): number => weight * weight);
  const specks = weigh(SPECKS);
  return {
    octaves: shown.filter(Boolean).length,
    fraying: weigh(FRAYING),
    specks,
    // Once all of it is seen, a speck's edge is one pixel wide.
    unseen: max(sqrt(power(SPECKS) - power(specks)) * 0.42, min(0.1, 450 / scale)),
  };
};
