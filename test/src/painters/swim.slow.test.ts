// The swim and the plain painter, in black ink on white paper, where a hole shows as a pale place.
import { expect, test } from "vitest";
import { separateRuns, stretchesOf } from "../../../curation/common/picture/bands.ts";
import { shrink } from "../../../curation/common/picture/weakness.ts";
import { comparePictures, decodePicture } from "../../../curation/release/check/pictures.ts";
import { shoal, tokenWith } from "../../support/tokens.ts";
import { useVisitor } from "../../support/visitor.ts";

const { painted } = useVisitor();
const WIDTH = 520;
const palette = { seed: 1_000_000, name: "Ink", dark: false, colors: ["#ffffff", "#ffffff", "#000000", "#000000"] };
const inked = async (hash, options) => decodePicture(await painted(hash, WIDTH, { palette, ...options }));

/** The places, of 40 across, that have gone from inked to nearly bare. */
function countHoles(still, moved) {
  const [was, is] = [still, moved].map((picture) => shrink(picture, 40).data);
  return is.filter((level, at) => at % 4 === 0 && level > 180 && level - was[at] > 100).length;
}

test.each([
  { Size: "Monumental", Shape: "Circles", Material: "Flat ink", Break: "Dust" },
  { Size: "Monumental", Shape: "Squares", Material: "Woodcut" },
  { Size: "Bold", View: "Middle", Material: "Watercolour" },
])("a swim leaves no bald hole and is easy to see, with %o", async (traits) => {
  const hash = tokenWith(traits);
  const still = await inked(hash, {});
  for (const swim of [0.25, 0.5, 0.75]) {
    const moved = await inked(hash, { swim });
    expect(countHoles(still, moved), `at ${swim}`).toBe(0);
    expect(comparePictures(still, moved).mean, `at ${swim}`).toBeGreaterThan(8);
  }
  // The swim has changed what is on the GPU, and must not have changed the still.
  expect(comparePictures(still, await inked(hash, {})).most).toBe(0);
});

test("a broad band is whole without WebGL, inside the outline that vector files have", async () => {
  const hash = "0x94d53aa4279bdbb777efbf59f7580bfe0f6ef477ad891dc6dd62377b0891b6c9";
  const { data } = await inked(hash, { painter: "plain" });
  const broad = separateRuns(shoal.scene(hash).shapes).runs.filter((run) => run.some(({ r }) => r > 0.03));
  const places = broad
    .flatMap((run) => stretchesOf(run, 1, shoal.band).slice(1, -1))
    .filter(({ r }) => r > 0.02)
    .flatMap(({ left, right }) =>
      left.flatMap((from, at) =>
        [0.12, 0.5, 0.88].map((share) => ["x", "y"].map((axis) => from[axis] + (right[at][axis] - from[axis]) * share)),
      ),
    )
    .filter(([x]) => x > 0 && x < 1);
  expect(places.length).toBeGreaterThan(100);
  const isBare = ([x, y]) => data[(Math.floor(y * WIDTH) * WIDTH + Math.floor(x * WIDTH)) * 4] > 160;
  expect(places.filter(isBare)).toEqual([]);
});
