// A star's choices in the collection file.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { amendPicks, pickToken } from "../../../../curation/common/collection/edits.ts";
import { readCollection } from "../../../../curation/common/collection/store.ts";
import { scratchFolder } from "../../../support/cli.ts";

const STAR = { hash: `0x${"ab".repeat(32)}`, edition: 2, note: "" };
const SQUARES = { Shape: "Squares" };
const RELEASED = join(import.meta.dirname, "../../../released/edition-2/collection.json");
const newFile = () => join(scratchFolder(), "collection.json");
const saved = (file) => JSON.parse(readFileSync(file, "utf8"));

test("a file of format 2 opens whole, and has format 3 only while a star has choices", async () => {
  const file = newFile();
  copyFileSync(RELEASED, file);
  expect(await readCollection(file)).toEqual(saved(RELEASED));
  expect(readFileSync(file)).toEqual(readFileSync(RELEASED));
  const withStar = (star) => ({ ...saved(RELEASED), picks: [...saved(RELEASED).picks, star] });
  await pickToken(file, { ...STAR, set: SQUARES });
  expect(saved(file)).toEqual({ ...withStar({ ...STAR, set: SQUARES }), format: 3 });
  await pickToken(file, STAR);
  expect(saved(file)).toEqual({ ...withStar(STAR), format: 2 });
});

test.each(["spring", 4, ["hall"], { wall: "hall" }, { Room: "hall" }, {}, null])(
  "an artist's own set of %j moves aside",
  async (set) => {
    const file = newFile();
    writeFileSync(file, JSON.stringify({ format: 2, palettes: [], picks: [{ ...STAR, set }] }));
    await pickToken(file, { ...STAR, note: "later" });
    expect(saved(file)).toEqual({
      format: 2,
      palettes: [],
      picks: [{ ...STAR, note: "later", "set (format 2)": set }],
    });
  },
);

test("in format 3, a set that holds no choices is refused", async () => {
  const file = newFile();
  writeFileSync(file, JSON.stringify({ format: 3, palettes: [], picks: [{ ...STAR, set: "Shape=Squares" }] }));
  await expect(readCollection(file)).rejects.toThrow('"set" must be traits with their values');
});

test("other choices drop a star's record of its picture", async () => {
  const file = newFile();
  await pickToken(file, { ...STAR, digest: "0123abcd", scriptId: "0123abcd" });
  expect((await pickToken(file, { ...STAR, set: SQUARES })).collection.picks).toEqual([{ ...STAR, set: SQUARES }]);
});

test.each([
  [SQUARES, undefined],
  [undefined, SQUARES],
  [SQUARES, { Size: "Bold" }],
])("a star with %j does not take in its twin with %j", async (set, other) => {
  const file = newFile();
  await pickToken(file, { ...STAR, set });
  const { collection } = await pickToken(file, { ...STAR, edition: 3, set: other });
  await expect(amendPicks(file, () => ({ edition: 3 }))).rejects.toThrow("take one of the stars away");
  expect(saved(file)).toEqual(collection);
});
