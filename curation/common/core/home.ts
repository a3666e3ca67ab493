// Where a command works: on the artwork whose folder it runs in, or else on Shoal itself.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { ARTWORK_FILE, EXPORTED, type Sources } from "../../../build/artwork/artwork.ts";
import { builtFile, type Home } from "../../../build/home.ts";
import { fileError } from "./errors.ts";
import { PACKAGE_ROOT } from "./files.ts";
import { decodeText } from "./text.ts";

/** Shoal's own folder is never an artwork's, nor a part of one above it. */
function findArtwork(folder: string): string | undefined {
  if (folder === PACKAGE_ROOT) return undefined;
  if (existsSync(join(folder, ARTWORK_FILE))) return folder;
  return dirname(folder) === folder ? undefined : findArtwork(dirname(folder));
}

function readText(root: string, file: string): string {
  const path = join(root, file);
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw fileError("read", path, error);
  }
  return decodeText(bytes, path);
}

export function artworkAt(root: string): Required<Home> {
  const readSources = (): Sources => {
    const tables = Object.entries(EXPORTED).filter(([, file]) => existsSync(join(root, file)));
    const texts = tables.map(([name, file]) => [name, readText(root, file)]);
    return { settings: readText(root, ARTWORK_FILE), ...Object.fromEntries(texts) };
  };
  return { root, shoal: PACKAGE_ROOT, readSources };
}

const artworkRoot = findArtwork(process.cwd());

export const HOME: Home = artworkRoot ? artworkAt(artworkRoot) : { root: PACKAGE_ROOT, shoal: PACKAGE_ROOT };
export const IN_ARTWORK: boolean = artworkRoot !== undefined;
/** The current script, within `HOME.root`. */
export const BUILT: string = builtFile(HOME);

/** False when Shoal is an installed package, in whose folder nothing may be written. */
export const IN_CHECKOUT: boolean = !PACKAGE_ROOT.split(sep).includes("node_modules");

/** Whether there is a script to build and seal. A package that was unpacked by hand builds artworks, but not itself. */
export const HAS_SOURCE: boolean = IN_ARTWORK || (IN_CHECKOUT && existsSync(join(PACKAGE_ROOT, "build.mjs")));
