import { readFileSync } from "node:fs";
import pixelmatch from "pixelmatch";
import { expect, test } from "vitest";
import { comparePictures, decodePicture } from "../../curation/release/check/pictures.ts";
import { coveringTokens } from "../support/tokens.ts";
import { useVisitor } from "../support/visitor.ts";
import { GOLDEN_WIDTH, goldenHashes, newest, pathOf } from "./goldens.ts";

const { shoal, code } = newest;
const { painted } = useVisitor(code);
const ADVICE = "A sealed edition cannot change. If this browser paints it rightly, run: npm run goldens";
/** Another Chromium smooths edges a little differently. */
const TOLERANCE = { levels: 1, shareOfPixels: 0.005 };

async function matchesGolden(hash, options = {}) {
  const [golden, now] = [readFileSync(pathOf(hash)), await painted(hash, GOLDEN_WIDTH, options)].map(decodePicture);
  const { width, height } = golden;
  const changed = pixelmatch(golden.data, now.data, undefined, width, height, { threshold: 0.05, includeAA: true });
  return comparePictures(golden, now).mean <= TOLERANCE.levels && changed <= width * height * TOLERANCE.shareOfPixels;
}

test("the goldens cover every value of every trait but the palette", () => {
  const valuesOf = (hashes) =>
    new Set(hashes.flatMap((hash) => Object.entries({ ...shoal.traits(hash), Palette: "" }).map(String)));
  expect(valuesOf(goldenHashes()), ADVICE).toEqual(valuesOf(coveringTokens(undefined, shoal)));
});

test.each(goldenHashes())("%s looks as it did", async (hash) => expect(await matchesGolden(hash), ADVICE).toBe(true));

/** `time` moves only the ground, which a crowded token hides. */
const showsItsGround = (hash) => shoal.traits(hash).View === "Far";

test.each([{ progress: 0.9 }, { time: 0.3 }, { left: 1 }])("a picture with %o would not pass", async (options) => {
  expect(await matchesGolden(goldenHashes().find(showsItsGround), options)).toBe(false);
});
