// The choices of a release's stars, as a script must hold them. Pure, so a page can use it too.
import type { Choices } from "../../../src/api.ts";
import { allChoices, areSameChoices, type Designed } from "../tokens/choices.ts";
import type { Pick } from "./format.ts";

/** Hash to choices, as `shoal.designs` has them. */
export type Designs = Record<string, Choices>;

/** A star says all its choices itself, whatever a script holds for its hash. */
export const starredChoices = (star: Designed): Choices => allChoices({}, star);

export const isDesigned = (star: Designed): boolean => Object.keys(starredChoices(star)).length > 0;

export const starsOf = (picks: Pick[], edition: number): Pick[] => picks.filter((pick) => pick.edition === edition);

/** By ascending hash, so that the order of a release changes no script. */
export function designsOf(stars: Designed[]): Designs {
  const designed = stars.filter(isDesigned).sort((one, other) => (one.hash < other.hash ? -1 : 1));
  return Object.fromEntries(designed.map((star) => [star.hash, starredChoices(star)]));
}

/** The hashes for which the two hold other choices, or only one holds any. */
export function differingHashes(one: Designs = {}, other: Designs = {}): string[] {
  return Object.keys({ ...one, ...other }).filter((hash) => !areSameChoices(one[hash], other[hash]));
}

export const areSameDesigns = (one?: Designs, other?: Designs): boolean => differingHashes(one, other).length === 0;
