import type { Point } from "../maths/exact.ts";
import { HAS_CONCENTRIC } from "../settings.ts";
import type { Character } from "../traits/values.ts";
import type { Outline } from "./fit.ts";
import type { Lane } from "./lanes.ts";
import { NESTING_PRIME, reroll } from "./rolls.ts";
import type { School } from "./school.ts";

/** What the packing is made of: shapes in order along a lane, or one grain of dust. */
export interface Stream {
  shapes: Outline[];
  /** Those of its shapes that have fused into one stroke, in order. */
  band: Outline[];
  school: School;
  lane: Lane;
  /** Whether it belongs to the second flow of a dual field. */
  isWeft: boolean;
  /** For a grain of dust: where it broke off, and how far the stream had frayed there. */
  origin?: Point;
  fray?: number;
}

/** A smaller shape has no room for another inside it. */
const LEAST_NESTED: number = 0.0055;
const NESTED_SHARE: number = 0.4;
const CONCENTRIC_SHARE: number = 0.8;

/** Whether a stream's shape holds another, in a token with this fill. */
export const canNest = ({ lane, band }: Stream, shape: Outline, fill: Character["Fill"]): boolean =>
  fill !== "Solid" &&
  shape.r > LEAST_NESTED &&
  reroll(lane.roll, NESTING_PRIME) < (HAS_CONCENTRIC && fill === "Concentric" ? CONCENTRIC_SHARE : NESTED_SHARE) &&
  !band.includes(shape);
