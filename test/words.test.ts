// The manual, the help, the messages and the pages all use the same words.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../curation/common/core/files.ts";
import { runShoal } from "./support/cli.ts";

/** Words that the code has for its own use, and what a reader is told instead. */
const INSTEAD: [RegExp, string][] = [
  [/\b(deals?|dealt|dealing)\b/i, "generate, get or give"],
  [/\bmend(s|ed)?\b/i, "fix"],
  [/\b(holds?|held)( \S+){0,3} against\b/i, "compare with"],
  [/\b(belies?|bears? out|borne out)\b/i, "show, or fail to show"],
  [/\b(kept|grown) (palette|set|seed)/i, "a palette that you keep, or a generated one"],
  [/\btwins\b/i, "near duplicates"],
  [/\blets? (\S+ ){0,3}go\b/i, "clear"],
  [/\bedition's size|\ban edition of \W*(\d|n\b|$)/i, "the size of the project or the release"],
];

const read = (path: string) => readFileSync(join(PACKAGE_ROOT, path), "utf8");
const filesOf = (...patterns: string[]) => globSync(patterns, { cwd: PACKAGE_ROOT, ignore: ["**/node_modules"] });

/** A file's strings and the text of its markup, without names and comments. One word alone is a key or a class. */
function textsOf(path: string) {
  const texts: string[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) || ts.isJsxText(node)) texts.push(node.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest));
  return texts.filter((text) => /\s/.test(text));
}

const faultsIn = (path: string, texts: string[]) =>
  texts.flatMap((text) =>
    INSTEAD.filter(([word]) => word.test(text)).map(
      ([word, plain]) => `${path}: "${word.exec(text)[0]}": say ${plain}`,
    ),
  );

test("no message or page has one of the code's private words", () => {
  const files = filesOf("{src,build,curation}/**/*.{ts,tsx,mjs}");
  expect(files.flatMap((path) => (path.endsWith("export.ts") ? textsOf(path) : [])).join()).toContain("the script");
  expect(files.flatMap((path) => faultsIn(path, textsOf(path)))).toEqual([]);
});

test("nor has the manual, outside its code", () => {
  const proseOf = (path: string) =>
    read(path)
      .replace(/```[\s\S]*?```|`[^`]*`/g, "")
      .replace(/\s+/g, " ");
  expect(filesOf("README.md", "docs/*.md").flatMap((path) => faultsIn(path, [proseOf(path)]))).toEqual([]);
});

test("the help defines the words that the README defines, and calls nothing else a choice", async () => {
  const defined = [...read("README.md").matchAll(/^- An? \*\*(\w+)\*\* /gm)].map(([, word]) => word);
  const [help, options, mistake] = await Promise.all(
    [["--help"], ["render", "--help"], ["render", "--format", "gif"]].map((args) => runShoal(args)),
  );
  expect(defined).toHaveLength(6);
  expect(help.stdout.match(/(?<=^An? )\w+(?= is | sets )/gm)).toEqual(defined);
  expect(options.stdout).toMatch(/\(one of:\s+"png"/);
  expect(mistake.stderr).toContain("It can be one of: png, jpeg");
});
