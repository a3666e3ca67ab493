// What the artist approved: a script, and for a curated release its tokens in order.

import { chainFaults } from "../../../build/limits.ts";
import { existingCollectionPath, readCollection } from "../../common/collection/store.ts";
import { InputError } from "../../common/core/errors.ts";
import { IN_ARTWORK } from "../../common/core/home.ts";
import { counted } from "../../common/core/progress.ts";
import { isFirstEdition } from "../../common/script/abilities.ts";
import { fullNameOf, type Identity, nameOf } from "../../common/script/identity.ts";
import { loadScript, type Script } from "../../common/script/script.ts";
import { startsWithZeroByte } from "../../common/tokens/hash.ts";
import { refuseBadDesigns } from "../edition/designs.ts";
import { type ChosenToken, type CuratedOptions, chosenTokens, starsFor } from "./chosen.ts";

/** Plain JavaScript with no library. With any other type the generator's page has no canvas. */
export const SCRIPT_TYPE = "js@na";

export interface Approved {
  script: Script;
  /** None in an open release. */
  chosen?: ChosenToken[];
  /** How chunks are to be stored. Those that are there already may be either. */
  compressed?: boolean;
  /** The artist has said outright that the release is open, so seeds that are in use may be switched off. */
  open?: boolean;
  /** An earlier revision of the script is not to stay, even where it shows every token rightly. */
  replace?: boolean;
  /** In an open release: the stars that would have been minted in a curated one. */
  starsLeftOut?: number;
}

export interface ReleaseOptions extends CuratedOptions, Pick<Approved, "compressed" | "open" | "replace"> {
  curated?: boolean;
}

export async function readApproved(options: ReleaseOptions): Promise<Approved> {
  const { bundle, curated, hashes, compressed, open, replace } = options;
  if (hashes && !curated) throw new InputError("--hashes goes with --curated: an open mint has random hashes.");
  if (options.set && !curated) throw new InputError("--set goes with --curated: an open mint has random hashes.");
  const script = await loadScript(bundle);
  const unfit = chainFaults(script.code);
  if (unfit.length > 0) throw new InputError(`The script cannot go on chain: ${unfit.join("; ")}.`);
  refuseBadDesigns(script);
  if (curated) return { script, compressed, replace, chosen: await chosenTokens(options, script) };
  // An open release needs no collection, and so must not fail for a damaged one.
  const file = existingCollectionPath(options.collection);
  const { picks = [] } = (await readCollection(file).catch(() => undefined)) ?? {};
  const starsLeftOut = starsFor(picks, script).length;
  return { script, compressed, replace, open, starsLeftOut };
}

/** Names the tokens whose hashes the chain's page shortens, from all of a release's in order. Nothing if there is none. */
export function tokensAtRisk(hashes: string[]): string | undefined {
  const numbers = hashes.flatMap((hash, number) => (startsWithZeroByte(hash) ? number : []));
  if (numbers.length === 0) return undefined;
  const others =
    numbers.length > 1 ? ` So ${numbers.length > 2 ? "do" : "does"} #${numbers.slice(1).join(", #")}.` : "";
  return `The hash of token #${numbers[0]}, ${hashes[numbers[0]]}, starts with a zero byte.${others}`;
}

/** Before anything is sent. Any later script can be replaced by a revision until the lock, and edition 1 has none. */
export function refuseTokensAtRisk({ script, chosen = [] }: Approved): void {
  const risk = tokensAtRisk(chosen.map(({ hash }) => hash));
  if (!risk || script.draft || !isFirstEdition(script.shoal)) return;
  throw new InputError(
    `${risk} On the chain's own page, edition 1 shows another picture for such a hash. ` +
      "Edition 1 cannot be fixed, so take such tokens out of the release.",
  );
}

/** Every artwork has an edition 1, so a heading says whose. */
const headingName = (script: Identity): string => (script.artwork || IN_ARTWORK ? fullNameOf(script) : nameOf(script));

export const describeRelease = ({ script, chosen }: Approved): string =>
  `${headingName(script)}, ${chosen ? `curated, ${counted(chosen.length, "token")}` : "open"}`;
