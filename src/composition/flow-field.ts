// What all of a token's bodies share: the stirring of the field, its void, its faults and its seams.
import { chain, eddies, pinch, swell, type Warp, whirl } from "../field/warps.ts";
import { abs, ahead, best, distance, heading, max, min, type Point, seenAlong, times } from "../maths/exact.ts";
import { eitherSign, pick, type Random } from "../maths/random.ts";
import type { Disc } from "../maths/space.ts";
import { HAS_SEAMS } from "../settings.ts";
import type { Character } from "../traits/values.ts";
import type { Seams } from "./seams.ts";
import { makeVoid, type Source, sourceAt } from "./void.ts";

export interface FlowFieldSpec {
  /** From 0, still, to 1, rough. */
  stir: number;
  /** The size of the leading body, which the stirring and the faults keep in proportion to. */
  scale: number;
  /** Where the picture's weight lies, and how far from there things may happen. */
  stage: Disc;
  attractors: ("Whirl" | "Star")[];
  hasVoid: boolean;
  breakKind: Character["Break"];
  seams?: Seams;
}

export interface FlowField {
  trace(place: Point): Source;
  /** Takes a place on to where it lay in the unstirred field. */
  current: Warp;
  /** The same, worked out once for each source: every sketch asks about the same ones, and so does every body. */
  toStill(source: Source): Point;
  /** The slight stirring that a round companion or a motif feels in place of the current. */
  ripple: Warp;
  /** The centres of its attractors. */
  eyes: Point[];
  /** The places that a body should cover, so that what happens there is seen. */
  events: Point[];
  seams?: Seams;
}

/** Everything inside a circle has slipped round its centre. */
interface Fault extends Disc {
  turn: Point;
}

/** Half the width of a fault's crack. */
const CRACK: number = 0.0015;

const onStage = (random: Random, stage: Disc): Point => ahead(stage, heading(random()), stage.r * random(0.35, 1));

/** Arcs about one centre. All slip the same way, as steps: a strip that slipped alone would look like a misprint. */
const makeFaults = (random: Random, { stage, scale }: FlowFieldSpec): Fault[] => {
  const size = min(1, scale * 1.5);
  const radius = random(0.7, 1.6) * size;
  const centre = ahead(stage, heading(random()), radius + random(-0.25, 0.05) * size);
  const sign = eitherSign(random);
  let r = radius;
  return times(pick(random, [1, 2, 3]), (index: number): Fault => {
    if (index) r -= random(0.15, 0.25) * size;
    return { ...centre, r, turn: heading((random(0.08, 0.16) * size * sign) / radius / 6) };
  });
};

export const makeFlowField = (random: Random, spec: FlowFieldSpec): FlowField => {
  const { stir, stage, seams } = spec;
  // A far body lies in a field of the usual size, and so takes one slow curve from it.
  const scale = max(spec.scale, 0.55);
  const events: Point[] = [];
  const apart = (): Point =>
    best(
      times(3, (): Point => onStage(random, stage)),
      (place: Point): number => min(...events.map((other: Point): number => distance(place, other))),
    );
  const attractors = spec.attractors.map((kind: string, index: number): Warp => {
    const centre = apart();
    const r = (min(spec.scale * 1.2, scale, 0.8) * random(0.45, 0.8)) / (1 + index * 0.6);
    events.push(centre);
    return kind === "Star"
      ? pinch({ ...centre, r: r * 0.45 }, random(2.5, 5))
      : whirl({ ...centre, r }, eitherSign(random) * random(0.28, 0.6));
  });
  const current = chain([
    ...attractors,
    swell(random, random(0.35, 0.6) / scale, stir * 0.9),
    swell(random, random(0.5, 0.9) / scale, stir * 0.5),
    eddies(random, random(1.6, 2.6) / scale, stir * 0.45),
  ]);

  const eyes = [...events];
  const hollow = spec.hasVoid ? makeVoid(random) : undefined;
  if (hollow) events.push(...hollow.shores);
  const faults = spec.breakKind === "Fault" ? makeFaults(random, spec) : [];
  if (faults.length || (HAS_SEAMS && seams)) events.push(stage);

  return {
    eyes,
    events,
    current,
    seams,
    toStill: (source: Source): Point => {
      source.still ??= current({ x: source.x, y: source.y });
      return source.still;
    },
    ripple: swell(random, random(0.4, 0.7) / scale, stir * 0.3),
    trace: (place: Point): Source => {
      let clearance = 1;
      if (HAS_SEAMS && seams) place = seams.plateAt(place).slip(place);
      for (const fault of faults) {
        const beyond = distance(place, fault) - fault.r;
        clearance = min(clearance, abs(beyond) - CRACK);
        if (beyond < 0) place = ahead(fault, seenAlong(fault.turn, place.x - fault.x, place.y - fault.y), 1);
      }
      if (hollow) {
        const parted = hollow.part(place);
        clearance = min(clearance, parted.clearance);
        place = parted;
      }
      return sourceAt(place, clearance);
    },
  };
};
