// What the artist does to the collection. Each edit is on disk when it resolves, and can be taken back.
import { userInfo } from "node:os";
import { isDeepStrictEqual } from "node:util";
import type { Palette } from "../../../src/api.ts";
import { InputError } from "../core/errors.ts";
import {
  type AskedShare,
  type Collection,
  FIRST_OWN,
  isOwn,
  nameKey,
  outKey,
  type Pick,
  type PickId,
  pickKey,
  type Verdict,
  verdictKey,
} from "./format.ts";
import { updateCollection } from "./store.ts";

export interface Edit {
  /** The whole collection as it was saved, with other writers' edits in it. */
  collection: Collection;
  /** Puts back what this edit replaced, and nothing else. Refuses to overwrite an entry that was changed since. */
  undo(): Promise<Edit>;
}

/** Entries by their key. `undefined` stands for no entry. */
type Entries = Map<string, Verdict | Pick | undefined>;
type ListName = "palettes" | "picks";

const keyOf = (entry: Verdict | Pick, list: ListName): string =>
  list === "palettes" ? verdictKey(entry as Verdict) : pickKey(entry as Pick);

/** The keys in their order, with each that comes back set after the one that it used to follow. */
export function restoreOrder(keys: string[], returning: string[], earlier: string[]): string[] {
  const order = keys.filter((key) => !returning.includes(key));
  for (const [place, key] of earlier.entries()) {
    if (!returning.includes(key)) continue;
    const leader = earlier.slice(0, place).findLast((other) => order.includes(other));
    order.splice(leader === undefined ? 0 : order.indexOf(leader) + 1, 0, key);
  }
  return order;
}

interface Seating {
  /** The order in which the entries that the edit adds belong, given the present one. */
  order?(present: string[]): string[];
  /** The entries that it changes take their places from that order too. */
  reseats?: boolean;
  /** The entries that it removes may come back singly, and its undo then brings the rest. */
  mayReturn?: boolean;
}

/** A change to the collection's other fields that is saved with an edit, and taken back with it. */
type Alongside = (current: Collection) => { fields: Partial<Collection>; undo: Alongside };

/** A changed entry keeps its place and a new one comes last, unless the seating knows better. */
async function edit(
  file: string,
  list: ListName,
  change: (now: Entries) => Entries,
  { order: seat, reseats, mayReturn }: Seating = {},
  alongside?: Alongside,
): Promise<Edit> {
  const before: Entries = new Map();
  let after: Entries = new Map();
  let orderBefore: string[] = [];
  let other: ReturnType<Alongside> | undefined;
  const collection = await updateCollection(file, (current) => {
    const entries: Entries = new Map(current[list].map((entry) => [keyOf(entry, list), entry]));
    orderBefore = [...entries.keys()];
    after = change(entries);
    const earlierOrder = seat?.(orderBefore) ?? [];
    const returning = earlierOrder.filter((key) => after.has(key) && (reseats || !entries.has(key)));
    for (const [key, entry] of after) {
      before.set(key, entries.get(key));
      entries.set(key, entry);
    }
    const order = restoreOrder([...entries.keys()], returning, earlierOrder);
    other = alongside?.(current);
    return { ...current, ...other?.fields, [list]: order.flatMap((key) => entries.get(key) ?? []) };
  });
  const putBack = (now: Entries): Entries => {
    const isBack = (key: string): boolean => mayReturn === true && now.has(key);
    for (const [key, entry] of after) {
      if (isBack(key)) continue;
      if (!isDeepStrictEqual(now.get(key), entry)) throw new InputError(`Cannot undo: ${key} was changed since.`);
    }
    return new Map([...before].filter(([key]) => !isBack(key)));
  };
  const undo = (): Promise<Edit> => edit(file, list, putBack, { order: () => orderBefore, reseats }, other?.undo);
  return { collection, undo };
}

function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under an id that has no name.
    return "artist";
  }
}

/** Keeps or drops palettes, grown or own. `by` defaults to the account's name; without a `note`, the old one stays. */
export function judgePalettes(
  file: string,
  palettes: Palette[],
  verdict: Verdict["verdict"],
  { by = accountName(), note }: { by?: string; note?: string } = {},
): Promise<Edit> {
  return edit(file, "palettes", (now) => {
    const judged = palettes.map(({ seed, name, colors }): Verdict => {
      const earlier = now.get(verdictKey({ seed }));
      const named = isOwn(seed) && { name };
      return { ...earlier, seed, ...named, verdict, colors: [...colors], by, note: note ?? earlier?.note ?? "" };
    });
    return new Map(judged.map((entry) => [verdictKey(entry), entry]));
  });
}

/** An artist's own colours. Without a number, they are a new palette. */
export interface OwnPalette {
  seed?: number;
  name: string;
  colors: string[];
}

/** Adds or changes an own palette. A new one is kept, under the next free number. Its name may be none of `taken`. */
export async function saveOwnPalette(
  file: string,
  { seed, name, colors }: OwnPalette,
  { by = accountName(), note, taken }: { by?: string; note?: string; taken: string[] },
): Promise<Edit & { saved: Verdict }> {
  let saved: Verdict | undefined;
  const done = await edit(file, "palettes", (now) => {
    const others = ([...now.values()] as Verdict[]).filter((other) => isOwn(other.seed) && other.seed !== seed);
    if ([...taken, ...others.map((other) => other.name ?? "")].some((other) => nameKey(other) === nameKey(name))) {
      throw new InputError(`There is a palette named ${JSON.stringify(name)} already. Edit it, or take another name.`);
    }
    const number = seed ?? Math.max(FIRST_OWN - 1, ...others.map((other) => other.seed)) + 1;
    const earlier = now.get(verdictKey({ seed: number })) as Verdict | undefined;
    const verdict = earlier?.verdict ?? "kept";
    saved = { ...earlier, seed: number, name: name.trim(), verdict, colors, by, note: note ?? earlier?.note ?? "" };
    return new Map([[verdictKey(saved), saved]]);
  });
  return { ...done, saved: saved as Verdict };
}

/** Makes seeds unjudged again, so that they can be proposed. */
export function forgetPalettes(file: string, seeds: number[]): Promise<Edit> {
  return edit(file, "palettes", () => new Map(seeds.map((seed) => [verdictKey({ seed }), undefined])));
}

const withoutBlanks = (pick: Pick): Pick => JSON.parse(JSON.stringify(pick));

/**
 * Stars a token, last in the order, or changes its star. Without a `hashSeed`, or any record of its picture, an earlier
 * one stays. `removed` is the star that it had before, and the order in which that stood.
 */
export function pickToken(file: string, pick: Pick, removed?: { earlier: Pick; order: string[] }): Promise<Edit> {
  const { hash, edition, note, hashSeed, digest, look, scriptId } = pick;
  const record = (digest || look || scriptId) && { digest, look, scriptId };
  const given = { hash, edition, note, ...(hashSeed && { hashSeed }), ...record };
  const key = pickKey(pick);
  const change = (now: Entries): Entries =>
    new Map([[key, withoutBlanks({ ...(now.get(key) ?? removed?.earlier), ...given })]]);
  return edit(file, "picks", change, { order: () => removed?.order ?? [] });
}

/** Changes stars as `amend` says. One that gets another edition keeps its place, and takes in its twin there. */
export function amendPicks(file: string, amend: (pick: Pick) => Partial<Pick> | undefined): Promise<Edit> {
  const renamed = new Map<string, string>();
  const order = (present: string[]): string[] => {
    const taken = new Set(renamed.values());
    return present.flatMap((key) => renamed.get(key) ?? (taken.has(key) ? [] : key));
  };
  const change = (now: Entries): Entries => {
    const after: Entries = new Map();
    for (const [key, pick] of now as Map<string, Pick>) {
      const fields = amend(pick);
      if (!fields) continue;
      const amended = withoutBlanks({ ...pick, ...fields });
      const twin = pickKey(amended) === key ? undefined : (now.get(pickKey(amended)) as Pick | undefined);
      const notes = new Set([twin?.note, pick.note].filter(Boolean));
      if (pickKey(amended) !== key) renamed.set(key, pickKey(amended));
      after.set(key, undefined);
      after.set(
        pickKey(amended),
        twin
          ? withoutBlanks({ ...twin, hashSeed: twin.hashSeed ?? pick.hashSeed, note: [...notes].join("\n") })
          : amended,
      );
    }
    return after;
  };
  return edit(file, "picks", change, { order, reseats: true });
}

export function unpickToken(file: string, pick: PickId): Promise<Edit> {
  return edit(file, "picks", () => new Map([[pickKey(pick), undefined]]));
}

const orNothing = <Entry>(list?: Entry[]): Entry[] | undefined => (list?.length ? list : undefined);

function asking(field: "releaseShares" | "mixShares", shares?: AskedShare[]): Alongside {
  return (current) => ({ fields: { [field]: orNothing(shares) }, undo: asking(field, current[field]) });
}

export function askShares(file: string, field: "releaseShares" | "mixShares", shares: AskedShare[]): Promise<Edit> {
  return edit(file, "picks", () => new Map(), {}, asking(field, shares));
}

/**
 * Stars many tokens at once. One that has a star keeps it, and gains only a seed that it lacks.
 * @param order the keys of the stars among which they belong, with their own. Without it they come last
 * @param shares what they were composed to
 */
export function addStars(file: string, picks: Pick[], order?: string[], shares?: AskedShare[]): Promise<Edit> {
  const change = (now: Entries): Entries =>
    new Map(
      picks.flatMap((pick) => {
        const star = now.get(pickKey(pick)) as Pick | undefined;
        if (star && (star.hashSeed || !pick.hashSeed)) return [];
        return [[pickKey(pick), withoutBlanks(star ? { ...star, hashSeed: pick.hashSeed } : pick)]];
      }),
    );
  return edit(file, "picks", change, { order: () => order ?? [] }, shares && asking("releaseShares", shares));
}

function keepingOut(added: string[], removed: string[]): Alongside {
  return ({ thrownOut = [] }) => {
    const fresh = [...new Set(added)].filter((key) => !thrownOut.includes(key));
    const after = [...thrownOut.filter((key) => !removed.includes(key)), ...fresh];
    return { fields: { thrownOut: orNothing(after) }, undo: keepingOut(removed, fresh) };
  };
}

/** Takes stars away, and records that they are not to be proposed again. */
export function throwOut(file: string, stars: PickId[]): Promise<Edit> {
  const change = (): Entries => new Map(stars.map((star) => [pickKey(star), undefined]));
  const keys = stars.map(({ hash }) => outKey(hash));
  return edit(file, "picks", change, { mayReturn: true }, keepingOut(keys, []));
}

/** Puts these stars in this order, in the places that they hold between them. Every other star stays where it is. */
export async function orderPicks(file: string, order: PickId[]): Promise<Edit> {
  const keys = new Set(order.map(pickKey));
  if (keys.size < order.length) throw new InputError("The order names a star twice.");
  let before: Pick[] = [];
  const collection = await updateCollection(file, (current) => {
    const starred = new Map(current.picks.map((pick) => [pickKey(pick), pick]));
    const moved = [...keys].map((key) => {
      const pick = starred.get(key);
      if (!pick) throw new InputError(`Cannot order the stars: ${key} is not starred.`);
      return pick;
    });
    before = current.picks.filter((pick) => keys.has(pickKey(pick)));
    return { ...current, picks: current.picks.map((pick) => (keys.has(pickKey(pick)) && moved.shift()) || pick) };
  });
  return { collection, undo: (): Promise<Edit> => orderPicks(file, before) };
}
