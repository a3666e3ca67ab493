import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { judgePalettes } from "../../../../curation/common/collection/edits.ts";
import { violationsIn } from "../../../support/axe.ts";
import { click, coloursOf, soon, textOf, textsOf, useBrowser } from "../../../support/pages.ts";
import { toy, useStudio } from "./studio.ts";

const studio = useStudio();
const visit = useBrowser();
const open = (address = "") => visit(`${studio.url}#view=palettes${address}`);
const fourAccents = (seed: number) => Array(4).fill(toy.palette(seed).colors[4]);
const verdicts = async () =>
  Object.fromEntries((await studio.saved()).palettes.map(({ seed, verdict }) => [seed, verdict]));

/** The seed on the table, once it is another than `last`. */
async function candidateIn(page, last?: number) {
  return Number(
    await (await page.waitForSelector(`.candidate:not([data-seed="${last}"])`)).evaluate((trial) => trial.dataset.seed),
  );
}

test("candidates are kept, dropped, skipped and taken back from the keyboard", async () => {
  const page = await open();
  const first = await candidateIn(page);
  await soon(() => coloursOf(page, ".candidate")).toEqual(fourAccents(first));
  await page.type("[name=note]", "kind of dusk\n");
  await page.keyboard.press("k");

  const second = await candidateIn(page, first);
  await soon(() => coloursOf(page, ".neighbour")).toEqual(fourAccents(first));
  await soon(() => coloursOf(page, ".candidate")).toEqual(fourAccents(second));
  expect((await studio.saved()).palettes).toEqual([
    { seed: first, verdict: "kept", colors: [...toy.palette(first).colors], by: "tester", note: "kind of dusk" },
  ]);
  await page.keyboard.press("s");
  const third = await candidateIn(page, second);
  await page.keyboard.press("d");
  await soon(verdicts).toEqual({ [first]: "kept", [third]: "dropped" });

  for (const key of "uuu") await page.keyboard.press(key);
  await soon(verdicts).toEqual({});
  await soon(() => candidateIn(page)).toBe(first);
});

test("a double click drops one palette, and an undo that fails says why and can be tried again", async () => {
  const page = await open();
  const first = await candidateIn(page);
  await (await page.$(".verdicts ::-p-text(Drop)")).click({ count: 2, delay: 50 });
  await soon(verdicts).toEqual({ [first]: "dropped" });
  const text = readFileSync(studio.file);
  writeFileSync(studio.file, "{");
  await page.keyboard.press("u");
  await soon(() => textOf(page, ".notices")).toContain(`Cannot undo “Dropped Toy${first}”`);
  writeFileSync(studio.file, text);
  await page.keyboard.press("u");
  await soon(verdicts).toEqual({});
  await soon(() => candidateIn(page)).toBe(first);
});

test("the next candidate is painted before its turn", async () => {
  const page = await visit(`${studio.url}#view=palettes`, undefined, (tab) =>
    tab.evaluateOnNewDocument(() => {
      const { postMessage } = Worker.prototype;
      globalThis.ordered = [];
      Worker.prototype.postMessage = function (job) {
        globalThis.ordered.push(job.palette);
        postMessage.call(this, job);
      };
    }),
  );
  const ordered = () => page.evaluate(() => globalThis.ordered);
  const first = await candidateIn(page);
  await soon(async () => new Set(await ordered()).size).toBeGreaterThan(3);
  const before = await ordered();
  await page.keyboard.press("d");
  const second = await candidateIn(page, first);
  await soon(() => coloursOf(page, ".candidate")).toEqual(fourAccents(second));
  const timesPainted = (seeds: number[]) => seeds.filter((seed) => seed === second).length;
  expect([timesPainted(before), timesPainted(await ordered())]).toEqual([4, 4]);
});

test("a verdict that cannot be saved brings its candidate back", async () => {
  const page = await open("&candidate=5");
  await candidateIn(page);
  writeFileSync(studio.file, "{");
  await page.keyboard.press("k");
  await soon(() => textOf(page, ".notices")).toContain("Not saved");
  await soon(() => candidateIn(page)).toBe(5);
  rmSync(studio.file);
  await page.keyboard.press("k");
  await soon(verdicts).toEqual({ 5: "kept" });
});

test("the kept set follows another writer, and a palette in it can be judged again", async () => {
  const page = await open("&candidate=5");
  await candidateIn(page);
  await judgePalettes(studio.file, [toy.palette(11), toy.palette(40)], "kept");
  await soon(async () => (await textsOf(page, ".kept-set li .hash")).sort()).toEqual(["11", "40"]);
  expect(await textOf(page, ".kept-set header p")).toContain("add 1 and remove 2");
  await click(page, '.kept-set a[href$="candidate=40"]');
  await soon(() => candidateIn(page)).toBe(40);
  await page.keyboard.press("d");
  await soon(verdicts).toEqual({ 11: "kept", 40: "dropped" });
});

test("a reply that comes late does not put the page back to an older collection", async () => {
  const page = await open("&candidate=5");
  await candidateIn(page);
  await page.evaluate(() => {
    const { fetch } = globalThis;
    const held = new Promise((resolve) => Object.assign(globalThis, { letGo: resolve }));
    globalThis.fetch = async (path, init) => {
      const reply = await fetch(path, init);
      if (init?.method !== "POST") return reply;
      const answer = await reply.json();
      return { ok: true, json: () => held.then(() => answer) };
    };
  });
  const kept = async () => (await textsOf(page, ".kept-set li .hash")).sort();
  await page.keyboard.press("k");
  await soon(kept).toEqual(["5"]);
  await judgePalettes(studio.file, [toy.palette(40)], "kept");
  await soon(kept).toEqual(["40", "5"]);
  await page.evaluate(() => {
    globalThis.letGo();
    return new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  });
  expect(await kept()).toEqual(["40", "5"]);
});

test("the colour-blindness preview changes what is on the screen", async () => {
  const page = await open("&candidate=5");
  await soon(() => coloursOf(page, ".candidate")).toEqual(fourAccents(5));
  const onScreen = async () => {
    const { x, y, width, height } = await (await page.$(".candidate img")).boundingBox();
    const clip = { x: Math.round(x + width / 2), y: Math.round(y + height * 0.8), width: 1, height: 1 };
    const shot = await page.screenshot({ clip, captureBeyondViewport: false });
    return PNG.sync.read(Buffer.from(shot)).data.toString("hex", 0, 3);
  };
  const full = toy.palette(5).colors[4].slice(1);
  await soon(onScreen).toBe(full);
  await page.keyboard.press("c");
  await soon(onScreen).not.toBe(full);
  await page.select("[name=vision]", "grey");
  await soon(onScreen).toMatch(/^(..)\1\1$/);
});

test("own colours are proposed, repaint as they are changed, outlast Esc, are saved exactly, and can be edited and found when dropped", async () => {
  const name = "<b id=marked>Riso";
  // The page hears only the first event, so what it shows after a save is what the reply said.
  const page = await visit(`${studio.url}#view=palettes&candidate=5`, undefined, (tab) =>
    tab.evaluateOnNewDocument(() => {
      globalThis.EventSource = class extends EventSource {
        constructor(url) {
          super(url);
          this.addEventListener("message", () => this.close());
        }
      };
    }),
  );
  await candidateIn(page);
  await page.keyboard.press("o");
  await page.waitForSelector("[name=colours]:focus");
  await page.keyboard.type("#ff48b0 #0078bf #ffe800 #ffffff");
  await page.type("[name=name]", name);
  const tops = await page.$$eval(".well [type=color]", (all) => all.map((well) => well.getBoundingClientRect().top));
  expect([tops.length > 3, new Set(tops).size]).toEqual([true, 1]);
  await soon(() => textOf(page, ".own-editor .alarm")).toContain("#ffe800 is as light as the paper");
  const setAccent = async (colour) => {
    await page.$eval('[aria-label="Accent, in hex"]', (input) => input.select());
    await page.keyboard.sendCharacter(colour);
    await soon(() => coloursOf(page, ".own-tokens")).toEqual(Array(4).fill(colour));
  };
  await setAccent("#00a95c");
  await page.keyboard.press("Escape");
  await soon(() => textOf(page, ".notice")).toContain("not saved");
  await page.keyboard.press("o");
  await soon(() => coloursOf(page, ".own-tokens")).toEqual(Array(4).fill("#00a95c"));
  expect(await violationsIn(page)).toEqual([]);
  await click(page, ".own-editor [type=submit]");
  await soon(() => coloursOf(page, ".candidate")).toEqual(Array(4).fill("#00a95c"));
  const [saved] = (await studio.saved()).palettes;
  expect([saved.seed, saved.name, saved.colors[0], await page.$("#marked")]).toEqual([
    1_000_000,
    name,
    "#ffffff",
    null,
  ]);
  expect(await textOf(page, ".kept-set header p")).toMatch(/add 1 and remove 3: about \+\d+ bytes and \+[\d,]+ gas/);

  await click(page, ".candidate ::-p-text(Edit)");
  await page.waitForSelector(".own-tokens");
  await setAccent("#123456");
  await click(page, ".own-editor [type=submit]");
  await soon(() => coloursOf(page, ".candidate")).toEqual(Array(4).fill("#123456"));
  expect((await studio.saved()).palettes).toEqual([{ ...saved, colors: saved.colors.with(-1, "#123456") }]);

  await page.keyboard.press("d");
  await soon(() => textsOf(page, ".kept-set h3")).toEqual(["Your own, dropped · 1"]);
  await click(page, ".kept-set li a");
  await soon(() => textOf(page, ".candidate header")).toContain(`Dropped${name}`);
});

test("a Like result says how far it is from what was asked", async () => {
  const page = await open("&like=ff48b0+ffe800&candidate=5");
  await soon(() => textOf(page, ".like-distance")).toMatch(/^0\.\d{3} from what you asked\. That is another palette/);
});
