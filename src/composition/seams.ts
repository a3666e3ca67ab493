// Seams cut the picture into plates. Each shows the field as it has slipped there, and the knife goes through shapes.
import type { Cut } from "../api.ts";
import { chain, type Warp } from "../field/warps.ts";
import { ahead, best, distance, floor, heading, min, type Point, seenAlong, times } from "../maths/exact.ts";
import { eitherSign, pick, type Random } from "../maths/random.ts";
import type { Disc } from "../maths/space.ts";
import type { Character } from "../traits/values.ts";

/** The painter holds at most 15 plates, each of at most three cuts. */
export const MOST_CUTS: number = 3;

export interface Plate {
  cuts: Cut[];
  /** Takes a place to where it lay before the plate slipped. */
  slip: Warp;
}

export interface Seams {
  plates: Plate[];
  /** While a stream is laid, its plate goes on past its cuts, so that the stream runs right through them. */
  held?: Plate;
  /** The held plate, or else the nearest. */
  plateAt(place: Point): Plate;
  /** The way across the first seam, in turns. A slip shows in the lanes that run that way. */
  crossing: number;
  /** Where the picture was struck: rings lie round it, and shards fly from it. */
  centre: Point;
}

/** A cut of this radius is straight to within a hair. */
const STRAIGHT: number = 1000;

export const WHOLE: Plate = { cuts: [], slip: chain([]) };

/** The distance to a plate's nearest cut: negative outside. */
export const insidePlate = ({ cuts = [] }: { cuts?: Cut[] }, place: Point): number => {
  let depth = 1;
  for (const cut of cuts) depth = min(depth, cut.r + distance(cut, place) * (cut.r < 0 ? 1 : -1));
  return depth;
};

/** Keeps what lies more than `gap` beyond a place, in a direction. */
const beyond = (place: Point, turns: number, gap: number): Cut => ({
  ...ahead(place, heading(turns), STRAIGHT + gap),
  r: STRAIGHT,
});

/** Turns about a pivot, and then slides in a direction. */
const slipBy = (pivot: Point, turn: number, direction: number, length: number): Warp => {
  const [axis, origin] = [heading(turn), ahead(pivot, heading(direction), length)];
  return ({ x, y }: Point): Point => ahead(origin, seenAlong(axis, x - pivot.x, y - pivot.y), 1);
};

/** `stage` is where the picture's weight lies, and `gap` half the usual width of a seam. */
type Cutter = (random: Random, stage: Disc, crossing: number, gap: number) => Plate[];

const CUTTERS: Partial<Record<string, Cutter>> = {
  // Each cut parts one plate, and so ends on the cuts before it, as a crack does.
  Plates: (random: Random, stage: Disc, crossing: number, gap: number): Plate[] => {
    const plates = [WHOLE];
    times(random(2, 5), (index: number): void => {
      const place = ahead(stage, heading(random()), stage.r * (index ? random(0.4, 1.1) : 0.1));
      const plate = best(plates, (each: Plate): number => insidePlate(each, place));
      if (plate.cuts.length === MOST_CUTS) return;
      const turns = crossing + (index && eitherSign(random) * random(0.06, 0.2));
      const width = gap * random(0.6, 2);
      const slip = slipBy(place, random(-0.025, 0.025), turns + eitherSign(random) / 4, stage.r * random(0.25, 0.55));
      plates.splice(
        plates.indexOf(plate),
        1,
        { cuts: [...plate.cuts, beyond(place, turns + 0.5, width)], slip: plate.slip },
        { cuts: [...plate.cuts, beyond(place, turns, width)], slip: chain([slip, plate.slip]) },
      );
    });
    return plates;
  },
  // They step all one way, or back and forth. The outermost two have no outer edge.
  Strips: (random: Random, stage: Disc, crossing: number, gap: number): Plate[] => {
    const count = floor(random(5, 13));
    const width = (stage.r * 3) / count;
    const [step, stagger] = [random(-0.6, 0.6) * width, random(0.15, 0.4) * stage.r];
    const edges = times(
      count + 1,
      (index: number): Point =>
        ahead(stage, heading(crossing), (index % count ? 1 : 9) * width * (index - count / 2 + random(-0.35, 0.35))),
    );
    return times(
      count,
      (index: number): Plate => ({
        cuts: [beyond(edges[index], crossing, gap), beyond(edges[index + 1], crossing + 0.5, gap)],
        slip: slipBy(stage, 0, crossing + 0.25, step * (index - count / 2) + stagger * random(-0.7, 0.7)),
      }),
    );
  },
  // Each ring has turned a little farther than the one around it.
  Rings: (random: Random, stage: Disc, _: number, gap: number): Plate[] => {
    const count = floor(random(4, 8));
    const twist = (eitherSign(random) * random(0.14, 0.3)) / count;
    let [outer, turn] = [9, 0];
    return times(count, (index: number): Plate => {
      const inner = stage.r * (0.25 + (1.6 * (count - index - random(0.7, 1.3))) / count);
      const cuts = [{ ...stage, r: outer - gap }];
      if (index < count - 1) cuts.push({ ...stage, r: -inner - gap });
      if (index) turn += twist * random(0.4, 1.6);
      outer = inner;
      return { cuts, slip: slipBy(stage, turn, 0, 0) };
    });
  },
  // Wedges fly from one point, and the cracks between them widen outwards.
  Shards: (random: Random, stage: Disc, crossing: number, gap: number): Plate[] => {
    const count = floor(random(7, 14));
    const rays = times(count, (index: number): number => crossing + (index + random(0, 0.8)) / count);
    return rays.map((from: number, index: number): Plate => {
      const to = rays[index + 1] ?? rays[0] + 1;
      const [middle, splay] = [(from + to) / 2, (to - from) * random(0.01, 0.09)];
      return {
        cuts: [beyond(stage, from + 0.25 + splay, gap / 2), beyond(stage, to - 0.25 - splay, gap / 2)],
        slip: slipBy(stage, random(-0.02, 0.02), middle, stage.r * random(-0.3, 0.05)),
      };
    });
  },
};

export const makeSeams = (random: Random, kind: Character["Seams"], stage: Disc): Seams | undefined => {
  const cut = CUTTERS[`${kind}`];
  if (!cut) return undefined;
  // A seam leans, as a fault in rock does. An upright one would look like a misprint.
  const crossing = pick(random, [0, 0.5]) + eitherSign(random) * random(0.035, 0.13);
  const plates = cut(random, stage, crossing, random(0.0025, 0.006));
  let [last] = plates;
  const seams: Seams = {
    plates,
    crossing,
    centre: stage,
    plateAt: (place: Point): Plate => {
      if (seams.held) return seams.held;
      if (insidePlate(last, place) < 0) last = best(plates, (plate: Plate): number => insidePlate(plate, place));
      return last;
    },
  };
  return seams;
};
