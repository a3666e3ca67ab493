import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { InputError } from "../../../../curation/common/core/errors.ts";
import { writeWhole } from "../../../../curation/common/core/files.ts";
import { scratchFolder, startProgram } from "../../../support/cli.ts";

function oldFile() {
  const folder = scratchFolder();
  const path = join(folder, "file");
  writeFileSync(path, "old");
  const isUntouched = () => expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([["file"], "old"]);
  return { folder, path, isUntouched };
}

test("a write goes through a link and keeps the file's permissions", async () => {
  const { folder, path } = oldFile();
  chmodSync(path, 0o600);
  symlinkSync(path, join(folder, "link"));
  await writeWhole(join(folder, "link"), ["n", Buffer.from("ew")]);
  expect(readFileSync(path, "utf8")).toBe("new");
  expect(statSync(path).mode & 0o777).toBe(0o600);
  expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
});

test("an error in mid-write leaves the old file and nothing else", async () => {
  const { path, isUntouched } = oldFile();
  function* failing() {
    yield "half";
    throw new Error("out of ink");
  }
  await expect(writeWhole(path, failing())).rejects.toThrow("out of ink");
  isUntouched();
});

test("so does Ctrl-C", async () => {
  const { path, isUntouched } = oldFile();
  const { child, output, ended } = startProgram(join(import.meta.dirname, "slow-writer.ts"), [path]);
  await vi.waitUntil(() => output.stdout, { timeout: 60_000 });
  child.kill("SIGINT");
  expect((await ended).code).toBe(130);
  isUntouched();
});

test("a path that cannot be a file is the user's mistake", async () => {
  const { folder, path } = oldFile();
  await expect(writeWhole(folder, "x")).rejects.toThrow(InputError);
  await expect(writeWhole(join(path, "inside"), "x")).rejects.toThrow(InputError);
});
