// The picture without WebGL: the same shapes, plainly filled in their material's tone.
import type { Shape } from "../../api.ts";
import { abs, ahead, angleOf, ceil, distance, floor, max, min, norm, round, TAU } from "../../maths/exact.ts";
import { toShare } from "../../maths/random.ts";
import { fromHex } from "../../palette/colour.ts";
import { carvingAt } from "../../relief/chart.ts";
import type { Token } from "../../scene/token.ts";
import type { Frame } from "../frame.ts";
import { contextOf, makeCanvas, plotCanvas } from "../surface.ts";
import { plainGround } from "./ground.ts";
import { makeTwoNoises, mottleAt } from "./noise.ts";
import { type PlainMark, TONES, type Tone } from "./tones.ts";

/** The ground is worked out once for a square of this many pixels a side. */
const GROUND_CELL: number = 2;
/** A shape and the neck before it lie within this many radii of its centre. */
const REACH: number = 5;
/** A canvas draws a very small circle with less ink than the shader does, by about a circle of this radius. */
const EDGE_PIXELS: number = 0.3;
/** And it draws any circle as a polygon, which lies about this far inside it. */
const CHORD_PIXELS: number = 0.05;
const SEAM_PIXELS: number = 0.6;
/** A shape with this radius or more is shaded, in cells of this side. */
const LEAST_SHADED: number = 0.012;
const SHADING_CELL: number = 0.004;

/** A band is drawn as a neck for each of its shapes but the first. Only its two ends show their shapes. */
const traceMark = (context: CanvasRenderingContext2D, shape: Shape, r: number, before?: Shape, after?: Shape): void => {
  const { square, x, y, dx, dy } = shape;
  // Only the outer half of an end, since an ink that is not opaque must not be laid twice.
  const [back, front] = [before ? 0 : r, after ? 0 : r];
  context.beginPath();
  if (square) {
    context.moveTo(x + dx * front - dy * r, y + dy * front + dx * r);
    context.lineTo(x - dx * back - dy * r, y - dy * back + dx * r);
    context.lineTo(x - dx * back + dy * r, y - dy * back - dx * r);
    context.lineTo(x + dx * front + dy * r, y + dy * front - dx * r);
  } else if (back || front) {
    const facing = angleOf(dx, dy) + (front ? 0 : 0.5);
    const half = back && front ? 0.5 : 0.25;
    context.arc(x, y, r, (facing - half) * TAU, (facing + half) * TAU);
  }
  if (before) {
    const girth = (before.r * r) / shape.r;
    context.moveTo(x - dy * r, y + dx * r);
    context.lineTo(before.x - before.dy * girth, before.y + before.dx * girth);
    context.lineTo(before.x + before.dy * girth, before.y - before.dx * girth);
    context.lineTo(x + dy * r, y - dx * r);
  }
};

const toCss = ([red, green, blue, opacity]: number[]): string => `rgba(${[red, green, blue].map(round)},${opacity})`;

/** Fills the traced mark: a small one in one colour, and a large one with the slow changes that its material has. */
const fillMark = (context: CanvasRenderingContext2D, shape: Shape, mark: PlainMark, tone: Tone): void => {
  const { square, x, y, r, dx, dy } = shape;
  if (r < LEAST_SHADED) {
    context.fillStyle = toCss(tone.at(mark, mottleAt(mark.twoNoises, shape), { x: 0, y: 0 }));
    context.fill();
    return;
  }
  // In cells, ahead of the centre and to either side, and behind it, where a band's neck lies.
  const side = ceil((r * (mark.isBead ? 1 : 1.4)) / SHADING_CELL) + 1;
  const behind = mark.isBead ? side : side * 2;
  const shading = plotCanvas(behind + side, side * 2, (column: number, row: number): number[] => {
    const own = { x: (column - behind + 0.5) * SHADING_CELL, y: (row - side + 0.5) * SHADING_CELL };
    const along = mark.isBead ? own.x : 0;
    const depth = r - (square ? max(abs(along), abs(own.y)) : norm(along, own.y));
    const place = { x: x + own.x * dx - own.y * dy, y: y + own.x * dy + own.y * dx };
    const [red, green, blue, opacity] = tone.at(mark, mottleAt(mark.twoNoises, place), own, depth);
    return [red, green, blue, opacity * 255];
  });
  context.save();
  context.clip();
  context.transform(dx * SHADING_CELL, dy * SHADING_CELL, -dy * SHADING_CELL, dx * SHADING_CELL, x, y);
  context.drawImage(shading, -behind, -side);
  context.restore();
};

export const printPlain = (token: Token, { scale, left, top, width, height, progress }: Frame): HTMLCanvasElement => {
  const { shapes } = token.compose();
  const canvas = makeCanvas(width, height);
  const context = contextOf(canvas);
  // One cell more on each side, and fixed to the picture, so that tiles agree.
  const [firstColumn, firstRow] = [floor(left / GROUND_CELL) - 1, floor(top / GROUND_CELL) - 1];
  const [columns, rows] = [ceil(width / GROUND_CELL) + 3, ceil(height / GROUND_CELL) + 3];
  const density = scale / GROUND_CELL;
  const groundAt = plainGround(token.ground(), density);
  const ground = plotCanvas(columns, rows, (column: number, row: number): number[] =>
    groundAt({ x: (firstColumn + column + 0.5) / density, y: (firstRow + row + 0.5) / density }),
  );
  context.setTransform(GROUND_CELL, 0, 0, GROUND_CELL, -left, -top);
  context.drawImage(ground, firstColumn, firstRow);

  context.setTransform(scale, 0, 0, scale, -left, -top);
  const { paper, chart } = token.ground();
  const [tone, twoNoises] = [TONES[token.material], makeTwoNoises(chart.noiseSeed)];
  let [luck, run] = [0, 0];
  shapes.slice(0, shapes.length * progress).forEach((shape: Shape, index: number): void => {
    const { r, colors, fused } = shape;
    [luck, run] = fused ? [luck, run + distance(shapes[index - 1], shape)] : [toShare(index), 0];
    const [x, y, reach] = [shape.x * scale - left, shape.y * scale - top, r * scale * REACH];
    if (x < -reach || y < -reach || x > width + reach || y > height + reach) return;
    // A neck reaches a little under the last, or a seam of paper would show between them.
    const last = shapes[index - 1];
    const before = fused && { ...last, ...ahead(last, { x: last.dx, y: last.dy }, -SEAM_PIXELS / scale) };
    const after = shapes[index + 1]?.fused && shapes[index + 1];
    const chord = shape.square || fused ? 0 : min(CHORD_PIXELS / scale, r * 0.04);
    const inset = tone.inset(r, r < LEAST_SHADED ? mottleAt(twoNoises, shape)[1] : undefined);
    for (const [level, hex] of colors.entries()) {
      if (hex === colors[level - 1]) continue;
      const mark = {
        ink: fromHex(hex),
        paper,
        r,
        luck,
        run,
        carving: carvingAt(chart, shape),
        isBead: !before && !after,
        twoNoises,
      };
      traceMark(
        context,
        shape,
        level ? r * (1 - level / colors.length) : norm(r - inset + chord, EDGE_PIXELS / scale),
        before,
        after,
      );
      fillMark(context, shape, mark, tone);
    }
  });
  return canvas;
};
