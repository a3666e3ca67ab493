// From a verdict, through the exported table and a build of src/, to the tokens.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { judgePalettes } from "../../../../curation/common/collection/edits.ts";
import { PACKAGE_ROOT } from "../../../../curation/common/core/files.ts";
import { loadScript, runScript } from "../../../../curation/common/script/script.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { exportSeedTable } from "../../../../curation/curate/palettes/table.ts";

const root = mkdtempSync(join(tmpdir(), "test-shoal-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));

test("one verdict recolours only the tokens that gain or lose that palette, and moves no shape", async () => {
  cpSync(join(PACKAGE_ROOT, "src"), join(root, "src"), { recursive: true });
  const { shoal } = await loadScript();
  const buildAfter = async (seeds, verdict) => {
    const { collection } = await judgePalettes(join(root, "collection.json"), seeds.map(shoal.palette), verdict);
    await exportSeedTable(collection, shoal, join(root, "src/palette/seeds.ts"));
    // Bundled but not shrunk, which is most of a release build's time.
    const { outputFiles } = await build({
      entryPoints: [join(root, "src/main.ts")],
      tsconfigRaw: {},
      bundle: true,
      write: false,
      loader: { ".glsl": "text" },
    });
    return runScript(outputFiles[0].text).shoal;
  };
  // Both ends of the table's range, and a seed from the middle of it, whose loss shifts all that follow.
  const seeds = [0, 35, 36, 1295, 1296, 9001, 20_002, 30_003, 40_004, 46_655];
  const judged = 1296;
  const withIt = await buildAfter(seeds, "kept");
  const without = await buildAfter([judged], "dropped");
  expect([...withIt.palettes]).toEqual(seeds);
  expect([...without.palettes]).toEqual(seeds.filter((seed) => seed !== judged));

  const hashes = seededHashes("verdict", 1000);
  const holders = hashes.filter((hash) => withIt.traits(hash).Palette === shoal.palette(judged).name);
  const changed = hashes.filter((hash) => JSON.stringify(withIt.traits(hash)) !== JSON.stringify(without.traits(hash)));
  expect(changed).toEqual(holders);
  expect(holders.length).toBeGreaterThan(60);
  expect(holders.length).toBeLessThan(140);

  const placesOf = ({ shapes }) => JSON.stringify(shapes.map(({ colors, ...place }) => [place, colors.length]));
  const coloursOf = ({ shapes }) => JSON.stringify(shapes.map(({ colors }) => colors));
  const others = hashes.filter((hash) => !holders.includes(hash));
  for (const hash of [holders[0], others[0]]) {
    const [before, after] = [withIt.scene(hash), without.scene(hash)];
    expect(placesOf(before) === placesOf(after), `the shapes of ${hash} stay`).toBe(true);
    expect(coloursOf(before) !== coloursOf(after), `${hash} is recoloured`).toBe(holders.includes(hash));
  }
});
