// What the artist does to the collection. Each edit is on disk when it resolves.
import { userInfo } from "node:os";
import type { Palette } from "../../../src/api.ts";
import { InputError } from "../core/errors.ts";
import { areSameChoices, describeChoices, withChoices } from "../tokens/choices.ts";
import { starredChoices } from "./designs.ts";
import {
  type AskedShare,
  FIRST_OWN,
  isOwn,
  nameKey,
  outKey,
  ownVerdicts,
  type Pick,
  type PickId,
  pickKey,
  picksByKey,
  type Verdict,
} from "./format.ts";
import { type Edit, edit } from "./store.ts";

/** An optional list that is empty is left out of the file. */
export const orNothing = <Entry>(list?: Entry[]): Entry[] | undefined => (list?.length ? list : undefined);

/** The keys in their order, with each that comes back set after the one that it used to follow. */
export function restoreOrder(keys: string[], returning: string[], earlier: string[]): string[] {
  const comesBack = new Set(returning);
  const staying = new Set(keys.filter((key) => !comesBack.has(key)));
  const order = [...staying];
  let place = 0;
  for (const key of earlier) {
    if (comesBack.has(key)) order.splice(place++, 0, key);
    else if (staying.has(key)) place = order.indexOf(key) + 1;
  }
  return order;
}

/** The keys, with those of `order` put in that order, in the places that they hold between them. */
export function rearrange(keys: string[], order: string[]): string[] {
  const moved = new Set(order);
  let next = 0;
  return keys.map((key) => (moved.has(key) ? order[next++] : key));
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
  return edit(file, (current) => {
    const verdicts = new Map(current.palettes.map((entry) => [entry.seed, entry]));
    for (const { seed, name, colors } of palettes) {
      const earlier = verdicts.get(seed);
      const named = isOwn(seed) && { name };
      const judged = { verdict, colors: [...colors], by, note: note ?? earlier?.note ?? "" };
      verdicts.set(seed, { ...earlier, seed, ...named, ...judged });
    }
    return { palettes: [...verdicts.values()] };
  });
}

/** An artist's own colours. Without a number, they are a new palette. */
export interface OwnPalette {
  seed?: number;
  name: string;
  colors: string[];
}

/** The shares, with one that asks for a palette by its old name asking for it by the new. */
function followName(shares: AskedShare[] | undefined, from: string | undefined, to: string): AskedShare[] | undefined {
  return shares?.map((share) => (share.trait === "Palette" && share.value === from ? { ...share, value: to } : share));
}

/** Adds or changes an own palette. A new one is kept, under the next free number. Its name may be none of `taken`. */
export async function saveOwnPalette(
  file: string,
  { seed, name, colors }: OwnPalette,
  { by = accountName(), note, taken }: { by?: string; note?: string; taken: string[] },
): Promise<Edit & { saved: Verdict }> {
  const done = await edit(file, (current) => {
    const others = ownVerdicts(current).filter((other) => other.seed !== seed);
    if ([...taken, ...others.map((other) => other.name)].some((other) => nameKey(other) === nameKey(name))) {
      throw new InputError(`There is a palette named ${JSON.stringify(name)} already. Edit it, or take another name.`);
    }
    const number = seed ?? Math.max(FIRST_OWN - 1, ...others.map((other) => other.seed)) + 1;
    const earlier = current.palettes.find((entry) => entry.seed === number);
    const verdict = earlier?.verdict ?? "kept";
    const saved = {
      ...earlier,
      seed: number,
      name: name.trim(),
      verdict,
      colors,
      by,
      note: note ?? earlier?.note ?? "",
    };
    return {
      palettes: [...current.palettes.filter((entry) => entry !== earlier), saved],
      releaseShares: followName(current.releaseShares, earlier?.name, name.trim()),
      mixShares: followName(current.mixShares, earlier?.name, name.trim()),
    };
  });
  return { ...done, saved: ownVerdicts(done.collection).find((own) => own.name === name.trim()) as Verdict };
}

/** Makes seeds unjudged again, so that they can be proposed. */
export function forgetPalettes(file: string, seeds: number[]): Promise<Edit> {
  return edit(file, ({ palettes }) => ({ palettes: palettes.filter(({ seed }) => !seeds.includes(seed)) }));
}

/** The stars with these among them. A changed one keeps its place, and a new one comes where `order` has it, or last. */
function withPicks(picks: Pick[], given: Pick[], order: string[] = []): Pick[] {
  const [present, all] = [picksByKey(picks), picksByKey([...picks, ...given])];
  const placed = order.filter((key) => all.has(key) && !present.has(key));
  return restoreOrder([...all.keys()], placed, order).map((key) => all.get(key) as Pick);
}

function withoutPicks(picks: Pick[], stars: PickId[]): Pick[] {
  const leaving = new Set(stars.map(pickKey));
  return picks.filter((pick) => !leaving.has(pickKey(pick)));
}

/**
 * Stars a token, last in the order, or changes its star. Without a `hashSeed`, or any record of its picture, an earlier
 * one stays. Its choices are exactly the given ones. `removed` is the star that it had before, and the order in which that stood.
 */
export function pickToken(file: string, pick: Pick, removed?: { earlier: Pick; order: string[] }): Promise<Edit> {
  const { hash, edition, note, set, hashSeed, digest, look, scriptId } = pick;
  const record = (digest || look || scriptId) && { digest, look, scriptId };
  const given = { hash, edition, note, ...(hashSeed && { hashSeed }), ...record };
  return edit(file, ({ picks }) => {
    const earlier = picksByKey(picks).get(pickKey(pick)) ?? removed?.earlier;
    // What was recorded of other choices is of another picture.
    const outdated = earlier &&
      !areSameChoices(earlier.set, set) && { digest: undefined, look: undefined, scriptId: undefined };
    const star = { ...earlier, ...outdated, ...given, set: withChoices(set).set };
    return { picks: withPicks(picks, [star], removed?.order) };
  });
}

/** Two stars of a hash become one on one edition, and neither's design may be lost by that. */
export function refuseOtherDesign(star: Pick, twin: Pick): void {
  const [own, other] = [star, twin].map(starredChoices);
  if (areSameChoices(own, other)) return;
  throw new InputError(
    `${star.hash} is starred with ${describeChoices(own)} on edition ${star.edition}, and with ` +
      `${describeChoices(other)} on edition ${twin.edition}. A release holds a hash once, so take one of the stars away.`,
  );
}

/** Changes stars as `amend` says. One that gets another edition keeps its place, and takes in its twin there. */
export function amendPicks(file: string, amend: (pick: Pick) => Partial<Pick> | undefined): Promise<Edit> {
  return edit(file, ({ picks }) => {
    const present = picksByKey(picks);
    const takenIn = new Set<Pick>();
    const amended = picks.map((pick): Pick => {
      const changed = { ...pick, ...amend(pick) };
      const twin = present.get(pickKey(changed));
      if (!twin || twin === pick) return changed;
      refuseOtherDesign({ ...changed, edition: pick.edition }, twin);
      takenIn.add(twin);
      const notes = new Set([twin.note, pick.note].filter(Boolean));
      return { ...twin, hashSeed: twin.hashSeed ?? pick.hashSeed, note: [...notes].join("\n") };
    });
    return { picks: amended.filter((_, place) => !takenIn.has(picks[place])) };
  });
}

export function unpickToken(file: string, pick: PickId): Promise<Edit> {
  return edit(file, ({ picks }) => ({ picks: withoutPicks(picks, [pick]) }));
}

export function askShares(file: string, field: "releaseShares" | "mixShares", shares: AskedShare[]): Promise<Edit> {
  return edit(file, () => ({ [field]: orNothing(shares) }));
}

/**
 * Stars many tokens at once. One that has a star keeps it, and gains only a seed that it lacks.
 * @param order the keys of the stars among which they belong, with their own. Without it they come last
 * @param shares what they were composed to, if that is to replace the release's shares
 */
export function addStars(file: string, stars: Pick[], order?: string[], shares?: AskedShare[]): Promise<Edit> {
  return edit(file, ({ picks, releaseShares }) => {
    const present = picksByKey(picks);
    const given = stars.map((star) => {
      const earlier = present.get(pickKey(star));
      return earlier ? { ...earlier, hashSeed: earlier.hashSeed ?? star.hashSeed } : star;
    });
    return { picks: withPicks(picks, given, order), releaseShares: orNothing(shares ?? releaseShares) };
  });
}

/** Takes stars away, and records that they are not to be proposed again. */
export function throwOut(file: string, stars: PickId[]): Promise<Edit> {
  return edit(file, ({ picks, thrownOut = [] }) => ({
    picks: withoutPicks(picks, stars),
    thrownOut: orNothing([...new Set([...thrownOut, ...stars.map(({ hash }) => outKey(hash))])]),
  }));
}

/** Puts these stars in this order, in the places that they hold between them. Every other star stays where it is. */
export async function orderPicks(file: string, order: PickId[]): Promise<Edit> {
  const keys = order.map(pickKey);
  if (new Set(keys).size < keys.length) throw new InputError("The order names a star twice.");
  return edit(file, ({ picks }) => {
    const present = picksByKey(picks);
    const stranger = keys.find((key) => !present.has(key));
    if (stranger) throw new InputError(`Cannot order the stars: ${stranger} is not starred.`);
    return { picks: rearrange([...present.keys()], keys).map((key) => present.get(key) as Pick) };
  });
}
