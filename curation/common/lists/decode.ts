import { isUtf8 } from "node:buffer";
import { stripVTControlCharacters } from "node:util";
import iconv from "iconv-lite";
import { InputError } from "../core/errors.ts";

/** A file's first bytes, in hex, and the encoding that they mark. The longer marks come first. */
const MARKS = [
  ["fffe0000", "utf32le"],
  ["0000feff", "utf32be"],
  ["fffe", "utf16le"],
  ["feff", "utf16be"],
];
/** Zip (.xlsx, .ods, .numbers) and the older .xls. */
const WORKBOOKS = ["504b0304", "d0cf11e0"];
const SAMPLE = 4096;
/** A database's export may have a zero byte in a note. More than a few mean a binary file. */
const STRAY_ZEROS = 8;

/** A list's bytes as text, with `\n` for every kind of line ending. */
export function decodeList(bytes: Buffer, name: string): string {
  const start = bytes.toString("hex", 0, 4);
  if (WORKBOOKS.includes(start)) throw new InputError(`${name} is a workbook or a zip. Save the list as CSV.`);
  const encoding = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? guessEncoding(bytes);
  // Not TextDecoder, which in Node 20 reads Windows-1252 as Latin-1 and so loses the curly quotes.
  const text = iconv.decode(bytes, encoding);
  if (text.slice(0, SAMPLE).split("\0").length > STRAY_ZEROS) throw new InputError(`${name} is not a text file.`);
  // Files joined end to end have byte-order marks in the middle, DOS ends a file with Ctrl-Z, and a terminal's
  // output has colour codes.
  return stripVTControlCharacters(text)
    .replaceAll("\ufeff", "")
    .replaceAll("\x1a", "")
    .replace(/\r\r?\n|[\r\f\u0085\u2028\u2029]/g, "\n");
}

/** A wrong guess cannot change a hash, which is ASCII. */
function guessEncoding(bytes: Buffer): string {
  const zeros = [0, 0];
  const sample = bytes.subarray(0, SAMPLE);
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.max(...zeros) > sample.length / 8) return zeros[1] > zeros[0] ? "utf16le" : "utf16be";
  return isUtf8(bytes) ? "utf8" : "windows-1252";
}
