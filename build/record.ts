// dist/build.json says which source the built script came from, so that a stale one is noticed without building.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Sources } from "./artwork/artwork.ts";
import { builtFile, type Home } from "./home.ts";
import { readRegister, sha256Of } from "./register.ts";

export const RECORD: string = "dist/build.json";
const SOURCE_FOLDERS: string[] = ["src", "build"];
/** Not an editor's lock or backup file, which may have the same ending. */
const SOURCE_FILE: RegExp = /(^|\/)[^.#/][^/]*\.(ts|glsl|m?js|json)$/;

/** Digests of all that the script is built from. */
export interface Origin {
  /** Shoal's source and the register. For an artwork, the source alone. */
  source: string;
  /** An artwork's own files, and its register. */
  artwork?: string;
  register?: string;
}

export function digestOrigin(home: Home, sources: Sources | undefined = home.readSources?.()): Origin {
  const register = JSON.stringify(readRegister(home.root));
  const digest = createHash("sha256").update(sources ? "" : register);
  for (const folder of SOURCE_FOLDERS) {
    const paths = readdirSync(join(home.shoal, folder), { recursive: true, encoding: "utf8" })
      .map((path: string): string => path.replaceAll("\\", "/"))
      .filter((path: string): boolean => SOURCE_FILE.test(path));
    for (const path of paths.sort()) digest.update(`\0${path}\0`).update(readFileSync(join(home.shoal, folder, path)));
  }
  const ofArtwork = sources && { artwork: sha256Of(JSON.stringify(sources)), register: sha256Of(register) };
  return { source: digest.digest("hex"), ...ofArtwork };
}

export const printRecord = (origin: Origin, code: string): string =>
  `${JSON.stringify({ ...origin, sha256: sha256Of(code) }, null, 2)}\n`;

/** Empty where there is no such file. */
export const readFrom = ({ root }: Home, file: string): string =>
  existsSync(join(root, file)) ? readFileSync(join(root, file), "utf8") : "";

/** Whether the built script is what the source gives now. */
export const isFresh = (home: Home): boolean =>
  readFrom(home, RECORD) === printRecord(digestOrigin(home), readFrom(home, builtFile(home)));
