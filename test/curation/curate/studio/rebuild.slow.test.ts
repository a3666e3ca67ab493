// The studio in a copy of the checkout, whose src/ the test may edit.
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { judgePalettes, pickToken } from "../../../../curation/common/collection/edits.ts";
import { readCollection } from "../../../../curation/common/collection/store.ts";
import { loadScript } from "../../../../curation/common/script/script.ts";
import { seededHash } from "../../../../curation/common/tokens/series.ts";
import { printSeedTable } from "../../../../curation/curate/palettes/table.ts";
import { copyCheckout, NEXT } from "../../../support/checkout.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { click, coloursOf, soon, textOf, tilesOf, useBrowser } from "../../../support/pages.ts";
import { MIXABLE_ART } from "../mix/mixable-art.ts";
import { serving } from "./studio.ts";

const visit = useBrowser();

test("the studio opens on broken source, repaints in place, compares, marks changed stars, follows a seal, and exports", {
  timeout: 240_000,
}, async () => {
  const { root, start, shoal, writeArt, builtId } = copyCheckout(scratchFolder());
  const file = join(root, "mine.json");
  const picks = async () => (await readCollection(file)).picks;
  appendFileSync(join(root, "src/main.ts"), "const = ;");
  const studio = await serving(start(["studio", "--port", "0", "--collection", file]));
  onTestFinished(async () => void (await studio.stop()));

  const page = await visit(`${studio.url}#seed=a&order=weakest&batch=1`);
  await page.waitForSelector(".tile img", { timeout: 60_000 });
  await page.evaluate(() => Object.assign(document.querySelector(".tile"), { id: "same" }));
  await soon(() => textOf(page, ".build-fault")).toContain("main.ts");
  expect(await coloursOf(page, "#same")).toEqual([expect.not.stringMatching(/#00ff00|#000000/)]);

  expect(await page.$("#same .stale")).not.toBeNull();

  writeArt({ ink: "#00ff00" });
  await soon(() => coloursOf(page, "#same")).toEqual(["#00ff00"]);
  expect(await tilesOf(page)).toEqual([seededHash("a", 0)]);
  expect(await page.$(".build-fault")).toBeNull();

  await page.focus("#same");
  for (const key of "sp") await page.keyboard.press(key);
  await page.waitForSelector(".compare [aria-pressed=true]");
  await page.waitForSelector("#same .starred");
  // The star may have been given before the draft had its id.
  await soon(async () => (await textOf(page, ".header [role=status]")) === `Draft ${builtId()}`).toBe(true);
  await soon(picks).toMatchObject([{ edition: NEXT, scriptId: builtId() }]);
  expect(await (await fetch(`${studio.url}token`)).text()).toContain(`>Draft ${builtId()}<`);

  // The same scenes, painted otherwise.
  writeArt({ ink: "#00ff00", painted: "#0000ff" });
  await soon(() => coloursOf(page, "#same")).toEqual(["#0000ff"]);
  await soon(() => textOf(page, "#same .alarm")).toContain("changed");
  await page.keyboard.press("b");
  await soon(() => coloursOf(page, "#same")).toEqual(["#00ff00"]);
  await page.keyboard.press("s");
  await soon(() => textOf(page, ".notice")).toContain("an earlier draft's, and cannot be starred");
  await page.keyboard.press("b");
  await soon(() => coloursOf(page, "#same")).toEqual(["#0000ff"]);

  expect(await shoal(["edition", "seal", "--collection", file])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("1 changed"),
  });
  await soon(() => textOf(page, ".header [role=status]")).toBe(`Edition ${NEXT}`);
  await soon(() => textOf(page, "#same .aside")).toMatch(/^[\d.a-z ]*changed★$/);

  const built = async () => (await loadScript(join(root, "dist/shoal.min.js"))).shoal;
  await judgePalettes(
    file,
    [7, 1234].map((seed) => ({ seed, colors: ["#ffffff", "#eeeeee", "#00ff00", "#008800"] })),
    "kept",
  );
  await page.keyboard.press("2");
  await soon(() => textOf(page, ".kept-set h2")).toContain("2 kept");
  await click(page, ".kept-set header button");
  await soon(() => textOf(page, ".kept-set header p")).toBe("The script has all of these already.");
  await soon(async () => [...(await built()).palettes]).toEqual([7, 1234]);
});

test("a mix warns before it changes a draft's stars, is vouched for only while the script deals it, and is undone", {
  timeout: 240_000,
}, async () => {
  const { root, start, read, writeMain } = copyCheckout(scratchFolder());
  const file = join(root, "mine.json");
  const colors = ["#ffffff", "#eeeeee", "#00ff00", "#008800"];
  const palettes = (...seeds) => seeds.map((seed) => ({ seed, colors }));
  writeMain(MIXABLE_ART);
  writeFileSync(join(root, "src/palette/seeds.ts"), printSeedTable(palettes(1, 2, 3, 4)));
  await judgePalettes(file, palettes(1, 2, 3, 4), "kept");
  await pickToken(file, { hash: seededHash("a", 0), edition: NEXT, note: "" });
  const tables = () => [read("src/traits/factors.ts"), read("src/palette/seeds.ts")];
  const before = tables();
  const studio = await serving(start(["studio", "--port", "0", "--collection", file]));
  onTestFinished(async () => void (await studio.stop()));

  const page = await visit(`${studio.url}#view=rarity&share=Tone=Dark:75`);
  const standing = () => textOf(page, ".mix [role=status]");
  const exportAnyway = async (selector) => {
    const untouched = tables();
    await click(page, `${selector} :enabled::-p-text(Export to src/)`);
    await soon(() => textOf(page, ".notice")).toContain("the draft has 1 star");
    expect(tables()).toEqual(untouched);
    await click(page, ".notice ::-p-text(Export anyway)");
  };
  await exportAnyway(".mix");
  await soon(standing).toBe("The script has this mix.");

  await judgePalettes(file, palettes(3), "dropped");
  await page.keyboard.press("2");
  await soon(() => textOf(page, ".kept-set h2")).toContain("3 kept");
  await exportAnyway(".kept-set");
  await soon(() => textOf(page, ".notice")).toContain("may move the shares of your mix");
  await page.keyboard.press("3");
  // Three to one for one dark palette against two light ones.
  await soon(standing).toMatch(/^The script gives Tone Dark at (59|60)(\.\d)?%, not 75%/);
  expect(await textOf(page, '.bar[href$="Tone=Dark"] .figure')).toMatch(/^(59|60|61)%/);

  await page.keyboard.press("u");
  await soon(standing).toBe("The script has this mix.");
  await page.keyboard.press("u");
  await soon(standing).toBe("Not in the script yet.");
  expect([tables(), (await readCollection(file)).mixShares]).toEqual([before, undefined]);
});
