// What else moves with the asked shares. Pure, so the studio's page uses it too.
import type { AskedShare } from "../../common/collection/format.ts";
import { type Rarity, shareOf } from "../../common/rarity/rarity.ts";
import { conditionOf } from "./shares.ts";

/** A smaller change of share is not worth telling. */
export const NOTICEABLE = 0.01;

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
