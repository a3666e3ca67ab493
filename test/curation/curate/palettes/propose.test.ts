import { expect, test } from "vitest";
import { emptyCollection } from "../../../../curation/common/collection/format.ts";
import { loadScript } from "../../../../curation/common/script/script.ts";
import { nearestKept } from "../../../../curation/curate/palettes/nearest.ts";
import { proposePalettes } from "../../../../curation/curate/palettes/propose.ts";
import { mostVaried } from "../../../../curation/curate/palettes/sitters.ts";

const BLUE = ["#ffffff", "#eef2f8", "#2050c0", "#102040"];
const NEARLY_BLUE = ["#ffffff", "#eef2f8", "#102040", "#2252c2"];
const TEAL = ["#ffffff", "#eef2f8", "#108080", "#102040"];
const EMBER = ["#101010", "#302018", "#f08030", "#fff0d0"];
const NEARLY_EMBER = ["#101010", "#302018", "#f28232", "#fff0d0"];
const LOST_ON_PAPER = ["#ffffff", "#a0c0e0", "#f8f8f0", "#000000"];
const LOST_ON_WATER = ["#ffffff", "#a0c0e0", "#a4c0e4", "#000000"];
const PALETTES = [BLUE, NEARLY_BLUE, TEAL, EMBER, NEARLY_EMBER, LOST_ON_WATER, TEAL];

/** Seeds past the list give a palette that is always set aside. */
const generator = {
  palette(seed) {
    const colors = PALETTES[seed] ?? LOST_ON_PAPER;
    return { seed, name: `${seed}`, dark: colors[0] < "#8", colors };
  },
};
const verdict = (seed, verdict) => ({ seed, verdict, colors: PALETTES[seed], by: "artist", note: "" });
const collection = { ...emptyCollection(), palettes: [verdict(0, "kept"), verdict(6, "dropped")] };
const SEED_COUNT = 46_656;
const propose = (options) => proposePalettes(generator, collection, { top: 9, count: SEED_COUNT, ...options });
const seedsOf = ({ candidates }) => candidates.map(({ palette }) => palette.seed);

test("seeds that are judged, too close to one that you keep or lost on their ground are set aside", () => {
  expect(propose({}).setAside).toEqual({ judged: 2, tooClose: 1, faint: SEED_COUNT - 6, otherTone: 0 });
});

test("candidates are ranked by what they add, so the twin of a better one comes last", () => {
  const proposal = propose({});
  const [first, second, third] = seedsOf(proposal);
  expect([[first, third].toSorted(), second]).toEqual([[3, 4], 2]);
  expect(proposal.candidates[2]).toMatchObject({ nearest: { seed: 0 }, score: expect.closeTo(0, 1) });
});

test("a tone narrows the candidates, and wanted colours rank them", () => {
  expect(seedsOf(propose({ tone: "light" }))).toEqual([2]);
  expect(seedsOf(propose({ like: ["#108080", "#ffffff"], top: 1 }))).toEqual([2]);
});

test("a kept palette is not its own neighbour, and a dropped one is nobody's", () => {
  expect(nearestKept(generator.palette(0), collection)).toBeUndefined();
  expect(nearestKept(generator.palette(2), collection)?.seed).toBe(0);
});

test("the built script's own colours lead back to their seed, and another text gives other seeds", async () => {
  const { shoal } = await loadScript();
  const from = (options) => proposePalettes(shoal, emptyCollection(), { top: 5, count: 300, ...options });
  const { palette } = from({}).candidates[3];
  expect(seedsOf(from({ like: palette.colors.toReversed() }))[0]).toBe(palette.seed);
  expect(seedsOf(from({ seed: "another" }))).not.toEqual(seedsOf(from({})));
});

test("palettes are shown on tokens that differ", () => {
  const shoal = { traits: ([Shape, Motif]) => ({ Shape, Motif }) };
  const tokens = ["aa", "ab", "ba", "bb", "cc"].map((hash) => ({ hash }));
  expect(mostVaried(shoal, tokens, 3).map(({ hash }) => hash)).toEqual(["aa", "bb", "cc"]);
});
