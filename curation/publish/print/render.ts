// Renders a list of tokens into a folder, and goes on where an earlier run stopped.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { makeFolder, prepareOutput, writeWhole } from "../../common/core/files.ts";
import { counted, note, type Progress, withProgress } from "../../common/core/progress.ts";
import type { Script } from "../../common/core/script.ts";
import type { Stamp } from "../../common/tokens/stamp.ts";
import type { Format, Press } from "./format.ts";
import type { Order } from "./order.ts";
import { rasterFormat } from "./raster/format.ts";
import { isFinished, stamper, sweepDrafts } from "./resume.ts";

export interface Run {
  script: Script;
  hashes: string[];
  order: Order;
  folder: string;
  /** Renders even the files that are finished. */
  force?: boolean;
  /** A file's name, less its suffix. Default: the hash. */
  nameOf?(hash: string): string;
}

interface Job {
  stamp: Stamp;
  path: string;
  head: Buffer;
  tail: Buffer;
}

/** Gives each token's path, in the order of the hashes. */
export async function renderTokens({ script, hashes, order, folder, force, nameOf = String }: Run): Promise<string[]> {
  makeFolder(folder);
  const format = await formatOf(order);
  const stampOf = stamper(script, order);
  const pathOf = (hash: string): string => join(folder, nameOf(hash) + format.suffix);
  const paths = hashes.map(pathOf);
  const jobs: Job[] = [];
  // Under --bundle, tokens of two editions may be one picture.
  for (const hash of new Set(hashes)) {
    const stamp = stampOf(hash);
    const job = { stamp, path: pathOf(hash), head: format.head(stamp), tail: format.tail(stamp) };
    prepareOutput(job.path);
    if (force || !(await isFinished(job.path, job.head, job.tail))) jobs.push(job);
  }

  const finished = new Set(hashes).size - jobs.length;
  const stale = force ? 0 : jobs.filter((job) => existsSync(job.path)).length;
  if (finished) note(`Keeping ${counted(finished, "file")} already rendered with this script and these settings.`);
  if (stale) note(`Replacing ${counted(stale, "file")} made with other settings or another script, or incomplete.`);
  if (!jobs.length) return paths;

  const began = new Date();
  const press = await format.open(script);
  try {
    await withProgress(format.label, jobs.length * format.steps, (progress) => printAll(jobs, press, progress));
  } finally {
    await press.close();
  }
  await sweepDrafts(folder, paths, began);
  return paths;
}

/** Loads only the libraries that this format needs. */
export async function formatOf(order: Order): Promise<Format> {
  switch (order.format) {
    case "png":
      return rasterFormat((await import("./raster/png.ts")).pngEncoding(order), order.layout);
    case "jpeg":
      return rasterFormat(await (await import("./raster/jpeg.ts")).jpegEncoding(order), order.layout);
    case "tiff":
      return rasterFormat(await (await import("./raster/tiff.ts")).tiffEncoding(order), order.layout);
    case "svg":
      return (await import("./svg.ts")).svgFormat(order);
    case "plot":
      return (await import("./plot/format.ts")).plotFormat(order);
    case "mp4":
      return (await import("./film/format.ts")).filmFormat(order);
  }
}

/** After an error no new file is begun, and those under way are finished before it is reported. */
async function printAll(jobs: Job[], press: Press, progress: Progress): Promise<void> {
  async function* contents({ stamp, head, tail }: Job): AsyncGenerator<string | Uint8Array> {
    yield head;
    yield* press.body(stamp, progress);
    yield tail;
  }
  const waiting = jobs.toReversed();
  const errors: unknown[] = [];
  const work = async (): Promise<void> => {
    for (let job = waiting.pop(); job && !errors.length; job = waiting.pop()) {
      await writeWhole(job.path, contents(job)).catch((error) => errors.push(error));
    }
  };
  await Promise.all(Array.from({ length: press.size }, work));
  if (errors.length) throw errors[0];
}
