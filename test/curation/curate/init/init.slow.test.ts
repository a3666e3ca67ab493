// An artwork's folder, from `init` on.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isOwn } from "../../../../curation/common/collection/format.ts";
import { loadEdition, runScript } from "../../../../curation/common/script/script.ts";
import { HOSTILE_TITLE, initArtwork } from "../../../support/artwork.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";

const HASH = `0x${"5e".repeat(32)}`;

test("init keeps what a folder holds, makes it fit for git, and deals as edition 2 from any folder below", async () => {
  const root = scratchFolder();
  writeFileSync(join(root, ".gitignore"), "secret.txt");
  const made = await runShoal(["init", ".", "--title", HOSTILE_TITLE], { cwd: root });
  expect(made).toMatchObject({ code: 0, stderr: expect.stringContaining(`npm install --prefix ${root} `) });
  expect(readFileSync(join(root, ".gitignore"), "utf8")).toMatch(/^secret.txt\nnode_modules\n/);
  expect(readFileSync(join(root, "dist/index.html"), "utf8")).toContain(
    "&lt;/script&gt;&lt;b&gt;&amp;amp; $&amp; &lt;!--</title>",
  );
  execFileSync("git", ["init", "--quiet"], { cwd: root });
  const kept = execFileSync("git", ["ls-files", "--others", "--exclude-standard"], { cwd: root, encoding: "utf8" });
  expect(kept.trim().split("\n")).toEqual([
    ...[".gitattributes", ".gitignore", "artwork.json", "collection.json"],
    ...["artwork.schema.json", "build.json", "editions.json", "index.html", "script.min.js"].map(
      (name) => `dist/${name}`,
    ),
    ...["choices", "mix", "palettes"].map((name) => `exported/${name}.json`),
  ]);

  mkdirSync(join(root, "below"));
  const { stdout, stderr } = await runShoal(["traits", HASH, "--json"], { cwd: join(root, "below") });
  const traits = { ...(await loadEdition(2)).shoal.traits(HASH) };
  expect(JSON.parse(stdout)).toMatchObject([{ edition: 1, artwork: HOSTILE_TITLE, traits }]);
  expect(stderr).not.toContain("Building");

  const before = readFileSync(join(root, "artwork.json"), "utf8");
  expect(await runShoal(["init", root])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("an artwork already"),
  });
  expect(readFileSync(join(root, "artwork.json"), "utf8")).toBe(before);
});

test("init writes nothing where a file is in the way, or the title cannot be had", async () => {
  const root = scratchFolder();
  writeFileSync(join(root, "collection.json"), "mine");
  expect(await runShoal(["init", root])).toMatchObject({ code: 2, stderr: expect.stringContaining("is in the way") });
  expect(readdirSync(root)).toEqual(["collection.json"]);
  const long = await runShoal(["init", join(root, "new"), "--title", "a".repeat(101)]);
  expect(long).toMatchObject({ code: 2, stderr: expect.stringContaining("has 101 characters") });
  expect(existsSync(join(root, "new"))).toBe(false);
});

test("a mistake leaves the build alone, and palettes reach the script by an export", { timeout: 180_000 }, async () => {
  const { shoal, read, change } = await initArtwork(join(scratchFolder(), "art"));
  const built = read("dist/script.min.js");
  change({ wild: 0, set: { Palette: "Tide" } });
  for (const command of [["build"], ["traits", HASH]]) {
    expect(await shoal(command)).toMatchObject({
      code: 2,
      stdout: "",
      stderr: expect.stringMatching(/line \d+: .*"Tide".*shoal export/),
    });
  }
  expect(read("dist/script.min.js")).toBe(built);

  expect((await shoal(["palettes", "add", "Tide", "#12344f #2a7f62 #e0a030 #c03a2b"])).code).toBe(0);
  expect((await shoal(["palettes", "drop", "--all"])).stderr).toContain("1 palette kept");
  expect((await shoal(["export"])).code).toBe(0);
  expect(JSON.parse((await shoal(["traits", HASH, "--json"])).stdout)[0].traits.Palette).toBe("Tide");

  const renamed = await shoal(["palettes", "edit", "Tide", "--rename", "Sea"]);
  expect(renamed.stderr).toMatch(/artwork.json names Tide on line \d+/);
  expect(await shoal(["export"])).toMatchObject({ code: 2, stderr: expect.stringContaining("change that line") });
  await shoal(["palettes", "edit", "Sea", "--rename", "Tide"]);

  change({ wild: "none" });
  const print = await shoal(["render", HASH, "--width", "60", "--bundle", "dist/script.min.js", "--out", "out"]);
  expect(print).toMatchObject({ code: 0, stderr: expect.stringContaining("licence and link are left out") });
  change({ wild: 0 });

  // The script has no grower now.
  expect((await shoal(["palettes", "keep", "160"])).stdout).toMatch(/^kept 160 \w+/);
  expect(await shoal(["build"])).toMatchObject({ code: 0, stderr: expect.stringContaining("lacks your latest work") });
  expect((await shoal(["mix", "--share", "Material=Woodcut:100"])).code).toBe(0);
  const mixed = JSON.parse((await shoal(["traits", "--count", "30", "--json"])).stdout);
  expect(new Set(mixed.map(({ traits }) => traits.Material))).toEqual(new Set(["Woodcut"]));
});

test.each(["strata", "quiet"])(
  "%s builds with palettes of its own, and has nothing to export",
  async (from) => {
    const root = join(scratchFolder(), from);
    const made = await runShoal(["init", root, "--from", from]);
    expect(made).toMatchObject({ code: 0, stderr: expect.not.stringContaining("Warning") });
    const files = () =>
      ["collection.json", "exported/palettes.json", "exported/choices.json", "dist/script.min.js"].map((file) =>
        readFileSync(join(root, file), "utf8"),
      );
    const before = files();
    const { palettes } = JSON.parse(before[0]);
    const { shoal } = runScript(before[3]);
    expect(palettes.map(({ name }) => name).sort()).toEqual([...shoal.values.Palette].sort());
    expect(palettes.filter(({ seed, by }) => !isOwn(seed) || by !== "model-labelled")).toEqual([]);
    expect(await runShoal(["export"], { cwd: root })).toMatchObject({
      code: 0,
      stderr: expect.not.stringContaining("Warning"),
    });
    expect(files()).toEqual(before);
    expect((await runShoal(["init", "--help"])).stdout).toMatch(RegExp(`^  ${from} +\\w+`, "m"));
  },
  180_000,
);
