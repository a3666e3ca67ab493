// The values that an artwork's script leaves out, on the command line and in the studio.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, onTestFinished, test } from "vitest";
import { runScript } from "../../../../curation/common/script/script.ts";
import { initArtwork } from "../../../support/artwork.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { click, soon, textOf, useBrowser } from "../../../support/pages.ts";
import { lightTokens } from "../../../support/tokens.ts";
import { serving } from "../../curate/studio/studio.ts";

const visit = useBrowser();
const [HASH] = lightTokens(1);
const SLOW = { timeout: 420_000 };

test("a draft takes them by way of the whole one, which prints them again, and an edition refuses", SLOW, async () => {
  const { root, shoal, read, change } = await initArtwork(scratchFolder());
  const small = read("dist/script.min.js");
  const { id } = runScript(small);
  const describe = async (...words) => JSON.parse((await shoal(["traits", "--json", ...words])).stdout)[0];
  const render = async (out, ...words) => {
    const { code, stdout, stderr } = await shoal(["render", "--width", "80", "--out", out, ...words]);
    expect(code, stderr).toBe(0);
    return join(root, stdout.trim());
  };

  const print = await render("first", HASH, "--set", "seams=plates", "--set", "Material=Clean ink");
  const drawn = await describe("--count", "1", "--set", "Finish=Bare");
  expect([drawn.traits.Finish, drawn.draft]).toEqual(["Bare", (await describe(print)).draft]);
  expect(drawn.draft).not.toBe(id);
  expect(await describe(HASH, "--set", "Seams=None")).toEqual(await describe(HASH));
  expect(await shoal(["check", HASH, "--set", "Shade=Folds"])).toMatchObject({ code: 2 });
  expect(read("dist/script.min.js")).toBe(small);

  change({ wild: 0.5 });
  expect((await shoal(["edition", "seal"])).code).toBe(0);
  const [first, again] = [print, await render("again", print)].map((file) => PNG.sync.read(readFileSync(file)).data);
  expect(again.equals(first)).toBe(true);
  const asked = [HASH, "--set", "Seams=Plates"];
  for (const bundle of [[], ["--bundle", "edition-1"], ["--bundle", `draft-${id}`]]) {
    const refusal = /was built without Seams=Plates.*--bundle whole.*"Plates": 0/;
    expect(await shoal(["traits", ...asked, ...bundle])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(refusal),
    });
  }
  expect(await describe(...asked, "--bundle", "whole")).toMatchObject({ edition: 2, traits: { Seams: "Plates" } });
});

test("the designer offers them, a star names a script that has them, and an export takes them in", SLOW, async () => {
  const { shoal, read, start } = await initArtwork(scratchFolder());
  const studio = await serving(start(["studio", "--port", "0"]));
  onTestFinished(async () => void (await studio.stop()));
  const page = await visit(`${studio.url}#token=${HASH}`);
  const valuesOf = (file) => runScript(read(file)).shoal.values;
  await soon(() => textOf(page, "[data-trait=Shade] .value-name")).toBe("None");
  await click(page, "[data-trait=Shade] .control");
  await click(page, ".variant[data-value=Folds]");
  await soon(() => textOf(page, "[data-trait=Shade] .control")).toMatch(/Folds, chosen was None/);
  await page.waitForSelector(".stage .picture[aria-busy=false] img");
  await page.$eval(".star button", (button) => button.click());
  const picks = () => JSON.parse(read("collection.json")).picks;
  await soon(picks).toMatchObject([{ set: { Shade: "Folds" } }]);
  expect(valuesOf(`dist/drafts/${picks()[0].scriptId}.min.js`).Shade).toContain("Folds");
  const live = await visit(await page.$eval(".design header a", ({ href }) => href));
  const shown = await live.evaluate("[shoal.draft, shoal.traits(shoal.hash, shoal.set).Shade]");
  expect(shown).toEqual([picks()[0].scriptId, "Folds"]);

  expect(await shoal(["compose", "--count", "1", "--json"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Folds"),
  });
  expect(valuesOf("dist/script.min.js").Shade).toBeUndefined();
  expect((await shoal(["export"])).code).toBe(0);
  expect(valuesOf("dist/script.min.js")).toSatisfy(({ Shade, Seams }) => Shade.includes("Folds") && !Seams);
  expect((await shoal(["edition", "stars"])).stderr).toContain("none has changed");

  const artwork = await visit(`${studio.url}#view=artwork`);
  const picker = await artwork.waitForSelector(".odds [name=trait]");
  await picker.select("Seams=Rings");
  await soon(() => JSON.parse(read("artwork.json")).set).toEqual({ Seams: "Rings" });
});
