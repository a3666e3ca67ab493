import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatHex } from "culori";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { judgePalettes } from "../../../../curation/common/collection/edits.ts";
import { loadScript } from "../../../../curation/common/script/script.ts";
import { parseChannelList } from "../../../../curation/curate/palettes/colours/gpl.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { lightTokens } from "../../../support/tokens.ts";

const { shoal } = await loadScript();

function workshop() {
  const cwd = scratchFolder();
  const run = (line: string) => runShoal(["palettes", ...line.split(" "), "--collection", "mine.json"], { cwd });
  return { run, cwd, file: join(cwd, "mine.json"), table: join(cwd, "seeds.ts") };
}

test("palettes are kept, dropped, listed in each form and exported", async () => {
  const { run, table } = workshop();
  expect(await run("keep 46655 7 36 --by artist --note calm")).toMatchObject({ code: 0 });
  expect(await run("drop 36")).toMatchObject({ code: 0, stdout: `dropped 36 ${shoal.palette(36).name}\n` });
  const kept = [7, 46_655].map((seed) => ({ seed, colors: [...shoal.palette(seed).colors], by: "artist" }));
  const lines = ["list --json", "list --gpl", "list --hex", "export --out seeds.ts"];
  const [json, gpl, hex] = await Promise.all(lines.map(run));
  expect(JSON.parse(json.stdout)).toMatchObject(kept);
  expect(parseChannelList(gpl.stdout, "list").map(({ color }) => formatHex(color))).toEqual(
    kept.flatMap(({ colors }) => colors),
  );
  expect(hex.stdout).toBe(kept.map(({ colors }) => `${colors.join(" ")}\n`).join(""));
  expect(readFileSync(table, "utf8")).toContain("KEPT_SEEDS: number[] = [\n  7, 46655,\n];");
});

test("one bad seed saves no verdict", async () => {
  const { run, file } = workshop();
  expect(await run("keep 7 93312")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"93312" is not a seed'),
  });
  expect(existsSync(file)).toBe(false);
});

test("nothing is exported while a kept seed gives other colours than were judged", async () => {
  const { run, file, table } = workshop();
  await judgePalettes(file, [shoal.palette(7), { ...shoal.palette(8), seed: 9 }], "kept");
  writeFileSync(table, "earlier");
  expect(await run("export --out seeds.ts")).toMatchObject({ code: 2, stderr: expect.stringMatching(/again: 9\n/) });
  expect(readFileSync(table, "utf8")).toBe("earlier");
});

test("a proposal's sheets show each candidate as swatches and on a real token", async () => {
  const { run, cwd } = workshop();
  const { stdout, stderr, code } = await run("propose --count 50 --top 2 --per-sheet 1 --tokens 1 --tile 120 --json");
  expect(code, stderr).toBe(0);
  expect(readdirSync(cwd)).toEqual(["proposals-1.png", "proposals-2.png"]);
  const tokens = JSON.parse(stdout).map(({ colors }, index) => {
    const { data, width } = PNG.sync.read(readFileSync(join(cwd, `proposals-${index + 1}.png`)));
    const row = (y) =>
      Array.from({ length: 120 }, (_, x) => 4 * (y * width + 16 + x)).map((at) => data.toString("hex", at, at + 3));
    expect([...new Set(row(205))].map((hex) => `#${hex}`)).toEqual(colors);
    expect(new Set(row(120)).size).toBeGreaterThan(colors.length);
    return row(120);
  });
  expect(tokens[0]).not.toEqual(tokens[1]);
});

test("a sheet shows a token with its choices, but in the sheet's own palette", async () => {
  const { run, cwd } = workshop();
  await run("keep 7");
  const sheet = async (choice = "") => {
    expect(await run(`list --on ${lightTokens(1)[0]} --tile 60 --out kept.png${choice}`)).toMatchObject({ code: 0 });
    return readFileSync(join(cwd, "kept.png"));
  };
  const dealt = await sheet();
  expect((await sheet(" --set Shape=Squares")).equals(dealt)).toBe(false);
  expect((await sheet(" --set Palette=Wild")).equals(dealt)).toBe(true);
});
