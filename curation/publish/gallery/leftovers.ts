// What an earlier run wrote and this one no longer needs. Nobody else's file is touched.
import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { SCRIPT_NAME } from "../../../build/names.mjs";
import { CHOICES_IN_NAME } from "../../common/tokens/choices.ts";
import { readHash } from "../../common/tokens/hash.ts";
import { FOLDERS, pagePath, thumbnailPath, VECTORS, type VectorName, vectorPath } from "./catalogue.ts";
import { LOOK_DIGITS, type Plan } from "./plan.ts";

const LOOK = `[0-9a-f]{${LOOK_DIGITS}}`;
const THUMBNAIL = new RegExp(`^((\\w+)(?:${CHOICES_IN_NAME})?(?:\\.${SCRIPT_NAME})?)\\.(${LOOK})\\.webp$`);
const OLDER_SCRIPT = new RegExp(`^${SCRIPT_NAME}\\.${LOOK}\\.min\\.js$`);

const vectorsOf = (name: string): string[] =>
  (Object.keys(VECTORS) as VectorName[]).map((vector) => vectorPath(name, vector));

export async function removeLeftovers(folder: string, { scripts, entries }: Plan): Promise<void> {
  const looks = new Map(entries.map(({ name, script }) => [name, script.look]));
  const leftovers: string[] = [];
  for (const file of await readdir(join(folder, FOLDERS.thumbnails))) {
    const [, name, hash, look] = THUMBNAIL.exec(file) ?? [];
    if (!hash || readHash(hash).hash !== hash) continue;
    if (!looks.has(name)) leftovers.push(pagePath(name), ...vectorsOf(name));
    // A site written by an older Shoal also holds each vector file as a script.
    leftovers.push(...vectorsOf(name).map((path) => `${path}.js`));
    if (looks.get(name) !== look) leftovers.push(thumbnailPath(name, look));
  }
  for (const file of await readdir(join(folder, FOLDERS.code))) {
    const path = `${FOLDERS.code}/${file}`;
    if (OLDER_SCRIPT.test(file) && !scripts.some((script) => script.path === path)) leftovers.push(path);
  }
  for (const path of leftovers) await rm(join(folder, path), { force: true });
}
