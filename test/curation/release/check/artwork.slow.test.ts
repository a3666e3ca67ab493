// The pre-flight and the device test, on an artwork's script.
import { expect, test } from "vitest";
import { runScript } from "../../../../curation/common/script/script.ts";
import { devicePage } from "../../../../curation/release/check/devices/file.ts";
import { buildArtwork, HOSTILE_TITLE } from "../../../support/artwork.ts";
import { shareBrowser } from "../../../support/one-browser.ts";
import { overflowOf } from "../../../support/pages.ts";
import { checkScript, HASHES, standIn } from "../../../support/stand-in.ts";
import { useVisitor } from "../../../support/visitor.ts";

shareBrowser();
const { visit } = useVisitor();

const declaring = (members: string) => standIn("edition: 1,", `edition: 1, title: "Toy", artwork: {}, ${members},`);

test("a canvas is held to the script's own format", async () => {
  const wide = declaring("aspect: 16 / 9");
  expect(await checkScript("artblocks", wide)).toBe("failed: the canvas is 200 x 250 px, not 16:9");
  for (const id of ["artblocks", "index"]) {
    expect(await checkScript(id, wide.replace("= 250", "= 113"))).toMatch(/^passed: 200 x 113 px/);
  }
});

test("an artwork has no zip, and that is no failure", async () => {
  expect(await checkScript("zip", declaring("aspect: 0.8"))).toMatch(/^not checked: an artwork's build makes no zip/);
});

test("a dealt token that belies a trait fails, and one that the artist designed is counted", async () => {
  const unmet = `unmet: (hash) => (hash === "${HASHES[1]}" ? ["Side"] : [])`;
  expect(await checkScript("truth", declaring(unmet))).toMatch(
    /^failed: 1 of 4 tokens\n0xbbbb.*: its picture does not show Side=(Left|Right)$/,
  );
  const designed = declaring(`${unmet}, values: { Side: ["Left"] }, designs: { "${HASHES[1]}": { Side: "Left" } }`);
  expect(await checkScript("truth", designed)).toBe("passed: 4 tokens, but for 1 that you designed");
});

test("the device page of a wide artwork with no controls bears its title, passes, and says what it left out", async () => {
  const set = { Material: "Flat ink", Size: "Monumental" };
  const script = runScript(await buildArtwork({ title: HOSTILE_TITLE, aspect: "16:9", controls: false, set }));
  const html = await devicePage(script, [{ hash: HASHES[0] }]);
  const page = await visit(
    { files: { "test.html": html }, entry: "test.html" },
    { viewport: { width: 320, height: 400 } },
  );
  await page.waitForFunction(() => /(passed|failed)$/.test(document.title), { timeout: 100_000, polling: 50 });
  const report = await page.$eval("textarea", ({ value }) => value);
  expect(await page.title(), report).toBe(`${HOSTILE_TITLE} on this device: passed`);
  expect(await page.$eval("h1", ({ textContent }) => textContent)).toBe(`${HOSTILE_TITLE} on this device`);
  expect(report).toContain("Not tried: The zoom, the swim and the replay");
  expect(report).not.toMatch(/Zoom:|Swim:|Replay:/);
  expect(await overflowOf(page)).toBeLessThanOrEqual(0);
});
