// A built thing gives way. Its slabs crack where they stand, into smaller and smaller pieces, and then those move.
import { ahead, best, heading, max, min, type Point, seenAlong, times } from "../maths/exact.ts";
import { pick, type Random } from "../maths/random.ts";
import { fromEdge } from "../maths/space.ts";
import type { Character } from "../traits/values.ts";
import { makeCarrier, type Piece } from "./debris.ts";
import { type Loose, partOf, splitOffLoose } from "./dust.ts";
import { makeOutline, type Outline } from "./fit.ts";
import type { Grid } from "./grid.ts";
import type { Passage } from "./passage.ts";
import { SMALLEST } from "./sizes.ts";
import type { Stream } from "./streams.ts";

/** No piece with a smaller radius cracks again. */
const CRUMB: number = 0.003;
/** Pieces begin to move at this much fray. Under `Cracks` they hold on for longer. */
const LOOSENS: number = 0.3;
/** Only a piece with a smaller radius may go missing. */
const CLUMP: number = 0.012;
const TRIES: number = 2;

const cornerOf = (index: number): Point => ({ x: (index & 1) - 0.5, y: (index >> 1) - 0.5 });

/** A shape's parts, on a lattice of `side` by `side`. With more than two to a side, one corner stays in a piece. */
const crack = (shape: Outline, side: number, gap: number, fray: (place: Point) => number): Outline[] => {
  const { square, r, dx, dy } = shape;
  const cell = (r * 2 + gap) / side;
  const partAt = (along: number, across: number, cells: number): Outline => {
    const { x, y } = ahead(ahead(shape, { x: dx, y: dy }, along * cell), { x: -dy, y: dx }, across * cell);
    return makeOutline(square, x, y, (cell * cells - gap) / 2, dx, dy);
  };
  const sound = side > 2 ? best(times(4, cornerOf), ({ x, y }: Point): number => -fray(partAt(x, y, 1))) : cornerOf(0);
  const parts = [partAt(sound.x, sound.y, side - 1)];
  times(side, (index: number): void => {
    parts.push(partAt(sound.x * (index * 2 + 1 - side), sound.y * (1 - side), 1));
    if (index) parts.push(partAt(sound.x * (1 - side), sound.y * (index * 2 + 1 - side), 1));
  });
  for (const part of parts) part.cuts = shape.cuts;
  return parts;
};

/** The streams, less what has come loose, then each piece as a stream of its own. `grid` holds the streams. */
export const collapse = (
  random: Random,
  streams: Stream[],
  passage: Passage,
  grid: Grid,
  spec: Pick<Character, "Collapse" | "Quantization">,
): Stream[] => {
  const { kept, loose } = splitOffLoose(streams, passage);
  const stands = spec.Collapse === "Cracks";
  const pieces: Piece[] = [];
  loose.forEach(({ shape: slab, stream }: Loose): void => {
    const frayAt = (place: Point): number => passage.fray(place, stream.lane, stream.school);
    const thrust = random() * random(0.3, 1);
    const breakUp = (shape: Outline): void => {
      const fray = frayAt(shape);
      const looseness = max(0, fray - (stands ? LOOSENS * 1.8 : LOOSENS));
      // Whole clumps go missing, so it thins unevenly.
      if (shape.r < CLUMP && random() < min(looseness * looseness * (stands ? 1.5 : 0.3), stands ? 0.97 : 0.6)) return;
      // At each size a few pieces last, so that boulders lie among the crumbs.
      const lasts = 0.3 / (0.012 + random()) / (0.3 / slab.r + fray * 70 + fray * fray * 300);
      if (shape.r > max(CRUMB, lasts)) {
        const side = shape.r > CRUMB * 2 ? pick(random, [2, 2, 3, 3, 4]) : 2;
        crack(shape, side, grid.gap * 1.01 + min(shape.r, 0.04) * fray * 0.25, frayAt).forEach(breakUp);
      } else if (shape.r > SMALLEST)
        pieces.push({
          shape,
          slab,
          stream,
          fray,
          thrust,
          looseness: looseness * random(0.5, 1.2),
          index: pieces.length,
        });
    };
    grid.remove(slab);
    breakUp(slab);
  });

  const carry = makeCarrier(random, spec.Collapse, passage);
  const tumbles = spec.Quantization !== "4";
  // What stands keeps its place, and what moves finds room around it. Boulders are given theirs early.
  const turnOf = ({ shape, looseness }: Piece): number => looseness / shape.r;
  pieces.sort((one: Piece, other: Piece): number => turnOf(one) - turnOf(other) || one.index - other.index);
  const move = (piece: Piece): Outline => {
    const { shape, looseness } = piece;
    const place = carry(piece);
    const { x, y } = ahead(place, heading(random()), place.r * min(looseness * 2, 1) * random());
    const facing = seenAlong(heading(tumbles ? random(-0.3, 0.3) * looseness : 0), shape.dx, shape.dy);
    return makeOutline(shape.square, x, y, place.r, facing.x, facing.y);
  };
  pieces.forEach((piece: Piece): void => {
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const moved = piece.looseness ? move(piece) : piece.shape;
      if (fromEdge(moved) > -moved.r && grid.fit(moved, max(SMALLEST, moved.r * 0.7))) {
        grid.add(moved);
        kept.push(partOf(piece.stream, [moved], piece.slab, piece.fray));
        return;
      }
    }
  });
  return kept;
};
