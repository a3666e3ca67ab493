// Renders a list of tokens into a folder, and goes on where an earlier run stopped.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { describeName, findNamed } from "../../../build/names.mjs";
import type { Driver } from "../../common/browser/driver.ts";
import { makeFolder, prepareOutput, writeWhole } from "../../common/core/files.ts";
import { counted, note, type Progress, warn, withProgress } from "../../common/core/progress.ts";
import { type DriverWish, withDriver } from "../../common/devices/choose.ts";
import { namerAmong } from "../../common/script/identity.ts";
import { findScript, knownOf, type Script } from "../../common/script/script.ts";
import { readStampFile } from "../../common/stamps/find.ts";
import { stampedScript } from "../../common/stamps/token.ts";
import { fileStem, tokenKey } from "../../common/tokens/choices.ts";
import type { Token } from "../../common/tokens/token.ts";
import type { SignedStamp } from "./credits.ts";
import { creditsOf } from "./credits.ts";
import type { Format } from "./format.ts";
import type { Order } from "./order.ts";
import { type Encoding, rasterFormat } from "./raster/format.ts";
import { tilingFor } from "./raster/tiles.ts";
import { isFinished, stamper, sweepDrafts } from "./resume.ts";

export interface Run extends DriverWish {
  script: Script;
  tokens: Token[];
  order: Order;
  folder: string;
  /** Renders even the files that are finished. */
  force?: boolean;
  /** A file's name, less its suffix. Default: its `fileStem`. */
  nameOf?(token: Token): string;
}

interface Job {
  token: Token;
  path: string;
}

/** Gives each token's path, in the order of the tokens. */
export async function renderTokens(run: Run): Promise<string[]> {
  const { script, tokens, order, folder, force, ownDriver, nameOf = fileStem } = run;
  makeFolder(folder);
  const format = await formatOf(order, script);
  const stampOf = stamper(script, order, await creditsOf(script));
  const pathOf = (token: Token): string => join(folder, nameOf(token) + format.suffix);
  const paths = tokens.map(pathOf);
  const isKept = async ({ token, path }: Job): Promise<boolean> => {
    // A driver paints only after passing its test, so a file from any driver is kept, unless software is asked for.
    const stamp = stampOf(
      token,
      ownDriver && existsSync(path) ? (await readStampFile(path))?.extra?.driver : undefined,
    );
    return isFinished(path, format.head(stamp), format.tail(stamp));
  };
  const jobs = new Set<Job>();
  // Under --bundle, tokens of two editions may be one picture.
  const distinct = new Map(tokens.map((token) => [tokenKey(token), token]));
  for (const token of distinct.values()) {
    const job = { token, path: pathOf(token) };
    prepareOutput(job.path);
    if (force || !(await isKept(job))) jobs.add(job);
  }

  const finished = distinct.size - jobs.size;
  const stale = force ? 0 : [...jobs].filter((job) => existsSync(job.path)).length;
  if (finished) note(`Keeping ${counted(finished, "file")} already rendered with this script and these settings.`);
  if (stale) note(`Replacing ${counted(stale, "file")} whose settings or script differ, or that did not get finished.`);
  await warnOfOtherEditions([...jobs], script);
  if (!jobs.size) return paths;

  async function writeAll(driver?: Driver): Promise<void> {
    const exporter = await format.open(script, driver);
    async function* contents(stamp: SignedStamp, progress: Progress): AsyncGenerator<string | Uint8Array> {
      yield format.head(stamp);
      yield* exporter.body(stamp, progress);
      yield format.tail(stamp);
    }
    await withProgress(format.label, jobs.size * format.steps, (progress) =>
      sideBySide([...jobs], exporter.size, async (job) => {
        await writeWhole(job.path, contents(stampOf(job.token, driver?.name), progress));
        jobs.delete(job);
      }),
    ).finally(() => exporter.close());
  }
  const { width, height } = order.layout.window;
  const workload = { pictures: jobs.size * ("frames" in order ? order.frames : 1), pixels: width * height };
  await (format.isUnpainted ? writeAll() : withDriver([script], { ...run, ...workload }, writeAll));
  await sweepDrafts(folder, paths);
  return paths;
}

/** A file is named for its hash and choices alone, so another edition's picture may stand in its place. */
async function warnOfOtherEditions(jobs: Job[], script: Script): Promise<void> {
  const known = [knownOf(script)];
  const replaced: { path: string; name: string }[] = [];
  for (const { path } of jobs) {
    const stamp = existsSync(path) ? await readStampFile(path) : undefined;
    const name = stamp && stampedScript(stamp);
    if (name && !findNamed(name, known)) replaced.push({ path, name });
  }
  if (replaced.length === 0) return;
  const more = replaced.length > 1 ? `, and so for ${replaced.length - 1} more` : "";
  const [{ path, name }] = replaced;
  const earlier = await findScript(name);
  const nameOf = namerAmong(earlier ? [earlier, script] : [script]);
  warn(
    `${path} was ${earlier ? nameOf(earlier) : describeName(name)}'s picture, and becomes ${nameOf(script)}'s${more}. To get the old one back, add --bundle ${name}.`,
  );
}

/** Loads only the libraries that this format needs. */
async function formatOf(order: Order, { shoal }: Script): Promise<Format> {
  const raster = (encoding: Encoding): Format => rasterFormat(encoding, order, tilingFor(order.layout.window, shoal));
  switch (order.format) {
    case "png":
      return raster((await import("./raster/png.ts")).pngEncoding(order));
    case "jpeg":
      return raster(await (await import("./raster/jpeg.ts")).jpegEncoding(order));
    case "tiff":
      return raster(await (await import("./raster/tiff.ts")).tiffEncoding(order));
    case "svg":
      return (await import("./svg.ts")).svgFormat(order);
    case "plot":
      return (await import("./plot/format.ts")).plotFormat(order);
    case "mp4":
      return (await import("./film/format.ts")).filmFormat(order);
  }
}

/** After an error no new file is begun, and those under way are finished before it is reported. */
async function sideBySide(jobs: Job[], atOnce: number, write: (job: Job) => Promise<void>): Promise<void> {
  const waiting = jobs.toReversed();
  const errors: unknown[] = [];
  const work = async (): Promise<void> => {
    for (let job = waiting.pop(); job && !errors.length; job = waiting.pop()) {
      await write(job).catch((error) => errors.push(error));
    }
  };
  await Promise.all(Array.from({ length: atOnce }, work));
  if (errors.length) throw errors[0];
}
