// `shoal init`: a new artwork's folder.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { ARTWORK_FILE, EXPORTED, SCHEMA_FILE } from "../../../build/artwork/artwork.ts";
import { ARTWORK_PAGE } from "../../../build/artwork/page.ts";
import { readArtwork } from "../../../build/artwork/read.ts";
import { builtFile } from "../../../build/home.ts";
import { RECORD } from "../../../build/record.ts";
import { REGISTER, sealedFile } from "../../../build/register.ts";
import { release } from "../../../build/release.ts";
import type { Palette } from "../../../src/api.ts";
import { emptyCollection, isOwn, printCollection, type Verdict } from "../../common/collection/format.ts";
import { ARTWORK_COLLECTION } from "../../common/collection/store.ts";
import { InputError, messageOf } from "../../common/core/errors.ts";
import { makeFolder, PACKAGE_ROOT, writeWhole } from "../../common/core/files.ts";
import { artworkAt, IN_CHECKOUT } from "../../common/core/home.ts";
import { withFolder } from "../../common/core/lock.ts";
import { note } from "../../common/core/progress.ts";
import { quoteForShell } from "../../common/core/shell.ts";
import { printJsonTable } from "../../common/script/tables.ts";
import { STARTS } from "./starts.ts";

interface InitOptions {
  from: string;
  title?: string;
}

/** What git should keep of dist/, with every sealed edition. The rest are locks and drafts. */
const keptFiles = (root: string): string[] => [builtFile(artworkAt(root)), RECORD, REGISTER, SCHEMA_FILE, ARTWORK_PAGE];

const gitFiles = (root: string): Record<string, string[]> => ({
  ".gitignore": [
    "node_modules",
    "/out/",
    "/dist/*",
    ...keptFiles(root).map((file) => `!/${file}`),
    "!/dist/edition-*.min.js",
  ],
  // A sealed script is known by its bytes, so git must leave its line endings alone.
  ".gitattributes": ["/dist/** -text"],
});

/** A folder may be a repository already, whose own lines stay. */
async function addLines(path: string, lines: string[]): Promise<void> {
  const own = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  const present = own.toString("utf8").split(/\r?\n/);
  const missing = lines.filter((line) => !present.includes(line)).map((line) => `${line}\n`);
  if (missing.length > 0)
    await writeWhole(path, Buffer.concat([own, Buffer.from(`${present.at(-1) ? "\n" : ""}${missing.join("")}`)]));
}

function refuseTaken(root: string, files: string[]): void {
  if (existsSync(join(root, ARTWORK_FILE))) throw new InputError(`${root} is an artwork already. Nothing was written.`);
  const taken = files.find((file) => existsSync(join(root, file)));
  if (taken)
    throw new InputError(`${join(root, taken)} is in the way. Nothing was written. Move it, or name a new folder.`);
}

const toVerdict = ({ seed, name, colors }: Palette): Verdict => ({
  seed,
  ...(isOwn(seed) && { name }),
  verdict: "kept",
  colors,
  by: "model-labelled",
  note: "",
});

export async function init(folder: string, { from, title }: InitOptions): Promise<void> {
  const root = resolve(folder);
  const { settings, palettes } = await STARTS[from]();
  const named = {
    $schema: `./${SCHEMA_FILE}`,
    title: title ?? basename(root),
    artist: "",
    statement: "",
    licence: "",
    link: "",
  };
  const text = `${JSON.stringify({ ...named, ...settings }, null, 2)}\n`;
  try {
    readArtwork(text, palettes);
  } catch (error) {
    throw new InputError(`${messageOf(error).replace(/^.*?: /, "")} Give another with --title.`);
  }

  const files = {
    [ARTWORK_COLLECTION]: printCollection({ ...emptyCollection(), palettes: palettes.map(toVerdict) }),
    [EXPORTED.palettes]: printJsonTable(palettes),
    [EXPORTED.choices]: printJsonTable({}),
    [EXPORTED.mix]: printJsonTable(null),
    [REGISTER]: printJsonTable([]),
    // Last, since it makes the folder an artwork.
    [ARTWORK_FILE]: text,
  };
  refuseTaken(root, [...Object.keys(files), ...keptFiles(root), sealedFile(1)]);
  makeFolder(root);
  for (const [file, lines] of Object.entries(gitFiles(root))) await addLines(join(root, file), lines);
  for (const [file, contents] of Object.entries(files)) {
    makeFolder(dirname(join(root, file)));
    await writeWhole(join(root, file), contents);
  }
  console.log(`Made the artwork ${JSON.stringify(named.title.trim())} in ${root}`);
  await withFolder(join(root, "dist"), () => release(artworkAt(root)));
  if (IN_CHECKOUT && relative(PACKAGE_ROOT, root).startsWith("..")) {
    // Where Shoal is not installed, npx would fetch whatever has that name.
    const link = `npm install --prefix ${quoteForShell(root)} ${quoteForShell(PACKAGE_ROOT)}`;
    note(`To use npx shoal there, first link this checkout into it:\n  ${link}`);
  }
  const way = relative("", root) ? "In that folder, edit" : "Edit";
  note(`${way} ${ARTWORK_FILE}, or open it in the studio: shoal studio`);
}
