// Checks of what `shoal pack` writes, each under a stand-in for its host.
import { isDeepStrictEqual } from "node:util";
import { normaliseHash } from "../../../common/tokens/hash.ts";
import { PACK_HOSTS } from "../../pack/hosts.ts";
import { pageFaults } from "../hosts.ts";
import { pictureFault } from "../pictures.ts";
import { type AdaptedHost, capturePack, STAND_INS } from "../stand-ins.ts";
import type { Check } from "../subject.ts";
import { failOn } from "../verdict.ts";

/** The host's hash must win over this one. */
const HASH_IN_ADDRESS = `0x${"c3".repeat(32)}`;
const TEZOS_HASH = "ooj2HmX8dgniNPuPRcapyXBn9vYpsNwgD1uwx98SLceF6iCZJZK";

/** Aleatory gives only Tezos hashes, and the others none. */
function hashFor(host: AdaptedHost, hashes: string[]): string {
  const isTezos = host === "aleatory";
  return hashes.find((hash) => hash.startsWith("o") === isTezos) ?? (isTezos ? TEZOS_HASH : `0x${"7e".repeat(32)}`);
}

export const packCaptures: Check[] = (Object.keys(STAND_INS) as AdaptedHost[]).map((host) => ({
  id: host,
  title: `The capture on a stand-in for ${PACK_HOSTS[host].name}`,
  async run({ script, tokens, browser, painted, delay }): Promise<string> {
    const { query: queryFor, signal } = STAND_INS[host];
    const hashes = tokens.map(({ hash }) => hash);
    const query = `${queryFor(hashFor(host, hashes))}&hash=${HASH_IN_ADDRESS}`;
    const seen = await capturePack(await browser(), host, script, { query, delay });
    const { picture, width, height, words, traits, reports, milliseconds } = seen;
    failOn([
      ...pageFaults(seen),
      words && `the page says "${words}"`,
      !seen.isSignalled && `${signal} is never called`,
    ]);
    // The token that a collector gets from `render` for the same link.
    const hash = normaliseHash(`?${query}`);
    const fault = pictureFault(picture, await painted({ hash }, width));
    failOn([
      fault && `the picture differs from shoal.paint's ${fault}`,
      !isDeepStrictEqual(traits, { ...script.shoal.traits(hash) }) && "the host is not told the token's traits",
      (reports.length > 1 || reports[0] === false) && "the host is told the traits late, or more than once",
    ]);
    return `${width} x ${height} px after ${(milliseconds / 1000).toFixed(1)} s`;
  },
}));
