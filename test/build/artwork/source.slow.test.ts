// An artwork's finished script: what it weighs, and that it is the quick build's twin in every format.
import { expect, test } from "vitest";
import { prepareArtwork } from "../../../build/artwork/source.ts";
import { tryTruth } from "../../../build/artwork/truth.ts";
import { abxFaults, chainFaults } from "../../../build/limits.ts";
import { numberScript } from "../../../build/register.ts";
import { buildScript } from "../../../build/script.ts";
import { PACKAGE_ROOT } from "../../../curation/common/core/files.ts";
import { findOverlaps } from "../../../curation/common/picture/overlap.ts";
import { loadEdition, runScript } from "../../../curation/common/script/script.ts";
import { seededHash } from "../../../curation/common/tokens/series.ts";
import { untrueTraits } from "../../../curation/curate/survey/truth.ts";
import { buildArtwork, HOSTILE_TITLE, OWN_PALETTES, sourcesOf } from "../../support/artwork.ts";

const hashes = (count: number) => Array.from({ length: count }, (_, index) => seededHash("formats", index));
const minify = async (settings: object, tables) =>
  numberScript((await buildScript(PACKAGE_ROOT, prepareArtwork(sourcesOf(settings, tables)))).code, 1);

const SLACK_WATER = {
  aspect: "1:1",
  wild: 0,
  // The largest of the three.
  set: { Material: "Watercolour", Break: { None: 2, Band: 1 } },
  families: [
    { name: "Shell", weight: 1, set: { View: "Far", Motif: "Spiral" } },
    { name: "Wall", weight: 3, set: { Shape: ["Squares", "Mixed streams"] } },
  ],
};

test.each([
  [true, 68_000],
  [false, 62_000],
])("five own palettes and one material, with controls %s, take at most %i bytes", async (controls, most) => {
  const [settings, tables] = [{ ...SLACK_WATER, controls }, { palettes: OWN_PALETTES }];
  const code = await minify(settings, tables);
  expect(code.length).toBeLessThanOrEqual(most);
  const [minified, quick] = [code, await buildArtwork(settings, tables)].map((each) => runScript(each).shoal);
  expect(JSON.stringify(hashes(2).map((hash) => minified.scene(hash)))).toBe(
    JSON.stringify(hashes(2).map((hash) => quick.scene(hash))),
  );
});

test("an artist's words stay text, in a script that every host takes", async () => {
  const title = `${HOSTILE_TITLE} edition:9,mark:"" Math.random(`;
  const names = ["THREE", "Tone", "__proto__", "p5(", "<script>", "#1", "`$&`\\"];
  const palettes = OWN_PALETTES.map((palette, index) => ({ ...palette, name: names[index] }));
  const families = names.map((name, index) => ({ name, set: { Palette: names[index % palettes.length] } }));
  const code = await minify({ title, families }, { palettes });
  expect([...chainFaults(code), ...abxFaults(code)]).toEqual([]);
  const { shoal } = runScript(code);
  expect([shoal.title, shoal.edition]).toEqual([title, 1]);
  const dealt = new Set(
    hashes(200)
      .map((hash) => shoal.traits(hash))
      .map(({ Family, Palette }) => `${Family} ${Palette}`),
  );
  expect(dealt).toEqual(new Set(families.map(({ name, set }) => `${name} ${set.Palette}`)));
});

test("at 4:5 and with no setting, an artwork has edition 2's scenes to the bit", async () => {
  const [{ shoal }, released] = [runScript(await buildArtwork({ aspect: "4:5" })), (await loadEdition(2)).shoal];
  for (const hash of hashes(6)) expect(JSON.stringify(shoal.scene(hash))).toBe(JSON.stringify(released.scene(hash)));
});

test.each(["9:16", "1:1", "16:9"])(
  "at %s shapes fill the frame, keep their size, and never overlap",
  async (format) => {
    const { shoal } = runScript(await buildArtwork({ aspect: format, set: { Company: "All-over", Frame: "Margin" } }));
    const [width, height] = format.split(":").map(Number);
    expect(shoal.aspect).toBe(width / height);
    for (const hash of hashes(4)) {
      const scene = shoal.scene(hash);
      expect(untrueTraits(scene, shoal), hash).toEqual([]);
      expect(findOverlaps(scene.shapes, 1), hash).toEqual([]);
      const reach = (axis: string) => Math.max(...scene.shapes.map((shape) => shape[axis]));
      expect(reach("x")).toSatisfy((x: number) => x > 0.9 && x < 1);
      expect(reach("y") * shoal.aspect).toSatisfy((y: number) => y > 0.9 && y < 1);
    }
  },
);

test("sound settings are borne out by their first tokens", async () => {
  expect(tryTruth(await buildArtwork(SLACK_WATER), prepareArtwork(sourcesOf(SLACK_WATER)).artwork)).toEqual([]);
});
