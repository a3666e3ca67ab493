// What is known to be wrong with a script on a host. A released script stays on chains for good, and so stays known.
import { constants, createContext, runInContext } from "node:vm";
import { sha256Of } from "../../../build/register.ts";
import { shortenedHash } from "../../common/tokens/hash.ts";

const LOSES_ZEROS =
  "on the chain's own page, a token whose hash starts with a zero byte (1 in 256) shows another picture";
const NO_SIGNAL = "Art Blocks is not told when the picture is finished, so each thumbnail waits for the render delay";
const NO_LABEL = "a page with no hash shows a random token and does not say so";
const TRUSTS_DRIVER = "a graphics driver that fails in silence can leave the picture blank or incomplete";

/** By SHA-256, each released script that is not the present one. */
const RELEASED: Record<string, string[]> = {
  // Edition 1.
  f5a2f838a20d0dc34c86dc88862a9e51248a01c842f44d374f8d605c18683d4b: [LOSES_ZEROS, NO_SIGNAL, NO_LABEL, TRUSTS_DRIVER],
  // Edition 2, as it was first released.
  c88080879ab67fa0f7c94ca7def774671176d1fab950e97b0d5f78688de52dd7: [LOSES_ZEROS, NO_SIGNAL, NO_LABEL, TRUSTS_DRIVER],
  // Edition 2, in its second release.
  "1afbe2ecb586ef77083a0228fc94bf4cfdc5d9be602293cac1afea86bdfdd3af": [LOSES_ZEROS, NO_SIGNAL, NO_LABEL],
};

const TRIAL_HASH = `0x00${"5a".repeat(31)}`;
const TRIAL_LIMIT_MS = 5000;
/** A page that is still loading, so that the script reads its hash and paints nothing. */
const TRIAL_PAGE = `var window = globalThis, document = { readyState: "loading" }, addEventListener = () => {};
  let tokenData = { hash: "${shortenedHash(TRIAL_HASH)}" };`;

/** Whether the script takes the generator's short hash for the token's. It runs the script, which must be trusted. */
export function takesShortHash(code: string): boolean {
  const world = createContext(constants.DONT_CONTEXTIFY);
  try {
    for (const text of [TRIAL_PAGE, code]) runInContext(text, world, { timeout: TRIAL_LIMIT_MS });
  } catch {
    // It may miss more of a page, after it has read the hash.
  }
  return world.shoal?.hash === shortenedHash(TRIAL_HASH);
}

/** None for a script that was never released. */
export const releasedFlaws = (code: string): string[] | undefined => RELEASED[sha256Of(code)];

/** An artist's own edition or draft is on no list, and is tried. */
export const flawsOf = (code: string): string[] => releasedFlaws(code) ?? (takesShortHash(code) ? [LOSES_ZEROS] : []);

export const losesZeros = (code: string): boolean => flawsOf(code).includes(LOSES_ZEROS);

export const describeFlaws = (flaws: string[]): string =>
  flaws.length === 0 ? "" : ` Its known ${flaws.length === 1 ? "fault" : "faults"}: ${flaws.join("; ")}.`;
