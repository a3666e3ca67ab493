// The forms whose lanes run out of one point.
import { type Bearing, plume, radial } from "../field/courses.ts";
import { abs, cosine, min, type Point, sine, wrap } from "../maths/exact.ts";
import type { Random } from "../maths/random.ts";
import { type Anatomy, type Form, wander } from "./form.ts";

export const BURSTS: Form[] = [
  {
    // A fan of lobes from one foot.
    name: "Coral",
    weight: 7,
    odds: { Attractors: { Star: 3, Several: 2 }, Length: { Unlimited: 7, Capped: 3 } },
    companions: ["Coral", "Coral", "Halo", "Drift"],
    stir: [0.6, 1],
    fringe: [0.1, 0.3],
    ownAttractor: "Star",
    grow: (random: Random): Anatomy => {
      const opening = random(0.09, 0.2);
      const lobes = wander(random, random(14, 28));
      return {
        course: radial(random(-0.6, 0.6)),
        bend: ({ x, y }: Point): Point => ({ x: x + 0.9, y }),
        depth: ({ along, across }: Bearing): number => {
          const lane = wrap(across, 1);
          return min((opening - abs(lane)) * along * 6, (1.6 + lobes(lane) * 0.5 - along) * 0.6);
        },
      };
    },
  },
  {
    // A corona round a clean hollow, longer on one side.
    name: "Eclipse",
    weight: 4,
    odds: {
      Attractors: { Star: 1 },
      View: { Close: 75, Middle: 25 },
      Company: { Alone: 4, Pair: 3, Several: 2 },
      Motif: { None: 1 },
      Quantization: { None: 9, 8: 1 },
    },
    companions: ["Drift", "Eclipse", "Lagoon"],
    stir: [0.05, 0.4],
    fringe: [0.15, 0.4],
    isHollow: true,
    ownAttractor: "Star",
    grow: (random: Random): Anatomy => {
      const lean = random(0.2, 0.5);
      return {
        course: radial(random(-1, 1)),
        hollow: random(0.3, 0.5),
        core: 0.6,
        depth: ({ along, across }: Bearing): number => (1.05 + cosine(across) * lean - along) * 0.6,
      };
    },
  },
  {
    // A dome whose lanes trail off as threads.
    name: "Medusa",
    weight: 3,
    odds: { Attractors: { Star: 2, Several: 1 }, View: { Close: 70, Middle: 25, Far: 5 }, Motif: { None: 1 } },
    companions: ["Medusa", "Drift", "Murmuration"],
    stir: [0.5, 1],
    fringe: [0.3, 0.5],
    ownAttractor: "Star",
    grow: (random: Random): Anatomy => {
      const ripple = random(0.02, 0.06);
      return {
        course: plume(random(0.8, 1.3)),
        bend: ({ x, y }: Point): Point => ({ x, y: y + sine(x * 0.9) * ripple * (x + 1) }),
        depth: ({ along, across }: Bearing): number => min((1 - abs(across)) * 1.2, (0.7 - along) * 0.35),
      };
    },
  },
];
