// What an edit changed in the collection, and how to make that change, either way round, in a later collection.
import { isDeepStrictEqual } from "node:util";
import { orNothing, rearrange, restoreOrder } from "../../../common/collection/edits.ts";
import { type Collection, type Pick, pickKey, verdictKey } from "../../../common/collection/format.ts";
import type { Edit } from "../../../common/collection/store.ts";
import { InputError } from "../../../common/core/errors.ts";
import { conditionOf } from "../../shares/shares.ts";

/** Each of the collection's lists, with what tells its entries apart. */
const LISTS = {
  palettes: verdictKey,
  picks: pickKey,
  releaseShares: conditionOf,
  mixShares: conditionOf,
  thrownOut: (key: string): string => key,
};

type ListName = keyof typeof LISTS;
type Entries = Map<string, unknown>;

/** A list before or after an edit. */
interface Side {
  /** The keys of all its entries. It is empty if the edit added, removed and moved none. */
  order: string[];
  /** Only the entries that the other side lacks, or has otherwise. */
  entries: Entries;
}

/** Of one list. */
export interface Difference {
  list: ListName;
  from: Side;
  to: Side;
}

function entriesOf(collection: Collection, list: ListName): Entries {
  return new Map((collection[list] ?? []).map((entry) => [LISTS[list](entry as never), entry]));
}

function sideOf(own: Entries, other: Entries): Side {
  return {
    order: isDeepStrictEqual([...own.keys()], [...other.keys()]) ? [] : [...own.keys()],
    entries: new Map([...own].filter(([key, entry]) => !isDeepStrictEqual(entry, other.get(key)))),
  };
}

export function differencesOf({ before, collection }: Edit): Difference[] {
  return (Object.keys(LISTS) as ListName[])
    .filter((list) => !isDeepStrictEqual(before[list], collection[list]))
    .map((list) => {
      const [from, to] = [entriesOf(before, list), entriesOf(collection, list)];
      return { list, from: sideOf(from, to), to: sideOf(to, from) };
    });
}

export const reverse = ({ list, from, to }: Difference): Difference => ({ list, from: to, to: from });

/** Refuses unless what is found is still as one side or the other had it. */
export function checkUnchanged(name: string, found: unknown, sides: unknown[]): void {
  if (!sides.some((side) => isDeepStrictEqual(found, side))) throw new InputError(`${name} was changed since.`);
}

function reorder(keys: string[], { list, from, to }: Difference): string[] {
  const among = (order: string[], chosen: Set<string>): string[] => order.filter((key) => chosen.has(key));
  const lasting = new Set(among(among(keys, new Set(from.order)), new Set(to.order)));
  const [earlier, later] = [among(from.order, lasting), among(to.order, lasting)];
  const moved = new Set(later.filter((key, place) => key !== earlier[place]));
  checkUnchanged(`The order of the ${list}`, among(keys, moved), [among(earlier, moved), among(later, moved)]);
  return rearrange(keys, among(later, moved));
}

/** Changes what the difference names, and leaves every other entry as it is now. */
export function applyDifference(collection: Collection, difference: Difference): Collection {
  const { list, from, to } = difference;
  const entries = entriesOf(collection, list);
  const returning = to.order.filter((key) => to.entries.has(key) && !entries.has(key));
  for (const key of new Set([...from.entries.keys(), ...to.entries.keys()])) {
    checkUnchanged(key, entries.get(key), [from.entries.get(key), to.entries.get(key)]);
    if (to.entries.has(key)) entries.set(key, to.entries.get(key));
    else entries.delete(key);
  }
  const order = restoreOrder(reorder([...entries.keys()], difference), returning, to.order);
  const changed = order.map((key) => entries.get(key));
  return { ...collection, [list]: list === "palettes" || list === "picks" ? changed : orNothing(changed) };
}

/** Changes the stars in a difference as those in the collection have been changed. */
export function amendDifference(
  { list, from, to }: Difference,
  amend: (pick: Pick) => Partial<Pick> | undefined,
): void {
  if (list !== "picks") return;
  for (const side of [from, to]) {
    const picks = [...(side.entries as Map<string, Pick>)];
    const amended = new Map(picks.map(([key, pick]) => [key, { ...pick, ...amend(pick) }]));
    side.order = side.order.map((key) => (amended.has(key) ? pickKey(amended.get(key) as Pick) : key));
    side.entries = new Map([...amended.values()].map((pick) => [pickKey(pick), pick]));
  }
}
