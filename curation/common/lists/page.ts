// The tokens in a saved web page: what its host hands to the script, or else the links and metadata in it.
import { Parser } from "htmlparser2";
import { InputError } from "../core/errors.ts";
import { leadingValue } from "../core/jsonc.ts";
import { tokenKey } from "../tokens/choices.ts";
import { isTokenLink, normaliseHash, readHash, WHERE_TO_FIND, withZeros } from "../tokens/hash.ts";
import { type ListedToken, numberOf, type Recorded } from "../tokens/token.ts";
import { fieldsOf } from "./fields.ts";
import { tablesOf } from "./json.ts";
import { describeLeftOut } from "./left-out.ts";
import { chosenAt, tokenInLink } from "./link.ts";
import { findAssets } from "./page-assets.ts";
import { findPageChoices, findPageScript, readCatalogue, runsOtherScript } from "./page-script.ts";
import type { HashList } from "./read.ts";
import { recordOf } from "./record.ts";
import { hashIn } from "./table.ts";

/** Gives the text of a script that the page loads from beside itself. */
type ScriptReader = (address: string) => string;

const PAGE_START = /^\s*<(!doctype html|!--|\?xml|html|head|body|meta|script|iframe)/i;
/** As the on-chain generator gives a page, and the scripts in it. */
const PACKED_PAGE = /^\s*"?data:text\/html[^,]*;base64,([\w+/=]+)/;
const PACKED_SCRIPT = /^data:[^,]*;base64,(.*)/s;
/** What is assigned to `tokenData`, as far as its first closing brace. */
const TOKEN_DATA = /\btokenData["']?\s*[=:]\s*(?:JSON\.parse\(.)?(\{[^}]{0,2000})/g;
const HASH_FIELD = /\b(?:hash(?:es)?|seed)["']?\s*:\s*\[?\s*["'](\w+)/;
const ID_FIELD = /\btokenId["']?\s*:\s*["']?(\d{1,15})\b/;
const HASH_NAME = /\b(?:token_?|iteration|generation|fx)hash/i;
const NAMED_HASH = RegExp(`${HASH_NAME.source}["']?\\s*[:=]\\s*["'](\\w+)`, "gi");

export const isPage = (text: string): boolean => PAGE_START.test(text) || PACKED_PAGE.test(text);

export function readPage(source: string, name: string, readScript?: ScriptReader): HashList {
  const { parts, scripts, title } = parsePage(unpacked(source, PACKED_PAGE) ?? source, readScript);
  const text = parts.join("\n");
  const { assets, isNamed } = findAssets([...scripts, ...parts]);
  const inStart = [...text.matchAll(TOKEN_DATA)].flatMap(([, data]) => {
    const [{ hash }, id] = [readHash(withZeros(HASH_FIELD.exec(data)?.[1] ?? "")), ID_FIELD.exec(data)?.[1]];
    return hash ? { hash, ...(id && { number: numberOf(Number(id)) }) } : [];
  });
  // The assets may stand before the hash.
  const handed = [...[...assets.keys()].map((hash) => ({ hash })), ...inStart].map((token): ListedToken => {
    const own = assets.get(token.hash) ?? (isNamed && "damaged");
    return { ...token, ...(own && { assets: own }), isAsMade: true };
  });
  if (handed.length > 0) {
    const label = title.replace(/#\d+\s*$/, "").trim();
    const record = { runsOtherScript: true, ...(label && { project: { label, marks: {} } }) };
    const maker = runsOtherScript(scripts)
      ? { record }
      : {
          ...findPageScript(scripts),
          ...chosenAt(
            () => name,
            () => findPageChoices(scripts),
          ),
        };
    return { tokens: distinct(handed).map((token) => ({ ...token, ...maker })), warnings: [] };
  }
  const shown = readCatalogue(scripts)?.map((token) => ({ ...token, hash: normaliseHash(String(token.hash)) }));
  if (shown?.length) return { tokens: shown, warnings: [] };

  const named = [...text.matchAll(NAMED_HASH)].map(([, hash]) => hash);
  const links = text
    .split(/[\s"'<>()]+/)
    .filter((word) => isTokenLink(word) && /=(0x|o)|payload=|\bs=\w+&i=/i.test(word));
  const mentioned = [...named, ...links].flatMap((word) =>
    hashIn(word) ? tokenInLink(normaliseHash(word), word, name) : [],
  );
  if (mentioned.length === 0)
    throw new InputError(`${name} is a web page with no token's hash in it.\n${WHERE_TO_FIND}`);
  const records = recordsIn(parts.filter((part) => part.search(NAMED_HASH) >= 0));
  const tokens = distinct(mentioned).map((token) => ({ ...token, record: records.get(token.hash) }));
  const hashes = tokens.map(({ hash }) => hash);
  return { tokens, note: describeLeftOut(source, name, hashes), warnings: [] };
}

/** A page names its token many times over. */
const distinct = (tokens: ListedToken[]): ListedToken[] => [
  ...new Map(tokens.map((one) => [tokenKey(one), one])).values(),
];

function unpacked(address: string, form: RegExp): string | undefined {
  const packed = form.exec(address)?.[1];
  return packed && Buffer.from(packed, "base64").toString();
}

/** `parts` are the page's texts, comments and attributes. */
function parsePage(html: string, readScript?: ScriptReader): { parts: string[]; scripts: string[]; title: string } {
  const [parts, scripts]: string[][] = [[], []];
  let [title, text] = ["", ""];
  const endText = (closed?: string): void => {
    if (closed === "script") scripts.push(text);
    if (closed === "title") title ||= text;
    parts.push(text);
    text = "";
  };
  new Parser({
    onopentag(tag, { src }): void {
      endText();
      if (tag === "script" && src) scripts.push(unpacked(src, PACKED_SCRIPT) ?? readScript?.(src) ?? "");
    },
    onattribute: (name, value) => parts.push(`${name}="${value}"`),
    oncomment: (comment) => parts.push(comment),
    ontext: (more) => (text += more),
    onclosetag: endText,
    onend: endText,
  }).end(html);
  // Data in a page is often quoted once more, in a script's string.
  return { parts: parts.map((part) => part.replace(/\\+(["/])/g, "$1").replaceAll("\\u0026", "&")), scripts, title };
}

/** A marketplace's page carries its tokens' metadata, as JSON somewhere in its scripts. */
function recordsIn(parts: string[]): Map<string, Recorded> {
  const records = new Map<string, Recorded>();
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    const named = Object.entries(value).find(([key, field]) => typeof field === "string" && HASH_NAME.test(key));
    const hash = hashIn(named?.[1] ?? "");
    const row = hash && !records.get(hash)?.features && tablesOf([value])[0].rows[0];
    const record = row && recordOf(row, fieldsOf(row));
    if (record) records.set(hash, record);
    for (const inner of Object.values(value)) visit(inner);
  };
  for (const part of parts) {
    for (let at = part.indexOf('{"'); at >= 0; ) {
      const { value, length } = leadingValue(part.slice(at));
      visit(value);
      at = part.indexOf('{"', at + length);
    }
  }
  return records;
}
