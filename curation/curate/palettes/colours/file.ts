// Tells a palette file's kind by what it holds, whatever its name.
import { unzipSync } from "fflate";
import { InputError } from "../../../common/core/errors.ts";
import { decodeText } from "../../../common/core/text.ts";
import { isAco, parseAco } from "./aco.ts";
import { parseAse } from "./ase.ts";
import { isChannelList, parseChannelList } from "./gpl.ts";
import { isKpl, parseKpl } from "./kpl.ts";
import { isProcreate, parseProcreate } from "./procreate.ts";
import type { Found } from "./swatch.ts";
import { parseText } from "./text/parse.ts";

export const LARGEST_FILE = 10_000_000;
export const KINDS = "Give a .gpl, .pal, .ase, .aco, .kpl or .swatches file, or a text file of colours.";
/** Where Krita and Procreate keep the colours in their zips. */
const ZIPPED = /(^|\/)(colorset\.xml|swatches\.json)$/i;
/** It follows the file's size, in the first bytes. */
const ASEPRITE_MARK = "e0a5";

function unzip(bytes: Buffer, path: string): Buffer {
  let parts: Uint8Array[];
  try {
    parts = Object.values(
      unzipSync(bytes, { filter: ({ name, originalSize }) => ZIPPED.test(name) && originalSize < LARGEST_FILE }),
    );
  } catch {
    throw new InputError(`${path} is a zip that is cut short or damaged.`);
  }
  if (parts.length === 1) return Buffer.from(parts[0]);
  throw new InputError(`${path} is a zip, but not one palette of Krita's or Procreate's. ${KINDS}`);
}

function parseWritten(bytes: Buffer, path: string): Found {
  let text: string;
  try {
    text = decodeText(bytes, path);
  } catch {
    throw new InputError(`${path} is not a palette. ${KINDS}`);
  }
  if (isChannelList(text)) return { swatches: parseChannelList(text, path) };
  if (isKpl(text)) return { swatches: parseKpl(text, path) };
  if (isProcreate(text)) return { swatches: parseProcreate(text, path) };
  return parseText(text, { file: path });
}

export function parseFile(bytes: Buffer, path: string): Found {
  const mark = bytes.toString("latin1", 0, 4);
  if (mark === "PK\x03\x04") return parseWritten(unzip(bytes, path), path);
  if (bytes.toString("hex", 4, 6) === ASEPRITE_MARK && bytes.includes(0)) {
    throw new InputError(
      `${path} is a picture of Aseprite's, not Adobe's swatches. In Aseprite, choose Save Palette in the palette's menu, and save a .gpl file.`,
    );
  }
  const parseSwatches = mark === "ASEF" ? parseAse : isAco(bytes) ? parseAco : undefined;
  if (!parseSwatches) return parseWritten(bytes, path);
  try {
    return { swatches: parseSwatches(bytes, path) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(`${path} is a swatch file that is cut short or damaged.`);
  }
}
