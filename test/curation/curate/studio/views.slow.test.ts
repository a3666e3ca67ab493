import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pickToken } from "../../../../curation/common/collection/edits.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { violationsIn } from "../../../support/axe.ts";
import { click, DESKTOP, overflowOf, PHONE, soon, textOf, useBrowser } from "../../../support/pages.ts";
import { toyHash } from "../../../support/toy-script.ts";
import { TOY_EDITION, useStudio } from "./studio.ts";

const studio = useStudio();
const visit = useBrowser();
const SERIES = seededHashes("a", 2000);
const open = (address = "", viewport = DESKTOP) => visit(`${studio.url}#seed=a${address}`, viewport);

test("axe finds nothing in any view", async () => {
  await pickToken(studio.file, { hash: SERIES[0], edition: TOY_EDITION, note: "" });
  const page = await open();
  for (const [address, sign] of [
    ["", ".value .figure"],
    [`token=${SERIES[0]}`, ".traits a"],
    ["view=rarity", ".bar"],
    ["view=palettes&candidate=5", ".candidate img"],
    ["view=release", ".release-wall img"],
  ]) {
    await page.goto(`${studio.url}#seed=a&${address}`);
    await page.waitForSelector(sign);
    expect(await violationsIn(page), address).toEqual([]);
  }
});

test("every view fits a phone", async () => {
  const page = await open("", PHONE);
  await click(page, ".fold");
  for (const [address, sign] of [
    ["where=Shape=Circles", ".filters .value"],
    [`token=${SERIES[0]}`, ".traits a"],
    ["view=rarity", ".bar"],
    ["view=palettes&candidate=5", ".candidate img"],
  ]) {
    await page.goto(`${studio.url}#seed=a&${address}`);
    await page.waitForSelector(sign, { visible: true });
    expect(await overflowOf(page), address).toBe(0);
  }
});

test("the page shows a token that fails, a damaged collection and a stopped server, and recovers", async () => {
  const page = await open(`&token=${toyHash("1", "000bad")}`);
  const faults = () => textOf(page, ".notice.fault");
  await soon(() => textOf(page, ".stage")).toContain("out of ink");
  writeFileSync(studio.file, "{");
  await soon(() => textOf(page, ".large .notice")).toContain("Cannot read the collection");
  writeFileSync(studio.file, '{"format": 1, "palettes": [], "picks": []}');
  await soon(faults).toBe("");

  await studio.stop();
  await soon(faults).toContain("does not answer");
  await page.type(".star textarea", "typed meanwhile");
  await soon(faults).toContain("Not saved");
  await page.keyboard.press("Escape");
  await studio.start(new URL(studio.url).port);
  await soon(async () => (await studio.saved()).picks[0]?.note).toBe("typed meanwhile");
  await soon(faults).toBe("");
});
