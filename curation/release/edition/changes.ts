// Whether a script draws a chosen token as it was chosen.
import { setImmediate } from "node:timers/promises";
import { describeName, isAmong } from "../../../build/names.mjs";
import { digestsOf } from "../../../build/register.ts";
import { recordFault } from "../../common/choosing/origin.ts";
import { type Pick, scriptIdOf } from "../../common/collection/format.ts";
import { withProgress } from "../../common/core/progress.ts";
import { isSame } from "../../common/script/identity.ts";
import { findScript, type Script } from "../../common/script/script.ts";
import type { ReadToken } from "../../common/tokens/token.ts";
import { findDifferences, STILL_VIEWS } from "./differences.ts";

export function starAsToken(star: Pick): ReadToken {
  const { hash, edition, hashSeed, digest } = star;
  return { hash, edition, hashSeed, origin: { digest, script: scriptIdOf(star) } };
}

/** The script on which a token says that it was chosen, why that is not known, or nothing where it names none. */
async function makerOf({ edition, origin }: ReadToken): Promise<Script | string | undefined> {
  const name = origin?.script ?? (edition === undefined ? undefined : `edition-${edition}`);
  const script = name === undefined ? undefined : await findScript(name);
  // A star that names no script may be on the draft, and its digest is then all that there is to go by.
  if (name === undefined || script || (origin?.digest && !origin.script)) return script;
  return `${describeName(name)}, on which it was chosen, is not here to compare with`;
}

/** For each token, why it may not be the picture that was chosen; nothing if it is. */
export async function findChanges(tokens: ReadToken[], script: Script): Promise<(string | undefined)[]> {
  const changes: (string | undefined)[] = [];
  const ownNames = digestsOf(script.code);
  const byMaker = new Map<string, number[]>();
  await withProgress("Comparing scenes", tokens.length, async (progress) => {
    for (const [place, token] of tokens.entries()) {
      // Packing is slow, and the very script on which a token was starred can only give the same scene again.
      const isOwn = token.origin?.digest && isAmong(token.origin.script ?? "", ownNames);
      changes[place] = isOwn ? undefined : recordFault(token, script);
      const maker = `${token.edition} ${token.origin?.script} ${token.origin?.digest === undefined}`;
      if (!changes[place]) byMaker.set(maker, [...(byMaker.get(maker) ?? []), place]);
      progress.tick();
      // Ctrl-C must be heard, and a lock kept fresh.
      await setImmediate();
    }
  });

  // A scene says nothing of the painters.
  for (const places of byMaker.values()) {
    const maker = await makerOf(tokens[places[0]]);
    if (typeof maker === "string") for (const place of places) changes[place] = maker;
    if (typeof maker !== "object" || isSame(maker, script)) continue;
    const hashes = places.map((place) => tokens[place].hash);
    await findDifferences([maker, script], hashes, STILL_VIEWS, (hash, how) => {
      const place = places[hashes.indexOf(hash)];
      // Before editions were sealed, an artist's own build gave its stars the number of the edition that it grew from.
      if (!recordFault(tokens[place], maker)) changes[place] = how;
    });
  }
  return changes;
}
