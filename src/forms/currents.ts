// The forms whose lanes run side by side.
import { type Bearing, forked, parallel } from "../field/courses.ts";
import { pinch, whirl } from "../field/warps.ts";
import { abs, floor, min, norm } from "../maths/exact.ts";
import { eitherSign, type Random } from "../maths/random.ts";
import { type Anatomy, type Form, wander } from "./form.ts";

/** The depth in a band that is `girth` wide on either side, and comes to a point at `length` each way. */
const spindle = ({ along, across }: Bearing, girth: number, length: number): number =>
  girth * (1 - (along * along) / (length * length)) - abs(across);

export const CURRENTS: Form[] = [
  {
    // A broad current that fans out, and splits into braids.
    name: "Drift",
    weight: 13,
    odds: { View: { Close: 38, Middle: 36, Far: 26 }, Start: { Shallows: 55, Anywhere: 42, Blocks: 3 } },
    companions: ["Drift", "Drift", "Halo", "Nautilus", "Murmuration"],
    stir: [0.5, 1],
    fringe: [0.05, 0.25],
    grow: (random: Random): Anatomy => {
      const girth = random(0.35, 0.6);
      const braid = wander(random, random(4, 8));
      return {
        course: parallel(random(0.2, 0.7)),
        depth: (bearing: Bearing): number =>
          min(spindle(bearing, girth, 2.2), 0.1 + braid(bearing.across) * 0.16 - bearing.along * 0.05),
      };
    },
  },
  {
    // One long body that swells and thins, mostly of grains.
    name: "Murmuration",
    weight: 8,
    odds: {
      View: { Close: 15, Middle: 65, Far: 20 },
      Size: { Grains: 1, Fine: 2, Medium: 5 },
      Shape: { Circles: 1 },
      Break: { Dust: 2, "Band to dust": 3 },
      Attractors: { Whirl: 2, Several: 3 },
      Quantization: { None: 1 },
      Length: { Unlimited: 3, Capped: 2 },
      // Its marks are small and half of them are dust, so wide gaps would leave it no weight.
      Spacing: { Tight: 1 },
    },
    companions: ["Murmuration", "Drift"],
    stir: [0.8, 1],
    fringe: [0.05, 0.15],
    grow: (random: Random): Anatomy => {
      const girth = random(0.55, 0.8);
      return {
        course: parallel(random(0, 0.4)),
        bend: pinch({ x: random(-0.7, 0.7), y: random(-0.2, 0.2), r: 0.4 }, random(1, 3)),
        depth: (bearing: Bearing): number => spindle(bearing, girth, 2.4),
      };
    },
  },
  {
    // A pavement of squares, broken off in steps.
    name: "Mosaic",
    weight: 6,
    odds: {
      Shape: { Squares: 3, "Mixed streams": 1 },
      Field: { Single: 3, Dual: 1 },
      Break: { Dust: 5, "Band to dust": 3, Fault: 2 },
      Finish: { Wash: 3, Engraved: 2, Tiled: 1 },
      View: { Close: 1, Middle: 1 },
      Start: { Shallows: 10, Anywhere: 7, Blocks: 1 },
    },
    companions: ["Mosaic", "Halo", "Lagoon"],
    stir: [0.4, 0.8],
    fringe: [0.05, 0.2],
    grow: (random: Random): Anatomy => {
      const girth = random(0.6, 0.9);
      const steps = random(3, 6);
      const shift = wander(random, 1);
      return {
        course: parallel(random(0, 0.4)),
        depth: ({ along, across }: Bearing): number =>
          min(girth - abs(across), 0.95 - abs(along + shift(floor(across * steps)) * 0.6)),
      };
    },
  },
  {
    // A current that may turn only by hard angles.
    name: "Circuit",
    weight: 3,
    odds: {
      Quantization: { 4: 1, 6: 3, 8: 5 },
      Shape: { Circles: 4, Squares: 2, "Mixed streams": 3 },
      Attractors: { Whirl: 2, Several: 1 },
      Field: { Single: 1 },
      View: { Close: 2, Middle: 3 },
    },
    companions: ["Circuit", "Halo", "Lagoon"],
    stir: [0.5, 0.9],
    fringe: [0.15, 0.4],
    grow: (random: Random): Anatomy => {
      const girth = random(0.45, 0.7);
      return { course: parallel(), depth: (bearing: Bearing): number => spindle(bearing, girth, 2.2) };
    },
  },
  {
    // A few great shapes, where the lanes swell.
    name: "Monument",
    weight: 7,
    odds: { View: { Close: 1 }, Shape: { Circles: 4, "Mixed streams": 1 }, Length: { Unlimited: 1 } },
    companions: ["Drift", "Murmuration", "Coral"],
    stir: [0.3, 0.8],
    fringe: [0.02, 0.1],
    grow: (random: Random): Anatomy => {
      const girth = random(0.18, 0.28);
      return {
        course: parallel(random(0, 0.3)),
        bend: pinch({ x: 0, y: 0, r: random(0.6, 0.9) }, -random(0.6, 0.75)),
        depth: (bearing: Bearing): number => spindle(bearing, girth, 3),
      };
    },
  },
  {
    // Two schools that run into one.
    name: "Confluence",
    weight: 7,
    odds: { Field: { Single: 3, Dual: 2 }, Inks: { Whole: 1 } },
    companions: ["Drift", "Halo", "Murmuration"],
    stir: [0.4, 0.9],
    fringe: [0.05, 0.2],
    grow: (random: Random): Anatomy => {
      const [left, right] = [random(0.2, 0.35), random(0.4, 0.6)];
      return {
        course: forked(random(0.6, 1.3)),
        depth: ({ along, across }: Bearing): number =>
          min(left + across, right - across, abs(across) - 0.06 + (along + 0.6) * 0.12, (2.2 - abs(along)) / 3),
      };
    },
  },
  {
    // A sea whose edge curls over.
    name: "Breaker",
    weight: 10,
    odds: { Attractors: { Whirl: 3, Several: 2 }, Break: { Dust: 4, "Band to dust": 5, Band: 1, Fault: 1 } },
    companions: ["Breaker", "Drift", "Murmuration"],
    stir: [0.3, 0.7],
    fringe: [0.02, 0.12],
    ownAttractor: "Whirl",
    grow: (random: Random): Anatomy => ({
      course: parallel(random(-0.3, 0.3)),
      bend: whirl({ x: 0, y: random(-0.3, -0.1), r: random(0.6, 0.9) }, eitherSign(random) * random(0.45, 0.85)),
      depth: ({ along, across }: Bearing): number => min(across + 0.2, 1 - norm(along * 0.4, across)),
    }),
  },
  {
    // A current that is seen only through a few round windows.
    name: "Moons",
    weight: 1.5,
    odds: {
      Start: { Discs: 1 },
      Quantization: { None: 1 },
      Company: { Alone: 1 },
      Field: { Single: 1 },
      Break: { Dust: 1, Band: 2, "Band to dust": 3 },
      // The largest shapes would hide the windows' outlines.
      View: { Middle: 1 },
      Motif: { None: 1 },
      Light: { None: 1 },
      Finish: { Wash: 2, Engraved: 1 },
    },
    companions: ["Drift", "Murmuration"],
    stir: [0.7, 1],
    fringe: [0, 0.05],
    grow: (random: Random): Anatomy => ({
      course: parallel(random(0.2, 0.6)),
      depth: ({ x, y }: Bearing): number => 3 - norm(x, y),
    }),
  },
];
