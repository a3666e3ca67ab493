import { cosine } from "../../maths/exact.ts";
import { HEIGHT, WIDTH } from "../../maths/space.ts";
import { TABLE_BORDER, TABLE_COLUMNS, TABLE_DENSITY, TABLE_ROWS } from "../../maths/table.ts";
import type { Colour } from "../../palette/colour.ts";
import type { Ground } from "../../scene/ground.ts";
import type { Frame } from "../frame.ts";
import { meshCell } from "./ground.ts";
import { RATES, toothOf } from "./tooth.ts";
import type { Witness } from "./witness.ts";

/** How far the ground drifts along the noise's time axis in a loop, and back. */
const DRIFT: number = 0.7;

const toUnit = (colour: Colour): number[] => colour.map((channel: number): number => channel / 255);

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
  ].flat();
};
