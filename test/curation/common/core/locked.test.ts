// What Windows and a read-only disk answer, which the machine that runs the tests may not.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { rename } from "node:fs/promises";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { replaceFile } from "../../../../build/replace.ts";
import { makeFolder, writeWhole } from "../../../../curation/common/core/files.ts";
import { withScratch } from "../../../../curation/common/core/scratch.ts";
import { scratchFolder } from "../../../support/cli.ts";

vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  return { ...fs, rmSync: vi.fn(fs.rmSync), mkdirSync: vi.fn(fs.mkdirSync), renameSync: vi.fn(fs.renameSync) };
});
vi.mock("node:fs/promises", async (original) => {
  const fs = await original<typeof import("node:fs/promises")>();
  return { ...fs, rename: vi.fn(fs.rename) };
});
vi.mock("node:timers/promises", () => ({ setTimeout: async () => {} }));
afterEach(() => vi.resetAllMocks());

function refuse(code: string): never {
  throw Object.assign(new Error(code), { code });
}

test("a locked scratch folder fails no work, and goes at exit", async () => {
  const before = process.listeners("exit");
  vi.mocked(rmSync).mockImplementationOnce(() => refuse("EBUSY"));
  const folder = await withScratch(async ({ folder }) => folder);
  expect(existsSync(folder)).toBe(true);
  for (const atExit of process.listeners("exit")) if (!before.includes(atExit)) atExit(0);
  expect(existsSync(folder)).toBe(false);
});

test("a read-only disk is called that", () => {
  const path = join(scratchFolder(), "site", "thumbnails");
  vi.mocked(mkdirSync).mockImplementation((_path, options) => refuse(options ? "ENOENT" : "EROFS"));
  expect(() => makeFolder(path)).toThrow("the disk is read-only");
});

test.each([
  [writeWhole, rename],
  [replaceFile, renameSync],
])("a finished file waits for a scanner to let go of it: %#", async (write, move) => {
  const folder = scratchFolder();
  for (const code of ["EPERM", "EBUSY"]) vi.mocked(move).mockImplementationOnce(() => refuse(code));
  await write(join(folder, "print"), "whole");
  expect([readdirSync(folder), readFileSync(join(folder, "print"), "utf8")]).toEqual([["print"], "whole"]);
});

test("a finished file whose place stays locked is kept, and named", async () => {
  const path = join(scratchFolder(), "print");
  writeFileSync(path, "old");
  vi.mocked(rename).mockImplementation(() => refuse("EPERM"));
  const { message } = await writeWhole(path, "new").catch((error) => error);
  expect([path, message.split("is saved as ")[1]].map((file) => readFileSync(file, "utf8"))).toEqual(["old", "new"]);
});
