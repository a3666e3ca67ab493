// The tokens that a visitor keeps, in their browser's storage. Each has a key of its own, so that two tabs lose nothing.
import { useState } from "preact/hooks";
import { type Favourite, favouriteParts, readFavourite } from "../../../../common/lists/favourites.ts";
import { allChoices, type Designed, withExactly } from "../../../../common/tokens/choices.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { useListener, useTask } from "../../../../common/web/page/hooks.ts";
import { type Painter, Urgency } from "../../../../common/web/paint/painter.ts";
import { exploring, isOwnScript, OF, script } from "./workshop.ts";

/** All files on one computer share their storage, as do the sites of one host. */
const PREFIX = `shoal favourite ${JSON.stringify(script.artwork ?? "")} `;

interface Kept extends Favourite {
  time: number;
  /** Of its scene, by which a later script shows whether it draws the same picture. */
  digest?: string;
}

/** This visit's changes that the browser would not store. */
const unstored = new Map<string, string | undefined>();

function readEntries(): [key: string, value: string | undefined][] {
  try {
    return [...new Map([...Object.entries(localStorage), ...unstored])];
  } catch {
    return [...unstored];
  }
}

function readAll(): Kept[] {
  const kept = readEntries().flatMap(([key, value]): Kept[] => {
    const favourite = value && key.startsWith(PREFIX) && readFavourite(key.slice(PREFIX.length));
    const [time, digest] = value?.split(" ") ?? [];
    return favourite ? [{ ...favourite, time: Number(time) || 0, digest }] : [];
  });
  return kept.sort((one, other) => one.time - other.time);
}

/** Without `kept`, it is removed. */
function write(favourite: Favourite, kept?: Pick<Kept, "time" | "digest">): void {
  const key = PREFIX + favouriteParts(favourite);
  const value = kept && [kept.time, kept.digest].filter(Boolean).join(" ");
  try {
    if (value) localStorage.setItem(key, value);
    else localStorage.removeItem(key);
    unstored.delete(key);
  } catch {
    unstored.set(key, value);
  }
}

/** With all its choices, so that it does not lean on those that the script holds for its hash. */
export const asFavourite = (token: Token): Favourite => ({
  ...onThisScript({ hash: token.hash, set: allChoices(exploring, token) }),
  hashSeed: token.hashSeed,
  of: OF,
});

/** The token with these choices and no others, whichever this script has come to hold for its hash. */
export const onThisScript = ({ hash, set }: Designed): Designed => withExactly(exploring, hash, set);

const isSame = (one: Favourite, other: Favourite): boolean => favouriteParts(one) === favouriteParts(other);

/** Holds these under the site's script, with their scenes' digests: unless an earlier script drew another scene. */
async function settle(some: Kept[], painter: Painter, signal: AbortSignal, onChange: () => void): Promise<void> {
  for (const kept of some) {
    const study = await painter.study(onThisScript(kept), Urgency.inView, signal);
    const isStillKept = readAll().some((other) => isSame(other, kept));
    if ("fault" in study || !isStillKept || !(isOwnScript(kept.of) || study.digest === kept.digest)) continue;
    const settled = { ...onThisScript(kept), hashSeed: kept.hashSeed, of: OF };
    write(settled, { time: kept.time, digest: study.digest });
    if (!isSame(settled, kept)) write(kept);
    onChange();
  }
}

export interface Favourites {
  all: Favourite[];
  /** They last only for this visit. */
  areUnstored: boolean;
  has(favourite: Favourite): boolean;
  toggle(favourite: Favourite): void;
}

export function useFavourites(painter?: Painter): Favourites {
  const [all, setAll] = useState(readAll);
  const reread = (): void => setAll(readAll());
  useListener("storage", reread);
  const settling = (some: Kept[]) => (signal: AbortSignal) => painter && settle(some, painter, signal, reread);
  useTask(settling(all.filter(({ of, digest }) => of === OF && !digest)), [painter, all]);
  // Only once a visit, or two tabs with two scripts would hand them back and forth.
  useTask(settling(all.filter(({ of }) => of !== OF)), [painter]);
  const has = (favourite: Favourite): boolean => all.some((kept) => isSame(kept, favourite));
  return {
    all,
    areUnstored: [...unstored.values()].some(Boolean),
    has,
    toggle(favourite): void {
      write(favourite, has(favourite) ? undefined : { time: Date.now() });
      reread();
    },
  };
}
