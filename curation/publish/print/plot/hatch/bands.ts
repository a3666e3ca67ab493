// A band as lines that run with it. They keep their distance from its edges, and end in its middle as it narrows.

import type { Stretch } from "../../../../common/picture/bands.ts";
import type { Point } from "../../layout.ts";
import { apart } from "../route.ts";
import type { Ink } from "./inks.ts";

/** A cut across a band, from edge to edge. */
interface Rung {
  left: Point;
  right: Point;
}

/** A length of band in one ink. */
interface Piece extends Ink {
  rungs: Rung[];
}

/** A band keeps its lines for as long as its tone stays within this ratio. */
const SAME_TONE = 1.3;
/** From one rung to the next, in spacings. */
const MOST_NARROWING = 0.5;

const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});
const middleOf = ({ left, right }: Rung): Point => between(left, right, 0.5);
const widthOf = ({ left, right }: Rung): number => apart(left, right);
const rungBetween = (from: Rung, to: Rung, share: number): Rung => ({
  left: between(from.left, to.left, share),
  right: between(from.right, to.right, share),
});
const rungsOf = ({ left, right }: Stretch): Rung[] => left.map((point, at) => ({ left: point, right: right[at] }));

export function areaOfStretch(stretch: Stretch): number {
  const rungs = rungsOf(stretch);
  return rungs.slice(1).reduce((sum, rung, at) => sum + widthOf(rung) * apart(middleOf(rung), middleOf(rungs[at])), 0);
}

export function piecesOf(band: Stretch[], inks: Map<string, Ink>, pen: number): Piece[] {
  const pieces: (Piece & { covers: number[] })[] = [];
  for (const [at, stretch] of band.entries()) {
    const ink = inks.get(stretch.color);
    if (!ink) continue;
    const last = at > 0 && inks.has(band[at - 1].color) ? pieces.at(-1) : undefined;
    if (last?.color === ink.color && Math.max(last.cover / ink.cover, ink.cover / last.cover) < SAME_TONE) {
      last.rungs.push(...rungsOf(stretch).slice(1));
      last.covers.push(ink.cover);
    } else {
      pieces.push({ ...ink, rungs: rungsOf(stretch), covers: [ink.cover] });
    }
  }
  return pieces.map(({ color, covers, rungs }) => ({
    color,
    cover: covers.reduce((sum, cover) => sum + cover) / covers.length,
    // The pen's round tip reaches half its width past a line's end.
    rungs: shortened(shortened(rungs, pen / 2).reverse(), pen / 2).reverse(),
  }));
}

function shortened(rungs: Rung[], by: number): Rung[] {
  let left = by;
  for (let at = 1; at < rungs.length; at++) {
    const [from, to] = [rungs[at - 1], rungs[at]];
    const step = apart(middleOf(from), middleOf(to));
    if (step > left) return [rungBetween(from, to, left / step), ...rungs.slice(at)];
    left -= step;
  }
  return [];
}

/** Lines begin and end at rungs, so where a band narrows quickly it needs more, or its middle would have gaps. */
function refined(rungs: Rung[], spacing: number): Rung[] {
  return rungs.flatMap((rung, at) => {
    const last = rungs[at - 1];
    const steps = last ? Math.ceil(Math.abs(widthOf(rung) - widthOf(last)) / (spacing * MOST_NARROWING)) : 1;
    return [...Array.from({ length: steps - 1 }, (_, step) => rungBetween(last, rung, (step + 1) / steps)), rung];
  });
}

/**
 * A narrow band asks for a fraction of a line. `roll`, from 0 to 1, decides whether that is rounded up, so that of many
 * hairlines the right share is drawn, each unbroken.
 */
export function hatchPiece(piece: Piece, roll: number, pen: number): Point[][] {
  const spacing = pen / piece.cover;
  const rungs = refined(piece.rungs, spacing);
  const widths = rungs.map(widthOf);
  const counts = widths.map((width) => Math.floor(width / spacing + 0.5 + (roll - 0.5) / Math.max(1, width / spacing)));
  const lines: Point[][] = [];
  for (let depth = 0; counts.some((count) => count > 2 * depth); depth++) {
    const isPair = (at: number): boolean => counts[at] > 2 * depth + 1;
    const pointAt = (at: number, side: number): Point => {
      const asked = Math.max(widths[at] / 2 - (depth + 0.5) * spacing, spacing / 4);
      const offset = isPair(at) ? Math.max(0, Math.min(asked, (widths[at] - pen) / 2)) : 0;
      return between(rungs[at].left, rungs[at].right, 0.5 + (offset && (side * offset) / widths[at]));
    };
    for (const run of runsWhere(counts.length, (at) => counts[at] > 2 * depth))
      lines.push(run.map((at) => pointAt(at, -1)));
    // Where a pair narrows to one line, the second runs into the first.
    const isBeside = (at: number): boolean =>
      isPair(at) || (counts[at] > 2 * depth && (isPair(at - 1) || isPair(at + 1)));
    for (const run of runsWhere(counts.length, isBeside)) lines.push(run.map((at) => pointAt(at, 1)));
  }
  return lines;
}

/** The runs of two or more neighbouring indexes that pass a test. */
function runsWhere(length: number, passes: (at: number) => boolean): number[][] {
  const runs: number[][] = [[]];
  for (let at = 0; at < length; at++) {
    if (passes(at)) runs[runs.length - 1].push(at);
    else if (runs[runs.length - 1].length > 0) runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}
