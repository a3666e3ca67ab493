// A hash list that the artist loads into the release.
import { traceOrigins } from "../../../common/choosing/origin.ts";
import { readUpload } from "../../../common/choosing/sources.ts";
import { parseCollection } from "../../../common/collection/check.ts";
import { addStars } from "../../../common/collection/edits.ts";
import { LARGEST_RELEASE, outKey, type Pick, pickKey, picksByKey } from "../../../common/collection/format.ts";
import { InputError } from "../../../common/core/errors.ts";
import { counted } from "../../../common/core/progress.ts";
import { hashOfSeed, isHashSeed } from "../../../common/tokens/mintable.ts";
import type { Outcome } from "../protocol.ts";
import type { Workshop } from "./workshop.ts";

/** The notes of a list that is a collection file, by hash. */
function notesIn(bytes: Buffer): Map<string, string> {
  try {
    const { picks } = parseCollection(new TextDecoder().decode(bytes));
    return new Map(picks.flatMap(({ hash, note }) => (note ? [[hash, note]] : [])));
  } catch {
    // Any other list has none.
    return new Map();
  }
}

/** Stars a list's tokens, last and in its order, each in the edition that made it. */
export async function loadList(workshop: Workshop, bytes: Buffer, name: string): Promise<Outcome> {
  const { builds, script: present } = workshop;
  const { tokens: read, note: leftOut, warnings } = await readUpload(bytes, name, present);
  if (read.length > LARGEST_RELEASE) {
    const most = counted(LARGEST_RELEASE, "token");
    throw new InputError(`${name} holds ${counted(read.length, "token")}. At most ${most} are loaded at once.`);
  }
  const { picks, thrownOut = [] } = await workshop.collection();
  const notes = notesIn(bytes);
  const listed = (await traceOrigins(read, present)).map(({ hash, hashSeed, edition, draft }): Pick => {
    const isOwnSeed = isHashSeed(hashSeed) && hashOfSeed(hashSeed) === hash;
    const scriptId = draft ?? (edition === undefined ? present : builds.sealed(`edition-${edition}`).script).id;
    const note = notes.get(hash) ?? "";
    return { hash, edition: edition ?? present.edition, note, ...(isOwnSeed && { hashSeed }), scriptId };
  });
  const starred = new Set(picks.map(pickKey));
  const distinct = [...picksByKey(listed).values()];
  const known = distinct.filter((pick) => starred.has(pickKey(pick)));
  const fresh = distinct.filter((pick) => !starred.has(pickKey(pick)));
  const added = fresh.filter(({ hash }) => !thrownOut.includes(outKey(hash)));
  workshop.keep(present);
  const label = `Starred ${counted(added.length, "token")} from ${name}`;
  const remarks = [
    `${label}.`,
    listed.length > fresh.length && `${listed.length - fresh.length} had a star, or came twice.`,
    fresh.length > added.length && `${fresh.length - added.length} that you threw out stayed out.`,
    leftOut,
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
  const edit = await addStars(workshop.options.collectionFile, [...known, ...added]);
  return workshop.history.record({ edit, label, text: remarks.filter(Boolean).join(" ") });
}
