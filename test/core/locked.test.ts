// What Windows and a read-only disk answer, which the machine that runs the tests may not.
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { makeFolder } from "../../curation/common/core/files.ts";
import { withScratch } from "../../curation/common/core/scratch.ts";
import { scratchFolder } from "../support/cli.ts";

vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  return { ...fs, rmSync: vi.fn(fs.rmSync), mkdirSync: vi.fn(fs.mkdirSync) };
});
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
