import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { abxFaults } from "../../../../build/limits.ts";
import { buildQuickly, buildScript } from "../../../../build/script.ts";
import { PACKAGE_ROOT } from "../../../../curation/common/core/files.ts";
import { countTraits, shareOf } from "../../../../curation/common/rarity/rarity.ts";
import { runScript } from "../../../../curation/common/script/script.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { buildUnmixed, makeMix } from "../../../../curation/curate/mix/export.ts";
import { dealAgain } from "../../../../src/scene/steer.ts";
import { copyCheckout } from "../../../support/checkout.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { MIXABLE_ART } from "./mixable-art.ts";

const quietly = async (_label, _total, work) => work({ tick() {}, stop() {} });
const { shoal: unmixed } = await buildUnmixed();
const palette = unmixed.palette(unmixed.palettes[0]).name;
// The two values that fill a trait are common ones, since rare ones take many more deals to fit and to draw.
const FILLED = ["Material=Watercolour:50", "Material=Woodcut:50"];
const ASKED = ["Size=Monumental:20", `Palette=${palette}:2`, "Field=Dual:0", ...FILLED];
const { shares, table } = await makeMix(ASKED, quietly);
const { shoal: mixed } = runScript(await buildQuickly(PACKAGE_ROOT, { "src/traits/factors.ts": table }));
const mixIn = (text) => new Function(`return ${text.split(" = ")[1]}`)();

test("a mixed script deals each share within a point over 20,000 fresh hashes, and 0% and 100% exactly", () => {
  const rarity = countTraits(seededHashes("fresh", 20_000).map((hash) => mixed.traits(hash)));
  for (const { trait, value, percent } of shares) {
    expect(Math.abs(shareOf(rarity, trait, value) * 100 - percent), value).toBeLessThan(1);
  }
  expect([Object.keys(rarity.traits.Field), Object.keys(rarity.traits.Material).sort()]).toEqual([
    ["Single"],
    ["Watercolour", "Woodcut"],
  ]);
});

test("a mixed token is one that the script gives without the mix, however its hash is spelled", () => {
  const hash = seededHashes("fresh", 9).find((hash) => dealAgain(hash, mixIn(table)) !== hash);
  const scene = mixed.scene(hash);
  expect(JSON.stringify(scene)).toBe(JSON.stringify(unmixed.scene(dealAgain(hash, mixIn(table)))));
  expect(mixed.traits(hash.slice(2).toUpperCase())).toEqual(scene.traits);
});

test("a mixed script, minified, is one that ABX takes", async () => {
  expect(abxFaults((await buildScript(PACKAGE_ROOT, { standIns: { "src/traits/factors.ts": table } })).code)).toEqual(
    [],
  );
});

test("mix builds a draft, tells when it is stale, refuses without a trace, and clears to the same bytes", {
  timeout: 300_000,
}, async () => {
  const { root, read, shoal, builtId, writeMain } = copyCheckout(scratchFolder());
  const file = join(root, "curation/collection.json");
  const saved = () => JSON.parse(readFileSync(file, "utf8"));
  writeMain(MIXABLE_ART);
  await shoal(["mix", "--clear"]);
  const [before, none] = [builtId(), read("src/traits/factors.ts")];

  const refused = await shoal(["mix", "--share", "Tone=Dark:60", "--share", "Tone=Light:60"]);
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining("add up to 120%") });
  expect(read("src/traits/factors.ts")).toBe(none);

  const next = JSON.parse(read("dist/editions.json")).length + 1;
  writeFileSync(
    file,
    JSON.stringify({
      ...JSON.parse(readFileSync(join(PACKAGE_ROOT, "curation/collection.json"), "utf8")),
      picks: [{ hash: `0x${"1".repeat(64)}`, edition: next, note: "" }],
    }),
  );
  const done = await shoal(["mix", "--share", "tone=dark:2"]);
  expect(done.stderr).toContain("the draft has 1 star, and a mix changes most pictures");
  expect([done.code, done.stderr]).toEqual([0, expect.stringContaining(`draft ${builtId()}`)]);
  expect(done.stdout).toMatch(/Tone=Dark +2% +[45]\d\.\d% +2\.0%/);
  expect(saved().mixShares).toEqual([{ trait: "Tone", value: "Dark", percent: 2 }]);
  expect((await shoal(["mix"])).stderr).not.toContain("Warning");

  writeFileSync(file, readFileSync(file, "utf8").replace('"percent":2', '"percent":3'));
  expect((await shoal(["edition"])).stderr).toContain("shoal mix --refit");

  expect((await shoal(["mix", "--clear"])).code).toBe(0);
  expect([builtId(), saved().mixShares]).toEqual([before, undefined]);
});
