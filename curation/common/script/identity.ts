// How scripts are spoken of and sorted. Pure, so a page can use it too.
import { bundleOf, type Identity, isShoalEdition } from "../../../build/names.mjs";

export { bundleOf, type Identity, identityOf, isShoalEdition } from "../../../build/names.mjs";

/** In a sentence: `edition 2`, `draft 1a2b3c4d`. */
export const nameOf = ({ edition, draft }: Identity): string => (draft ? `draft ${draft}` : `edition ${edition}`);

/** At the start of one. */
export const titleOf = (identity: Identity): string => nameOf(identity).replace(/^./, (first) => first.toUpperCase());

const workOf = ({ artwork }: Identity): string => artwork ?? "Shoal";

/** For a collector: `Shoal, edition 2`, `Slack Water, edition 1`. */
export const fullNameOf = (identity: Identity): string => `${workOf(identity)}, ${nameOf(identity)}`;

/** In a file's name: `edition-3`, `draft-1a2b3c4d`. An artwork's edition may lie beside Shoal's, and so keeps its id. */
export const slugOf = (identity: Identity): string =>
  identity.artwork ? bundleOf(identity) : nameOf(identity).replace(" ", "-");

/** Of two scripts at hand. Another artwork's is a draft here, so only Shoal's editions can share a number. */
export const isSame = (one: Identity, other: Identity): boolean =>
  nameOf(one) === nameOf(other) && isShoalEdition(one) === isShoalEdition(other);

/** Sorts Shoal's own before an artwork's, then the oldest first, and so the drafts last. */
export const byAge = (one: Identity, other: Identity): number =>
  Number(one.artwork !== undefined) - Number(other.artwork !== undefined) ||
  one.edition - other.edition ||
  (one.draft ?? "").localeCompare(other.draft ?? "");

const list = (names: string[]): string => new Intl.ListFormat("en-GB").format(new Set(names));

/** `editions 1 and 2`, `edition 2 and draft 1a2b3c4d`. Those of several works come with their titles. */
export function nameAll(identities: Identity[]): string {
  if (new Set(identities.map(workOf)).size > 1) return fullNameAll(identities);
  const sorted = [...identities].sort(byAge);
  const numbers = new Set(sorted.map(({ edition }) => `${edition}`));
  return numbers.size > 1 && !sorted.some(({ draft }) => draft)
    ? `editions ${list([...numbers])}`
    : list(sorted.map(nameOf));
}

/** Names one of these scripts so that it is told from the others: with its title, if they are of several works. */
export const namerAmong = (identities: Identity[]): typeof nameOf =>
  new Set(identities.map(workOf)).size > 1 ? fullNameOf : nameOf;

/** `Shoal, editions 1 and 2`, `Shoal, edition 2, and Slack Water, edition 1`. */
export function fullNameAll(identities: Identity[]): string {
  const works = [...new Set([...identities].sort(byAge).map(workOf))];
  return works.map((work) => `${work}, ${nameAll(identities.filter((one) => workOf(one) === work))}`).join(", and ");
}
