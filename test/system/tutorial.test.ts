// The tutorial, as it is written. It needs git, bash, npm's cache or registry, and the port 8545.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/cli.ts";
import { followTutorial, PICTURES, shownPicture, TUTORIAL } from "../tutorial/follow.ts";

/** In levels of 255. Lossy compression and other fonts stay far under this, and one other token in six does not. */
const MOST_DIFFERENCE = 2;

async function differenceOf(...paths: string[]) {
  // By default sharp shrinks a WebP while it decodes, and so by another filter than a PNG.
  const how = { fit: "fill", fastShrinkOnLoad: false } as const;
  const shrink = (path: string) => sharp(path).removeAlpha().resize(96, 24, how).raw().toBuffer();
  const [one, other] = await Promise.all(paths.map(shrink));
  return one.reduce((sum, level, index) => sum + Math.abs(level - other[index]), 0) / one.length;
}

test("the tutorial leads to a verified project, and each step shows its picture", { timeout: 900_000 }, async () => {
  const { folder, output } = await followTutorial(scratchFolder());

  for (const promised of ["0 failed", "The project holds what was approved."]) {
    expect(TUTORIAL).toContain(`\`${promised}\``);
    expect(output).toContain(promised);
  }
  const minted = readFileSync(join(folder, "out/minted.txt"), "utf8").match(/^.*0x[0-9a-f]{64}.*$/gm);
  expect(minted.map((row) => row.includes("Frame=Wide"))).toEqual([true, false, false, false, false, false]);

  expect(PICTURES).toHaveLength(TUTORIAL.match(/^## /gm).length);
  // The studio's screenshot is mostly text, whose place depends on the machine's fonts.
  for (const name of PICTURES.filter((name) => name !== "design")) {
    const difference = await differenceOf(join(folder, "out", `${name}.png`), shownPicture(name));
    expect(difference, `${name}: run npm run pictures:tutorial`).toBeLessThan(MOST_DIFFERENCE);
  }
  expect(await differenceOf(shownPicture("release"), shownPicture("sealed"))).toBeGreaterThan(MOST_DIFFERENCE);
});
