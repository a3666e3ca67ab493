// Some of the built script's scenes, each packed once and then looked at in every way.
import { beforeAll, describe, expect, test } from "vitest";
import { findOverlaps } from "../../../curation/common/picture/overlap.ts";
import { untrueTraits } from "../../../curation/curate/survey/truth.ts";
import { coveringTokens, shoal, someHashes } from "../../support/tokens.ts";

/** Enough for every value of every trait, and some more. `npm run survey` judges 2,000. */
const PACKED = 24;

const PRINT_WIDTH_MM = 400;

const covering = coveringTokens();
const hashes = [...new Set([...covering, ...someHashes(PACKED)])].slice(0, PACKED);

describe(`in ${PACKED} tokens`, () => {
  const faults = { overlaps: [], margins: [], streams: [], specks: [], traits: [] };
  beforeAll(() => {
    for (const hash of hashes) {
      const scene = shoal.scene(hash);
      const { shapes, traits } = scene;
      const margin = { Bleed: -0.5, Margin: 0.04, Wide: 0.08 }[traits.Frame];
      const crosses = ({ square, x, y, r, dx, dy }) =>
        !(Math.min(x, 1 - x, y, 1.25 - y) - r * (square ? Math.abs(dx) + Math.abs(dy) : 1) >= margin);
      const isOutOfLine = ({ stream, colors }, at) =>
        ![0, 1].includes(stream - (shapes[at - 1]?.stream ?? 0)) || !/^(#[0-9a-f]{6})+$/.test(colors.join(""));
      if (findOverlaps(shapes, 1).length > 0) faults.overlaps.push(hash);
      if (shapes.some(crosses)) faults.margins.push(hash);
      if (shapes.length < 100 || shapes.some(isOutOfLine)) faults.streams.push(hash);
      if (shapes.some(({ r }) => r * 2 * PRINT_WIDTH_MM < 0.59)) faults.specks.push(hash);
      faults.traits.push(...untrueTraits(scene, { edition: 2 }).map((line) => `${hash}: ${line}`));
      expect(traits).toEqual(shoal.traits(hash));
    }
  }, 600_000);

  test("every value of every trait occurs", () => expect(hashes).toEqual(expect.arrayContaining(covering)));
  test("no two shapes overlap", () => expect(faults.overlaps).toEqual([]));
  test("no shape crosses the margin", () => expect(faults.margins).toEqual([]));
  test("shapes come stream by stream, each with its colours", () => expect(faults.streams).toEqual([]));
  test("no shape is too small to print at 40 x 50 cm", () => expect(faults.specks).toEqual([]));
  test("each trait value that a scene can show is true", () => expect(faults.traits).toEqual([]));
});
