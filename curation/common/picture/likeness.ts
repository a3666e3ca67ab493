// How alike two compositions are, and how full one is. Pure, so a page can use it too.
import type { Shape } from "../../../src/api.ts";
import { neckDiscs, separateRuns } from "./bands.ts";
import { depthInPlate } from "./cuts.ts";
import { heightInWidths } from "./size.ts";

const COLUMNS = 8;
const ROWS = 10;
/** A cell is probed at this many points each way. Points, not areas, so that shapes which overlap count once. */
const PROBES = 40;
const [ACROSS, DOWN] = [COLUMNS * PROBES, ROWS * PROBES];

/**
 * The share of each cell that shapes cover once they are cut, row by row. Every format has as many cells, and at 4:5
 * they are square.
 */
export function coveredCells(shapes: Shape[], aspect: number): number[] {
  const rowsToWidth = DOWN / heightInWidths(aspect);
  const covered = new Uint8Array(ACROSS * DOWN);
  for (const shape of shapes) markProbes(covered, shape, shape.square && shape, rowsToWidth);
  for (const disc of separateRuns(shapes).runs.flatMap(neckDiscs)) markProbes(covered, disc, false, rowsToWidth);
  const counts = new Array<number>(COLUMNS * ROWS).fill(0);
  for (let row = 0; row < DOWN; row++) {
    const firstCell = Math.floor(row / PROBES) * COLUMNS;
    for (let column = 0; column < ACROSS; column++) {
      counts[firstCell + Math.floor(column / PROBES)] += covered[row * ACROSS + column];
    }
  }
  return counts.map((count) => count / PROBES ** 2);
}

/** `square` is the square that stands on the disc, if that is its shape. */
function markProbes(
  covered: Uint8Array,
  disc: Pick<Shape, "x" | "y" | "r" | "cuts">,
  square: Shape | false,
  rowsToWidth: number,
): void {
  const { x, y, r } = disc;
  const reach = square ? r * Math.SQRT2 : r;
  const [left, right] = probesBetween((x - reach) * ACROSS, (x + reach) * ACROSS, ACROSS);
  const [top, bottom] = probesBetween((y - reach) * rowsToWidth, (y + reach) * rowsToWidth, DOWN);
  for (let row = top; row <= bottom; row++) {
    const down = (row + 0.5) / rowsToWidth - y;
    for (let column = left; column <= right; column++) {
      const across = (column + 0.5) / ACROSS - x;
      const inside = square
        ? Math.max(Math.abs(across * square.dx + down * square.dy), Math.abs(down * square.dx - across * square.dy)) <=
          r
        : across * across + down * down <= r * r;
      const isCutOff = inside && disc.cuts && depthInPlate(disc, { x: x + across, y: y + down }) < 0;
      if (inside && !isCutOff) covered[row * ACROSS + column] = 1;
    }
  }
}

/** The first and the last of `count` probes that lie within a span, which is measured in probes. */
function probesBetween(from: number, to: number, count: number): [first: number, last: number] {
  return [Math.max(0, Math.ceil(from - 0.5)), Math.min(count - 1, Math.floor(to - 0.5))];
}

/** The share of the whole picture that shapes cover: the mean of its cells. */
export function cover(cells: number[]): number {
  return cells.reduce((sum, share) => sum + share, 0) / cells.length;
}

/**
 * The correlation of two tokens' cells: 1 for the same composition, about 0 for unrelated ones, and under 0 where one
 * is full and the other empty. A picture whose cells are all alike has no composition, and gives 0.
 */
export function likeness(first: number[], second: number[]): number {
  if (isEven(first) || isEven(second)) return 0;
  const [firstMean, secondMean] = [cover(first), cover(second)];
  let [together, firstSpread, secondSpread] = [0, 0, 0];
  for (let cell = 0; cell < first.length; cell++) {
    const [one, other] = [first[cell] - firstMean, second[cell] - secondMean];
    together += one * other;
    firstSpread += one * one;
    secondSpread += other * other;
  }
  return together / Math.sqrt(firstSpread * secondSpread);
}

const isEven = (cells: number[]): boolean => cells.every((share) => share === cells[0]);
