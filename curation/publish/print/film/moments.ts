// What each frame of a film shows.

import type { PaintOptions, Shape } from "../../../../src/api.ts";
import { isFirstEdition } from "../../../common/script/abilities.ts";
import type { Script } from "../../../common/script/script.ts";
import type { Designed } from "../../../common/tokens/choices.ts";
import type { Layout } from "../layout.ts";
import { framesOfLaying } from "./bits.ts";
import type { Film } from "./limit.ts";

export type Moment = Pick<PaintOptions, "swim" | "progress">;

/** A shape takes time by this power of its size, as in the viewer's replay: large ones are seen to land, and dust is quick. */
const SIZE_POWER = 1.5;
/** The painter swells a shape to its size while it starts this share of the shapes after it. Edition 1's does not. */
const SWELLING = 0.01;

export function momentsOf(film: Film, { shoal }: Pick<Script, "shoal">, { hash, set }: Designed): Moment[] {
  const { frames, layout, motion } = film;
  // The last frame is one step short of the first, so the loop closes without a pause.
  if (!motion) return Array.from({ length: frames }, (_, frame) => ({ swim: frame / frames }));
  const laying = framesOfLaying(film);
  const weights = shoal.scene(hash, undefined, set).shapes.map((shape) => weightIn(layout, shape));
  const seen = spread(weights, isFirstEdition(shoal) ? 1 : Math.ceil(weights.length * SWELLING));
  return [...pace(seen, laying), ...Array<number>(frames - laying).fill(1)].map((progress) => ({ progress }));
}

/** Only what the window shows takes time, so the film of a crop does not wait while shapes are laid elsewhere. */
function weightIn({ window, scale, left, top }: Layout, { x, y, r }: Shape): number {
  const shown = (centre: number, start: number, length: number): number =>
    Math.max(0, Math.min(start + length, (centre + r) * scale) - Math.max(start, (centre - r) * scale));
  return Math.sqrt(shown(x, left, window.width) * shown(y, top, window.height)) ** SIZE_POWER;
}

/** Shares each weight among the turns in which its shape swells, or a film would begin with marks too small to see. */
function spread(weights: number[], turns: number): number[] {
  const seen = Array<number>(Math.max(0, weights.length + turns - 1)).fill(0);
  for (const [index, weight] of weights.entries()) {
    for (let turn = 0; turn < turns; turn++) seen[index + turn] += weight / turns;
  }
  return seen;
}

/** The share of the shapes that is down in each frame, from none. Each frame lays the same weight. */
function pace(weights: number[], frames: number): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  let [index, laid] = [0, 0];
  return Array.from({ length: frames }, (_, frame) => {
    const due = (total * frame) / frames;
    if (due === 0) return 0;
    while (laid + weights[index] < due) laid += weights[index++];
    return (index + (due - laid) / weights[index]) / weights.length;
  });
}
