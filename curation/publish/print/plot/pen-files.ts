// Each layer of a plot as a file of its own, for software that draws a whole file with one pen.

import { readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { prepareOutput, writeWhole } from "../../../common/core/files.ts";
import { short, svgTail } from "../markup.ts";
import { MM_PER_INCH } from "../paper.ts";

const SUFFIX = /\.plot\.svg$/;
const PEN_FILE = /\.pen-\d+(?=\.plot\.svg$)/;
const LAYER = /(?=^<g id="pen\d+")/m;
const SIZE_IN_MM = /width="([\d.]+)mm" height="([\d.]+)mm"/;
const CSS_PIXELS_PER_INCH = 96;

/** The same page in CSS pixels. saxi's command line drops a size's unit, and would draw "210mm" as 210 of them. */
function inPixels(head: string): string {
  const pixels = (mm: string): number => short((Number(mm) / MM_PER_INCH) * CSS_PIXELS_PER_INCH);
  return head.replace(SIZE_IN_MM, (_, width, height) => `width="${pixels(width)}px" height="${pixels(height)}px"`);
}

/** They are cut from the finished plots at each run, so they always agree. Gives each plot's path, and then its pens'. */
export async function writePenFiles(folder: string, plots: string[]): Promise<string[]> {
  const pensOf = new Map<string, string[]>();
  for (const plot of new Set(plots)) {
    const [head, ...layers] = (await readFile(plot, "utf8")).slice(0, -svgTail().length).split(LAYER);
    const paths = layers.map((_, index) => plot.replace(SUFFIX, `.pen-${index + 1}$&`));
    for (const [index, path] of paths.entries()) {
      prepareOutput(path);
      await writeWhole(path, inPixels(head) + layers[index] + svgTail());
    }
    pensOf.set(plot, paths);
  }
  // An earlier plot with more pens has left files that would be drawn over this one.
  for (const path of (await readdir(folder)).map((name) => join(folder, name))) {
    const isLeftOver = PEN_FILE.test(path) && pensOf.get(path.replace(PEN_FILE, ""))?.includes(path) === false;
    if (isLeftOver) await rm(path);
  }
  return plots.flatMap((plot) => [plot, ...(pensOf.get(plot) ?? [])]);
}
