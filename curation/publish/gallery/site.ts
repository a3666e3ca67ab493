// Writes the static site.

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Shoal } from "../../../src/api.ts";
import { InputError } from "../../common/core/errors.ts";
import { prepareOutput, readInput, writeWhole } from "../../common/core/files.ts";
import { withFolder } from "../../common/core/lock.ts";
import type { DriverWish } from "../../common/devices/choose.ts";
import { aspectOf, hasControls, isFirstEdition, workTitleOf } from "../../common/script/abilities.ts";
import type { EditionGroup } from "../../common/script/editions.ts";
import { knownOf } from "../../common/script/script.ts";
import { pngStampChunks, pngTextChunks, stampOf } from "../../common/stamps/stamp.ts";
import { listedByAny, valueIn, withUnlisted } from "../../common/tokens/optional.ts";
import type { Token } from "../../common/tokens/token.ts";
import { bundle, bundleWorker } from "../../common/web/bundle.ts";
import { pngCredits } from "../print/credits.ts";
import { renderEditions } from "../print/editions.ts";
import {
  CATALOGUE_PATH,
  type Catalogue,
  CODE_PATH,
  FOLDERS,
  HAND_OVER,
  KIT_PATH,
  pagePath,
  type SiteData,
  STAMPS_PATH,
  STYLES_PATH,
  type VectorName,
  vectorPath,
} from "./catalogue.ts";
import { planExploring } from "./exploring.ts";
import { removeLeftovers } from "./leftovers.ts";
import { frontPage, livePage } from "./markup.ts";
import { coverOf, writePictures, writePreviews } from "./pictures.ts";
import { type Plan, planSite } from "./plan.ts";

interface Site extends DriverWish {
  groups: EditionGroup<Token>[];
  folder: string;
  /** Default: that of the newest script. */
  title?: string;
  thumbnailWidth?: number;
  vectors: VectorName[];
  explore?: boolean;
  /** Where it will be, ending in a slash. */
  url?: string;
}

/** Gives the path of the front page. */
export const writeSite = (site: Site): Promise<string> => withFolder(site.folder, () => fillFolder(site));

/** The front page is written last, so it never names a file that is not there yet. */
async function fillFolder(site: Site): Promise<string> {
  const { groups, folder, thumbnailWidth, vectors } = site;
  const index = join(folder, "index.html");
  prepareOutput(index);
  if (existsSync(index) && !(await readInput(index)).includes(CATALOGUE_PATH)) {
    throw new InputError(`${index} is not a Shoal gallery's, so it was left as it is. Choose another --out.`);
  }
  const plan = await planSite(groups, thumbnailWidth);

  await writePictures(folder, plan, site);
  if (site.url) await writePreviews(folder, plan);
  for (const vector of vectors) await writeVectors(site, plan, vector);
  for (const [path, text] of await textFiles(site, plan)) await writeWhole(join(folder, path), text);
  await writeWhole(index, frontPage(titleOf(site, plan), plan, site.url));
  await removeLeftovers(folder, plan);
  return index;
}

const titleOf = ({ title }: Site, { scripts }: Plan): string => title ?? workTitleOf(scripts[0].shoal);

function dataScript<Name extends keyof SiteData>(name: Name, data: SiteData[Name]): string {
  return `globalThis.${name} = ${JSON.stringify(data)};\n`;
}

async function writeVectors({ groups, folder, ownDriver }: Site, { entries }: Plan, vector: VectorName): Promise<void> {
  await renderEditions(groups, {
    wishes: { format: vector },
    folder: join(folder, FOLDERS.vectors),
    ownDriver,
  });
  for (const { name } of entries) {
    const path = join(folder, vectorPath(name, vector));
    const text = await readFile(path, "utf8");
    // The file still begins and ends as it was rendered, so the next run keeps it.
    const end = text.lastIndexOf("</svg>");
    if (!text.includes(HAND_OVER)) await writeWhole(path, text.slice(0, end) + HAND_OVER + text.slice(end));
  }
}

function catalogueOf(site: Site, plan: Plan): Catalogue {
  const { scripts, entries } = plan;
  const hashes = new Set(entries.map(({ hash }) => hash));
  const designsOf = ({ designs = {} }: Shoal): Shoal["designs"] => {
    const held = Object.entries(designs).filter(([hash]) => hashes.has(hash));
    return held.length > 0 ? Object.fromEntries(held) : undefined;
  };
  const optional = listedByAny(entries.map(({ traits }) => traits));
  const sources = scripts.map((script) => ({
    ...knownOf(script),
    credits: script.credits,
    aspect: aspectOf(script.shoal),
    hasControls: hasControls(script.shoal),
    swims: hasControls(script.shoal) && !isFirstEdition(script.shoal),
    look: script.look,
    traitNames: Object.keys(withUnlisted(entries.find((entry) => entry.script === script)?.traits ?? {}, optional)),
    designs: designsOf(script.shoal),
  }));
  const rows = entries.map(({ hash, set, number, hashSeed, name, script, traits }) => {
    const source = scripts.indexOf(script);
    const values = sources[source].traitNames.map((trait) => valueIn(traits, trait) as string);
    return { hash, set, number, hashSeed, name: name === hash ? undefined : name, source, values };
  });
  const plainStamp = pngTextChunks({ painter: "plain" }).toString("base64");
  const { url, vectors } = site;
  const explore = site.explore ? planExploring(scripts[0]) : undefined;
  return { title: titleOf(site, plan), url, cover: coverOf(plan).path, explore, vectors, plainStamp, sources, rows };
}

async function textFiles(site: Site, plan: Plan): Promise<[string, string][]> {
  const { scripts, entries } = plan;
  const stamps = entries.map((entry) => {
    const stamp = { ...stampOf(entry, entry.script), credits: entry.script.credits };
    return [entry.name, Buffer.concat([pngStampChunks(stamp), pngCredits(stamp)]).toString("base64")];
  });
  const [page, worker, dealer] = await Promise.all([
    bundle(new URL("page/main.tsx", import.meta.url)),
    bundleWorker(),
    site.explore ? bundle(new URL("page/explore/dealer-worker.ts", import.meta.url)) : undefined,
  ]);
  return [
    ...scripts.map(({ path, code }): [string, string] => [path, code]),
    ...entries.map((entry): [string, string] => [pagePath(entry.name), livePage(entry, site.url)]),
    [KIT_PATH, dataScript("shoalKit", { scripts: scripts.map(({ code }) => code), worker, dealer: dealer?.js })],
    [STAMPS_PATH, dataScript("shoalStamps", Object.fromEntries(stamps))],
    [CODE_PATH, page.js],
    [STYLES_PATH, page.css],
    [CATALOGUE_PATH, dataScript("shoalCatalogue", catalogueOf(site, plan))],
  ];
}
