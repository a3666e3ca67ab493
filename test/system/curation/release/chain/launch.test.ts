// Two visitors design tokens on a Strata site, and the chain gives back the pictures that they saw.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { expect, onTestFinished, test } from "vitest";
import { fromDataUrl } from "../../../../../curation/common/picture/thumbnail.ts";
import { contractAt, GENERATOR } from "../../../../../curation/release/chain/contracts.ts";
import { findPlace } from "../../../../../curation/release/chain/place.ts";
import { readProject, tokenId } from "../../../../../curation/release/chain/project.ts";
import { captureSite, dataAddress } from "../../../../../curation/release/check/hosts.ts";
import { serving } from "../../../../curation/curate/studio/studio.ts";
import { readJson, usePracticeChain } from "../../../../support/chain.ts";
import { runShoal, scratchFolder, startShoal } from "../../../../support/cli.ts";
import { click, DESKTOP, PHONE, soon, textOf, useBrowser } from "../../../../support/pages.ts";

const chain = usePracticeChain();
const visit = useBrowser();
const SHOWN = ".stage .picture[aria-busy=false] img";

const bytesOf = async (image) => Array.from(new Uint8Array(await (await fetch(image.src)).arrayBuffer()));

/** Opens the first token that is dealt, takes another value of a trait, and gives the link and the picture. */
async function design(site, viewport, seed, trait) {
  const page = await visit(`${pathToFileURL(site)}/index.html#view=explore&seed=${seed}`, viewport);
  const press = async (selector) => {
    const element = await page.waitForSelector(selector, { timeout: 90_000 });
    await (viewport.hasTouch ? element.tap() : element.click());
  };
  await press(".tile");
  const dealt = await (await page.waitForSelector(SHOWN, { timeout: 90_000 })).evaluate(({ src }) => src);
  await press(`[data-trait=${trait}] .control`);
  await press(".variant[aria-current=false][aria-disabled=false]");
  const shown = await page.waitForSelector(`${SHOWN}:not([src="${dealt}"])`, { timeout: 90_000 });
  const picture = PNG.sync.read(Buffer.from(await shown.evaluate(bytesOf)));
  const link = await page.$eval(".share input", ({ value }) => value);
  expect(link).toContain(`&set=${trait}=`);
  await page.goto("about:blank");
  return { link, picture };
}

test("what a visitor designs, at desktop and at phone width, comes back from the chain pixel for pixel", {
  timeout: 900_000,
}, async () => {
  const root = join(scratchFolder(), "strata");
  expect((await runShoal(["init", root, "--from", "strata", "--title", "Strata"])).code).toBe(0);
  const shoal = async (...args) => {
    const ended = await runShoal(args, { cwd: root });
    expect(ended.code, ended.stdout + ended.stderr).toBe(0);
  };
  await shoal("gallery", "--count", "1", "--seed", "launch", "--tile", "60", "--explore", "--out", "site");
  const site = join(root, "site");
  const designs = [await design(site, DESKTOP, "desk", "Seams"), await design(site, PHONE, "hand", "Palette")];

  const studio = await serving(startShoal(["studio", "--port", "0"], { cwd: root }));
  onTestFinished(async () => void (await studio.stop()));
  const page = await visit(`${studio.url}#view=release`);
  await page.waitForSelector("::-p-text(Load a list)");
  const paste = (text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  };
  await page.evaluate(paste, designs.map(({ link }) => link).join("\n"));
  await soon(() => textOf(page, ".export-designs")).toContain("lacks the choices of 2 stars");
  await click(page, ".export-designs :enabled");
  await page.waitForSelector(".export-designs ::-p-text(shoal edition seal)", { timeout: 300_000 });
  await page.goto("about:blank");
  await studio.stop();

  await shoal("edition", "seal");
  await shoal("chain", "send", ...chain.place(), "--curated", "--unlocked");
  await shoal("chain", "buy", ...chain.place(), "--count", "2");
  expect(readJson(root, "collection.json").picks).toHaveLength(2);
  const project = await readProject(findPlace({ rpc: chain.rpc, core: chain.core, project: `${chain.project}` }));
  const { read } = contractAt(project.rpc, project.generator, GENERATOR);
  for (const [number, { picture }] of designs.entries()) {
    const entry = dataAddress(await read("getTokenHtml", chain.core, tokenId(project, number)));
    const viewport = { width: picture.width, height: picture.height };
    const captured = await captureSite(page.browser(), "Art Blocks", { files: {}, entry }, { viewport });
    expect(PNG.sync.read(fromDataUrl(captured.picture)).data.equals(picture.data), `#${number}`).toBe(true);
  }
});
