// Whose stars a collection holds. Every work has an edition 1, so another's stars must not pass for this one's.
import { IN_ARTWORK } from "../core/home.ts";
import { findOwnTitle, isOwnTitle, refuseStarsOn } from "../script/own.ts";
import { findScript, type Script } from "../script/script.ts";
import { type Collection, type Pick, scriptIdOf } from "./format.ts";

const idsOf = (picks: Pick[]): string[] => [...new Set(picks.flatMap((pick) => scriptIdOf(pick) ?? []))];

/** Those of these scripts that are here. */
const findMakers = async (ids: string[]): Promise<Script[]> =>
  (await Promise.all(ids.map(findScript))).flatMap((script) => script ?? []);

/**
 * The title of the work whose stars these are, if it is not the one in whose folder the command runs.
 * @param isAtHome whether this is the artwork's own file, in which a star that was written by hand is the artwork's
 */
export async function findOtherWork({ picks, starredIn }: Collection, isAtHome: boolean): Promise<string | undefined> {
  if (picks.length === 0) return undefined;
  if (typeof starredIn === "string") return isOwnTitle(starredIn) ? undefined : starredIn;
  if (!IN_ARTWORK) return undefined;
  const makers = await findMakers(idsOf(picks));
  const isOwn = makers.length > 0 ? makers.every(({ artwork }) => artwork) : isAtHome;
  return isOwn ? undefined : "Shoal";
}

/** In an artwork `--bundle` may name one of Shoal's editions, whose stars would then bear the artwork's numbers. */
export async function refuseOtherStars(before: Pick[], after: Pick[]): Promise<void> {
  if (!IN_ARTWORK) return;
  const known = idsOf(before);
  for (const maker of await findMakers(idsOf(after).filter((id) => !known.includes(id)))) refuseStarsOn(maker);
}

/** The collection as it is saved here. It bears an artwork's title for as long as it holds that artwork's stars. */
export function withOwnTitle(collection: Collection): Collection {
  if (!IN_ARTWORK && typeof collection.starredIn !== "string") return collection;
  const { format, starredIn, ...rest } = collection;
  return { format, starredIn: rest.picks.length > 0 ? findOwnTitle() : undefined, ...rest };
}
