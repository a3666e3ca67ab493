// Traits are announced before anything is packed. A layout that does not bear them out is thrown away
// and another is made.

import type { Composition } from "../composition/arrange.ts";
import type { Body } from "../composition/body.ts";
import { insidePlate } from "../composition/seams.ts";
import { abs, angleOf, distance, min, type Point, round, sum, TAU } from "../maths/exact.ts";
import type { Range } from "../maths/random.ts";
import { keys } from "../maths/records.ts";
import { AREA, cellCentres, fromEdge } from "../maths/space.ts";
import { enclosing, type Outline } from "../packing/fit.ts";
import { MARGINS, SIZES } from "../packing/sizes.ts";
import { canNest, type Stream } from "../packing/streams.ts";
import { hasThread } from "../packing/threads.ts";
import { HAS_LINES, HAS_SEAMS, HAS_THREADS } from "../settings.ts";
import type { Character } from "../traits/values.ts";

/** What has less of the shapes' area than this does not show. */
const VISIBLE: number = 0.015;
/** The least half span of the largest shape in a close view. */
const CLOSE_RADIUS: number = 0.1;
/** A view that covers more than this is not far. */
const MOST_FAR_COVER: number = 0.19;
/** The least and the most that a dealt far view covers, and the least that any other does. An emptier picture is weak. */
const FAR_COVER: Range = [0.075, 0.145];
const LEAST_COVER: number = 0.17;
/** The largest shape has at least this share of the least radius that its size asks for. */
const LEAST_OF_SIZE: number = 0.7;
/** An all-over field has a shape this near to the centres of this share of the cells. */
const CELL_REACH: number = 0.025;
const ALL_OVER: number = 0.64;
/** But this share of the inner cells is dust or bare. A field with no opening is one even tone from across a room. */
const LEAST_OPENING: number = 0.1;
/** An attractor shows in the shapes that come this near to it. */
const ATTRACTOR_REACH: number = 0.15;
const LEAST_DUST: number = 150;
/** An unlimited length shows in a stream of this many shapes. */
const LONG_STREAM: number = 35;
/** Rings and spirals face at least this share of the points of the compass. */
const LEAST_SWEEP: number = 0.37;
const COMPASS_POINTS: number = 36;
/** A line of fused circles covers about this many times as much as the circles do. */
const WITH_NECKS: number = 1.4;
/** A seam shows where it goes through this many shapes. */
const FEWEST_CUT: number = 20;

const areaOf = (shapes: Outline[]): number =>
  sum(shapes, ({ square, r }: Outline): number => r * r * (square ? 4 : TAU / 2));

const coverOf = (shapes: Outline[], { Break }: Character): number =>
  (areaOf(shapes.filter((shape: Outline): boolean => fromEdge(shape) > 0)) / AREA) *
  (HAS_LINES && /Lines/.test(Break) && !shapes[0]?.square ? WITH_NECKS : 1);

/** Many times quicker than `flatMap`. */
const shapesOf = (streams: Stream[]): Outline[] => {
  const all: Outline[] = [];
  for (const { shapes } of streams) for (const shape of shapes) all.push(shape);
  // Most of a shape whose centre lies beyond a seam is cut off.
  return HAS_SEAMS ? all.filter((shape: Outline): boolean => insidePlate(shape, shape) > 0) : all;
};

/** The points of a compass that the shapes face. */
const bearingsOf = (shapes: Outline[], points: number, period: number = points): Set<number> =>
  new Set(shapes.map(({ dx, dy }: Outline): number => (round((angleOf(dx, dy) + 0.25) * points) + points) % period));

/** A layout, as the claims read it. */
interface Packing {
  composition: Composition;
  streams: Stream[];
  /** The streams that are not grains of dust. */
  flowing: Stream[];
  shapes: Outline[];
  squares: Outline[];
  cover: number;
  /** Whether these shapes have enough of the area to be seen. */
  shows(some: Outline[]): boolean;
}

const ofRank = (streams: Stream[], rank: number): Outline[] =>
  shapesOf(streams.filter(({ school }: Stream): boolean => school.body.rank === rank));

const comesNear = (shapes: Outline[], place: Point, reach: number): boolean =>
  shapes.some((shape: Outline): boolean => distance(shape, place) - shape.r < reach);

const hasOpening = (shapes: Outline[]): boolean => {
  const inner = cellCentres(8).filter((cell: Point): boolean => fromEdge(cell) > 0.1);
  const open = inner.filter((cell: Point): boolean => !comesNear(shapes, cell, CELL_REACH));
  return open.length > inner.length * LEAST_OPENING;
};

/** For each trait, whether a layout bears its value out. */
type Claims = Record<string, (character: Character, packing: Packing) => boolean>;

const exceeds = (shapes: Outline[], radius: number): boolean =>
  shapes.some((shape: Outline): boolean => enclosing(shape) > radius);

/** What a trait says, and no more. A designed token is held to this. */
const TRUTHS: Claims = {
  View: ({ View, Frame }: Character, { shapes, cover }: Packing): boolean => {
    if (View === "Far") return cover < MOST_FAR_COVER && !exceeds(shapes, CLOSE_RADIUS / 2);
    if (View === "Middle") return !exceeds(shapes, CLOSE_RADIUS);
    const isCropped = (shape: Outline): boolean => fromEdge(shape) < shape.r;
    return exceeds(shapes, CLOSE_RADIUS) && (Frame !== "Bleed" || shapes.some(isCropped));
  },
  Size: ({ Size }: Character, { shapes }: Packing): boolean =>
    shapes.some(({ r }: Outline): boolean => r > SIZES[Size].largest[0] * LEAST_OF_SIZE),
  Company: ({ Company, Frame }: Character, { composition, streams, shapes, shows }: Packing): boolean => {
    if (Company === "All-over") {
      const cells = cellCentres(8).filter((cell: Point): boolean => fromEdge(cell) > MARGINS[Frame]);
      const reached = cells.filter((cell: Point): boolean => comesNear(shapes, cell, CELL_REACH));
      return reached.length > cells.length * ALL_OVER && shows(ofRank(streams, 1));
    }
    // Three bodies are several, so a fourth need not show.
    return composition.bodies.every(({ rank }: Body): boolean => {
      if (!rank) return true;
      const own = ofRank(streams, rank);
      return (rank > 2 || shows(own)) && areaOf(own) < areaOf(ofRank(streams, 0));
    });
  },
  Break: ({ Break }: Character, { streams, flowing, shows }: Packing): boolean =>
    (!/dust/i.test(Break) || streams.length - flowing.length > LEAST_DUST) &&
    (!/Band|Lines/.test(Break) || shows(flowing.flatMap(({ band }: Stream): Outline[] => band.slice(1)))),
  Fill: ({ Fill }: Character, { streams, shows }: Packing): boolean => {
    const nested = (stream: Stream): Outline[] =>
      stream.shapes.filter((shape: Outline): boolean => canNest(stream, shape, Fill));
    return Fill === "Solid" || shows(streams.flatMap(nested));
  },
  Attractors: (_: Character, { composition, shapes }: Packing): boolean =>
    composition.field.eyes.every((eye: Point): boolean => comesNear(shapes, eye, ATTRACTOR_REACH)),
  Field: ({ Field }: Character, { flowing, shows }: Packing): boolean =>
    Field === "Single" || shows(shapesOf(flowing.filter(({ isWeft }: Stream): boolean => isWeft))),
  Shape: ({ Shape }: Character, { shapes, squares, shows }: Packing): boolean =>
    !Shape.startsWith("Mixed") || (shows(squares) && shows(shapes.filter(({ square }: Outline): boolean => !square))),
  Alignment: ({ Alignment }: Character, { squares }: Packing): boolean => {
    const isTurned = ({ dx, dy }: Outline): boolean => {
      const along = abs(dx * squares[0].dx + dy * squares[0].dy);
      return min(along, 1 - along) > 0.001;
    };
    return Alignment !== "Turning" || squares.filter(isTurned).length > squares.length * VISIBLE;
  },
  Quantization: ({ Quantization }: Character, { flowing }: Packing): boolean => {
    const directions = Number(Quantization);
    // Eight directions need a diagonal, or they would be four.
    return !directions || bearingsOf(shapesOf(flowing), directions, directions / 2).size > directions / 4;
  },
  Length: ({ Length }: Character, { flowing }: Packing): boolean =>
    Length === "Capped" || flowing.some((stream: Stream): boolean => shapesOf([stream]).length > LONG_STREAM),
  Motif: ({ Motif, Quantization }: Character, { flowing }: Packing): boolean => {
    const points = Number(Quantization) || COMPASS_POINTS;
    return Motif === "None" || bearingsOf(ofRank(flowing, 0), points).size >= points * LEAST_SWEEP;
  },
  ...(HAS_THREADS && {
    Threads: ({ Threads }: Character, { flowing, shapes }: Packing): boolean =>
      Threads !== "None" || !hasThread(flowing, shapes),
  }),
  ...(HAS_SEAMS && {
    Seams: ({ Seams }: Character, { shapes }: Packing): boolean => {
      if (Seams === "None") return true;
      const cut = shapes.filter((shape: Outline): boolean => insidePlate(shape, shape) < shape.r);
      return cut.length > FEWEST_CUT && cut.some(({ cuts }: Outline): boolean => cuts !== cut[0].cuts);
    },
  }),
};

/** What a dealt token is held to, in place of the mere truth. */
const TASTES: Claims = {
  View: ({ View }: Character, { shapes, cover }: Packing): boolean => {
    if (View === "Far") return cover > FAR_COVER[0] && cover < FAR_COVER[1];
    return cover > LEAST_COVER && (View === "Middle" || exceeds(shapes, CLOSE_RADIUS));
  },
  Company: (character: Character, packing: Packing): boolean =>
    TRUTHS.Company(character, packing) && (character.Company !== "All-over" || hasOpening(shapesOf(packing.flowing))),
};

type Packed = Pick<Packing, "streams" | "composition">;

const findFalse = (claims: Claims, { streams, composition }: Packed, character: Character): string[] => {
  const shapes = shapesOf(streams);
  const area = areaOf(shapes);
  const packing: Packing = {
    composition,
    streams,
    flowing: streams.filter((stream: Stream): boolean => stream.shapes.length > 1),
    shapes,
    cover: coverOf(shapes, character),
    squares: shapes.filter(({ square }: Outline): boolean => square),
    shows: (some: Outline[]): boolean => areaOf(some) > area * VISIBLE,
  };
  return keys(claims).filter((trait: string): boolean => !claims[trait](character, packing));
};

export const countFalseClaims = (layout: Packed, character: Character): number =>
  findFalse({ ...TRUTHS, ...TASTES }, layout, character).length;

export const findUnmet = (layout: Packed, character: Character): string[] => findFalse(TRUTHS, layout, character);

/** For traits that someone chose. The truth comes first, and taste only decides between equals. */
export const weighFaults = (layout: Packed, character: Character): number =>
  sum(
    findFalse({ ...TRUTHS, viewTaste: TASTES.View, companyTaste: TASTES.Company }, layout, character),
    (claim: string): number => (claim in TRUTHS ? 1 : 0.01),
  );

/** How many times as much the next try should cover: 1 where this layout's cover suits its view. */
export const coverCorrection = (streams: Stream[], framing: Character): number => {
  const cover = coverOf(shapesOf(streams), framing);
  const [least, most] = framing.View === "Far" ? FAR_COVER : [LEAST_COVER, Infinity];
  // It aims well inside the limit that it missed.
  if (cover < least) return min((least * 1.4) / cover, 1.7);
  return cover > most ? (most * 0.8) / cover : 1;
};
