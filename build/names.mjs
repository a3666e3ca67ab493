// @ts-check
// What a script is called, and which script a name means. Pure, and plain JavaScript, so that the build, the commands,
// the pages and the library all ask here.

/**
 * An entry of dist/editions.json.
 * @typedef {object} Sealed
 * @property {number} edition
 * @property {string} sha256 Of `dist/edition-N.min.js`.
 * @property {string[]} aliases The SHA-256s and marks of other scripts that were proved to give the same pictures.
 * @property {string} [artwork] In an artwork's register: the title that this edition bears.
 */

/**
 * The fields by which a list, a stamp or a report names a script.
 * @typedef {object} Identity
 * @property {number} edition A draft has the number that sealing it would give, and so never a sealed edition's.
 * @property {string} [draft] A draft's id: the start of its SHA-256.
 * @property {string} [scriptId] The id of an artist's own edition, whose number another checkout may use too.
 * @property {string} [artwork] The title of the artwork whose script it is. Shoal's own scripts have none.
 */

/**
 * A script that is at hand, with every SHA-256 and mark that means it.
 * @typedef {Identity & { digests: string[] }} Known
 */

export const ID_DIGITS = 8;
/** The editions that come with Shoal. Any later one is an artist's own. */
const SHARED_EDITIONS = 2;
/** With a hash and a script's name, a file's name then stays under 255 bytes in any alphabet. */
const LONGEST_STEM = 30;
const ID = `[\\da-f]{${ID_DIGITS},64}`;
/** The pattern of `edition-2`, `edition-3-1a2b3c4d` and `draft-1a2b3c4d`. It has no group that captures. */
export const SCRIPT_NAME = `(?:edition-\\d{1,15}(?:-${ID})?|draft-${ID})`;
/** The same, without the names that are only a number. */
export const NAME_WITH_ID = `(?:edition-\\d{1,15}|draft)-${ID}`;
const NAME_PARTS = new RegExp(`^(?:edition-(\\d{1,15})(?:-(${ID}))?|(?:draft-)?(${ID}))$`);
const SHOAL_NAME = /^shoal-([12])$/i;
const LINKED_EDITION = /(?:[?&#;]edition=|#(?:.*[&;])?of=)(?:edition-)?(\d{1,15})(-[\da-f]{8,})?\b/i;
const LINKED_DRAFT = /(?:[?&#;]draft=|#(?:.*[&;])?of=draft-)([\da-f]+)/i;

/**
 * Whether the number is that of an edition which comes with Shoal. An artwork's own editions are named with their ids.
 * @param {number} edition
 */
export const isShared = (edition) => edition <= SHARED_EDITIONS;

/**
 * Whether it is edition 1 or 2 of Shoal itself. An artwork's editions have the same numbers.
 * @param {Identity} script
 */
export const isShoalEdition = ({ edition, draft, artwork }) => isShared(edition) && !draft && !artwork;

/**
 * A title as the start of a file's name: its letters and digits, in lower case, with hyphens between the words.
 * @param {string} title
 */
export function stemOf(title) {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["artwork"];
  return [...words.join("-")].slice(0, LONGEST_STEM).join("").replace(/-$/, "");
}

/** @param {Sealed[]} register */
export const nextEdition = (register) => register.length + 1;

/**
 * Those fields alone, and none that says nothing.
 * @param {Identity} script
 * @returns {Identity}
 */
export function identityOf({ edition, draft, scriptId, artwork }) {
  const titled = artwork ? { artwork } : {};
  if (draft) return { edition, draft, ...titled };
  return scriptId && (artwork || !isShared(edition)) ? { edition, scriptId, ...titled } : { edition, ...titled };
}

/**
 * @param {Sealed} sealed
 * @returns {Known}
 */
export function knownAs({ edition, sha256, aliases, artwork }) {
  return { ...identityOf({ edition, scriptId: sha256.slice(0, ID_DIGITS), artwork }), digests: [sha256, ...aliases] };
}

/**
 * An edition is certain bytes. Any other script is a draft, whatever it calls itself.
 * @param {string} sha256
 * @param {number} claimed the script's own `shoal.edition`, which its viewer stamps on a picture
 * @param {Sealed[]} register
 * @param {string} [artwork] its title, if it is an artwork's
 * @returns {Identity}
 */
export function identify(sha256, claimed, register, artwork) {
  const sealed = findNamed(sha256, register.map(knownAs));
  if (sealed?.edition === claimed) return identityOf(sealed);
  return identityOf({ edition: nextEdition(register), draft: sha256.slice(0, ID_DIGITS), artwork });
}

/**
 * The name that Shoal writes into a list. Only its own editions have no id in it.
 * @param {Identity} script
 */
export function bundleOf(script) {
  const { edition, draft, scriptId } = identityOf(script);
  if (draft) return `draft-${draft}`;
  return scriptId ? `edition-${edition}-${scriptId}` : `edition-${edition}`;
}

/**
 * What a name says. It may also be a SHA-256, its start or a mark. Undefined where the text is no name.
 * @param {string} name
 * @returns {{ edition?: number, id?: string, isShoals?: boolean } | undefined}
 */
export function readName(name) {
  const shoals = SHOAL_NAME.exec(name)?.[1];
  if (shoals) return { edition: Number(shoals), isShoals: true };
  const parts = NAME_PARTS.exec(name.toLowerCase());
  if (!parts) return undefined;
  const [, edition, editionId, id] = parts;
  return edition ? { edition: Number(edition), id: editionId } : { id };
}

/**
 * Whether a name holds the start of one of these SHA-256s or marks.
 * @param {string} name
 * @param {readonly string[]} digests
 */
export function isAmong(name, digests) {
  const id = readName(name)?.id;
  return id !== undefined && digests.some((digest) => digest.startsWith(id));
}

/**
 * The script that a name means. Where the name holds an id, its number counts for nothing. A number alone means
 * Shoal's own edition, if that is among them, since the others are written with their ids.
 * @template {Known} Script
 * @param {string} name
 * @param {readonly Script[]} scripts
 * @returns {Script | undefined}
 */
export function findNamed(name, scripts) {
  const { edition, id, isShoals } = readName(name) ?? {};
  if (id) return scripts.find(({ digests }) => isAmong(id, digests));
  const numbered = scripts.filter((script) => !script.draft && script.edition === edition);
  return numbered.find(isShoalEdition) ?? (isShoals ? undefined : numbered[0]);
}

/**
 * For a sentence: `edition 2`, `edition 3 (1a2b3c4d)`, `draft 1a2b3c4d`, and for a bare digest `script 1a2b3c4d`.
 * @param {string} name
 */
export function describeName(name) {
  const { edition, id, isShoals } = readName(name) ?? {};
  if (isShoals) return `Shoal's edition ${edition}`;
  const start = id?.slice(0, ID_DIGITS);
  if (edition !== undefined) return start ? `edition ${edition} (${start})` : `edition ${edition}`;
  if (!start) return JSON.stringify(name);
  return `${/^draft-/i.test(name) ? "draft" : "script"} ${start}`;
}

/**
 * A script's name in a link, after `edition=` or `of=`: `2`, `3-1a2b3c4d`, `draft-1a2b3c4d`.
 * @param {Identity} script
 */
export const linkValueOf = (script) => bundleOf(script).replace("edition-", "");

/**
 * What a link says of its token's script: `?edition=2`, `&draft=ID` beside that, or in a page's address `#of=2`.
 * @param {string} link
 * @returns {{ edition?: number, name?: string }}
 */
export function readLink(link) {
  const [, number, id] = LINKED_EDITION.exec(link) ?? [];
  const draft = LINKED_DRAFT.exec(link)?.[1];
  const name = draft ? `draft-${draft}` : number && `edition-${number}${id ?? ""}`;
  return { edition: number ? Number(number) : undefined, name: name?.toLowerCase() };
}
