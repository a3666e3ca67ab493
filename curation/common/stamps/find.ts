// Finds a stamp wherever the last program to save the file has put it.
import { decodeXML } from "entities/decode";
import { parseOrNot } from "../core/json.ts";
import { leadingValue } from "../core/jsonc.ts";
import { type Bytes, bytesOf, withFileBytes } from "./bytes.ts";
import { isPicture, isPng } from "./kind.ts";
import { PNG_KEY_PREFIX, readPngTexts } from "./png-text.ts";
import type { Stamp } from "./stamp.ts";

const BLOCK_BYTES = 1 << 22;
const LONGEST_STAMP = 1 << 14;
/** An element, as it is exported, or an attribute, as Adobe's programs write it back. */
const XMP_PROPERTY = /[<\s]shoal:(\w+)(?:>([^<]*)<\/|="([^"]*)"|='([^']*)')/g;
/** How a stamp's JSON opens. An editor such as Inkscape writes the quotes back as entities. */
const OPENINGS = ['"', "&quot;", "&#34;", "&#x22;"].map((mark) => `{${mark}hash${mark}:`);

/** The stamp in a picture's or a film's bytes. Undefined where there is none, or it is damaged. */
export function readStamp(bytes: Buffer): Stamp | undefined {
  return findStamp(bytesOf(bytes));
}

/** The stamp in a file. Undefined where there is no such file, too. */
export async function readStampFile(path: string): Promise<Stamp | undefined> {
  try {
    return withFileBytes(path, findStamp);
  } catch {
    return undefined;
  }
}

export function findStamp(bytes: Bytes): Stamp | undefined {
  if (isPng(bytes)) return findPngStamp(readPngTexts(bytes));
  return isPicture(bytes) ? searchForStamp(bytes) : undefined;
}

function findPngStamp(texts: Map<string, string>): Stamp | undefined {
  const own = [...texts].filter(([key]) => key.startsWith(PNG_KEY_PREFIX));
  const stamp = fromFields(own.map(([key, text]) => [key.slice(PNG_KEY_PREFIX.length), text]));
  // A PNG that was converted from a JPEG or a TIFF has that file's stamp in its XMP.
  return stamp ?? searchForStamp(bytesOf(Buffer.from([...texts.values()].join("\0"))));
}

function searchForStamp(bytes: Bytes): Stamp | undefined {
  const starts = Array.from({ length: Math.ceil(bytes.size / BLOCK_BYTES) }, (_, index) => index * BLOCK_BYTES);
  // Metadata nearly always lies at one end, so the last block is read second.
  for (const start of new Set([0, starts.at(-1) ?? 0, ...starts])) {
    const block = bytes.read(Math.max(start - LONGEST_STAMP, 0), BLOCK_BYTES + 2 * LONGEST_STAMP);
    const stamp = findXmpStamp(block) ?? findJsonStamp(block);
    if (stamp) return stamp;
  }
  return undefined;
}

function findXmpStamp(block: Buffer): Stamp | undefined {
  const at = block.indexOf("shoal:hash");
  if (at < 0) return undefined;
  const around = block.toString("utf8", Math.max(at - LONGEST_STAMP, 0), at + LONGEST_STAMP);
  const properties = [...around.matchAll(XMP_PROPERTY)];
  return fromFields(properties.map(([, key, ...texts]) => [key, decodeXML(texts.join(""))]));
}

function findJsonStamp(block: Buffer): Stamp | undefined {
  for (const opening of OPENINGS) {
    const at = block.indexOf(opening);
    const stamp = at >= 0 && asStamp(leadingJson(decodeXML(block.toString("utf8", at, at + LONGEST_STAMP))));
    if (stamp) return stamp;
  }
  return undefined;
}

function fromFields(fields: [key: string, text: string][]): Stamp | undefined {
  const { hash, set, edition, traits, ...extra } = Object.fromEntries(fields);
  return asStamp({ hash, set: parseOrNot(set) ?? set, edition: Number(edition), traits: parseOrNot(traits), extra });
}

/** The object with which a text begins, whatever follows it. */
const leadingJson = (text: string): unknown => parseOrNot(text.slice(0, leadingValue(text).length));

/** The hash and the edition make a stamp. Damaged choices stay in it, since without them it would name another token. */
function asStamp(value: unknown): Stamp | undefined {
  const { hash, set, edition = 0, traits = {}, extra = {} } = (value ?? {}) as Partial<Stamp>;
  const isSound = typeof hash === "string" && Number.isInteger(edition) && edition > 0;
  return isSound ? { hash, ...(set !== undefined && { set }), edition, traits, extra } : undefined;
}
