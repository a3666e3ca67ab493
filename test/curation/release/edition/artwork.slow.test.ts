// One artwork from its first seal on, beside Shoal's editions of the same numbers. The tests build on one another.
import { execFileSync, execSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import sharp from "sharp";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { PACKAGE_ROOT } from "../../../../curation/common/core/files.ts";
import { initArtwork } from "../../../support/artwork.ts";
import { runShoal } from "../../../support/cli.ts";
import { HASH, useVisitor } from "../../../support/visitor.ts";

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const visitor = useVisitor();
const outside = mkdtempSync(join(tmpdir(), "test-shoal-"));
let art: Awaited<ReturnType<typeof initArtwork>>;
beforeAll(async () => {
  art = await initArtwork(join(outside, "slack"), { aspect: "1:1" });
});
afterAll(() => rmSync(outside, { recursive: true, force: true }));

const elsewhere = (args: string[]) => runShoal(args, { cwd: outside });
const idOf = (edition: number) => JSON.parse(art.read("dist/editions.json"))[edition - 1].sha256.slice(0, 8);

async function passes(run: ReturnType<typeof runShoal>) {
  const ended = await run;
  expect(ended.code, ended.stderr).toBe(0);
  return ended;
}

async function refusal(run: ReturnType<typeof runShoal>) {
  const { code, stderr } = await run;
  expect(code, stderr).toBe(2);
  return stderr;
}

function saved(name: string, text: string) {
  writeFileSync(join(outside, name), text);
  return join(outside, name);
}

/** The script of each token, as the artwork's folder reads them. */
async function scriptsOf(args: string[]) {
  const tokens = JSON.parse((await passes(art.shoal(["traits", "--json", ...args]))).stdout);
  return tokens.map(({ edition, artwork = "Shoal" }) => `${artwork} ${edition}`);
}

const render = async (run: typeof elsewhere, out: string, args: string[]) =>
  (await passes(run(["render", "--width", "80", "--out", join(outside, out), ...args]))).stdout.trim();

test("the first seal is edition 1, and its advice commits the whole folder", async () => {
  expect(await refusal(art.shoal(["edition", "seal", "--revise"]))).toContain("no edition is sealed yet");
  await passes(art.shoal(["compose", "--count", "1", "--seed", "a"]));
  const { stdout, stderr } = await passes(art.shoal(["edition", "seal"]));
  expect(stdout).toContain("Slack Water, edition 1, is sealed.");
  const identity = ["AUTHOR", "COMMITTER"].flatMap((who) => [`GIT_${who}_NAME`, `GIT_${who}_EMAIL`]);
  const env = { ...process.env, ...Object.fromEntries(identity.map((name) => [name, "artist"])) };
  execSync(/Keep it with: (.*)/.exec(stderr)[1], { cwd: art.root, env, stdio: "pipe" });
  const git = (...words: string[]) => execFileSync("git", words, { cwd: art.root, encoding: "utf8" });
  expect(git("status", "--porcelain")).toBe("");
  expect(git("ls-files").split("\n")).toEqual(expect.arrayContaining(["artwork.json", "dist/edition-1.min.js"]));
  expect(JSON.parse(art.read("collection.json"))).toMatchObject({
    starredIn: "Slack Water",
    picks: [{ edition: 1, scriptId: idOf(1) }],
  });
});

test("a revision keeps the title and the format, and may drop the controls", async () => {
  const revise = () => art.shoal(["edition", "seal", "--revise", "--count", "1"]);
  art.change({ title: "High Water" });
  expect(await refusal(revise())).toContain('titled "Slack Water", and the draft "High Water"');
  // The stars are still its own under the new title.
  expect(JSON.parse((await art.shoal(["edition", "--json"])).stdout).editions[0].stars).toBe(1);
  art.change({ title: "Slack Water", aspect: "4:5" });
  expect((await revise()).stderr).toContain("its format differs");

  const first = idOf(1);
  art.change({ aspect: "1:1", controls: false });
  expect((await passes(revise())).stdout).toContain("is revised");
  expect(idOf(1)).not.toBe(first);
  expect(await scriptsOf([`?hash=${HASH}&edition=1-${first}`])).toEqual(["Slack Water 1"]);
});

test("its print is refused elsewhere by name, and Shoal's is drawn in its folder as Shoal's", async () => {
  art.change({ aspect: "16:9" });
  await passes(art.shoal(["edition", "seal"]));
  const own = await render(art.shoal, "own", [HASH, "--bundle", "edition-1"]);
  expect(await refusal(elsewhere(["traits", own]))).toContain(`the artwork "Slack Water", edition 1 (${idOf(1)})`);
  const again = await render(elsewhere, "again", [own, "--bundle", join(art.root, "dist/edition-1.min.js")]);
  expect(await sharp(again).metadata()).toMatchObject({ width: 80, height: 80 });
  expect(await scriptsOf([own, again])).toEqual(["Slack Water 1", "Slack Water 1"]);

  const shoals = await render(elsewhere, "shoals", [HASH, "--bundle", "edition-2"]);
  const drawn = await render(art.shoal, "drawn", [shoals]);
  expect(await sharp(drawn).raw().toBuffer()).toEqual(await sharp(shoals).raw().toBuffer());

  const names = [`shoal-${HASH}.png`, `shoal-2-${HASH}.png`, `slack-water-edition-1-${HASH}.png`];
  for (const name of names) await sharp(own).toFile(join(outside, name));
  expect(await scriptsOf(names.map((name) => join(outside, name)))).toEqual(["Shoal 1", "Shoal 2", "Slack Water 1"]);
});

test("a saved page of it is refused elsewhere by name", async () => {
  const data = `<script>tokenData = { hash: "${HASH}" }</script>`;
  const page = saved("page.html", `<html>${data}<script>${art.read("dist/edition-2.min.js")}</script>`);
  expect(await refusal(elsewhere(["traits", page]))).toContain('the artwork "Slack Water", edition 2');
  expect(await scriptsOf([page])).toEqual(["Slack Water 2"]);
});

test("what Shoal wrote of its own editions stays theirs", async () => {
  const [{ aliases }] = JSON.parse(readFileSync(join(PACKAGE_ROOT, "dist/editions.json"), "utf8")).slice(1);
  const lists = [saved("old.csv", `hash,edition,scriptId\n${HASH},2,${aliases[0].slice(0, 8)}`)];
  for (const [at, format] of [["--json"], ["--csv"], []].entries()) {
    const { stdout } = await passes(elsewhere(["traits", HASH, HASH, "--bundle", "edition-2", ...format]));
    lists.push(saved(`shoals-${at}.txt`, stdout));
  }
  lists.push(saved("chain.txt", `hash  number  edition\n${HASH}  #1  edition-2`));
  const links = [1, 2].map((edition) => `index.html?hash=${HASH}&edition=${edition}`);
  const scripts = await scriptsOf([...links, ...lists.flatMap((list) => ["--hashes", list])]);
  expect(scripts).toEqual(["Shoal 1", ...Array(9).fill("Shoal 2")]);
  expect(await scriptsOf([HASH, "--bundle", "shoal-1"])).toEqual(["Shoal 1"]);
});

test("a number that a person wrote is settled by traits, or else refused", async () => {
  const read = (text: string) => art.shoal(["traits", "--hashes", "-"], text);
  for (const text of [`hash,edition\n${HASH},2`, `${HASH} edition-2`, `dist/index.html?hash=${HASH}&edition=2`]) {
    expect(await refusal(read(text))).toContain(`--bundle edition-2-${idOf(2)} or --bundle shoal-2`);
  }
  expect(await refusal(read(`${HASH} from the second edition, I think`))).toContain(`-${idOf(2)} or shoal-2`);
  const lists = [saved("named.csv", `hash,script\n${HASH},shoal-2`)];
  for (const bundle of ["edition-1", "shoal-1"]) {
    const [{ traits }] = JSON.parse((await art.shoal(["traits", HASH, "--json", "--bundle", bundle])).stdout);
    lists.push(saved(`${bundle}.csv`, `hash,edition,Palette\n${HASH},1,${traits.Palette}`));
  }
  expect(await scriptsOf(lists.flatMap((list) => ["--hashes", list]))).toEqual(["Shoal 2", "Slack Water 1", "Shoal 1"]);
});

test("in a wallet, the project's name tells its tokens from Shoal's with the same traits", async () => {
  const [{ traits: features }] = JSON.parse((await art.shoal(["traits", HASH, "--json"])).stdout);
  const wallet = (...names: string[]) =>
    saved("wallet.json", JSON.stringify(names.map((name) => ({ name: `${name} #1`, token_hash: HASH, features }))));
  expect(await scriptsOf(["--hashes", wallet("Slack Water", "Shoal")])).toEqual(["Slack Water 1", "Shoal 2"]);
  expect(await refusal(art.shoal(["traits", "--hashes", wallet("Reef")]))).toContain("gives only the traits");
});

test("stars stay with their own work", async () => {
  expect(await refusal(art.shoal(["edition", "move", "--bundle", "shoal-2"]))).toContain("stars here are of Slack");
  const collection = join(outside, "shoals.json");
  await passes(elsewhere(["compose", "--count", "1", "--bundle", "edition-2", "--collection", collection]));
  expect(await scriptsOf(["--hashes", collection])).toEqual(["Shoal 2"]);
  copyFileSync(collection, join(art.root, "collection.json"));
  expect(await refusal(art.shoal(["edition", "stars"]))).toContain('holds 1 star of "Shoal"');
});

test("its page opens its own editions, and says so where a link names another script", async () => {
  const page = await visitor.browser().newPage();
  async function open(file: string, ending: string) {
    await page.goto(`${pathToFileURL(file)}?hash=${HASH}${ending}`);
    return page.evaluate(() => globalThis.shoal?.aspect ?? document.querySelector("body > p")?.textContent);
  }
  const own = join(art.root, "dist/index.html");
  expect(await open(own, "")).toBeCloseTo(16 / 9);
  expect(await open(own, `&edition=1-${idOf(1)}`)).toBe(1);
  expect(await open(own, "&edition=1")).toBe(1);
  expect(page.url()).toContain(`&edition=1-${idOf(1)}`);
  expect(await open(own, "&edition=1-1a2b3c4d")).toBe("Slack Water has no edition 1-1a2b3c4d here.");
  expect(await open(own, "&edition=1&draft=1a2b3c4d")).toBe("Slack Water has no draft 1a2b3c4d here.");
  expect(await open(own, "&edition=3")).toBe("Slack Water has no edition 3 here.");
  const shoals = join(PACKAGE_ROOT, "index.html");
  expect(await open(shoals, `&edition=1-${idOf(1)}`)).toBe(`There is no edition 1-${idOf(1)} here.`);
  expect(await open(shoals, "&edition=1&draft=1a2b3c4d")).toBe("There is no draft 1a2b3c4d here.");
});
