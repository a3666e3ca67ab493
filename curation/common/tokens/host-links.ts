// How Verse, Highlight, bootloader and Aleatory name a token in an address. Pure, since a packed page reads its own
// address by these very rules. They are fixed for good: a page that is minted keeps the ones it was packed with.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

/** A token, or a clause that says why there is none. */
export type HostToken =
  { hash: string; number?: number; fault?: undefined } | { hash?: undefined; number?: undefined; fault: string };

const HEX_HASH = /^(0x)?[\da-f]{64}$/i;
const TEZOS_HASH = /^o[1-9A-HJ-NP-Za-km-z]{50}$/;
/** bootloader's contract gives it to every token whose own seed is not yet drawn. */
const UNDRAWN_SEED = /^0x(b00710ade2){6}1337$/;

/** `name` is what the host calls the hash. */
export function hostHash(given: unknown, name: string, counted?: unknown): HostToken {
  if (typeof given !== "string" || given === "") return { fault: `${name} is missing` };
  const hash = HEX_HASH.test(given) ? `0x${given.slice(-64).toLowerCase()}` : given;
  if (!HEX_HASH.test(hash) && !TEZOS_HASH.test(hash)) return { fault: `${name} is not a whole hash` };
  return /^\d{1,15}$/.test(`${counted}`) ? { hash, number: Number(counted) } : { hash };
}

export function verseToken(query: URLSearchParams): HostToken {
  const payload = query.get("payload");
  if (!payload) return { fault: "Verse's payload= is missing" };
  try {
    // A + that was not percent-encoded arrives as a space. The other two are base 64's form for addresses.
    const { hash, editionNumber } = JSON.parse(atob(payload.replace(/[ -]/g, "+").replace(/_/g, "/")));
    return hostHash(hash, "the hash in Verse's payload=", editionNumber);
  } catch {
    return { fault: "Verse's payload= is cut short or damaged" };
  }
}

/** Tokens that were bought together share `h`, so each takes the SHA-256 of that and its id. A curated one has its own. */
export function highlightToken(query: URLSearchParams): HostToken {
  const [id, curated] = [query.get("tid") ?? "", query.get("ic") ?? ""];
  const bought = hostHash(query.get("h"), "Highlight's h=", id);
  if (bought.fault || curated === "1") return bought;
  if (curated.startsWith("1")) return { fault: "Highlight's ic= is damaged" };
  if (!/^\d+$/.test(id)) return { fault: `Highlight's tid= is ${id ? "not a number" : "missing"}` };
  const text = `${bought.hash}:${id.replace(/^0+(?=.)/, "")}`;
  return { hash: `0x${bytesToHex(sha256(utf8ToBytes(text)))}`, number: bought.number };
}

export function bootloaderToken(query: URLSearchParams): HostToken {
  const token = hostHash(query.get("s"), "bootloader's s=", query.get("i"));
  if (token.hash?.startsWith("o")) return { fault: "bootloader's s= is not in hex digits" };
  return UNDRAWN_SEED.test(token.hash ?? "") ? { fault: "bootloader has not yet drawn this token's seed" } : token;
}

export const aleatoryToken = (query: URLSearchParams): HostToken => hostHash(query.get("seed"), "Aleatory's seed=");

/** Other sites use these short names too, so a link is a host's only where the value looks the part. Highlight's has an `s`. */
const SIGNS: [sign: RegExp, read: (query: URLSearchParams) => HostToken][] = [
  [/&payload=e[wy]/, verseToken],
  [/&h=(0x|[\da-f]{44})|&bh=0x/i, highlightToken],
  [/&s=\w{44,}&i=\d/, bootloaderToken],
  // Beside a plain `hash`, an `s` alone is more likely a signature.
  [/^(?!.*&(fx)?hash=).*&s=(0x)?[\da-f]{44}/i, bootloaderToken],
  [/&seed=o\w{32}/, aleatoryToken],
];
/** A picture's address may be signed with an `s` or an `h`. The query ends where Markdown or HTML goes on. */
const QUERY = /^[^\s?#]*?(\.(?:png|jpe?g|gif|webp|avif|svg|mp4))?\?([^#)\]<>"']*)/i;
/** The one place in a link where a space may stand. */
const PAYLOAD = /payload=[\w %+/=-]*/;
const PUNCTUATION = /[.,;:!?}`*~\u2018-\u201e\u00bb\u2026]{1,8}$/;

/** The query of a link as it was pasted, with & before each part. */
export function queryIn(link: string): string {
  const [, picture, query = ""] = QUERY.exec(link) ?? [];
  if (picture || /\s/.test(link.replace(PAYLOAD, ""))) return "";
  return `&${query.replace(/&amp;|\\u0026/g, "&").replace(PUNCTUATION, "")}`;
}

/** Nothing where the link is none of these hosts'. */
export function readHostLink(link: string): HostToken | undefined {
  if (!link.includes("?")) return undefined;
  const query = queryIn(link);
  const read = SIGNS.find(([sign]) => sign.test(query))?.[1];
  return read?.(new URLSearchParams(query));
}
