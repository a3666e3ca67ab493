// Where named tokens come from: an argument, a picture, a saved page, or a list.
import { createReadStream, existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileError, InputError } from "../core/errors.ts";
import { expandPattern } from "../core/patterns.ts";
import { counted, note, warn } from "../core/progress.ts";
import { doubtAboutLink, linkedToken } from "../lists/beside.ts";
import { isPage, readPage } from "../lists/page.ts";
import type { HashList } from "../lists/read.ts";
import { type Limit, Tally } from "../lists/tally.ts";
import type { Script } from "../script/script.ts";
import { bytesOf, withFileBytes } from "../stamps/bytes.ts";
import { isPicture, PICTURE_ENDING } from "../stamps/kind.ts";
import { pictureToken } from "../stamps/token.ts";
import { isPaddedNumber, normaliseHash, readHash, unwrap } from "../tokens/hash.ts";
import type { ListedToken, ReadToken } from "../tokens/token.ts";
import { leaveOutStrangers, type Sorted } from "./strangers.ts";
import { doubtsAboutEditions } from "./unfollowed.ts";

interface ListOptions {
  /** The value of `--column`. */
  column?: string;
  /** A script that was named. Tokens with its traits are Shoal's too. */
  script?: Script;
  limit?: Limit;
}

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

/** Shoal's tokens in files or patterns of files, or in standard input for `-`. A wallet may come in several pages. */
export async function readLists(paths: string[], options: ListOptions = {}): Promise<ReadToken[]> {
  const files = paths.flatMap(expandPattern);
  const lists: HashList[] = [];
  for (const path of files) lists.push(await readList(path, options));
  return oursIn(lists, files.length === 1 ? nameOfFile(files[0]) : `those ${files.length} files`, options.script);
}

async function oursIn(lists: HashList[], name: string, script?: Script): Promise<ReadToken[]> {
  const [listed, hashless] = [lists.flatMap(({ tokens }) => tokens), lists.flatMap((list) => list.hashless ?? [])];
  const sorted = await leaveOutStrangers(listed, hashless, name, script);
  if (sorted.note) note(sorted.note);
  for (const warning of sorted.warnings) warn(warning);
  // A script that was named overrules the list.
  if (!script) for (const warning of await doubtsAboutEditions(sorted.tokens, name)) warn(warning);
  return sorted.tokens;
}

const nameOfFile = (path: string): string => (path === "-" ? "standard input" : path);

/** A hash, a token's link, or the path of one token's picture or page. */
async function readArgument(text: string): Promise<ReadToken> {
  const { hash } = readHash(text);
  if (hash && isPaddedNumber(hash)) warn(`${hash} looks like a number padded with zeros, and not a token's hash.`);
  if (hash) {
    const token = linkedToken(hash, text);
    const doubt = doubtAboutLink(text, token);
    if (doubt) warn(`${doubt}.`);
    return token;
  }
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
  const tokens = await oursIn([await readList(text)], text);
  if (tokens.length > 1)
    throw new InputError(`${text} has ${counted(tokens.length, "token")}. Put --hashes before it.`);
  return tokens[0];
}

async function readList(path: string, { column, limit }: ListOptions = {}): Promise<HashList> {
  const name = nameOfFile(path);
  const picture = path === "-" ? undefined : readPicture(path);
  const list = picture
    ? { tokens: [picture], warnings: [] }
    : await parseBytes(await readBytes(path, name, limit), name, path, column);
  for (const warning of list.warnings) warn(warning);
  const tokens = (await reportBeside(path, list.tokens)) ?? list.tokens;
  return { ...list, tokens: tokens.map((token) => foundIn(name, token)) };
}

/** A file that was handed over whole. Nothing that it names is looked for on the disk. */
export async function readUpload(bytes: Buffer, name: string, script?: Script): Promise<Sorted> {
  new Tally(name).add(bytes);
  const { tokens, hashless = [], warnings } = await parseBytes(bytes, name);
  const listed = tokens.map((token) => foundIn(name, token));
  const sorted = await leaveOutStrangers(listed, hashless, name, script);
  const doubts = await doubtsAboutEditions(sorted.tokens, name);
  return { ...sorted, warnings: [...warnings, ...sorted.warnings, ...doubts] };
}

function foundIn(file: string, token: ListedToken): ListedToken {
  if (token.record) token.record.file ??= file;
  return token.origin ? { ...token, origin: { file, ...token.origin } } : token;
}

/** A rehearsal's list holds hashes alone, and the report beside it says whose they are. */
async function reportBeside(path: string, tokens: ReadToken[]): Promise<ReadToken[] | undefined> {
  const report = join(dirname(path), REHEARSAL.report);
  if (basename(path) !== REHEARSAL.hashes || !readBeside(path, REHEARSAL.report).includes('"coreVersion"')) return;
  const reported = new Map((await readList(report)).tokens.map((token) => [token.hash, token]));
  return tokens.map((token) => ({ ...reported.get(token.hash), ...token }));
}

/** @param path where it was read from, if the files that it names may be read too */
async function parseBytes(bytes: Buffer, name: string, path?: string, column?: string): Promise<HashList> {
  if (isPicture(bytesOf(bytes))) return { tokens: [pictureToken(bytesOf(bytes), name)], warnings: [] };

  const [{ decodeList }, { parseHashList }] = await Promise.all([
    import("../lists/decode.ts"),
    import("../lists/read.ts"),
  ]);
  const text = decodeList(bytes, name);
  const beside = (address: string): string => (path === undefined ? "" : readBeside(path, address));
  if (isPage(text)) return { tokens: readPage(text, name, beside), warnings: [] };
  if (path === undefined) return parseHashList(text, name, column);
  const { lines, inFiles } = await withFilesAsLinks(text);
  const list = parseHashList(lines, name, column);
  if (inFiles.size === 0) return list;
  return { ...list, tokens: list.tokens.map((token) => inFiles.get(linkTo(token))?.shift() ?? token) };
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
    const tokens = PAGE_ENDING.test(line) ? (await readList(line)).tokens : [await readArgument(line)];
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

async function readBytes(path: string, name: string, limit?: Limit): Promise<Buffer> {
  if (path === "-" && process.stdin.isTTY) note("Paste the hashes, then press Ctrl-D.");
  const chunks: Buffer[] = [];
  const tally = new Tally(name, limit);
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      tally.add(chunk);
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof InputError ? error : fileError("read", name, error);
  }
  return Buffer.concat(chunks);
}
