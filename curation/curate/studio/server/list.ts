// A hash list that the artist loads into the release.
import { setImmediate } from "node:timers/promises";
import { traceOrigins } from "../../../common/choosing/origin.ts";
import { settleChoices } from "../../../common/choosing/set.ts";
import { readUpload } from "../../../common/choosing/sources.ts";
import { parseCollection } from "../../../common/collection/check.ts";
import { starredChoices } from "../../../common/collection/designs.ts";
import { addStars } from "../../../common/collection/edits.ts";
import { LARGEST_RELEASE, outKey, type Pick, pickKey, picksByKey } from "../../../common/collection/format.ts";
import { InputError } from "../../../common/core/errors.ts";
import { counted } from "../../../common/core/progress.ts";
import { bundleOf, type Identity } from "../../../common/script/identity.ts";
import { findScript, type Script } from "../../../common/script/script.ts";
import { areSameChoices } from "../../../common/tokens/choices.ts";
import { shortHash } from "../../../common/tokens/hash.ts";
import { hashOfSeed, isHashSeed } from "../../../common/tokens/mintable.ts";
import type { ReadToken } from "../../../common/tokens/token.ts";
import { meantBy, type Outcome } from "../protocol.ts";
import { asStarred, findUnmet } from "./designs.ts";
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

/** So many hashes are named in a remark. */
const MOST_NAMED = 3;

/** A remark on the hashes for which the artist must decide. */
function remarkOn(picks: Pick[], remark: string): string | undefined {
  const names = [...new Set(picks.map(({ hash }) => shortHash(hash)))];
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return names.length > 0 ? `${remark}: ${names.slice(0, MOST_NAMED).join(", ")}${more}.` : undefined;
}

const isSameDesign = (one: Pick, other: Pick): boolean => areSameChoices(starredChoices(one), starredChoices(other));

/** Stars a list's tokens, last and in its order, each in the edition that made it. */
export async function loadList(workshop: Workshop, bytes: Buffer, name: string): Promise<Outcome> {
  const { builds, script: present } = workshop;
  const { tokens: read, note: leftOut, warnings } = await readUpload(bytes, name, present);
  if (read.length > LARGEST_RELEASE) {
    const most = counted(LARGEST_RELEASE, "token");
    throw new InputError(`${name} holds ${counted(read.length, "token")}. At most ${most} are loaded at once.`);
  }
  const scripts = new Map<string, Script>([[present.id, present]]);
  /** A draft that is gone leaves its choices to the current script. */
  const scriptOf = async (token: ReadToken): Promise<Script> => {
    const { edition, draft } = token;
    if (edition === undefined && !draft) return present;
    if (!draft) return builds.sealed(meantBy(bundleOf(token as Identity), present)).script;
    if (!scripts.has(draft)) scripts.set(draft, (await findScript(draft)) ?? present);
    return scripts.get(draft) as Script;
  };
  const notes = notesIn(bytes);
  const listed = new Map<Pick, Script>();
  for (const token of await settleChoices(await traceOrigins(read, present), scriptOf)) {
    const { hash, hashSeed, edition = present.edition, draft } = token;
    const script = await scriptOf(token);
    const seed = isHashSeed(hashSeed) && hashOfSeed(hashSeed) === hash && { hashSeed };
    const note = notes.get(hash) ?? "";
    listed.set({ ...asStarred(script, token), edition, note, ...seed, scriptId: draft ?? script.id }, script);
  }

  const { picks, thrownOut = [] } = await workshop.collection();
  const starred = picksByKey(picks);
  const distinct = picksByKey([...listed.keys()]);
  const twofold = [...listed.keys()].filter((pick) => !isSameDesign(pick, distinct.get(pickKey(pick)) as Pick));
  const repeats = listed.size - distinct.size - twofold.length;
  for (const pick of twofold) distinct.delete(pickKey(pick));
  const sorted: Record<"known" | "otherwise" | "thrown" | "unmet" | "added", Pick[]> = {
    known: [],
    otherwise: [],
    thrown: [],
    unmet: [],
    added: [],
  };
  for (const [key, pick] of distinct) {
    const star = starred.get(key);
    if (star) sorted[isSameDesign(star, pick) ? "known" : "otherwise"].push(pick);
    else if (thrownOut.includes(outKey(pick.hash))) sorted.thrown.push(pick);
    else sorted[findUnmet(listed.get(pick) as Script, pick) ? "unmet" : "added"].push(pick);
    // A designed token is packed, and the server has other requests.
    if (pick.set) await setImmediate();
  }

  const { known, otherwise, thrown, unmet, added } = sorted;
  workshop.keep(present);
  const label = `Starred ${counted(added.length, "token")} from ${name}`;
  const elsewhere = added.filter(({ edition }) => edition !== present.edition);
  const doubts = [
    remarkOn(twofold, "Left out, since the list has them under two sets of choices, and a release holds one"),
    remarkOn(otherwise, "These keep their stars, which have other choices than the list"),
    remarkOn(unmet, "Left out, since their pictures do not show one of their traits. Open them to star them anyway"),
  ].filter(Boolean);
  const remarks = [
    `${label}.`,
    elsewhere.length > 0 &&
      `${elsewhere.length} of them ${elsewhere.length > 1 ? "are" : "is"} of another edition than the build. Choose that edition above the wall, to see its stars and to move them onto the build.`,
    known.length + repeats > 0 && `${known.length + repeats} had a star, or came twice.`,
    thrown.length > 0 && `${thrown.length} that you threw out stayed out.`,
    ...doubts,
    leftOut,
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
  const edit = await addStars(workshop.options.collectionFile, [...known, ...added]);
  const outcome = workshop.history.record({ edit, label, text: remarks.filter(Boolean).join(" ") });
  return doubts.length > 0 ? { ...outcome, isWarning: true } : outcome;
}
