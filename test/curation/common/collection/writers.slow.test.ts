import { lstatSync, readFileSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { judgePalettes } from "../../../../curation/common/collection/edits.ts";
import { readCollection } from "../../../../curation/common/collection/store.ts";
import { scratchFolder, startProgram } from "../../../support/cli.ts";

const colors = ["#ffffff", "#eeeeee", "#000000"];
const palette = (seed) => ({ seed, name: "", dark: false, colors });
const newFile = () => join(scratchFolder(), "collection.json");
const seedsIn = async (file) => (await readCollection(file)).palettes.map(({ seed }) => seed);
const startWriter = (...args) => startProgram(join(import.meta.dirname, "writer.ts"), args);

test("a kill in mid-write leaves the file as it was, and the next writer goes on", async () => {
  const file = newFile();
  await judgePalettes(file, [palette(1)], "kept");
  const before = readFileSync(file, "utf8");
  const writer = startWriter(file, "2", "1", "stall");
  try {
    await vi.waitFor(() => expect(writer.output.stdout).toContain("half written"), 30_000);
  } finally {
    writer.child.kill("SIGKILL");
  }
  await writer.ended;
  expect(readFileSync(file, "utf8")).toBe(before);
  // Ages the dead writer's lock instead of waiting for it.
  utimesSync(`${file}.lock`, 1, 1);
  await judgePalettes(file, [palette(3)], "kept");
  expect(await seedsIn(file)).toEqual([1, 3]);
});

test("two processes that write at once keep every edit, even through a link to the file", async () => {
  const file = newFile();
  await judgePalettes(file, [palette(0)], "kept");
  symlinkSync(file, `${file}.link`);
  const ends = await Promise.all([startWriter(file, "1", "60").ended, startWriter(`${file}.link`, "61", "60").ended]);
  expect(ends.map(({ code, stderr }) => code || stderr)).toEqual(["", ""]);
  expect(await seedsIn(file)).toEqual(Array.from({ length: 121 }, (_, seed) => seed));
  expect(lstatSync(`${file}.link`).isSymbolicLink()).toBe(true);
});
