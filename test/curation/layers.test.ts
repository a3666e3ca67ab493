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

function cyclesIn(graph: Map<string, string[]>) {
  const [done, cycles] = [new Set<string>(), []];
  const walk = (path: string, trail: string[]) => {
    if (trail.includes(path)) return cycles.push([...trail.slice(trail.indexOf(path)), path].join(" > "));
    if (!done.has(path)) for (const target of graph.get(path) ?? []) walk(target, [...trail, path]);
    done.add(path);
  };
  for (const path of graph.keys()) walk(path, []);
  return cycles;
}

/** The imports of the chosen files, between the groups that they fall into. */
function importsBetween(groupOf: (path: string) => string, isChosen: (path: string) => boolean) {
  const graph = new Map<string, string[]>();
  for (const [path, targets] of [...imports].filter(([path]) => isChosen(path))) {
    const others = targets.map(groupOf).filter((group) => group !== groupOf(path));
    graph.set(groupOf(path), [...new Set([...(graph.get(groupOf(path)) ?? []), ...others])]);
  }
  return graph;
}

test("no file of the tools imports itself by way of others", () => {
  expect(imports.get("curation/common/stamps/find.ts")).toContain("curation/common/stamps/stamp.ts");
  expect(cyclesIn(imports)).toEqual([]);
});

test("the studio's folders import one way, but for the file that starts its page", () => {
  const isChosen = (path: string) => path.includes("/studio/") && !path.endsWith("/page/main.tsx");
  const folders = importsBetween(posix.dirname, isChosen);
  expect(folders.get("curation/curate/studio/page/tokens")).toContain("curation/curate/studio/page");
  expect(cyclesIn(folders)).toEqual([]);
});

// Two files of one name, in different folders, can make a cycle for a reader where the compiler sees none.
test("the studio's page has no cycle to a reader who knows a file by its name alone", () => {
  const nameOf = (path: string) => posix.parse(path).name;
  const isChosen = (path: string) => /\/(studio\/page|shares|common\/web)\//.test(path);
  expect(cyclesIn(importsBetween(nameOf, isChosen))).toEqual([]);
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
