// A user's file as text, however it was saved.
import { stripVTControlCharacters } from "node:util";
import { analyse } from "chardet";
import iconv from "iconv-lite";
import { InputError } from "./errors.ts";

/** chardet takes half a second for a megabyte. */
const SAMPLE_BYTES = 1 << 15;
/** Hex digits are no language, so chardet's guess among the other encodings is chance. */
const UNICODE = /^(UTF|ASCII)/;
/** Control characters, and the byte-order marks of files that were joined. UTF-16 with no mark is text between zeros. */
const NOT_TEXT = /[^\P{Cc}\s\u0085]|\ufeff/gu;
/** A run of zeros, or a run of text that has four other control characters. */
const BINARY = /\0{4}|([^\P{Cc}\s\0].{0,8}){4}/su;
const LINE_END = /\r\r?\n|[\r\f\u0085\u2028\u2029]/g;

/** UTF-8, UTF-16, UTF-32 or Windows-1252 as text, with `\n` for every line ending. `name` is for messages. */
export function decodeText(bytes: Buffer, name: string): string {
  const matches = analyse(bytes.subarray(0, SAMPLE_BYTES));
  const found = matches.find((match) => match.confidence > 0 && UNICODE.test(match.name));
  const encoding = found?.name.replace("ASCII", "UTF-8") ?? "windows-1252";
  const text = stripVTControlCharacters(iconv.decode(bytes, encoding));
  if (BINARY.test(text)) throw new InputError(`${name} is not a text file.`);
  return text.replace(NOT_TEXT, "").replace(LINE_END, "\n");
}
