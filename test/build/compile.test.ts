// A compiled program is never older than its source.
import { chmodSync, mkdirSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { scratchFolder, startNode } from "../support/cli.ts";

/** A program of two files, with a temporary folder of its own. */
function writeProgram(TMPDIR = scratchFolder()) {
  const folder = join(scratchFolder(), "a $& b's #folder");
  mkdirSync(folder);
  const write = (name: string, code: string) => writeFileSync(join(folder, name), code);
  write("main.ts", 'const { word } = await import("./word.ts"); console.log(word, import.meta.url);');
  write("word.ts", 'export const word: string = "one";');
  const args = [join(PACKAGE_ROOT, "build/run.mjs"), join(folder, "main.ts")];
  const compiled = () => readdirSync(TMPDIR, { recursive: true }).map((name) => join(TMPDIR, name));
  return { folder, write, compiled, TMPDIR, run: () => startNode(args, { env: { TMPDIR } }).ended };
}

test("a program knows its source's place, and is compiled once, even if several start together", async () => {
  const { folder, run, compiled } = writeProgram();
  const said = { code: 0, stdout: `one ${pathToFileURL(join(folder, "main.ts"))}\n`, stderr: "" };
  expect(await Promise.all([run(), run(), run()])).toEqual([said, said, said]);
  await run();
  const times = () => compiled().map((path) => statSync(path).ctimeMs);
  const before = times();
  expect([await run(), times()]).toEqual([said, before]);
});

test("it follows an edit that keeps the file's size and date", async () => {
  const { folder, write, run } = writeProgram();
  const setDate = () => utimesSync(join(folder, "word.ts"), 0, 0);
  setDate();
  await run();
  write("word.ts", 'export const word: string = "two";');
  setDate();
  expect((await run()).stdout).toMatch(/^two /);
});

test.each([
  ["removed", (path) => rmSync(path)],
  ["emptied", (path) => writeFileSync(path, "")],
])("a compiled part that was %s is made again", async (_, damage) => {
  const { run, compiled } = writeProgram();
  await run();
  damage(compiled().find((path) => /word-\w+\.mjs$/.test(path)));
  expect((await run()).stdout).toMatch(/^one /);
});

test.each([
  ["const = ;", /^error: .*word\.ts:1:6/s],
  ['export * from "no-such-package";', /^error: .* no-such-package is missing\. .* npm install\n$/],
])("source that cannot be compiled is named, and the last version is not run: %s", async (code, message) => {
  const { write, run } = writeProgram();
  await run();
  write("word.ts", code);
  expect(await run()).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
});

test("what was compiled for a source that is gone is cleared away", async () => {
  const gone = writeProgram();
  await gone.run();
  const { length } = gone.compiled();
  rmSync(gone.folder, { recursive: true });
  await writeProgram(gone.TMPDIR).run();
  expect(gone.compiled()).toHaveLength(length);
});

test("nothing is run from a folder that another user could have filled", async () => {
  const { TMPDIR, run } = writeProgram();
  const programs = join(TMPDIR, `shoal-programs-${process.getuid()}`);
  mkdirSync(programs);
  chmodSync(programs, 0o777);
  expect(await run()).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("Set TMPDIR") });
});
