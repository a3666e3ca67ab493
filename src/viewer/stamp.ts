// Writes the token and its script into a PNG, as the command line does, so that a saved picture can be printed again.
import { entries } from "../maths/records.ts";

/** The signature and the IHDR chunk. */
const HEADER_BYTES: number = 33;
const CRC_POLYNOMIAL: number = 0xedb88320;

const crc32 = (bytes: Uint8Array): number => {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~crc;
};

const bigEndian = (value: number): BlobPart => Uint8Array.of(value >> 24, value >> 16, value >> 8, value);

/** A PNG's plain text holds Latin-1 alone, and a palette may be named in any language. */
export const toAscii = (json: string): string =>
  json.replace(/[^ -~]/g, (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A field with no text is left out. */
const textChunk = ([key, text]: [string, unknown]): BlobPart[] => {
  const body = new TextEncoder().encode(`tEXtshoal:${key}\0${text}`);
  return text ? [bigEndian(body.length - "tEXt".length), body, bigEndian(crc32(body))] : [];
};

export const stampPng = (png: Blob, fields: Record<string, unknown>): Blob =>
  new Blob([png.slice(0, HEADER_BYTES), ...entries(fields).flatMap(textChunk), png.slice(HEADER_BYTES)], {
    type: png.type,
  });
