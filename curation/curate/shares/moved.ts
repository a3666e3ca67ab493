// What else moves with the asked shares, and which of them a script misses. Pure, so the studio's page uses it too.
import type { AskedShare } from "../../common/collection/format.ts";
import { type Rarity, shareOf } from "../../common/rarity/rarity.ts";
import { conditionOf } from "./shares.ts";

/** A smaller change of share is not worth telling. */
export const NOTICEABLE = 0.01;
/** A mix is fitted on as many hashes as make each share's standard error this small. */
export const STANDARD_ERROR = 0.002;
/** Chance leaves a share this many standard errors off about once in 2,000 times. */
const BEYOND_CHANCE = 3.5;

interface Moved {
  trait: string;
  value: string;
  /** From -1 to 1. */
  by: number;
}

/** The values that nobody asked for and whose shares have changed, the greatest change first. */
export function movedValues(before: Rarity, after: Rarity, asked: AskedShare[]): Moved[] {
  const named = new Set(asked.map(conditionOf));
  return Object.entries(before.traits)
    .flatMap(([trait, values]) =>
      Object.entries(values).map(([value, { share }]) => ({ trait, value, by: shareOf(after, trait, value) - share })),
    )
    .filter((moved) => Math.abs(moved.by) >= NOTICEABLE && !named.has(conditionOf(moved)))
    .sort((a, b) => Math.abs(b.by) - Math.abs(a.by));
}

/** The asked shares from which the counted ones are further than chance explains. 0% and 100% must be exact. */
export function missedShares(asked: AskedShare[], counted: Rarity): AskedShare[] {
  return asked.filter(({ trait, value, percent }) => {
    const share = percent / 100;
    const ofCount = Math.sqrt((share * (1 - share)) / counted.total);
    const allowed = ofCount > 0 ? BEYOND_CHANCE * Math.hypot(ofCount, STANDARD_ERROR) : 0;
    return Math.abs(shareOf(counted, trait, value) - share) > allowed;
  });
}
