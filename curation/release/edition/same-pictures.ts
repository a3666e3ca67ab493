// Holds a new script against an edition's own, on fresh tokens each time. Nothing may differ by a bit.
import { isDeepStrictEqual } from "node:util";
import type { Shoal } from "../../../src/api.ts";
import { counted, withProgress } from "../../common/core/progress.ts";
import { separateRuns } from "../../common/picture/bands.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import { nameOf } from "../../common/script/identity.ts";
import type { Script } from "../../common/script/script.ts";
import { type Designed, nameToken } from "../../common/tokens/choices.ts";
import { freshSeed, seededHashes } from "../../common/tokens/series.ts";
import { findDifferences, type Pair, stillViews, swimView } from "./differences.ts";
import { proveChoices } from "./same-choices.ts";

/** Traits cost little, and a change to one value's odds or to one palette moves few tokens. */
const DEALT = 20_000;

/** What two scripts give belongs to two realms, and is compared as plain data. */
const isEqual = (one: unknown, other: unknown): boolean =>
  isDeepStrictEqual(structuredClone(one), structuredClone(other));

const palettesOf = (shoal: Shoal): unknown => shoal.palettes.map((seed) => shoal.palette(seed));

/** What the vector files are drawn from. */
function outlinesOf({ band }: Shoal, runs: ReturnType<typeof separateRuns>["runs"]): string {
  return JSON.stringify(
    runs.map((run) => band?.(run, run[0].square)),
    ["middle", "left", "right", "x", "y"],
  );
}

/** The first token with each value of each trait. A palette's colours are compared apart. */
function coverTraits({ traits }: Shoal, hashes: string[]): string[] {
  const first = new Map<string, string>();
  for (const hash of hashes.toReversed()) {
    for (const [name, value] of Object.entries(traits(hash)))
      if (name !== "Palette") first.set(`${name}=${value}`, hash);
  }
  return [...first.values()];
}

/**
 * Gives what was compared, in words, or throws at the first difference.
 * @param stars the sealed edition's
 */
export async function proveSame(sealed: Script, script: Script, count: number, stars: Designed[]): Promise<string> {
  const refuse = (difference: string): never => {
    throw new Error(
      `The draft does not give ${nameOf(sealed)}'s pictures: ${difference}. Nothing was revised.\n` +
        "If that is meant, make it the next edition with: shoal edition seal",
    );
  };
  const [was, is] = [sealed.shoal, script.shoal];
  if (aspectOf(was) !== aspectOf(is)) refuse("its format differs");
  if (!isEqual(palettesOf(was), palettesOf(is))) refuse("its palettes differ");
  const dealt = seededHashes(freshSeed(), DEALT);
  await withProgress("Comparing traits", DEALT, (progress) => {
    for (const hash of dealt) {
      if (JSON.stringify(was.traits(hash)) !== JSON.stringify(is.traits(hash))) refuse(`the traits of ${hash} differ`);
      progress.tick();
    }
  });
  const designed = await proveChoices(was, is, { stars, count, refuse });

  const hashes = [...new Set([...coverTraits(was, dealt), ...dealt.slice(0, count)])];
  const tokens = [...hashes.map((hash) => ({ hash })), ...designed];
  const pairs = tokens.map((token): Pair => [token, token]);
  await findDifferences(
    [sealed, script],
    pairs,
    [...stillViews(sealed), swimView(sealed)],
    (place, { scene, pixels, unmet }) => {
      const how = scene ?? pixels ?? unmet;
      if (how) refuse(`for ${nameToken(tokens[place])}, ${how}`);
    },
  );
  const bandsOf = (hash: string): ReturnType<typeof separateRuns>["runs"] => separateRuns(was.scene(hash).shapes).runs;
  const runs = was.band ? bandsOf(hashes.find((hash) => bandsOf(hash).length > 0) ?? hashes[0]) : [];
  if (outlinesOf(was, runs) !== outlinesOf(is, runs)) refuse("the outlines of its bands differ");
  const ofDesigned = designed.length > 0 ? `, and in ${designed.length} with choices` : "";
  return `the same palettes, the same traits in ${counted(DEALT, "token")}, and the same scenes and pixels in ${hashes.length}${ofDesigned}`;
}
