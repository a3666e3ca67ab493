// A band's outline: a smooth curve through the centres of a run of fused shapes, as wide as each where it passes.
// The packer and both painters take it from here, and the tools' vector files through `shoal.band`.
import { ahead, clamp, distance, heading, lerp, max, min, type Point, round, times, unit } from "./exact.ts";
import type { Disc } from "./space.ts";

/** A cut across a band: its middle and its half width. */
export interface Section extends Disc {
  direction: Point;
  /** How far along its band it lies. */
  run: number;
  /** It lies this share of the way from the shape before `index` to that one. */
  index: number;
  share: number;
}

/** The part of a band that belongs to one shape, from halfway to the shape before to halfway to the next. */
export interface Stretch {
  /** All three run with the band. At its ends the two edges meet. */
  middle: Section[];
  left: Point[];
  right: Point[];
}

/** A band has a section about this often, and at most this many from one shape to the next. */
const STEP: number = 0.003;
const MOST_STEPS: number = 12;
const STEPS_IN_A_QUARTER_TURN: number = 12;

/** Catmull and Rom's curve through `from` and `to`. */
const curve = (before: number, from: number, to: number, after: number, share: number): number =>
  lerp(from, to, share) + (share * (share - 1) * lerp(before - 2 * from + to, from - 2 * to + after, share)) / 2;

const beyond = (end: Disc, inner: Disc): Disc => ({ x: end.x * 2 - inner.x, y: end.y * 2 - inner.y, r: end.r });

/** A band's middle line and half width, at a share of the way from the shape before `index` to that one. */
export const bandAt = (run: Disc[], index: number, share: number): Disc => {
  const from = run[index - 1];
  const to = run[index];
  const before = run[index - 2] ?? beyond(from, to);
  const after = run[index + 1] ?? beyond(to, from);
  return {
    x: curve(before.x, from.x, to.x, after.x, share),
    y: curve(before.y, from.y, to.y, after.y, share),
    r: min(curve(before.r, from.r, to.r, after.r, share), max(from.r, to.r)),
  };
};

/** From the first shape's centre to the last one's. */
export const sectionsOf = (run: Disc[]): Section[] => {
  const sections: Section[] = [];
  for (let index = 1; index < run.length; index++) {
    const steps = clamp(round(distance(run[index - 1], run[index]) / STEP), 1, MOST_STEPS);
    for (let step = index > 1 ? 1 : 0; step <= steps; step++) {
      const share = step / steps;
      const place = bandAt(run, index, share);
      const next = bandAt(run, index, share + 0.001);
      const last = sections[sections.length - 1];
      sections.push({
        x: place.x,
        y: place.y,
        r: place.r,
        direction: unit(next.x - place.x, next.y - place.y),
        run: last ? last.run + distance(last, place) : 0,
        index,
        share,
      });
    }
  }
  return sections;
};

/** `along` and `across` are in half widths. */
const beside = (section: Section, along: number, across: number): Point => {
  const { r, direction } = section;
  return ahead(ahead(section, direction, along * r), { x: -direction.y, y: direction.x }, across * r);
};

/** From one edge of the band to its tip. `way` is 1 at the head and -1 at the tail. */
const halfOfEnd = (section: Section, square: boolean, way: number, side: number): Point[] => [
  ...times(square ? 1 : STEPS_IN_A_QUARTER_TURN - 1, (step: number): Point => {
    const { x, y } = square ? { x: 1, y: 1 } : heading((step + 1) / STEPS_IN_A_QUARTER_TURN / 4);
    return beside(section, way * y, side * x);
  }),
  beside(section, way, 0),
];

/** One stretch for each shape of the run. */
export const stretchesOf = (run: Disc[], square: boolean): Stretch[] => {
  const sections = sectionsOf(run);
  let end = 0;
  return run.map((_: Disc, at: number): Stretch => {
    const start = end;
    while (sections[end + 1] && sections[end].index + sections[end].share < at + 1.5) end++;
    const middle = sections.slice(start, end + 1);
    const edge = (side: number): Point[] => [
      ...(at ? [] : halfOfEnd(middle[0], square, -1, side).reverse()),
      ...middle.map((section: Section): Point => beside(section, 0, side)),
      ...(run[at + 1] ? [] : halfOfEnd(sections[end], square, 1, side)),
    ];
    return { middle, left: edge(-1), right: edge(1) };
  });
};
