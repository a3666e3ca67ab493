// From a starred design to a script that holds it, in a copy of the checkout.
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readCollection } from "../../../../curation/common/collection/store.ts";
import { seededHash } from "../../../../curation/common/tokens/series.ts";
import { copyCheckout, NEXT } from "../../../support/checkout.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { designableArt } from "../../../support/designable-art.ts";
import { click, coloursOf, soon, textOf, useBrowser } from "../../../support/pages.ts";
import { serving } from "./studio.ts";

const visit = useBrowser();

test("the export of a starred design moves its star onto a draft, and is one step of the history", {
  timeout: 400_000,
}, async () => {
  const { root, start, shoal, read, writeMain, builtId } = copyCheckout(scratchFolder());
  const file = join(root, "mine.json");
  const picks = async () => (await readCollection(file)).picks;
  writeMain(designableArt());
  expect((await shoal(["edition", "seal"])).code).toBe(0);
  const studio = await serving(start(["studio", "--port", "0", "--collection", file]));
  onTestFinished(async () => void (await studio.stop()));

  const star = { hash: seededHash("a", 0), set: { Shape: "Squares" } };
  const page = await visit(`${studio.url}#view=release&token=${star.hash}&set=Shape=Squares`);
  await soon(() => coloursOf(page, ".stage .picture[aria-busy=false]")).toEqual(["#0000ff"]);
  await page.keyboard.press("s");
  await soon(picks).toMatchObject([{ ...star, edition: NEXT }]);
  const before = [read("src/traits/designs.ts"), await picks()];

  await page.evaluate(`
    navigator.clipboard.writeText = async (link) => (globalThis.copied = link);
    globalThis.seen = new Set();
    const watcher = new MutationObserver(() => seen.add(document.querySelector(".star button")?.ariaPressed));
    watcher.observe(document.body, { subtree: true, childList: true, attributes: true });`);
  await click(page, ".hash-line button");
  expect(await page.evaluate("copied")).toContain(`&of=${NEXT}-${builtId()}`);

  await click(page, ".large .export-designs :enabled");
  await page.waitForSelector(".large .export-designs ::-p-text(shoal edition seal)", { timeout: 240_000 });
  expect(read("src/traits/designs.ts")).toContain(star.hash);
  expect(await picks()).toMatchObject([{ ...star, edition: NEXT + 1, scriptId: builtId() }]);
  await soon(() => textOf(page, ".star button")).toContain("Starred");
  expect(await page.evaluate("[...seen]"), "the star is on show throughout").toEqual(["true"]);

  await click(page, "::-p-text(Clear choices)");
  await soon(() => coloursOf(page, ".stage .picture[aria-busy=false]")).not.toEqual(["#0000ff"]);
  await page.waitForSelector(".stage .picture[aria-busy=false]");
  await page.keyboard.press("s");
  await soon(() => textOf(page, ".large .export-designs")).toContain("holds choices that no star has");
  await page.keyboard.press("u");
  await soon(picks).toMatchObject([star]);
  await page.goBack();

  await page.keyboard.press("u");
  await soon(() => textOf(page, ".large .export-designs")).toContain("lacks the choices of 1 star");
  await soon(() => textOf(page, ".header [role=status]")).toBe(`Edition ${NEXT}`);
  expect([read("src/traits/designs.ts"), await picks()]).toEqual(before);
});
