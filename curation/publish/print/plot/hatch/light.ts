// The disc of light, which is the one part of the ground that weighs as much as a shape. Its rows lie level, and
// stop at the marks in front of it. The ground is not cut, so they go on through a seam.

import { cutsNearRing, cutsNearStretch } from "../../cutting/reach.ts";
import type { Point } from "../../layout.ts";
import type { Marks, PlacedLight } from "../../marks.ts";
import { cornersOf } from "../../rings.ts";
import { leftOfRing, leftOfStretch, linesOf } from "../seams.ts";

type Span = [from: number, to: number];

/** In pen widths. Smaller marks are drawn over the rows, or the pen would lift for every speck. */
const LEAST_RADIUS = 1.5;

/** Where the level line at `y` lies inside a circle. */
function acrossCircle(circle: Point & { r: number }, y: number): Span[] {
  const half = Math.sqrt(circle.r ** 2 - (y - circle.y) ** 2);
  return half > 0 ? [[circle.x - half, circle.x + half]] : [];
}

/** The same for one mark's outlines of straight sides. */
function acrossOutlines(outlines: Point[][], y: number): Span[] {
  const crossings = outlines
    .flatMap((corners) =>
      corners.flatMap((from, at) => {
        const to = corners[(at + 1) % corners.length];
        return from.y <= y === to.y <= y ? [] : from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y);
      }),
    )
    .sort((one, other) => one - other);
  return crossings.flatMap((from, at): Span[] => (at % 2 ? [] : [[from, crossings[at + 1]]]));
}

export function hatchLight(light: PlacedLight, { shapes, bands }: Marks, cover: number, pen: number): Point[][] {
  const { frame } = light;
  const spacing = pen / cover;
  const disc = { ...light, r: light.r - pen / 2 };
  const top = Math.max(disc.y - disc.r, frame.y + pen / 2);
  const rows = Math.max(0, Math.ceil((Math.min(disc.y + disc.r, frame.y + frame.height - pen / 2) - top) / spacing));
  const heightOf = (row: number): number => top + row * spacing;

  const hidden = Array.from({ length: rows }, (): Span[] => []);
  const hide = (from: number, to: number, across: (y: number) => Span[]): void => {
    for (let row = Math.max(0, Math.ceil((from - top) / spacing)); row < rows && heightOf(row) <= to; row++) {
      hidden[row].push(...across(heightOf(row)));
    }
  };
  const hideOutlines = (outlines: Point[][]): void => {
    const heights = outlines.flat().map(({ y }) => y);
    hide(Math.min(...heights), Math.max(...heights), (y) => acrossOutlines(outlines, y));
  };
  for (const shape of shapes.filter(({ r }) => r > LEAST_RADIUS * pen)) {
    if (cutsNearRing(shape).length > 0) hideOutlines(linesOf(leftOfRing(shape), "all"));
    else if (shape.square) hideOutlines([cornersOf(shape)]);
    else hide(shape.y - shape.r, shape.y + shape.r, (y) => acrossCircle(shape, y));
  }
  for (const stretch of bands.flat().filter(({ r }) => r > LEAST_RADIUS * pen)) {
    if (cutsNearStretch(stretch).length > 0) hideOutlines(linesOf(leftOfStretch(stretch), "all"));
    else hideOutlines([[...stretch.left, ...stretch.right.toReversed()]]);
  }

  return hidden.flatMap((spans, row) => {
    const y = heightOf(row);
    const [[first, last] = [0, 0]] = acrossCircle(disc, y);
    const end = Math.min(last, frame.x + frame.width - pen / 2);
    const lines: Point[][] = [];
    let x = Math.max(first, frame.x + pen / 2);
    for (const [from, to] of [...spans.sort((one, other) => one[0] - other[0]), [Infinity, Infinity]]) {
      const stop = Math.min(end, from - pen / 2);
      if (stop > x) lines.push([x, stop].map((x) => ({ x, y })));
      x = Math.max(x, to + pen / 2);
    }
    return lines;
  });
}
