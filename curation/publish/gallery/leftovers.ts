// What an earlier run wrote and this one no longer needs. Nobody else's file is touched.
import { existsSync } from "node:fs";
import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { SCRIPT_NAME } from "../../../build/names.mjs";
import { CHOICES_IN_NAME } from "../../common/tokens/choices.ts";
import { readHash } from "../../common/tokens/hash.ts";
import { FOLDERS, pagePath, thumbnailPath, VECTORS, type VectorName, vectorPath } from "./catalogue.ts";
import { picturesOf } from "./pictures.ts";
import { LOOK_DIGITS, type Plan } from "./plan.ts";

const LOOK = `[0-9a-f]{${LOOK_DIGITS}}`;
const THUMBNAIL = new RegExp(`^((\\w+)(?:${CHOICES_IN_NAME})?(?:\\.${SCRIPT_NAME})?)\\.(${LOOK})\\.webp$`);
/** The other files that have a look in their names, by folder. */
const WITH_LOOK = {
  [FOLDERS.code]: new RegExp(`^(${SCRIPT_NAME}\\.${LOOK}\\.min\\.js|cover\\.${LOOK}\\.webp)$`),
  [FOLDERS.previews]: new RegExp(`^(cover|\\w{51,66}(${CHOICES_IN_NAME})?(\\.${SCRIPT_NAME})?)\\.${LOOK}\\.jpg$`),
};

const vectorsOf = (name: string): string[] =>
  (Object.keys(VECTORS) as VectorName[]).map((vector) => vectorPath(name, vector));

export async function removeLeftovers(folder: string, plan: Plan): Promise<void> {
  const { scripts, entries } = plan;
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
  const needed = new Set([
    ...scripts.map(({ path }) => path),
    ...picturesOf(plan).flatMap(({ path, preview }) => [path, preview]),
  ]);
  for (const [inner, form] of Object.entries(WITH_LOOK)) {
    const files = existsSync(join(folder, inner)) ? await readdir(join(folder, inner)) : [];
    leftovers.push(
      ...files.flatMap((file) => (form.test(file) && !needed.has(`${inner}/${file}`) ? `${inner}/${file}` : [])),
    );
  }
  for (const path of leftovers) await rm(join(folder, path), { force: true });
}
