import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { PNG } from "pngjs";
import { expect, test, vi } from "vitest";
import { findBrowser } from "../../../../curation/common/browser/find.ts";
import { layOutSheet } from "../../../../curation/common/sheet/compose.ts";
import { runShoal, scratchFolder, startShoal } from "../../../support/cli.ts";
import { toyHash, toyScript, writeToyScript } from "../../../support/toy-script.ts";

const TILE = 160;
const [BRIGHT, DIM, RED] = [toyHash("1", "ffffff"), toyHash("2", "141414"), toyHash("3", "ff0000")];

async function sheet(args: string[]) {
  const cwd = scratchFolder();
  const ended = await runShoal(["sheet", ...args, "--tile", `${TILE}`, "--out", "new/sheet.png"], { cwd });
  expect(ended.code, ended.stderr).toBe(0);
  const png = PNG.sync.read(readFileSync(join(cwd, "new/sheet.png")));
  const { top } = layOutSheet(1, { tileWidth: TILE, tileHeight: TILE, title: "any" }, 0);
  /** The colour at a place within a tile of the first row. */
  const colour = (tile: number, x: number, y: number) => {
    const at = ((top + y) * png.width + 16 + tile * (TILE + 16) + x) * 4;
    return png.data.toString("hex", at, at + 3);
  };
  return { png, colour, stdout: ended.stdout };
}

test("tokens stand in order, in the columns asked for, each with a label", async () => {
  const { png, colour, stdout } = await sheet([
    RED,
    DIM,
    BRIGHT,
    "--columns",
    "2",
    "--bundle",
    writeToyScript(scratchFolder()),
  ]);
  expect(png.width).toBe(2 * TILE + 3 * 16);
  expect([colour(0, 80, 98), colour(0, 80, 102), colour(1, 80, 102)]).toEqual(["000000", "ff0000", "141414"]);
  expect(new Set(Array.from({ length: 100 }, (_, x) => colour(0, x, 212))).size).toBeGreaterThan(5);
  expect(stdout.match(/0x\w+/g)).toEqual([RED, DIM, BRIGHT]);
});

test("--worst shows the weakest first, and --squint blurs without letting the wall in", async () => {
  const bundle = writeToyScript(scratchFolder());
  const { colour, stdout } = await sheet([BRIGHT, RED, DIM, "--worst", "2", "--squint", "--bundle", bundle]);
  expect(stdout.match(/0x\w+/g)).toEqual([DIM, RED]);
  expect(stdout).toMatch(/141414 +10\.0 /);
  expect([colour(1, 0, 0), colour(1, 0, 199)]).toEqual(["000000", "ff0000"]);
  for (const x of [0, 80]) expect(colour(1, x, 98)).toMatch(/^[3-9].0000$/);
});

test("the built script paints on a sheet", async () => {
  const { colour } = await sheet(["--count", "2", "--seed", "tide"]);
  const diagonal = (tile: number) => Array.from({ length: TILE }, (_, at) => colour(tile, at, at));
  expect(new Set(diagonal(0)).size).toBeGreaterThan(10);
  expect(diagonal(0)).not.toEqual(diagonal(1));
});

test("a sheet that is too large is refused before any painting", () => {
  expect(() => layOutSheet(100, { tileWidth: 280, tileHeight: 350, columns: 1 }, 3)).toThrow(
    "the limit is 16384 px a side",
  );
});

test("Ctrl-C leaves no browser, no file and no profile", async () => {
  const folder = scratchFolder();
  const [out, TMPDIR] = [join(folder, "sheet.png"), join(folder, "tmp")];
  mkdirSync(TMPDIR);
  // Or the packaged browser would be unpacked again.
  const { path, isPackaged } = await findBrowser();
  if (isPackaged) symlinkSync(dirname(path), join(TMPDIR, basename(dirname(path))));
  const browsers = () =>
    execFileSync("ps", ["-A", "-ww", "-o", "args"], { encoding: "utf8" })
      .split("\n")
      .filter((line) => line.includes(TMPDIR));
  const args = ["--count", "50000", "--seed", "a", "--worst", "1", "--bundle", writeToyScript(folder), "--out", out];
  const { child, output, ended } = startShoal(["sheet", ...args], { env: { TMPDIR } });
  try {
    await vi.waitUntil(() => /Measuring: .* left/.test(output.stderr), { timeout: 100_000 });
    expect(browsers()).not.toEqual([]);
  } finally {
    child.kill("SIGINT");
  }
  expect(await ended).toMatchObject({ code: 130, stderr: expect.not.stringContaining("error") });
  await expect.poll(browsers, { timeout: 10_000 }).toEqual([]);
  expect(existsSync(out)).toBe(false);
  expect(readdirSync(TMPDIR).filter((name) => !/^shoal-(programs|chromium)-/.test(name))).toEqual([]);
});

test("--against puts each token to the left of the other script's picture, and says which differ", async () => {
  const other = toyScript().replace('"#" + hash.slice(-6)', '"#" + hash.slice(-6).replace("ff0000", "00ff00")');
  const [bundle, against] = [toyScript(), other].map((code) => writeToyScript(scratchFolder(), code));
  const { png, colour, stdout } = await sheet([RED, DIM, "--bundle", bundle, "--against", against, "--columns", "2"]);
  expect(png.width).toBe(4 * TILE + 5 * 16);
  expect([0, 1, 2, 3].map((tile) => colour(tile, 80, 150))).toEqual(["ff0000", "00ff00", "141414", "141414"]);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/ +/)[2]),
  ).toEqual(["changed", "yes", "no"]);
});
