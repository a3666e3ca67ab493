// A PNG's text chunks. Image tools move them behind the pixels, and compress the long ones.
import { crc32, inflateSync } from "node:zlib";
import type { Bytes } from "./bytes.ts";

export const PNG_KEY_PREFIX = "shoal:";

const SIGNATURE_BYTES = 8;
/** A length and a type. */
const HEAD_BYTES = 8;
const CHECKSUM_BYTES = 4;
const TEXT_TYPES = ["tEXt", "zTXt", "iTXt"];
const LONGEST_TEXT = 1 << 20;

/** Each sound text chunk, by its key. */
export function readPngTexts(png: Bytes): Map<string, string> {
  const texts = new Map<string, string>();
  for (let at = SIGNATURE_BYTES; at + HEAD_BYTES <= png.size; ) {
    const head = png.read(at, HEAD_BYTES);
    const [length, type] = [head.readUInt32BE(), head.toString("latin1", 4)];
    if (type === "IEND" || !/^[a-z]{4}$/i.test(type)) break;
    const end = at + HEAD_BYTES + length + CHECKSUM_BYTES;
    if (TEXT_TYPES.includes(type) && length <= LONGEST_TEXT && end <= png.size) {
      const entry = readChunk(type, png.read(at, end - at));
      if (entry) texts.set(...entry);
    }
    at = end;
  }
  return texts;
}

function readChunk(type: string, chunk: Buffer): [key: string, text: string] | undefined {
  if (crc32(chunk.subarray(4, -CHECKSUM_BYTES)) !== chunk.readUInt32BE(chunk.length - CHECKSUM_BYTES)) return undefined;
  const [key, rest] = cutAtZero(chunk.subarray(HEAD_BYTES, -CHECKSUM_BYTES));
  try {
    return [key.toString("latin1"), decodeText(type, rest)];
  } catch {
    return undefined;
  }
}

function decodeText(type: string, data: Buffer): string {
  const inflate = (packed: Buffer): Buffer => inflateSync(packed, { maxOutputLength: LONGEST_TEXT });
  if (type === "tEXt") return data.toString("latin1");
  if (type === "zTXt") return inflate(data.subarray(1)).toString("latin1");
  // Before an iTXt's text: whether it is compressed and how, its language, and its key in that language.
  const [, afterLanguage] = cutAtZero(data.subarray(2));
  const [, text] = cutAtZero(afterLanguage);
  return (data[0] ? inflate(text) : text).toString("utf8");
}

function cutAtZero(data: Buffer): [Buffer, Buffer] {
  const zero = data.indexOf(0);
  return [data.subarray(0, zero), data.subarray(zero + 1)];
}
