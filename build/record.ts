// dist/build.json says which source the built script came from, so that a stale one is noticed without building.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readRegister, sha256Of } from "./register.ts";

export const BUILT: string = "dist/shoal.min.js";
export const RECORD: string = "dist/build.json";
const SOURCE_FOLDERS: string[] = ["src", "build"];
/** Not an editor's lock or backup file, which may have the same ending. */
const SOURCE_FILE: RegExp = /(^|\/)[^.#/][^/]*\.(ts|glsl|m?js|json)$/;

/** Stands for all that the script is built from. */
export function digestSource(root: string): string {
  const digest = createHash("sha256").update(JSON.stringify(readRegister(root)));
  for (const folder of SOURCE_FOLDERS) {
    const paths = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .map((path: string): string => path.replaceAll("\\", "/"))
      .filter((path: string): boolean => SOURCE_FILE.test(path));
    for (const path of paths.sort()) digest.update(`\0${path}\0`).update(readFileSync(join(root, folder, path)));
  }
  return digest.digest("hex");
}

export const printRecord = (source: string, code: string): string =>
  `${JSON.stringify({ source, sha256: sha256Of(code) }, null, 2)}\n`;

/** Whether the built script is what the source gives now. */
export function isFresh(root: string): boolean {
  const [record, code] = [RECORD, BUILT].map((name: string): string =>
    existsSync(join(root, name)) ? readFileSync(join(root, name), "utf8") : "",
  );
  return record === printRecord(digestSource(root), code);
}
