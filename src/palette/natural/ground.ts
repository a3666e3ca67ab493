// The pigments that a natural palette draws on, and the paper and wash that it makes of them.
import { abs, lerp } from "../../maths/exact.ts";
import { pick, type Random } from "../../maths/random.ts";
import { along, type Colour, grey, mix } from "../colour.ts";
import { FULL_TURN, GOLD, mixPigment, type Pigment } from "./pigments.ts";

export const CREAM: Colour = [250, 243, 226];
const SOOT: Colour = grey(10);

/** Where the dominant's hue may start. The blues come most often. */
const HUES: number[] = [0, 0.5, 1.5, 2.3, 4.5, 5.5, 6, 6.5, 7, 7, 7.5, 8, 10];
/** The share of the palettes whose support lies beside the dominant, and not across the wheel from it. */
const NEIGHBOURLY_SHARE: number = 0.25;
/** A dark wash within this of gold would turn to mud. */
const MUDDY_REACH: number = 1.7;

export interface Pool {
  dark: boolean;
  hue: number;
  supportHue: number;
  isWarm: boolean;
  muting: number;
  /** How far the dominant's hue turns from its tints to its shades. */
  turning: number;
}

export interface Ground {
  paper: Colour;
  water: Colour;
  /** The wash where it is thinnest, which in either tone is lighter than the deep. */
  shallows: Colour;
}

/** A pigment's colour from nearest the paper (0) to farthest from it (1). */
export const atStrength = (pigment: Pigment, strength: number, dark: boolean): Colour =>
  along(pigment, dark ? strength : 1 - strength);

const drawSupportHue = (random: Random, hue: number, isWarm: boolean): number => {
  if (random() < NEIGHBOURLY_SHARE) return hue + FULL_TURN + random(-2.5, 2.5);
  // Teal to ultramarine, or madder to gold.
  return isWarm ? random(5.8, 8.2) : random(11, 14.4);
};

export const drawPool = (random: Random, dark: boolean): Pool => {
  const hue = pick(random, HUES) + random();
  const isWarm = hue < 3.5 || hue > 9.5;
  const supportHue = drawSupportHue(random, hue, isWarm);
  // Warm pigments turn to flesh when they are muted, so they stay purer.
  const muting = random() * random() * (isWarm ? 0.4 : 1);
  return { dark, hue, supportHue, isWarm, muting, turning: random(-3.5, 3.5) };
};

export const layGround = (random: Random, { dark, hue, supportHue, isWarm, muting }: Pool): Ground => {
  // It is a sea, so the wash is more often the cooler of the two.
  const washHue = pick(random, [hue, supportHue, isWarm ? supportHue : hue]);
  const washMuting = lerp(muting, 0.9, random() * random(0, dark ? 0.6 : 1));
  const wash = mixPigment(washHue, washMuting);
  // The paper takes only the wash's own pigment: two opposed hues would meet in grey.
  const stain = dark ? random(0.15, 0.6) : random() * random(0, 0.6);
  const paper = mix(dark ? SOOT : CREAM, atStrength(wash, 0, dark), stain);

  // Light leans to gold and shade away from it, as in nature. That is what makes a wash glow.
  const pastGold = ((washHue + FULL_TURN * 1.5 - GOLD) % FULL_TURN) - FULL_TURN / 2;
  const sunlit = mixPigment(washHue + FULL_TURN + random(0.2, 0.8) * (pastGold > 0 ? -1 : 1), washMuting);
  let body = random(0.55, 1);
  if (!dark) {
    const water = mix(paper, atStrength(wash, 0.42, dark), body * 0.68);
    return { paper, water, shallows: mix(paper, atStrength(sunlit, 0.03, dark), 0.5) };
  }
  // On a dark paper a wash stays thin under inks of its own pigment, and where it would darken to mud.
  if (washHue === hue) body *= 0.8;
  if (abs(pastGold) < MUDDY_REACH) body *= 0.4;
  const water = mix(paper, atStrength(wash, 0.04, dark), body);
  return { paper, water, shallows: mix(water, atStrength(sunlit, 0.3, dark), body) };
};
