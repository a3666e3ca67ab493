// Twin of ground.frag.glsl, with each material taken at its mean, and lines that lie close as the tone that they make.
import { abs, clamp, distance, floor, fract, lerp, min, type Point, smooth, wrap } from "../../maths/exact.ts";
import { makeLattice } from "../../maths/noise.ts";
import { fromEdge } from "../../maths/space.ts";
import { readTable } from "../../maths/table.ts";
import { mix } from "../../palette/colour.ts";
import { type Ground, SWATCH, type Wrap } from "../../scene/ground.ts";
import type { Character } from "../../traits/values.ts";

interface Spot {
  tone: number;
  height: number;
  grain: Point;
  swatch(column: number, row: number): number;
}

const WRAPS: Record<Wrap, (texel: number) => number> = {
  Repeat: (texel: number): number => fract(texel / SWATCH) * SWATCH,
  Mirror: (texel: number): number => abs(wrap(texel + 0.5, SWATCH * 2)) - 0.5,
  Clamp: (texel: number): number => clamp(texel, 0, SWATCH - 1),
};

const onLine = (count: number, width: number): number => Number(fract(count + width / 2) < width);

const FINISHES: Record<Character["Finish"], (spot: Spot) => number> = {
  Bare: (): number => 0,
  Wash: ({ tone }: Spot): number => tone,
  Engraved: ({ tone }: Spot): number => clamp(tone * 0.55 - 0.03) * 1.9,
  Terraces: ({ tone }: Spot): number => {
    const level = tone * 4 + 0.45;
    const lip = 1 - fract(level);
    return floor(level) / 4 + (lip * lip * lip - 0.2) * 0.12 * min(floor(level), 1);
  },
  Marbled: ({ tone, height, grain, swatch }: Spot): number => {
    const [x, y] = [grain.x * 1.5, grain.y * 2].map((at: number): number => at + height * 1.5 + SWATCH / 2);
    const along = (row: number): number => lerp(swatch(floor(x), row), swatch(floor(x) + 1, row), smooth(fract(x)));
    const vein = 5 * (grain.y * 0.6 + lerp(along(floor(y)), along(floor(y) + 1), smooth(fract(y))));
    return tone * (0.45 + onLine(vein, 0.3) * 1.1 + onLine(vein * 3 + 0.5, 0.15) * 1.4);
  },
  Tiled: ({ tone, grain, swatch }: Spot): number => {
    const y = grain.y * 7;
    const x = grain.x * 12 + floor(y) * 0.382;
    const glaze = 0.45 + swatch(floor(x) + SWATCH / 2, floor(y) + SWATCH / 2) * 1.4;
    return onLine(x, 0.06) || onLine(y, 0.12) ? 0 : tone * glaze;
  },
};

/** `sharpness` is the number of places asked for to a unit. */
export const plainGround = (ground: Ground, sharpness: number): ((place: Point) => number[]) => {
  const { lamp, chart } = ground;
  const lattice = makeLattice(chart.noiseSeed);
  const swatch = (column: number, row: number): number =>
    lattice(WRAPS[ground.wrap](column), WRAPS[ground.wrap](row), 0);
  return (place: Point): number[] => {
    const inside = (depth: number): number => clamp(min(depth, fromEdge(place) - ground.margin) * sharpness + 0.5);
    const height = readTable(chart.height, place);
    const grain = { x: readTable(chart.grainX, place), y: readTable(chart.grainY, place) };
    const tone = readTable(ground.wash, place) * (0.25 + height * 0.9);
    const washed = mix(
      ground.paper,
      ground.washInk,
      FINISHES[ground.spec.Finish]({ tone, height, grain, swatch }) * inside(1),
    );
    return [...mix(washed, ground.lampInk, lamp.r && inside(lamp.r - distance(place, lamp))), 255];
  };
};
