// A void: an emptiness with a clean shore, which the frame crops and every lane goes round.
import { pillar } from "../field/warps.ts";
import { ahead, heading, norm, type Point, seenAlong } from "../maths/exact.ts";
import { eitherSign, pick, type Random } from "../maths/random.ts";
import { MIDDLE } from "../maths/space.ts";

/** A place in the picture, traced back to where it lay before the faults slipped and the void opened. */
export interface Source extends Point {
  /** The distance to the nearest void or crack: negative inside one. */
  clearance: number;
  /** Where it lay before the current too, once that has been asked. */
  still?: Point;
}

/** With every key from the start, so that the engine keeps the field's readings fast. */
export const sourceAt = ({ x, y }: Point, clearance: number): Source => ({ x, y, clearance, still: undefined });

export interface Void {
  /** Places on its edge, which show its shape if a body covers them. */
  shores: Point[];
  part(place: Point): Source;
}

/** A void's outline. It lies along the way in from the frame's edge. */
interface Basin {
  halfLength: number;
  halfWidth: number;
  /** How far its tip reaches past the picture's middle. */
  reach: number;
  /** How far it has curved aside, a unit from its centre. */
  bend: number;
}

const BASINS: ((random: Random) => Basin)[] = [
  // A great disc.
  (random: Random): Basin => {
    const r = random(0.4, 0.65);
    return { halfLength: r, halfWidth: r, reach: random(-0.2, 0), bend: 0 };
  },
  // An inlet, which curves far in.
  (random: Random): Basin => ({
    halfLength: random(0.6, 0.9),
    halfWidth: random(0.11, 0.2),
    reach: random(0, 0.3),
    bend: eitherSign(random) * random(0.3, 0.7),
  }),
  // A bay, broad and lopsided.
  (random: Random): Basin => ({
    halfLength: random(0.45, 0.65),
    halfWidth: random(0.22, 0.32),
    reach: random(-0.1, 0.15),
    bend: eitherSign(random) * random(0.6, 1.2),
  }),
];

export const makeVoid = (random: Random): Void => {
  const inward = heading(random());
  const aside = { x: -inward.y, y: inward.x };
  const { halfLength, halfWidth, reach, bend } = pick(random, BASINS)(random);
  const tip = ahead(ahead(MIDDLE, inward, reach), aside, bend ? random(-0.2, 0.2) : 0);
  const centre = ahead(ahead(tip, inward, -halfLength), aside, -bend * halfLength * halfLength * 0.6);
  // Unbent and squeezed, the void is the unit disc, and there the lanes part as they do round a pillar.
  const part = pillar({ x: 0, y: 0, r: 1 });
  const toPicture = ({ x, y }: Point): Point => {
    const along = x * halfLength;
    return ahead(ahead(centre, inward, along), aside, y * halfWidth + bend * along * along);
  };
  const shore = (turns: number): Point => {
    const { x, y } = heading(turns);
    return toPicture({ x: x * (1 + 0.07 / halfLength), y: y * (1 + 0.07 / halfWidth) });
  };
  return {
    shores: [-0.16, 0, 0.16].map(shore),
    part: (place: Point): Source => {
      const { x: along, y: across } = seenAlong(inward, place.x - centre.x, place.y - centre.y);
      const squeezed = { x: along / halfLength, y: (across - bend * along * along) / halfWidth };
      const level = norm(squeezed.x, squeezed.y);
      // A level over its slope is about a distance.
      const slopeAcross = squeezed.y / halfWidth;
      const slope = norm(squeezed.x / halfLength - slopeAcross * 2 * bend * along, slopeAcross);
      const { x, y } = toPicture(part(squeezed));
      return { x, y, clearance: slope ? ((level - 1) * level) / slope : -halfWidth };
    },
  };
};
