// What the artist approved: a script, and for a curated release its tokens in order.
import { chainFaults } from "../../../build/limits.ts";
import { collectionPath, readCollection } from "../../common/collection/store.ts";
import { InputError } from "../../common/core/errors.ts";
import { counted } from "../../common/core/progress.ts";
import { nameOf } from "../../common/script/identity.ts";
import { loadScript, type Script } from "../../common/script/script.ts";
import type { MintableToken } from "../../common/tokens/mintable.ts";
import { type CuratedOptions, chosenTokens } from "./chosen.ts";

/** Plain JavaScript with no library. With any other type the generator's page has no canvas. */
export const SCRIPT_TYPE = "js@na";
export const ASPECT_RATIO = "0.8";

export interface Approved {
  script: Script;
  /** None in an open release. */
  chosen?: MintableToken[];
  /** How chunks are to be stored. Those that are there already may be either. */
  compressed?: boolean;
  /** The artist has said outright that the release is open, so seeds that are in use may be switched off. */
  open?: boolean;
  /** In an open release: the stars that would have been minted in a curated one. */
  starsLeftOut?: number;
}

export interface ReleaseOptions extends CuratedOptions, Pick<Approved, "compressed" | "open"> {
  bundle?: string;
  curated?: boolean;
}

export async function readApproved(options: ReleaseOptions): Promise<Approved> {
  const { bundle, curated, hashes, compressed, open } = options;
  if (hashes && !curated) throw new InputError("--hashes goes with --curated: an open mint draws its own.");
  const script = await loadScript(bundle);
  const unfit = chainFaults(script.code);
  if (unfit.length > 0) throw new InputError(`The script cannot go on chain: ${unfit.join("; ")}.`);
  if (curated) return { script, compressed, chosen: await chosenTokens(options, script) };
  // An open release needs no collection, and so must not fail for one.
  const { picks = [] } = (await readCollection(collectionPath(options.collection)).catch(() => undefined)) ?? {};
  return { script, compressed, open, starsLeftOut: picks.filter(({ edition }) => edition === script.edition).length };
}

export const describeRelease = ({ script, chosen }: Approved): string =>
  `${nameOf(script)}, ${chosen ? `curated, ${counted(chosen.length, "token")}` : "open"}`;
