// The tokens in files: pictures, saved pages and lists.
import { createReadStream, existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileError, InputError } from "../core/errors.ts";
import { expandPattern } from "../core/patterns.ts";
import { counted, note, warn } from "../core/progress.ts";
import { decodeText } from "../core/text.ts";
import { isPage, readPage } from "../lists/page.ts";
import { type HashList, parseHashList } from "../lists/read.ts";
import type { Script } from "../script/script.ts";
import { type Bytes, bytesOf, withFileBytes } from "../stamps/bytes.ts";
import { isPicture, PICTURE_ENDING } from "../stamps/kind.ts";
import { pictureToken } from "../stamps/token.ts";
import { linkChoices } from "../tokens/choices.ts";
import { normaliseHash, readHash, unwrap } from "../tokens/hash.ts";
import type { ListedToken, ReadToken } from "../tokens/token.ts";
import { withOwnersChoices } from "./owners.ts";
import { askAboutScripts } from "./question.ts";
import { leaveOutStrangers, type Sorted } from "./strangers.ts";

interface ListOptions {
  /** The value of `--column`. */
  column?: string;
  /** A script that was named. Tokens with its traits are Shoal's too, and it answers any question of editions. */
  script?: Script;
  /** The most tokens that the command takes. */
  most?: number;
}

const LONGEST_LIST_MB = 100;
/** Enough for a line with a hash and a few other cells. */
const ROW_LENGTH = 100;
const LONGEST_SCRIPT_BYTES = 1e7;
/** The first bytes of a zip (.xlsx, .ods, .numbers), and of the older .xls. */
const WORKBOOKS = ["504b0304", "d0cf11e0"];
const REHEARSAL = { hashes: "hashes.txt", report: "report.json" };
const PAGE_ENDING = /\.x?html?$/i;
const ADDRESS = /:\/\/|^www\.|\?[\w-]+=/;

const nameOfFile = (path: string): string => (path === "-" ? "standard input" : path);

export const expandArgument = (text: string): string[] =>
  readHash(text).hash || ADDRESS.test(text) ? [text] : expandPattern(text);

/** An argument that is no hash: the path of one token's picture or page. */
export async function readTokenFile(path: string): Promise<ReadToken> {
  if (!existsSync(path)) {
    const isFile = (PICTURE_ENDING.test(path) || PAGE_ENDING.test(path)) && !ADDRESS.test(path);
    if (isFile) throw new InputError(`Cannot read ${path}: there is no such file.`);
    return { hash: normaliseHash(path) };
  }
  if (statSync(path).isDirectory()) {
    throw new InputError(`${path} is a folder. Name the pictures in it, as in ${join(path, "*.png")}.`);
  }
  const picture = readPicture(path);
  if (picture) return foundIn(path, picture);
  if (!PAGE_ENDING.test(path)) {
    throw new InputError(`${path} is not a picture or a page. If it is a list, put --hashes before it.`);
  }
  const tokens = await readLists([path]);
  if (tokens.length === 1) return tokens[0];
  throw new InputError(`${path} has ${counted(tokens.length, "token")}. Put --hashes before it.`);
}

/** Shoal's tokens in files or patterns of files, or in standard input for `-`. A wallet may come in several pages. */
export async function readLists(paths: string[], options: ListOptions = {}): Promise<ReadToken[]> {
  const { script } = options;
  const files = paths.flatMap(expandPattern);
  const name = files.length === 1 ? nameOfFile(files[0]) : `those ${files.length} files`;
  const lists: HashList[] = [];
  for (const path of files) lists.push(await readList(path, options));
  const sorted = await leaveOutStrangers(lists, name, script);
  if (sorted.note) note(sorted.note);
  for (const warning of sorted.warnings) warn(warning);
  if (!script) await askAboutScripts(sorted.tokens, name);
  return sorted.tokens;
}

/** A file that was handed over whole. Nothing that it names is looked for on the disk. */
export async function readUpload(bytes: Buffer, name: string, script?: Script): Promise<Sorted> {
  refuseLong(bytes.length, name);
  const list = await parseBytes(bytes, name, undefined, { script });
  const tokens = list.tokens.map((token) => foundIn(name, token));
  const sorted = await leaveOutStrangers([{ ...list, tokens }], name, script);
  await askAboutScripts(sorted.tokens, name);
  const notes = [list.note, sorted.note].filter(Boolean).join(" ");
  const owned = await withOwnersChoices(sorted.tokens, script);
  return { tokens: owned, note: notes || undefined, warnings: [...list.warnings, ...sorted.warnings] };
}

async function readList(path: string, options: ListOptions = {}): Promise<HashList> {
  const name = nameOfFile(path);
  const picture = path === "-" ? undefined : readPicture(path);
  if (picture) return { tokens: [foundIn(name, picture)], warnings: [] };
  const list = await parseBytes(await readBytes(path, name), name, path, options);
  if (list.note) note(list.note);
  for (const warning of list.warnings) warn(warning);
  const tokens = (await reportBeside(path, list.tokens)) ?? list.tokens;
  return { ...list, tokens: tokens.map((token) => foundIn(name, token)) };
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
async function parseBytes(bytes: Buffer, name: string, path?: string, options: ListOptions = {}): Promise<HashList> {
  if (isPicture(bytesOf(bytes))) return { tokens: [tokenOfPicture(bytesOf(bytes), name)], warnings: [] };
  if (WORKBOOKS.includes(bytes.toString("hex", 0, 4))) {
    throw new InputError(`${name} is a workbook or a zip. Save the list as CSV.`);
  }
  const text = decodeText(bytes, name);
  if (isPage(text)) return readPage(text, name, (address) => (path === undefined ? "" : readBeside(path, address)));
  if (path === undefined) return parseHashList(text, name, undefined, options.script);
  refuseByStart(text, name, options);
  const { lines, inFiles } = await withFilesAsLinks(text);
  const list = parseHashList(lines, name, options.column, options.script);
  if (inFiles.size === 0) return list;
  return { ...list, tokens: list.tokens.map((token) => inFiles.get(linkTo(token))?.shift() ?? token) };
}

/** A list that is far too long for the command is refused by its first lines, unless they may be other projects'. */
function refuseByStart(text: string, name: string, { column, most = Infinity }: ListOptions): void {
  if (text.length < 2 * most * ROW_LENGTH) return;
  let start: ListedToken[];
  try {
    start = parseHashList(text.slice(0, text.lastIndexOf("\n", most * ROW_LENGTH) + 1), name, column).tokens;
  } catch {
    // JSON cannot be read in part, and any other fault is met again in the whole.
    return;
  }
  if (new Set(start.flatMap(({ hash, record }) => (record ? [] : hash))).size <= most) return;
  throw new InputError(`This command takes at most ${counted(most, "token")}, and ${name} has more.`);
}

/** A picture that has lost its stamp is known only by its name. */
function tokenOfPicture(bytes: Bytes, path: string): ReadToken {
  const token = pictureToken(bytes, path);
  return token.origin?.script ? { ...token, isAsMade: true } : token;
}

/** Undefined if the file is no picture. A pipe is not looked at, since that would use up its start. */
function readPicture(path: string): ReadToken | undefined {
  try {
    if (!statSync(path).isFile()) return undefined;
    return withFileBytes(path, (bytes) => (isPicture(bytes) ? tokenOfPicture(bytes, path) : undefined));
  } catch (error) {
    throw error instanceof InputError ? error : fileError("read", path, error);
  }
}

const linkTo = ({ hash, edition, set }: ReadToken): string =>
  `?hash=${hash}&edition=${edition ?? ""}${linkChoices(set)}`;

/** A line may be a file's path, as in `ls out/*.png | shoal traits --hashes -`. Links keep its tokens' places. */
async function withFilesAsLinks(text: string): Promise<{ lines: string; inFiles: Map<string, ReadToken[]> }> {
  const inFiles = new Map<string, ReadToken[]>();
  const links = new Map<string, string>();
  for (const [line] of text.matchAll(/^.*\..*$/gm)) {
    const path = unwrap(line);
    if (!(PICTURE_ENDING.test(path) || PAGE_ENDING.test(path)) || !existsSync(path)) continue;
    const tokens = PAGE_ENDING.test(path) ? (await readList(path)).tokens : [await readTokenFile(path)];
    for (const token of tokens) inFiles.set(linkTo(token), [...(inFiles.get(linkTo(token)) ?? []), token]);
    links.set(line, tokens.map(linkTo).join("\n"));
  }
  return { lines: links.size > 0 ? text.replace(/^.+$/gm, (line) => links.get(line) ?? line) : text, inFiles };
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
  let length = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      length += chunk.length;
      refuseLong(length, name);
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof InputError ? error : fileError("read", name, error);
  }
  return Buffer.concat(chunks);
}

function refuseLong(bytes: number, name: string): void {
  if (bytes > LONGEST_LIST_MB * 1e6) throw new InputError(`${name} is over a list's limit of ${LONGEST_LIST_MB} MB.`);
}
