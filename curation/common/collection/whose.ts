// Whose stars a collection holds. Every work has an edition 1, so another's stars must not pass for this one's.
import { IN_ARTWORK } from "../core/home.ts";
import { findOwnTitle, isOwnTitle } from "../script/own.ts";
import { findScript, type Script } from "../script/script.ts";
import { type Collection, scriptIdOf } from "./format.ts";

/**
 * The title of the work whose stars these are, if it is not the one in whose folder the command runs.
 * @param isAtHome whether this is the artwork's own file, in which a star that was written by hand is the artwork's
 */
export async function findOtherWork({ picks, starredIn }: Collection, isAtHome: boolean): Promise<string | undefined> {
  if (picks.length === 0) return undefined;
  if (typeof starredIn === "string") return isOwnTitle(starredIn) ? undefined : starredIn;
  if (!IN_ARTWORK) return undefined;
  const makers: Script[] = [];
  for (const id of new Set(picks.flatMap((pick) => scriptIdOf(pick) ?? []))) {
    const maker = await findScript(id);
    if (maker) makers.push(maker);
  }
  const isOwn = makers.length > 0 ? makers.every(({ artwork }) => artwork) : isAtHome;
  return isOwn ? undefined : "Shoal";
}

/** The collection as it is saved here. It bears an artwork's title for as long as it holds that artwork's stars. */
export function withOwnTitle(collection: Collection): Collection {
  if (!IN_ARTWORK && typeof collection.starredIn !== "string") return collection;
  const { format, starredIn, ...rest } = collection;
  return { format, starredIn: rest.picks.length > 0 ? findOwnTitle() : undefined, ...rest };
}
