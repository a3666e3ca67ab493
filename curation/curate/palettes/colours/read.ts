// The colours that an artist starts from: hex colours, a Coolors address, or a palette file.
import { existsSync } from "node:fs";
import { InputError } from "../../../common/core/errors.ts";
import { readInput } from "../../../common/core/files.ts";
import { quote, unwrap } from "../../../common/tokens/hash.ts";
import { decodeList } from "../../../common/tokens/list/decode.ts";
import { parseAse } from "./ase.ts";
import { isChannelList, parseChannelList } from "./gpl.ts";
import { checkCount, isHex, parseHexColors } from "./hex.ts";
import { parseKpl } from "./kpl.ts";

const COOLORS = /^(?:https?:\/\/)?(?:www\.)?coolors\.co(?:\/|$)([^?#]*)/i;
const FILE_ENDING = /\.(gpl|hex|txt|pal|ase|kpl)$/i;
const KINDS = "Give a .gpl, .hex, .txt, .pal, .ase or .kpl file.";

/** Coolors writes a palette's colours into its address, so nothing is fetched. */
function parseCoolors(address: string, path: string): string[] {
  const colors = path.split("/").find((part) => /^[0-9a-f]{6}(-[0-9a-f]{6})*$/i.test(part));
  if (colors) return parseHexColors(colors);
  throw new InputError(`${quote(address)} holds no colours. Use an address like coolors.co/264653-2a9d8f-e9c46a.`);
}

/** By what it holds, whatever its name. */
function parseFile(bytes: Buffer, path: string): string[] {
  const mark = bytes.toString("latin1", 0, 4);
  if (mark === "ASEF") return parseAse(bytes, path);
  if (mark === "PK\x03\x04") return parseKpl(bytes, path);
  let text = "";
  try {
    text = decodeList(bytes, path);
    if (!isChannelList(text)) return parseHexColors(text);
  } catch (error) {
    throw new InputError(`${path} is not a palette. ${text ? (error as Error).message : KINDS}`);
  }
  return parseChannelList(text, path);
}

const isFile = (text: string): boolean => FILE_ENDING.test(text) || (!isHex(text) && existsSync(text));

async function readNamed(text: string): Promise<string[] | undefined> {
  const coolors = COOLORS.exec(text);
  if (coolors) return parseCoolors(text, coolors[1]);
  if (/^https?:/i.test(text)) throw new InputError(`${quote(text)} is not a Coolors address. Give its colours as hex.`);
  if (!isFile(text)) return undefined;
  const colors = parseFile(await readInput(text), text);
  if (colors.length === 0) throw new InputError(`${text} holds no colour.`);
  return colors;
}

/** The distinct colours of these values, as `#rrggbb`. */
export async function readColors(values: string[]): Promise<string[]> {
  const texts = values.map(unwrap);
  const named = await Promise.all(texts.map(readNamed));
  // Typed colours are read together, since only together do they show where their opacity stands.
  const all = named.every((colors) => !colors)
    ? parseHexColors(texts.join(" "))
    : texts.flatMap((text, index) => named[index] ?? parseHexColors(text));
  const colors = [...new Set(all)];
  if (colors.length === 0) throw new InputError("No colour was given. In a shell, put quotes around a #.");
  return checkCount(colors);
}
