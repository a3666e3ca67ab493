// The pictures that are stored with a site. Each has its look in its name, so one that is there is the right one.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "puppeteer-core";
import sharp from "sharp";
import { makeFolder, writeWhole } from "../../common/core/files.ts";
import { counted, note } from "../../common/core/progress.ts";
import type { DriverWish } from "../../common/devices/choose.ts";
import { withPainting } from "../../common/devices/painting.ts";
import { paintThumbnail } from "../../common/picture/thumbnail.ts";
import { warnOfUnmet } from "../../common/tokens/unmet.ts";
import { coverPath, FOLDERS, previewPath, thumbnailPath } from "./catalogue.ts";
import type { Entry, Plan } from "./plan.ts";

/** Some chats show no picture that is much over 300 kB. */
const PREVIEW = { longestSide: 1000, quality: 78 };

export interface Stored extends Entry {
  width: number;
  path: string;
  /** The same as a JPEG, which is the one format that every chat reads. */
  preview: string;
}

export const thumbnailOf = (entry: Entry): Stored => ({
  ...entry,
  width: entry.script.thumbnailWidth,
  path: thumbnailPath(entry.name, entry.script.look),
  preview: previewPath(entry.name, entry.script.look),
});

export const coverOf = ({ cover: { entry, look, width } }: Plan): Stored => ({
  ...entry,
  width,
  path: coverPath(look),
  preview: previewPath("cover", look),
});

export const picturesOf = (plan: Plan): Stored[] => [...plan.entries.map(thumbnailOf), coverOf(plan)];

export async function writePictures(folder: string, plan: Plan, { ownDriver }: DriverWish): Promise<void> {
  makeFolder(join(folder, FOLDERS.thumbnails));
  const isMissing = ({ path }: Stored): boolean => !existsSync(join(folder, path));
  const done = plan.entries.map(thumbnailOf).filter((thumbnail) => !isMissing(thumbnail)).length;
  if (done > 0) note(`Keeping ${counted(done, "thumbnail")} already painted with this script.`);
  const paint = async (page: Page, stored: Stored): Promise<void> => {
    const picture = await paintThumbnail(page, stored, stored.width, {}, "image/webp");
    // The cover is a thumbnail too, and is spoken of once.
    if (stored.path !== coverOf(plan).path) await warnOfUnmet(stored.script, stored, page);
    await writeWhole(join(folder, stored.path), picture);
  };
  for (const script of plan.scripts) {
    const own = picturesOf(plan).filter((stored) => stored.script === script);
    const pictures = own.filter(isMissing).length;
    if (pictures === 0) continue;
    await withPainting([script], { ownDriver, pictures }, ({ map }) =>
      map("Painting pictures", own.filter(isMissing), paint),
    );
  }
}

export async function writePreviews(folder: string, plan: Plan): Promise<void> {
  const { longestSide, quality } = PREVIEW;
  for (const { path, preview } of picturesOf(plan)) {
    if (existsSync(join(folder, preview))) continue;
    const small = sharp(join(folder, path)).resize(longestSide, longestSide, {
      fit: "inside",
      withoutEnlargement: true,
    });
    await writeWhole(join(folder, preview), await small.jpeg({ quality, mozjpeg: true }).toBuffer());
  }
}
