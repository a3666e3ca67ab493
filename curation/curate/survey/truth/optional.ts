// The judges of the traits that a token lists only where it uses them. Their usual values claim nothing, or nothing new.
import Flatbush from "flatbush";
import type { Shape } from "../../../../src/api.ts";
import { depthInPlate } from "../../../common/picture/cuts.ts";
import { areaShare, highest, type Judge, percent, type Reading, shareOf } from "./judges.ts";
import { streamsOf } from "./streams.ts";

/** A seam shows where it goes through this many shapes. */
const FEWEST_CUT = 15;
/** A cut with a larger radius is straight. */
const STRAIGHT = 100;
/** In a collapse the largest loose piece is at least this many times the usual one. */
const LEAST_RANGE = 1.5;
/** Two shapes of a stream lie in shade where they are this many times as far apart as if they touched. */
const IN_SHADE = 1.8;
const LEAST_SHADED = 0.05;
/** A short row of shapes this many times smaller than one that it touches is lint. */
const LINT_RATIO = 8;
const LONGEST_LINT = 12;
const MOST_LINT = 0.02;
/** A thread is a run of fine shapes with nothing else within reach. */
const THREAD_RADIUS = 0.004;
const THREAD_REACH = 0.02;
const LONGEST_THREAD = 0.1;

const distance = (one: Shape, other: Shape): number => Math.hypot(one.x - other.x, one.y - other.y);

/** Gives the shapes of other streams that come within a distance of a shape's edge. */
function findNeighbours(shapes: Shape[]): (shape: Shape, reach: number) => Shape[] {
  const tree = new Flatbush(shapes.length);
  for (const { x, y, r } of shapes) tree.add(x - r, y - r, x + r, y + r);
  tree.finish();
  return (shape, reach) => {
    const [{ x, y }, span] = [shape, shape.r + reach];
    return tree
      .search(x - span, y - span, x + span, y + span)
      .map((index) => shapes[index])
      .filter(({ stream }) => stream !== shape.stream);
  };
}

function longestThread({ shapes, flowing, fromEdge }: Reading): number {
  const neighboursOf = findNeighbours(shapes);
  const isAlone = (shape: Shape): boolean =>
    shape.r < THREAD_RADIUS && fromEdge(shape) > THREAD_REACH && neighboursOf(shape, THREAD_REACH).length === 0;
  return highest(
    flowing.map((stream) => {
      let [run, longest] = [0, 0];
      for (let index = 1; index < stream.length; index++) {
        run = isAlone(stream[index]) ? run + distance(stream[index - 1], stream[index]) : 0;
        longest = Math.max(longest, run);
      }
      return longest;
    }),
  );
}

export const OPTIONAL_JUDGES: Record<string, Judge> = {
  Seams(value, { shapes }) {
    const cut = shapes.filter((shape) => depthInPlate(shape, shape) < shape.r);
    const plates = new Set(cut.map(({ cuts }) => JSON.stringify(cuts))).size;
    const isStraight = cut.every(({ cuts = [] }) => cuts.every(({ r }) => r > STRAIGHT));
    const shows = cut.length >= FEWEST_CUT && plates > 1;
    const [straight, round] = [shows && isStraight, shows && !isStraight];
    return [
      `${cut.length} shapes on ${plates} plates are cut, ${isStraight ? "straight" : "round"}`,
      { None: cut.length === 0, Plates: straight, Strips: straight, Shards: straight, Rings: round }[value],
    ];
  },
  Collapse(value, { shapes }) {
    const loose = streamsOf(shapes).filter(({ length }) => length === 1);
    const radii = Float64Array.from(loose, ([{ r }]) => r).sort();
    const range = radii[radii.length - 1] / radii[radii.length >> 1] || 0;
    const shows = range > LEAST_RANGE;
    return [
      `of ${radii.length} loose pieces, the largest is ${range.toFixed(1)} times the usual one`,
      { None: true, Cracks: shows, Fall: shows, Wake: shows, Blast: shows }[value],
    ];
  },
  Shade(value, { flowing, traits }) {
    const air = traits.Spacing === "Airy" ? 0.003 : 0.001;
    const looseness = flowing.flatMap((stream) =>
      stream.slice(1).map((shape, index) => (distance(stream[index], shape) - air) / (stream[index].r + shape.r)),
    );
    const shaded = shareOf(looseness, (ratio) => ratio > IN_SHADE);
    return [
      `${percent(shaded)} of the shapes lie in shade`,
      { None: shaded < LEAST_SHADED, Folds: shaded > LEAST_SHADED && shaded < 1 - LEAST_SHADED }[value],
    ];
  },
  Gaps(value, { shapes, flowing }) {
    if (value === "Filled") return ["gaps may be filled", true];
    const neighboursOf = findNeighbours(flowing.flat());
    const isWedged = (shape: Shape): boolean =>
      neighboursOf(shape, shape.r).some(
        (other) => other.r > shape.r * LINT_RATIO && distance(other, shape) < other.r * 1.5,
      );
    const lint = flowing.filter((stream) => stream.length <= LONGEST_LINT && stream.every(isWedged)).flat().length;
    const share = lint / shapes.length;
    return [`${percent(share)} of the shapes are lint beside large ones`, { Open: share < MOST_LINT }[value]];
  },
  Threads(value, reading) {
    if (value === "Stray") return ["threads may stray", true];
    const longest = longestThread(reading);
    return [`a thread runs alone for ${longest.toFixed(3)}`, { None: longest < LONGEST_THREAD }[value]];
  },
  Accent(value, { shapes, palette: { colors } }) {
    const accent = colors[colors.length - 1];
    const share = areaShare(shapes, (shape) => shape.colors[0] === accent);
    // A palette may have its accent among its inks too.
    return [
      `the accent has ${percent(share)} of the area`,
      { Some: true, Embers: share > 0, None: share === 0 || colors.indexOf(accent, 2) < colors.length - 1 }[value],
    ];
  },
};
