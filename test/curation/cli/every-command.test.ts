// Each command once, as a user runs it, on the real script. Its own folder's tests go deeper.
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { afterAll, expect, test } from "vitest";
import { copyCheckout } from "../../support/checkout.ts";
import { startShoal } from "../../support/cli.ts";
import { lightTokens } from "../../support/tokens.ts";

const [HASH] = lightTokens(1);
// A copy, since some commands write to the source.
const { root } = copyCheckout(mkdtempSync(join(tmpdir(), "test-shoal-")));
const start = (words: string) =>
  startShoal(words.split(" "), { root, cwd: root, env: { SHOAL_CHAIN: join(root, "none") } });
const shoal = (words: string) => start(words).ended;

// The chain's packages are not there, so its commands go as far as a node that turns them away.
const node = createServer((_request, response) => response.writeHead(401).end());
await once(node.listen(0, "127.0.0.1"), "listening");
const PROJECT = `--rpc http://127.0.0.1:${node.address().port} --core 0x${"1".repeat(40)} --project 1`;

afterAll(() => {
  node.close();
  rmSync(root, { recursive: true, force: true });
});

/** In order: the command, its arguments, its exit code and what it says. */
const RUNS = [
  ["init", "index.html/art", 2, "is a file"],
  ["build", "--if-stale", 2, "unknown option"],
  ["render", `${HASH} --width 80 --out prints`, 0, `${HASH}.png`],
  ["sheet", `prints/${HASH}.png --tile 120 --out sheet.png`, 0, HASH],
  ["traits", `prints/${HASH}.png`, 0, /^Form +\w+/m],
  ["rarity", "--count 20 --seed tide", 0, /Form .*%/s],
  ["survey", `${HASH} --json`, 0, /"passed": true/],
  ["palettes add", "Riso #ff48b0 #0078bf", 0, "Riso"],
  ["palettes edit", "Riso #ff48b0 #00a95c", 0, "#00a95c"],
  ["palettes keep", "7", 0, /kept/i],
  ["palettes drop", "7", 0, /dropped/i],
  ["palettes forget", "7", 0, "7"],
  ["palettes list", "", 0, "Riso"],
  ["palettes propose", "--count 1 --seed tide", 0, /#[\da-f]{6}/],
  ["palettes export", "--out seeds.ts", 0, "seeds.ts"],
  ["export", "--collection none.json", 2, "no such file"],
  ["compose", "--count 1 --seed tide", 0, /0x[\da-f]{64}/],
  ["mix", "", 0, /no mix/i],
  ["gallery", `${HASH} --tile 120 --out site`, 0, "index.html"],
  ["edition list", "", 0, /^edition-2 /m],
  ["edition stars", "", 0, /0x[\da-f]{64}/],
  ["edition move", "--from 1", 2, "no star of edition 1"],
  ["edition seal", "", 2, /export|sealed/],
  ["check", `${HASH} --only size`, 0, "size"],
  ["mint", "", 1, "npm"],
  ["pack", "--host verse --out verse.zip", 0, "verse.zip"],
  ["chain local", "", 1, "npm"],
  ["chain buy", PROJECT, 2, "401"],
  ["chain plan", `${PROJECT} --out plan`, 2, "401"],
  ["chain send", PROJECT, 2, "401"],
  ["chain verify", PROJECT, 2, "401"],
  ["chain tokens", PROJECT, 2, "401"],
  ["chain script", `${PROJECT} --out script.js`, 2, "401"],
];

test.each(RUNS)("%s", async (command, words, code, saying) => {
  const ended = await shoal(`${command} ${words}`.trim());
  expect(ended.stdout + ended.stderr).toMatch(saying);
  expect(ended.code, ended.stderr).toBe(code);
});

test("the print and the sheet hold a picture, and the gallery is there", () => {
  for (const file of [`prints/${HASH}.png`, "sheet.png"]) {
    const { data } = PNG.sync.read(readFileSync(join(root, file)));
    expect(new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size).toBeGreaterThan(500);
  }
  expect(existsSync(join(root, "site/index.html"))).toBe(true);
});

test("studio", async ({ onTestFinished }) => {
  const { child, output, ended } = start("studio --port 0");
  onTestFinished(() => child.kill("SIGINT") && ended);
  await expect.poll(() => output.stdout, { timeout: 60_000 }).toContain("http://127.0.0.1");
  expect(await (await fetch(/http:\S+/.exec(output.stdout)[0])).text()).toContain("<script");
});

test("no command is left out here, and each one's help has an example", async () => {
  const namesIn = ({ stdout }) =>
    [...(stdout.split("\nCommands:")[1]?.matchAll(/^ {2}(?!help |shoal )([a-z]+)/gm) ?? [])].map(([, name]) => name);
  const commands = [];
  for (const name of namesIn(await shoal("--help"))) {
    const help = await shoal(`${name} --help`);
    expect(help.stdout).toMatch(/Examples?:\n.*shoal /);
    const inner = namesIn(help).map((word) => `${name} ${word}`);
    commands.push(...(inner.length > 0 ? inner : [name]));
  }
  expect(commands.sort()).toEqual([...RUNS.map(([command]) => command), "studio"].sort());
});
