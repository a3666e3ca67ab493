// Rules for src/ that no single run of it can show.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";

/** A folder may import from itself and from those before it. */
const LAYERS =
  "api.ts settings.ts maths traits palette field forms composition relief packing scene painters hosts viewer main.ts".split(
    " ",
  );
/** What IEEE 754 or the language fixes to the last bit. */
const EXACT_MATH = "PI abs ceil floor fround imul max min round sign sqrt trunc".split(" ");
/** All that the way from a hash to a scene may take from outside src/. */
const PURE_GLOBALS =
  "Array Boolean Float64Array Float32Array Int32Array Uint32Array Error Infinity JSON Map Math Number Object RangeError Set undefined".split(
    " ",
  );

const root = join(PACKAGE_ROOT, "src");
const files = readdirSync(root, { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /(?<!\.d)\.ts$/.test(path))
  .map((path) => ({ path, text: readFileSync(join(root, path), "utf8") }));
const layerOf = (path) => LAYERS.indexOf(path.split("/")[0]);

/** Each use of something that is not the same in every engine, or not there in all. */
function impurities(text) {
  const file = ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest, true);
  const host = { ...ts.createCompilerHost({}), getSourceFile: () => file };
  const checker = ts.createProgram(["file.ts"], { noLib: true, noResolve: true, types: [] }, host).getTypeChecker();
  const found = [];
  const visit = (node) => {
    if (ts.isTypeNode(node) || ts.isImportDeclaration(node) || ts.isInterfaceDeclaration(node)) return;
    if (/^\*\*=?$/.test(ts.tokenToString(node.kind) ?? "")) found.push("**");
    if (ts.isIdentifier(node) && node.text === "Math") {
      const { name } = node.parent;
      const used = name?.elements?.map((element) => (element.propertyName ?? element.name).text) ?? [name?.text];
      found.push(...used.filter((member) => !EXACT_MATH.includes(member)).map((member) => `Math.${member}`));
    } else if (ts.isIdentifier(node) && node.parent.name !== node && node.parent.propertyName !== node) {
      if (!checker.getSymbolAtLocation(node)?.declarations && !PURE_GLOBALS.includes(node.text)) found.push(node.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

test("the search for impurities finds each kind, and passes a local name", () => {
  const text =
    "const { sqrt, cos: c } = Math, window = 1; let a = Math.pow(2, 3) ** window; a **= Date.now(); Math['exp'](document);";
  expect(impurities(text)).toEqual(["Math.cos", "Math.pow", "**", "**", "Date", "Math.undefined", "document"]);
});

test("from a hash to its scene there is no inexact function, no power, no clock and no page", () => {
  const pure = files.filter(({ path }) => layerOf(path) <= LAYERS.indexOf("scene"));
  expect(pure.length).toBeGreaterThan(15);
  expect(pure.flatMap(({ path, text }) => impurities(text).map((name) => `${path}: ${name}`))).toEqual([]);
});

test("imports run one way, with no cycle, and never leave src/", () => {
  const imports = new Map(
    files.map(({ path, text }) => [
      path,
      ts
        .preProcessFile(text)
        .importedFiles.map(({ fileName }) =>
          fileName.startsWith(".") ? posix.join(posix.dirname(path), fileName) : fileName,
        ),
    ]),
  );
  expect(imports.get("main.ts")).toContain("scene/token.ts");
  const walk = (path, trail) => {
    expect(trail, `a cycle through ${path}`).not.toContain(path);
    for (const target of imports.get(path) ?? []) {
      expect(layerOf(target), `${path} imports ${target}`).toSatisfy((layer) => layer >= 0 && layer <= layerOf(path));
      walk(target, [...trail, path]);
    }
    imports.delete(path);
  };
  for (const { path } of files) walk(path, []);
});
