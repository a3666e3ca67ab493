import type { Cut } from "../../api.ts";
import { MOST_CUTS } from "../../composition/seams.ts";
import { cosine, times } from "../../maths/exact.ts";
import { HEIGHT, WIDTH } from "../../maths/space.ts";
import { TABLE_BORDER, TABLE_COLUMNS, TABLE_DENSITY, TABLE_ROWS } from "../../maths/table.ts";
import type { Colour } from "../../palette/colour.ts";
import type { Ground } from "../../scene/ground.ts";
import { HAS_SEAMS } from "../../settings.ts";
import type { Frame } from "../frame.ts";
import { meshCell } from "./ground.ts";
import { RATES, toothOf } from "./tooth.ts";
import type { Witness } from "./witness.ts";

/** How far the ground drifts along the noise's time axis in a loop, and back. */
const DRIFT: number = 0.7;

const toUnit = (colour: Colour): number[] => colour.map((channel: number): number => channel / 255);

const FAR_OFF: Cut = { x: 0, y: 0, r: 9 };

/**
 * Near a cut, the depth inside it is the product of its row with (x, y, x² + y², 1). A float could not hold the
 * centre of a straight one. A plate with fewer cuts repeats them.
 */
const rowsOf = (cuts: Cut[] = [FAR_OFF]): number[] =>
  times(MOST_CUTS, (index: number): number[] => {
    const { x, y, r } = cuts[index % cuts.length];
    return [x / r, y / r, -0.5 / r, (r * r - x * x - y * y) / r / 2];
  }).flat();

/** One row for each vector of uniforms.glsl. */
export const uniformsOf = (frame: Frame, ground: Ground, { tick, load }: Witness): number[] => {
  const { left, top, width, height, scale, swim, progress, time } = frame;
  const { fraying, specks, unseen } = toothOf(frame);
  const { lamp } = ground;
  const seed = ground.chart.noiseSeed;
  return [
    [left, top, width, height],
    [scale, swim, progress, time + (swim && ((1 - cosine(swim)) * DRIFT) / 2)],
    RATES,
    fraying,
    specks,
    [TABLE_COLUMNS, TABLE_ROWS, TABLE_DENSITY, TABLE_BORDER],
    [...toUnit(ground.paper), unseen],
    [...toUnit(ground.washInk), ground.margin],
    [...toUnit(ground.lampInk), meshCell(frame)],
    [lamp.x, lamp.y, lamp.r, seed],
    [seed % 4096, seed >> 12, tick, load],
    [WIDTH, HEIGHT, 0, 0],
    HAS_SEAMS ? (ground.plates?.flatMap(rowsOf) ?? []) : [],
  ].flat();
};
