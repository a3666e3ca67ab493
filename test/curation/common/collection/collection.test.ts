import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import {
  amendPicks,
  forgetPalettes,
  judgePalettes,
  orderPicks,
  pickToken,
  unpickToken,
} from "../../../../curation/common/collection/edits.ts";
import { readCollection } from "../../../../curation/common/collection/store.ts";
import { InputError } from "../../../../curation/common/core/errors.ts";
import { scratchFolder } from "../../../support/cli.ts";

const HASH = `0x${"ab".repeat(32)}`;
const colors = ["#ffffff", "#eeeeee", "#000000"];
const palette = (seed) => ({ seed, name: "", dark: false, colors });
const newFile = () => join(scratchFolder(), "collection.json");

test("a verdict or a pick is one line, in a fixed order", async () => {
  const file = newFile();
  await judgePalettes(file, [palette(30), palette(4)], "kept", { by: "artist", note: 'a "calm"\n海' });
  await pickToken(file, { hash: HASH, edition: 1, note: "cover" });
  const rest = `"verdict":"kept","colors":${JSON.stringify(colors)},"by":"artist","note":"a \\"calm\\"\\n海"}`;
  expect(readFileSync(file, "utf8").split("\n")).toEqual([
    "{",
    '  "format": 2,',
    '  "palettes": [',
    `    {"seed":4,${rest},`,
    `    {"seed":30,${rest}`,
    "  ],",
    '  "picks": [',
    `    {"hash":"${HASH}","edition":1,"note":"cover"}`,
    "  ]",
    "}",
    "",
  ]);
});

test("a new verdict keeps the earlier note, and fields that were added by hand", async () => {
  const file = newFile();
  const entry = { seed: 1, verdict: "kept", colors, by: "a", note: "warm", mood: "dusk" };
  writeFileSync(file, `\ufeff${JSON.stringify({ format: 1, title: "Spring", palettes: [entry], picks: [] })}`);
  await judgePalettes(file, [palette(1)], "dropped", { by: "b" });
  expect(await readCollection(file)).toMatchObject({
    title: "Spring",
    palettes: [{ ...entry, verdict: "dropped", by: "b" }],
  });
});

test("stars that get another edition keep their places, and take in their twins", async () => {
  const file = newFile();
  const stars = ["a2", "d3", "b2", "c2", "b3"].map((note) => ({
    hash: `0x${note[0].repeat(64)}`,
    edition: Number(note[1]),
    note,
  }));
  for (const star of stars) await pickToken(file, star);
  const { collection } = await amendPicks(file, ({ edition }) => (edition === 2 ? { edition: 3 } : undefined));
  expect(collection.picks).toMatchObject(["a2", "d3", "b3\nb2", "c2"].map((note) => ({ edition: 3, note })));
});

test("one hash can be picked in two editions", async () => {
  const file = newFile();
  await Promise.all([1, 2].map((edition) => pickToken(file, { hash: HASH, edition, note: "" })));
  const { collection } = await unpickToken(file, { hash: HASH, edition: 1 });
  expect(collection.picks).toEqual([{ hash: HASH, edition: 2, note: "" }]);
});

test("an edit that could not be read back is not saved", async () => {
  const file = newFile();
  await expect(pickToken(file, { hash: "0x12", edition: 1, note: "" })).rejects.toThrow(/"hash" must be/);
  await expect(judgePalettes(file, [palette(-1)], "kept")).rejects.toThrow(/"seed" must be a whole number/);
  expect(readdirSync(dirname(file))).toEqual([]);
});

test("a file of format 1 opens whole, is not rewritten by reading, and rises with its first edit", async () => {
  const file = newFile();
  const first = { hash: HASH, edition: 1, note: "cover", wall: "hall" };
  const second = { hash: `0x${"01".repeat(32)}`, edition: 1, note: "" };
  const palettes = [{ seed: 46_655, verdict: "kept", colors, by: "a", note: "", name: 7 }];
  const old = JSON.stringify({
    format: 1,
    title: "Spring",
    palettes,
    picks: [first, { ...second, digest: "to read" }],
  });
  writeFileSync(file, old);
  const risen = { format: 2, title: "Spring", palettes, picks: [first, { ...second, "digest (format 1)": "to read" }] };
  expect(await readCollection(file)).toEqual(risen);
  expect(readFileSync(file, "utf8")).toBe(old);
  await judgePalettes(file, [palette(1)], "kept");
  await forgetPalettes(file, [1]);
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual(risen);
});

test("a star keeps its seed and digest when its note changes", async () => {
  const file = newFile();
  const star = { hash: HASH, edition: 2, note: "", hashSeed: `0x${"0c".repeat(12)}`, digest: "0123abcd" };
  await pickToken(file, star);
  const { collection } = await pickToken(file, { hash: HASH, edition: 2, note: "later" });
  expect(collection.picks).toEqual([{ ...star, note: "later" }]);
  await expect(pickToken(file, { ...star, hashSeed: "0x12" })).rejects.toThrow(/"hashSeed" must be/);
});

test("stars stay in the artist's order, through a new note and a reordering", async () => {
  const file = newFile();
  const star = (digit) => ({ hash: `0x${digit.repeat(64)}`, edition: 2, note: "" });
  const orderOf = ({ collection }) => collection.picks.map(({ hash }) => hash[2]).join("");
  for (const digit of "dacb") await pickToken(file, star(digit));
  expect(orderOf(await pickToken(file, { ...star("a"), note: "new" }))).toBe("dacb");
  const moved = await orderPicks(file, [..."bdc"].map(star));
  expect(orderOf(moved)).toBe("badc");
  await expect(orderPicks(file, [..."ae"].map(star))).rejects.toThrow("is not starred");
  await expect(orderPicks(file, [..."aa"].map(star))).rejects.toThrow("twice");
});

const verdict = { seed: 1, verdict: "kept", colors, by: "a", note: "é" };
const own = { ...verdict, seed: 1_000_000, name: "Riso", colors: [...colors, "#ff48b0"] };
const share = { trait: "Size", value: "Fine", percent: 5 };
const fileOf = (changes) => JSON.stringify({ format: 1, palettes: [verdict], picks: [], ...changes });

test.each([
  ["cut short", fileOf({}).slice(0, 60), /not valid JSON/],
  ["empty", "", /it is empty/],
  ["in conflict", `<<<<<<< HEAD\n${fileOf({})}`, /merge conflict/],
  ["not UTF-8", Buffer.from(fileOf({}), "latin1"), /not valid for encoding utf-8/],
  ["another kind of JSON", '{"name":"shoal"}', /no "format"/],
  ["of a newer format", fileOf({ format: 4 }), /format 4, from a newer Shoal/],
  ["wrong in a field", fileOf({ palettes: [{ ...verdict, verdict: "maybe" }] }), /entry 1 of "palettes", "verdict"/],
  ["short of a field", fileOf({ picks: [{ hash: HASH, note: "" }] }), /entry 1 of "picks", "edition" is missing/],
  ["short of a list", fileOf({ picks: undefined }), /"picks" must be a list/],
  ["holed", fileOf({ palettes: [verdict, null], picks: [null] }), /entry 2 of "palettes" must be an object/],
  ["short of an own palette's name", fileOf({ palettes: [{ ...own, name: undefined }] }), /"name" is missing/],
  ["short of an own palette's ramp", fileOf({ palettes: [{ ...own, colors }] }), /1 to 12 inks/],
  ["twice of one name", fileOf({ palettes: [own, { ...own, seed: 1_000_001, name: "RISO" }] }), /name "riso" twice/],
  ["wrong in a share", fileOf({ mixShares: [share, { ...share, percent: 101 }] }), /entry 2 of "mixShares", "percent"/],
  ["wrong in its only share", fileOf({ mixShares: [{ ...share, percent: "5" }] }), /entry 1 of "mixShares", "percent"/],
  ["of two minds", fileOf({ palettes: [verdict, verdict] }), /seed 1 twice/],
])("a file that is %s is refused and never overwritten", async (_, contents, reason) => {
  const file = newFile();
  writeFileSync(file, contents);
  const error = await judgePalettes(file, [palette(2)], "kept").catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(reason);
  expect(readFileSync(file)).toEqual(Buffer.from(contents));
  expect(readdirSync(dirname(file))).toEqual(["collection.json"]);
});

test.each([1, 2])(
  "in format %i, an artist's own field of a name that has since been taken moves aside",
  async (format) => {
    const file = newFile();
    writeFileSync(file, fileOf({ format, thrownOut: [HASH], mixShares: "ask later", releaseShares: [share] }));
    const { collection } = await judgePalettes(file, [palette(2)], "kept");
    expect(collection).toMatchObject({
      "thrownOut (your own)": [HASH],
      "mixShares (your own)": "ask later",
      releaseShares: [share],
    });
    expect([collection.thrownOut, collection.mixShares]).toEqual([undefined, undefined]);
  },
);
