// Where named tokens come from: an argument, a picture, a saved page, or a list.
import { createReadStream, existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileError, InputError } from "../core/errors.ts";
import { expandPattern } from "../core/patterns.ts";
import { counted, note, warn } from "../core/progress.ts";
import { isPaddedNumber, normaliseHash, readHash, unwrap } from "./hash.ts";
import { linkedToken } from "./list/beside.ts";
import { isPage, readPage } from "./list/page.ts";
import { bytesOf, withFileBytes } from "./picture/bytes.ts";
import { isPicture, PICTURE_ENDING } from "./picture/kind.ts";
import { pictureToken } from "./picture/token.ts";
import type { Token } from "./token.ts";

const LONGEST_LIST_MB = 100;
const LONGEST_SCRIPT_BYTES = 1e6;
const PAGE_ENDING = /\.x?html?$/i;
const ADDRESS = /:\/\/|^www\.|\?[\w-]+=/;

/** Hashes, tokens' links, and the paths or patterns of pictures and saved pages. */
export async function readArguments(texts: string[]): Promise<Token[]> {
  const tokens: Token[] = [];
  for (const text of expandArguments(texts)) tokens.push(await readArgument(text));
  return tokens;
}

/** The arguments with each pattern replaced by its files, so that there is one for each token. */
export function expandArguments(texts: string[]): string[] {
  return texts.flatMap((text) => (readHash(text).hash || ADDRESS.test(text) ? text : expandPattern(text)));
}

/** The tokens in files or patterns of files, or in standard input for `-`. */
export async function readLists(paths: string[], column?: string): Promise<Token[]> {
  const lists: Token[][] = [];
  for (const path of paths.flatMap(expandPattern)) lists.push(await readList(path, column));
  return lists.flat();
}

/** A hash, a token's link, or the path of one token's picture or page. */
export async function readArgument(text: string): Promise<Token> {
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
  if (picture) return picture;
  if (!PAGE_ENDING.test(text)) {
    throw new InputError(`${text} is not a picture or a page. If it is a list, put --hashes before it.`);
  }
  const tokens = await readList(text);
  if (tokens.length > 1)
    throw new InputError(`${text} has ${counted(tokens.length, "token")}. Put --hashes before it.`);
  return tokens[0];
}

export async function readList(path: string, column?: string): Promise<Token[]> {
  const picture = path === "-" ? undefined : readPicture(path);
  if (picture) return [picture];
  const name = path === "-" ? "standard input" : path;
  const bytes = await readBytes(path, name);
  if (isPicture(bytesOf(bytes))) return [pictureToken(bytesOf(bytes), name)];

  const [{ decodeList }, { parseHashList }] = await Promise.all([import("./list/decode.ts"), import("./list/read.ts")]);
  const text = decodeList(bytes, name);
  if (isPage(text)) return readPage(text, name, (address) => readScriptBeside(path, address));
  const { tokens, warnings } = parseHashList(await withFilesAsLinks(text), name, column);
  for (const warning of warnings) warn(warning);
  return tokens;
}

/** Undefined if the file is no picture. A pipe is not looked at, since that would use up its start. */
function readPicture(path: string): Token | undefined {
  try {
    if (!statSync(path).isFile()) return undefined;
    return withFileBytes(path, (bytes) => (isPicture(bytes) ? pictureToken(bytes, path) : undefined));
  } catch (error) {
    throw error instanceof InputError ? error : fileError("read", path, error);
  }
}

/** A line may be a picture's path, as in `ls out/*.png | shoal traits --hashes -`. A link says all that it does. */
async function withFilesAsLinks(text: string): Promise<string> {
  const lines = text.split("\n");
  for (const [index, line] of lines.map(unwrap).entries()) {
    if (!(PICTURE_ENDING.test(line) || PAGE_ENDING.test(line)) || !existsSync(line)) continue;
    const { hash, edition = "" } = await readArgument(line);
    lines[index] = `?hash=${hash}&edition=${edition}`;
  }
  return lines.join("\n");
}

/** A gallery's page keeps its script, and so its edition, in a file of its own. */
function readScriptBeside(page: string, address: string): string {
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
