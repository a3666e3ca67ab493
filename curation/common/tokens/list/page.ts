// The tokens in a saved web page: what its host hands to the script, or else the links and metadata in it.
import { InputError } from "../../core/errors.ts";
import { decodeEntities } from "../entities.ts";
import { readHash, WHERE_TO_FIND } from "../hash.ts";
import type { Token } from "../token.ts";
import { describeTokens } from "./beside.ts";

const PAGE_START = /^\s*<(!doctype html|!--|\?xml|html|head|body|meta|script|iframe)/i;
/** As the on-chain generator gives a page. */
const DATA_ADDRESS = /^\s*"?data:text\/html[^,]*;base64,([\w+/=]+)/;
/** What is assigned to `tokenData`, as far as its first closing brace. */
const TOKEN_DATA = /\btokenData["']?\s*[=:]\s*(?:JSON\.parse\(.)?(\{[^}]{0,2000})/g;
const HASH_FIELD = /\b(?:hash(?:es)?|seed)["']?\s*:\s*\[?\s*["'](\w+)/;
const ID_FIELD = /\btokenId["']?\s*:\s*["']?(\d+)/;
const NAMED_HASH = /\b(?:token_?hash|(?:iteration|generation|fx)hash)["']?\s*[:=]\s*["'](\w+)/gi;
/** How the script, once minified, begins to define `shoal`. */
const SCRIPT_EDITION = /[{,]edition:(\d+),/;

export function isPage(text: string): boolean {
  return PAGE_START.test(text) || DATA_ADDRESS.test(text);
}

/** `readScript` gives the text of a script that the page loads from beside itself. */
export function readPage(source: string, name: string, readScript?: (address: string) => string): Token[] {
  const packed = DATA_ADDRESS.exec(source)?.[1];
  const page = packed ? Buffer.from(packed, "base64").toString() : source;
  // Data in a page is often quoted once more: in an attribute, or in a script's string.
  const text = decodeEntities(page)
    .replace(/\\+(["/])/g, "$1")
    .replaceAll("\\u0026", "&");
  const handed = [...text.matchAll(TOKEN_DATA)].map(([, data]) => [
    HASH_FIELD.exec(data)?.[1] ?? "",
    ID_FIELD.exec(data)?.[1] ?? "",
  ]);
  const tokens = toTokens(handed);
  if (tokens.length > 0) {
    const scripts = [...text.matchAll(/<script[^>]*\ssrc="([^"]+)"/g)].map(
      ([, address]) => readScript?.(address) ?? "",
    );
    const edition = [page, ...scripts].map((code) => SCRIPT_EDITION.exec(code)?.[1]).find(Boolean);
    return edition ? tokens.map((token) => ({ ...token, edition: Number(edition) })) : tokens;
  }
  const links = text.split(/[\s"'<>()]+/).filter((word) => /[?&#](fx)?hash=(0x|o)/i.test(word));
  const mentioned = toTokens([
    ...[...text.matchAll(NAMED_HASH)].map(([, hash]) => [hash]),
    ...links.map((link) => [link]),
  ]);
  if (mentioned.length > 0) return mentioned;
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
  return describeTokens({ table, index: 0 }, [...byHash.keys()], []);
}
