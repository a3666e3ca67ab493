// How scripts are spoken of and sorted within one checkout. Pure, so a page can use it too.
import { type Identity, isShared } from "../../../build/names.mjs";

export { bundleOf, type Identity, identityOf } from "../../../build/names.mjs";

/** In a sentence: `edition 2`, `draft 1a2b3c4d`. */
export const nameOf = ({ edition, draft }: Identity): string => (draft ? `draft ${draft}` : `edition ${edition}`);

/** At the start of one. */
export const titleOf = (identity: Identity): string => nameOf(identity).replace(/^./, (first) => first.toUpperCase());

/** In a file's name: `edition-3`, `draft-1a2b3c4d`. */
export const slugOf = (identity: Identity): string => nameOf(identity).replace(" ", "-");

/** Whether it is edition 1 or 2 of Shoal itself. An artwork's editions have the same numbers. */
export const isShoalEdition = ({ edition, draft, artwork }: Identity): boolean =>
  isShared(edition) && !draft && !artwork;

export const isSame = (one: Identity, other: Identity): boolean =>
  nameOf(one) === nameOf(other) && isShoalEdition(one) === isShoalEdition(other);

/** Sorts the oldest first, and so the drafts last. */
export const byAge = (one: Identity, other: Identity): number =>
  one.edition - other.edition || (one.draft ?? "").localeCompare(other.draft ?? "");

/** `editions 1 and 2`, `edition 2 and draft 1a2b3c4d`. */
export function nameAll(identities: Identity[]): string {
  const sorted = identities.toSorted(byAge);
  const list = (names: string[]): string => new Intl.ListFormat("en-GB").format(new Set(names));
  const numbers = new Set(sorted.map(({ edition }) => `${edition}`));
  return numbers.size > 1 && !sorted.some(({ draft }) => draft)
    ? `editions ${list([...numbers])}`
    : list(sorted.map(nameOf));
}
