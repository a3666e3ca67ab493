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
  /** Empty until a finer lane is asked for. */
  parts: Lane[];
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

/** Where a lane may be cut. The uneven cuts lay a thread beside a broad stream. */
const CUTS: number[][] = [[0.5], [0.5], [0.42], [0.58], [0.34, 0.66], [0.22], [0.78]];

const plainLane = (from: number, to: number): Lane => ({
  from,
  to,
  roll: 0.5,
  stripe: undefined,
  grade: 1,
  tint: 0,
  parts: [],
});

export const makeLanes = (random: Random, { period, middle, mainWidth, stripeWidth }: LanesSpec): Lanes => {
  const addPart = (parent: Lane, from: number, to: number): void => {
    const part = plainLane(from, to);
    const isNewStripe = parent.stripe === undefined && to - from < stripeWidth;
    part.roll = random();
    const step = random(-1, 1);
    part.stripe = isNewStripe ? part.roll : parent.stripe;
    part.grade = isNewStripe ? pick(random, GRADES) : parent.grade;
    part.tint = parent.stripe === undefined ? parent.tint * 0.8 + step * 0.6 : parent.tint + step * step * step * 0.45;
    parent.parts.push(part);
  };
  const partAt = (lane: Lane, at: number): Lane => {
    const { from, to, parts } = lane;
    if (!parts.length) {
      const cuts = pick(random, CUTS);
      for (let index = 0; index <= cuts.length; index++)
        addPart(lane, index ? parts[index - 1].to : from, lerp(from, to, index < cuts.length ? cuts[index] : 1));
    }
    // A lane has two parts or three.
    return parts[at > parts[0].to ? (at > parts[1].to ? parts.length - 1 : 1) : 0];
  };

  const main = plainLane(-mainWidth / 2, mainWidth / 2);
  const root = plainLane(-period / 2, period / 2);
  addPart(root, root.from, main.from);
  root.parts.push(main);
  addPart(root, main.to, root.to);

  return {
    main,
    stripeWidth,
    offset: (lane: Lane, across: number): number => wrap(across - middle - (lane.from + lane.to) / 2, period),
    find: (across: number, width: number, least: number): Lane => {
      const at = wrap(across - middle, period);
      let lane = root;
      do lane = partAt(lane, at);
      while (lane.to - lane.from > width * lane.grade && lane.to - lane.from > least);
      return lane;
    },
  };
};
