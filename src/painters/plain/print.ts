// The picture without WebGL: the same shapes, plainly filled in their material's tone.
import type { Cut, Shape } from "../../api.ts";
import { type Section, type Stretch, stretchesOf } from "../../maths/bands.ts";
import { abs, ahead, best, distance, max, min, norm, type Point, round, seenAlong, TAU } from "../../maths/exact.ts";
import { toShare } from "../../maths/random.ts";
import type { Disc } from "../../maths/space.ts";
import { fromHex } from "../../palette/colour.ts";
import { carvingAt } from "../../relief/chart.ts";
import { isBand, splitRuns } from "../../scene/runs.ts";
import type { Token } from "../../scene/token.ts";
import { HAS_SEAMS } from "../../settings.ts";
import type { Frame } from "../frame.ts";
import { contextOf, drawCells, resize } from "../surface.ts";
import { clipTo } from "./cuts.ts";
import { plainGround } from "./ground.ts";
import { makeTwoNoises, mottleAt } from "./noise.ts";
import type { PlainMark, Tone } from "./tone.ts";
import { TONES } from "./tones.ts";

/** The ground is worked out once for a square of this many pixels a side. */
const GROUND_CELL: number = 2;
/** A shape and its stretch of a band lie within this many radii of its centre, even in deep shade. */
const REACH: number = 12;
/** A canvas draws a very small circle with less ink than the shader does, by about a circle of this radius. */
const EDGE_PIXELS: number = 0.3;
/** And it draws any circle as a polygon, which lies about this far inside it. */
const CHORD_PIXELS: number = 0.05;
/** A stretch reaches this far under the last, or a seam of paper would show between them. */
const SEAM_PIXELS: number = 0.6;
/** A shape with this radius or more is shaded, in cells of this side. */
const LEAST_SHADED: number = 0.012;
const SHADING_CELL: number = 0.004;
/** Along the edge of a larger shape, the mottle evens out. */
const LEAST_EVEN_EDGE: number = 0.03;

/** The places on a mark's middle line. A bead has one. */
type Middle = Omit<Section, "index" | "share">[];

const traceBead = (context: CanvasRenderingContext2D, { square, x, y, dx, dy }: Shape, r: number): void => {
  if (!square) {
    context.arc(x, y, r, 0, TAU);
    return;
  }
  // Each corner is a quarter turn from the last.
  for (let corner = 0; corner < 4; corner++, [dx, dy] = [-dy, dx]) context.lineTo(x + (dx - dy) * r, y + (dy + dx) * r);
};

const traceStretch = (context: CanvasRenderingContext2D, { middle, left, right }: Stretch, seam: number): void => {
  const [first, last] = [left[0], right[0]].map((corner: Point): Point => ahead(corner, middle[0].direction, -seam));
  for (const { x, y } of [first, ...left, ...[last, ...right].reverse()]) context.lineTo(x, y);
};

const toCss = ([red, green, blue, opacity]: number[]): string => `rgba(${[red, green, blue].map(round)},${opacity})`;

/** Fills the traced mark: a small one in one colour, and a large one with the slow changes that its material has. */
const fillMark = (
  context: CanvasRenderingContext2D,
  shape: Shape,
  middle: Middle,
  mark: PlainMark,
  tone: Tone,
): void => {
  if (shape.r < LEAST_SHADED) {
    context.fillStyle = toCss(tone.at(mark, mottleAt(mark.twoNoises, shape), { x: 0, y: 0 }));
    context.fill();
    return;
  }
  const reach = max(...middle.map((section: Disc): number => distance(section, shape) + section.r * 1.5));
  context.save();
  context.clip();
  drawCells(context, shape.x - reach, shape.y - reach, reach * 2, reach * 2, SHADING_CELL, (place: Point): number[] => {
    const section = best(middle, (each: Point): number => -distance(each, place));
    const { x, y } = seenAlong(section.direction, place.x - section.x, place.y - section.y);
    const depth = section.r - (shape.square ? max(abs(x), abs(y)) : norm(x, y));
    const own = { x: x + section.run, y };
    const [red, green, blue, opacity] = tone.at({ ...mark, r: section.r }, mottleAt(mark.twoNoises, place), own, depth);
    return [red, green, blue, opacity * 255];
  });
  context.restore();
};

export const printPlain = (token: Token, frame: Frame, canvas: HTMLCanvasElement): true => {
  const { scale, left, top, width, height, progress } = frame;
  const {
    scene: { shapes },
    ground,
  } = token.compose();
  const context = contextOf(resize(canvas, width, height));
  context.setTransform(scale, 0, 0, scale, -left, -top);
  const groundAt = plainGround(ground, scale / GROUND_CELL);
  drawCells(context, left / scale, top / scale, width / scale, height / scale, GROUND_CELL / scale, groundAt);

  const { paper, chart } = ground;
  const [tone, twoNoises] = [TONES[token.material], makeTwoNoises(chart.noiseSeed)];
  // A wall of tiles shows a joint's width from afar. A token without seams keeps the tones that it was released with.
  const hasSeams = HAS_SEAMS && !!ground.plates;
  const leastEven = hasSeams ? LEAST_EVEN_EDGE : LEAST_SHADED;
  const inkedRadius = (shape: Shape, chord: number = 0): number => {
    const inset = tone.inset(shape.r, shape.r < leastEven ? mottleAt(twoNoises, shape)[1] : undefined);
    return norm(shape.r - inset + chord, EDGE_PIXELS / scale);
  };
  /** `painted` shapes come before it. */
  const paintRun = (run: Shape[], painted: number): void => {
    const isBead = !isBand(run);
    const stretches = isBead
      ? []
      : stretchesOf(
          run.map((shape: Shape): Disc => ({ ...shape, r: inkedRadius(shape) })),
          run[0].square,
        );
    run.forEach((shape: Shape, index: number): void => {
      const { square, x, y, r, dx, dy, colors } = shape;
      const [column, row, reach] = [x * scale - left, y * scale - top, r * scale * REACH];
      if (column < -reach || row < -reach || column > width + reach || row > height + reach) return;
      if (painted + index + 1 > shapes.length * progress) return;
      const roll = toShare(painted + (isBead ? index : 0));
      const middle = stretches[index]?.middle ?? [{ x, y, r, direction: { x: dx, y: dy }, run: 0 }];
      const outer = inkedRadius(shape, square ? 0 : min(CHORD_PIXELS / scale, r * 0.04));
      for (const [level, hex] of colors.entries()) {
        if (hex === colors[level - 1]) continue;
        context.beginPath();
        if (isBead) traceBead(context, shape, level ? r * (1 - level / colors.length) : outer);
        else traceStretch(context, stretches[index], index && SEAM_PIXELS / scale);
        const mark = {
          ink: fromHex(hex),
          paper,
          r,
          roll,
          carving: carvingAt(chart, shape),
          isBead,
          hasSeams,
          twoNoises,
        };
        fillMark(context, shape, middle, mark, tone);
      }
    });
  };
  const paintPlate = (cuts?: Cut[]): void => {
    let painted = 0;
    for (const run of splitRuns(shapes)) {
      if (!HAS_SEAMS || run[0].cuts === cuts) paintRun(run, painted);
      painted += run.length;
    }
  };
  if (HAS_SEAMS && ground.plates) {
    for (const cuts of ground.plates) {
      context.save();
      for (const cut of cuts ?? []) clipTo(context, cut);
      paintPlate(cuts);
      context.restore();
    }
  } else paintPlate();
  return true;
};
