// The natural family: two pigments that meet in cream or black, with a warm accent, on a wash of one of them.
// These are the released seeds, so neither a number nor the order of the draws may change.
import { best, min, times } from "../../maths/exact.ts";
import type { Random } from "../../maths/random.ts";
import { type Colour, grey, lightness, mix, type Scheme, squaredDistance } from "../colour.ts";
import { atStrength, CREAM, drawPool, type Ground, layGround, type Pool } from "./ground.ts";
import { FULL_TURN, mixPigment, type Pigment } from "./pigments.ts";

/** The least difference in lightness between an ink and what it lies on. */
const VISIBLE: number = 64;
const STRENGTH_STEP: number = 0.04;
/** The two sides take turns, and each turn offers the best of some candidates. */
const TURNS: number = 24;
const CANDIDATES: number = 10;
const ACCENT_CANDIDATES: number = 4;

/** One half of the ramp. */
interface Side {
  pigment(strength: number): Pigment;
  /** What its inks must show on. */
  under: Colour;
  greatestStrength: number;
  /** It keeps this many inks, or one more. */
  fewestKept: number;
  inks: Colour[];
}

/** The dominant's inks must show on the wash, and the support's only on the bare paper. */
const makeSides = ({ dark, hue, supportHue, muting, turning }: Pool, ground: Ground): Side[] => [
  {
    pigment: (strength: number): Pigment => mixPigment(hue + FULL_TURN + turning * (strength - 0.6), muting),
    under: dark ? ground.shallows : ground.water,
    greatestStrength: 0.82,
    fewestKept: 3,
    inks: [],
  },
  {
    pigment: (): Pigment => mixPigment(supportHue, muting / 4),
    under: ground.paper,
    greatestStrength: 0.68,
    fewestKept: 2,
    inks: [],
  },
];

/** The pigment at this strength, or as much stronger as it takes to show. */
const visible = (pigment: Pigment, strength: number, under: Colour, dark: boolean): Colour => {
  const colour = atStrength(pigment, strength, dark);
  const contrast = (dark ? 1 : -1) * (lightness(colour) - lightness(under));
  return strength < 1 && contrast < VISIBLE ? visible(pigment, strength + STRENGTH_STEP, under, dark) : colour;
};

/** Fills both sides. Each ink is the farthest of its candidates from those chosen, and is left out if too near. */
const gatherInks = (random: Random, sides: Side[], foreground: Colour, dark: boolean): void => {
  const leastGap = random(34, 62);
  const chosen = [grey(dark ? 0 : 255), foreground];
  for (let turn = 0; turn < TURNS; turn++) {
    const side = sides[turn % sides.length];
    const strength = turn < sides.length ? 0.5 : random(0.35, side.greatestStrength);
    const pigment = side.pigment(strength);
    const colour = best(
      times(CANDIDATES, (): Colour => visible(pigment, strength + random(-0.06, 0.06), side.under, dark)),
      (candidate: Colour): number =>
        chosen.reduce((sum: number, other: Colour): number => sum + squaredDistance(candidate, other), 0),
    );
    if (chosen.every((other: Colour): boolean => squaredDistance(colour, other) > leastGap * leastGap)) {
      chosen.push(colour);
      side.inks.push(colour);
    }
  }
};

/** From the quietest to the strongest. Red breaks a tie, so that no order depends on how an engine sorts equals. */
const byStrength = (inks: Colour[], dark: boolean): Colour[] => {
  const extreme = grey(dark ? 255 : 0);
  return inks.sort(
    (a: Colour, b: Colour): number => squaredDistance(b, extreme) - squaredDistance(a, extreme) || b[0] - a[0],
  );
};

export const growNatural = (random: Random, dark: boolean): Scheme => {
  const pool = drawPool(random, dark);
  const ground = layGround(random, pool);
  const { paper, water } = ground;
  const sides = makeSides(pool, ground);
  const plain = (side: Side, strength: number): Colour => atStrength(side.pigment(strength), strength, dark);

  // The ramp turns from one pigment to the other in this colour, so it is neutral.
  const foreground = mix(dark ? CREAM : plain(sides[1], 1), plain(sides[0], 1), random(0, 0.3) + (dark ? 0 : 0.4));
  gatherInks(random, sides, foreground, dark);

  // A side that is left with no ink takes shades between the water and the foreground, tinted towards its hue.
  const fallbackInks = (side: Side): Colour[] =>
    [0.5, 0.75].map((share: number): Colour => mix(mix(water, foreground, share), plain(side, share), 0.3));
  const [dominant, support] = sides.map((side: Side): Colour[] => {
    const inks = side.inks.length > 0 ? side.inks : fallbackInks(side);
    return byStrength(inks.slice(0, random(side.fewestKept, side.fewestKept + 2)), dark);
  });
  const ramp = [...dominant, foreground, ...support.reverse()];

  // The accent is the warm colour that stands farthest from every ink. Gold shows only on a dark paper.
  const warm = (): Pigment => mixPigment(random(0.3, dark ? 3.2 : 1.9), pool.muting / 3);
  const accent = best(
    times(ACCENT_CANDIDATES, (): Colour => visible(warm(), 0.5, paper, dark)),
    (candidate: Colour): number => min(...ramp.map((ink: Colour): number => squaredDistance(candidate, ink))),
  );
  return { dark, paper, water, ramp, accent };
};
