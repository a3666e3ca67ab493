// The shape of the tools, and of their tests.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";

/** A folder of curation/common may import from itself and from those before it. */
const COMMON = "core script tokens stamps lists picture collection choosing rarity browser devices sheet web".split(
  " ",
);

const filesIn = (folder: string) =>
  readdirSync(join(PACKAGE_ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules")
    .flatMap((entry) => (entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`]));

const imports = new Map<string, string[]>(
  filesIn("curation")
    .filter((path) => /\.(tsx?|mjs)$/.test(path))
    .map((path) => [
      path,
      ts
        .preProcessFile(readFileSync(join(PACKAGE_ROOT, path), "utf8"))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => posix.join(posix.dirname(path), fileName)),
    ]),
);

test("no file of the tools imports itself by way of others", () => {
  expect(imports.get("curation/common/stamps/find.ts")).toContain("curation/common/stamps/stamp.ts");
  const [done, cycles] = [new Set<string>(), []];
  const walk = (path: string, trail: string[]) => {
    if (trail.includes(path)) return cycles.push([...trail.slice(trail.indexOf(path)), path].join(" > "));
    if (!done.has(path)) for (const target of imports.get(path) ?? []) walk(target, [...trail, path]);
    done.add(path);
  };
  for (const path of imports.keys()) walk(path, []);
  expect(cycles).toEqual([]);
});

test("the shared folders import one way, and nothing from the groups above them", () => {
  const layerOf = (path: string) =>
    path.startsWith("curation/common/") ? COMMON.indexOf(path.split("/")[2]) : COMMON.length;
  const backward = [...imports].flatMap(([path, targets]) =>
    targets
      .filter((target) => target.startsWith("curation/") && (layerOf(target) < 0 || layerOf(target) > layerOf(path)))
      .map((target) => `${path} > ${target}`),
  );
  expect(backward).toEqual([]);
});

test("a test stands in the folder that mirrors its code's", () => {
  const folders = filesIn("test")
    .filter((path) => path.endsWith(".test.ts"))
    .map((path) => posix.dirname(path.replace(/^test\/(system\/)?/, "")));
  const strays = new Set(folders.filter((folder) => !existsSync(join(PACKAGE_ROOT, folder))));
  // These two hold pictures and files that were made once, and the tests that hold today's against them.
  expect([...strays].sort()).toEqual(["goldens", "released"]);
});
