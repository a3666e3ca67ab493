// The forms whose lanes go round a centre.
import { type Bearing, radial, rings } from "../field/courses.ts";
import { abs, cosine, min, wrap } from "../maths/exact.ts";
import { eitherSign, type Random } from "../maths/random.ts";
import type { Anatomy, Form } from "./form.ts";

/** A disc of rings. It is also the motif `Rings`. */
export const HALO: Form = {
  name: "Halo",
  weight: 6,
  odds: {
    Motif: { Rings: 1 },
    Attractors: { None: 6, Whirl: 1 },
    View: { Close: 3, Middle: 2 },
    Flow: { Current: 1 },
    Company: { Alone: 1, Pair: 4, Several: 5, "All-over": 1 },
  },
  companions: ["Halo", "Halo", "Drift", "Lagoon"],
  stir: [0.05, 0.3],
  fringe: [0, 0.06],
  grow: (random: Random): Anatomy => {
    const eye = random(0.15, 0.45);
    return {
      course: rings(random(0.3, 0.6)),
      core: 0.85,
      depth: ({ across }: Bearing): number => min(1 - across, (across - eye) * 2),
    };
  },
};

/** A spiral of growing chambers. It is also the motif `Spiral`. */
export const NAUTILUS: Form = {
  name: "Nautilus",
  weight: 7,
  odds: {
    Motif: { Spiral: 1 },
    Attractors: { Whirl: 5, Several: 1 },
    Flow: { Current: 1 },
    View: { Close: 55, Middle: 45 },
    Quantization: { None: 92, 6: 4, 8: 4 },
  },
  companions: ["Nautilus", "Nautilus", "Drift", "Coral"],
  stir: [0.05, 0.35],
  fringe: [0.1, 0.4],
  ownAttractor: "Whirl",
  grow: (random: Random): Anatomy => {
    const arm = random(0.33, 0.52);
    return {
      course: radial(eitherSign(random) * random(2.2, 5)),
      core: 0.7,
      depth: ({ along, across }: Bearing): number => {
        const lane = wrap(across, 1);
        return min((1.15 - along + lane * 0.6) * 0.6, (arm - abs(lane)) * along * 2);
      },
    };
  },
};

export const ROUNDS: Form[] = [
  HALO,
  NAUTILUS,
  {
    // A reef, drawn in its own level lines.
    name: "Atoll",
    weight: 5,
    odds: { View: { Close: 1, Middle: 1 }, Flow: { Contour: 1 }, Quantization: { None: 1 }, Motif: { None: 1 } },
    companions: ["Atoll", "Atoll", "Drift"],
    stir: [0.7, 1],
    fringe: [0.02, 0.12],
    grow: (random: Random): Anatomy => {
      const shore = random(0.25, 0.55);
      return {
        course: rings(random(0.2, 0.55)),
        core: 0.75,
        depth: ({ across }: Bearing): number => min(1.1 - across, across - shore),
      };
    },
  },
  {
    // One stroke round an open middle, which does not close.
    name: "Lagoon",
    weight: 7,
    odds: { View: { Close: 2, Middle: 3 }, Motif: { None: 1 }, Attractors: { None: 3, Whirl: 2, Star: 1 } },
    companions: ["Lagoon", "Halo", "Drift", "Coral"],
    stir: [0.15, 0.5],
    fringe: [0.1, 0.3],
    isHollow: true,
    grow: (random: Random): Anatomy => {
      const girth = random(0.28, 0.42);
      const broadest = random(-0.2, 0.2);
      return {
        course: rings(random(0.1, 0.4)),
        depth: ({ along, across }: Bearing): number =>
          min(girth - abs(across - 0.85), (cosine(along - broadest) + 0.6) * 0.3),
      };
    },
  },
];
