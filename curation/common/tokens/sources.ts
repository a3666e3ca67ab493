// Where named tokens come from: an argument, a picture, a saved page, or a list.
import { createReadStream, existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileError, InputError } from "../core/errors.ts";
import { expandPattern } from "../core/patterns.ts";
import { counted, note, warn } from "../core/progress.ts";
import { isPaddedNumber, normaliseHash, readHash, unwrap } from "./hash.ts";
import { linkedToken } from "./list/beside.ts";
import { isPage, readPage } from "./list/page.ts";
import type { HashList } from "./list/read.ts";
import { bytesOf, withFileBytes } from "./picture/bytes.ts";
import { isPicture, PICTURE_ENDING } from "./picture/kind.ts";
import { pictureToken } from "./picture/token.ts";
import type { ReadToken } from "./token.ts";

const LONGEST_LIST_MB = 100;
const LONGEST_SCRIPT_BYTES = 1e7;
const REHEARSAL = { hashes: "hashes.txt", report: "report.json" };
const PAGE_ENDING = /\.x?html?$/i;
const ADDRESS = /:\/\/|^www\.|\?[\w-]+=/;

/** Hashes, tokens' links, and the paths or patterns of pictures and saved pages. */
export async function readArguments(texts: string[]): Promise<ReadToken[]> {
  const tokens: ReadToken[] = [];
  for (const text of expandArguments(texts)) tokens.push(await readArgument(text));
  return tokens;
}

/** The arguments with each pattern replaced by its files, so that there is one for each token. */
export function expandArguments(texts: string[]): string[] {
  return texts.flatMap((text) => (readHash(text).hash || ADDRESS.test(text) ? text : expandPattern(text)));
}

/** The tokens in files or patterns of files, or in standard input for `-`. */
export async function readLists(paths: string[], column?: string): Promise<ReadToken[]> {
  const lists: ReadToken[][] = [];
  for (const path of paths.flatMap(expandPattern)) lists.push(await readList(path, column));
  return lists.flat();
}

/** A hash, a token's link, or the path of one token's picture or page. */
export async function readArgument(text: string): Promise<ReadToken> {
  const { hash } = readHash(text);
  if (hash && isPaddedNumber(hash)) warn(`${hash} looks like a number padded with zeros, and not a token's hash.`);
  if (hash) return linkedToken(hash, text);
  if (!existsSync(text)) {
    const isFile = (PICTURE_ENDING.test(text) || PAGE_ENDING.test(text)) && !ADDRESS.test(text);
    if (isFile) throw new InputError(`Cannot read ${text}: there is no such file.`);
    return { hash: normaliseHash(text) };
  }
  if (statSync(text).isDirectory()) {
    throw new InputError(`${text} is a folder. Name the pictures in it, as in ${join(text, "*.png")}.`);
  }
  const picture = readPicture(text);
  if (picture) return foundIn(text, picture);
  if (!PAGE_ENDING.test(text)) {
    throw new InputError(`${text} is not a picture or a page. If it is a list, put --hashes before it.`);
  }
  const tokens = await readList(text);
  if (tokens.length > 1)
    throw new InputError(`${text} has ${counted(tokens.length, "token")}. Put --hashes before it.`);
  return tokens[0];
}

export async function readList(path: string, column?: string): Promise<ReadToken[]> {
  const name = path === "-" ? "standard input" : path;
  const tokens = await readTokensIn(path, name, column);
  return ((await reportBeside(path, tokens)) ?? tokens).map((token) => foundIn(name, token));
}

/** A file that was handed over whole. Nothing that it names is looked for on the disk. */
export async function readUpload(bytes: Buffer, name: string): Promise<HashList> {
  const { tokens, warnings } = await parseBytes(bytes, name);
  return { tokens: tokens.map((token) => foundIn(name, token)), warnings };
}

function foundIn(file: string, token: ReadToken): ReadToken {
  return token.origin ? { ...token, origin: { file, ...token.origin } } : token;
}

/** A rehearsal's list holds hashes alone, and the report beside it says whose they are. */
async function reportBeside(path: string, tokens: ReadToken[]): Promise<ReadToken[] | undefined> {
  const report = join(dirname(path), REHEARSAL.report);
  if (basename(path) !== REHEARSAL.hashes || !readBeside(path, REHEARSAL.report).includes('"coreVersion"')) return;
  const reported = new Map((await readList(report)).map((token) => [token.hash, token]));
  return tokens.map((token) => ({ ...reported.get(token.hash), ...token }));
}

async function readTokensIn(path: string, name: string, column?: string): Promise<ReadToken[]> {
  const picture = path === "-" ? undefined : readPicture(path);
  if (picture) return [picture];
  const { tokens, warnings } = await parseBytes(await readBytes(path, name), name, path, column);
  for (const warning of warnings) warn(warning);
  return tokens;
}

/** @param path where it was read from, if the files that it names may be read too */
async function parseBytes(bytes: Buffer, name: string, path?: string, column?: string): Promise<HashList> {
  if (isPicture(bytesOf(bytes))) return { tokens: [pictureToken(bytesOf(bytes), name)], warnings: [] };

  const [{ decodeList }, { parseHashList }] = await Promise.all([import("./list/decode.ts"), import("./list/read.ts")]);
  const text = decodeList(bytes, name);
  const beside = (address: string): string => (path === undefined ? "" : readBeside(path, address));
  if (isPage(text)) return { tokens: await readPage(text, name, beside), warnings: [] };
  if (path === undefined) return parseHashList(text, name, column);
  const { lines, inFiles } = await withFilesAsLinks(text);
  const { tokens, warnings } = parseHashList(lines, name, column);
  return { tokens: tokens.map((token) => inFiles.get(linkTo(token))?.shift() ?? token), warnings };
}

/** Undefined if the file is no picture. A pipe is not looked at, since that would use up its start. */
function readPicture(path: string): ReadToken | undefined {
  try {
    if (!statSync(path).isFile()) return undefined;
    return withFileBytes(path, (bytes) => (isPicture(bytes) ? pictureToken(bytes, path) : undefined));
  } catch (error) {
    throw error instanceof InputError ? error : fileError("read", path, error);
  }
}

const linkTo = ({ hash, edition }: ReadToken): string => `?hash=${hash}&edition=${edition ?? ""}`;

/** A line may be a file's path, as in `ls out/*.png | shoal traits --hashes -`. Links keep its tokens' places. */
async function withFilesAsLinks(text: string): Promise<{ lines: string; inFiles: Map<string, ReadToken[]> }> {
  const lines = text.split("\n");
  const inFiles = new Map<string, ReadToken[]>();
  for (const [index, line] of lines.map(unwrap).entries()) {
    if (!(PICTURE_ENDING.test(line) || PAGE_ENDING.test(line)) || !existsSync(line)) continue;
    const tokens = PAGE_ENDING.test(line) ? await readList(line) : [await readArgument(line)];
    for (const token of tokens) inFiles.set(linkTo(token), [...(inFiles.get(linkTo(token)) ?? []), token]);
    lines[index] = tokens.map(linkTo).join("\n");
  }
  return { lines: lines.join("\n"), inFiles };
}

/** A gallery's page keeps its script, or its tokens, in a file of their own. Empty where there is none. */
function readBeside(page: string, address: string): string {
  try {
    const path = join(dirname(page), decodeURI(address));
    const found = statSync(path);
    return found.isFile() && found.size < LONGEST_SCRIPT_BYTES ? readFileSync(path, "utf8") : "";
  } catch {
    return "";
  }
}

async function readBytes(path: string, name: string): Promise<Buffer> {
  if (path === "-" && process.stdin.isTTY) note("Paste the hashes, then press Ctrl-D.");
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > LONGEST_LIST_MB * 1e6) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileError("read", name, error);
  }
  if (size > LONGEST_LIST_MB * 1e6) throw new InputError(`${name} is over a list's limit of ${LONGEST_LIST_MB} MB.`);
  return Buffer.concat(chunks);
}
