// A body's width is cut into lanes, and each lane into finer ones, as a tree. A stream keeps to one lane, so its shapes
// swell and shrink with their neighbours, and where it ends finer streams take up exactly its room.
import { lerp, wrap } from "../maths/exact.ts";
import { pick, type Random } from "../maths/random.ts";

export interface Lane {
  /** Its edges, across the course, from the middle of the main lane. */
  from: number;
  to: number;
  /** A random number of its own, from 0 to 1. */
  roll: number;
  /** The roll of the stripe that it lies in: a few lanes that share a grain and a colour. Wider lanes have none. */
  stripe?: number;
  /** How large its shapes are against those that its surroundings want. */
  grade: number;
  /** How far its colour lies along the ramp from its surroundings'. It is its parent's, and a small step more. */
  tint: number;
  parts?: Lane[];
}

export interface LanesSpec {
  period: number;
  /** Where the main lane lies, which holds the body's largest shapes, and how wide it is. */
  middle: number;
  mainWidth: number;
  stripeWidth: number;
}

export interface Lanes {
  main: Lane;
  /** How far from a lane's middle a place lies, across the course. */
  offset(lane: Lane, across: number): number;
  /** The widest lane at a place that is no wider than its grade of `width`, or else no wider than `least`. */
  find(across: number, width: number, least: number): Lane;
  stripeWidth: number;
}

const GRADES: number[] = [1.25, 1, 1, 0.8, 0.55, 0.4, 0.25];

/** Where the parts of a lane may end. The uneven cuts lay a thread beside a broad stream. */
const CUTS: number[][] = [[0.5], [0.5], [0.42], [0.58], [0.34, 0.66], [0.22], [0.78]].map(
  (cuts: number[]): number[] => [...cuts, 1],
);

export const makeLanes = (random: Random, { period, middle, mainWidth, stripeWidth }: LanesSpec): Lanes => {
  const half = mainWidth / 2;
  const main: Lane = { from: -half, to: half, roll: 0.5, grade: 1, tint: 0 };

  const makePart = (parent: Lane, from: number, to: number): Lane => {
    const roll = random();
    const isNewStripe = parent.stripe === undefined && to - from < stripeWidth;
    const step = random(-1, 1);
    return {
      from,
      to,
      roll,
      stripe: isNewStripe ? roll : parent.stripe,
      grade: isNewStripe ? pick(random, GRADES) : parent.grade,
      tint: parent.stripe === undefined ? parent.tint * 0.8 + step * 0.6 : parent.tint + step * step * step * 0.45,
    };
  };
  const split = (lane: Lane): Lane[] => {
    let to = lane.from;
    return pick(random, CUTS).map((share: number): Lane => {
      const from = to;
      to = lerp(lane.from, lane.to, share);
      return makePart(lane, from, to);
    });
  };
  const root: Lane = { from: -period / 2, to: period / 2, roll: 0.5, grade: 1, tint: 0 };
  root.parts = [makePart(root, root.from, -half), main, makePart(root, half, root.to)];

  return {
    main,
    stripeWidth,
    offset: (lane: Lane, across: number): number => wrap(across - middle - (lane.from + lane.to) / 2, period),
    find: (across: number, width: number, least: number): Lane => {
      const at = wrap(across - middle, period);
      let lane = root;
      while (lane === root || (lane.to - lane.from > width * lane.grade && lane.to - lane.from > least)) {
        lane.parts ??= split(lane);
        let index = 0;
        while (index < lane.parts.length - 1 && at > lane.parts[index].to) index++;
        lane = lane.parts[index];
      }
      return lane;
    },
  };
};
