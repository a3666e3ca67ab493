// The tokens in a saved web page: what its host hands to the script, or else the links and metadata in it.

import { decodeEntities } from "../core/entities.ts";
import { InputError } from "../core/errors.ts";
import { isTokenLink, normaliseHash, readHash, WHERE_TO_FIND, withZeros } from "../tokens/hash.ts";
import type { ListedToken, Token } from "../tokens/token.ts";
import { describeTokens } from "./beside.ts";
import { featuresInPage } from "./page-data.ts";
import { findPageScript, readCatalogue, runsOtherScript } from "./page-script.ts";

const PAGE_START = /^\s*<(!doctype html|!--|\?xml|html|head|body|meta|script|iframe)/i;
/** As the on-chain generator gives a page. */
const DATA_ADDRESS = /^\s*"?data:text\/html[^,]*;base64,([\w+/=]+)/;
/** What is assigned to `tokenData`, as far as its first closing brace. */
const TOKEN_DATA = /\btokenData["']?\s*[=:]\s*(?:JSON\.parse\(.)?(\{[^}]{0,2000})/g;
const HASH_FIELD = /\b(?:hash(?:es)?|seed)["']?\s*:\s*\[?\s*["'](\w+)/;
const ID_FIELD = /\btokenId["']?\s*:\s*["']?(\d+)/;
const NAMED_HASH = /\b(?:token_?hash|(?:iteration|generation|fx)hash)["']?\s*[:=]\s*["'](\w+)/gi;
const SCRIPT_ELEMENT = /<script\b([^>]*)>([\s\S]*?)(?:<\/script|$)/gi;
const SCRIPT_ADDRESS = /\ssrc="([^"]+)"/;
const TITLE = /<title>\s*([^<]*?)(?:\s*#\d+)?\s*<\/title/i;
const PACKED_SCRIPT = /^data:[^,]*;base64,(.*)/s;

export function isPage(text: string): boolean {
  return PAGE_START.test(text) || DATA_ADDRESS.test(text);
}

/** `readScript` gives the text of a script that the page loads from beside itself. */
export function readPage(source: string, name: string, readScript?: (address: string) => string): ListedToken[] {
  const packed = DATA_ADDRESS.exec(source)?.[1];
  const page = packed ? Buffer.from(packed, "base64").toString() : source;
  // Data in a page is often quoted once more: in an attribute, or in a script's string.
  const text = decodeEntities(page)
    .replace(/\\+(["/])/g, "$1")
    .replaceAll("\\u0026", "&");
  const handed = [...text.matchAll(TOKEN_DATA)].map(([, data]) => [
    withZeros(HASH_FIELD.exec(data)?.[1] ?? ""),
    ID_FIELD.exec(data)?.[1] ?? "",
  ]);
  const tokens = toTokens(handed);
  const scripts = [...page.matchAll(SCRIPT_ELEMENT)].map(([, attributes, code]) => {
    const address = SCRIPT_ADDRESS.exec(attributes)?.[1];
    const inAddress = PACKED_SCRIPT.exec(address ?? "")?.[1];
    if (inAddress) return Buffer.from(inAddress, "base64").toString();
    return address ? (readScript?.(address) ?? "") : code;
  });
  const script = findPageScript(scripts);
  const label = TITLE.exec(text)?.[1];
  const record = { runsOtherScript: true, ...(label && { project: { label, marks: {} } }) };
  const maker = runsOtherScript(scripts) ? { record } : script;
  if (tokens.length > 0) return tokens.map((token) => ({ ...token, ...maker }));
  const shown = readCatalogue(scripts);
  if (shown?.length) return shown.map((token) => ({ ...token, hash: normaliseHash(String(token.hash)) }));
  const links = text.split(/[\s"'<>()]+/).filter((word) => isTokenLink(word) && /=(0x|o)/i.test(word));
  const named = [...text.matchAll(NAMED_HASH)];
  const mentioned = toTokens([...named.map(([, hash]) => [hash]), ...links.map((link) => [link])]);
  const described = featuresInPage(text, named);
  if (mentioned.length > 0) return mentioned.map((token) => ({ ...token, ...described.get(token.hash) }));
  throw new InputError(`${name} is a web page with no token's hash in it.\n${WHERE_TO_FIND}`);
}

/** From rows of a hash or a link, and an id. A page names its token many times over. */
function toTokens(found: string[][]): Token[] {
  const byHash = new Map<string, string[]>();
  for (const cells of found) {
    const { hash } = readHash(cells[0]);
    if (hash) byHash.set(hash, cells);
  }
  const table = {
    headings: ["hash", "tokenId"],
    rows: [...byHash.values()].map((cells) => ({ cells, place: () => "" })),
  };
  return describeTokens({ table, index: 0 }, [...byHash.keys()], []).map(({ record, ...token }) => token);
}
