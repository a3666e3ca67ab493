import { expect, test } from "vitest";
import { loadScript } from "../../../curation/common/script/script.ts";
import { edition, scene, traits } from "../../../curation/library.mjs";

const { shoal } = await loadScript();
/** Quick to pack. */
const HEX = "b20b9b7f0857a31003bb768890f61485921917eb4bdacb6d97de9288dcb795ed";
const TEZOS = `oo${"Shoa1Shoa2".repeat(5).slice(1)}`;

test.each([`0x${HEX}`, TEZOS])("gives what the script gives, as this program's own objects: %s", (hash) => {
  expect(edition).toBe(shoal.edition);
  expect(traits(hash)).toStrictEqual({ ...shoal.traits(hash) });
  const own = scene(hash);
  expect(own.shapes).toBeInstanceOf(Array);
  expect(JSON.stringify(own)).toBe(JSON.stringify(shoal.scene(hash)));
});

test("takes a hash in any spelling, and leaves no global behind", () => {
  for (const hash of [HEX, `0x${HEX}`.toUpperCase()]) expect(traits(hash)).toEqual(traits(`0x${HEX}`));
  expect("shoal" in globalThis).toBe(false);
});

test("a change to one scene does not reach the next", () => {
  scene(HEX).shapes.length = 0;
  expect(scene(HEX).shapes.length).toBeGreaterThan(0);
});

test.each([HEX.slice(1), `${HEX}\n`, `0x${HEX.slice(0, 40)}`, TEZOS.replace("1", "l"), "", undefined, 7])(
  "refuses %j",
  (text) => {
    expect(() => traits(text)).toThrow("Expected a hash");
    expect(() => scene(text)).toThrow("Expected a hash");
  },
);

test("takes choices, and ignores the index that map passes in their place", () => {
  const set = { Finish: shoal.values.Finish.find((value) => value !== traits(HEX).Finish) };
  expect(traits(HEX, set)).toMatchObject(set);
  expect(JSON.stringify(scene(HEX, set))).toBe(JSON.stringify(shoal.scene(HEX, undefined, set)));
  expect([HEX, HEX].map(traits)).toEqual([traits(HEX), traits(HEX)]);
  expect([HEX, HEX].map(scene)[1]).toEqual(scene(HEX));
  expect(() => scene(HEX, undefined, set)).toThrow("Give the choices second");
  expect(() => traits(HEX, { Shape: "Stars" })).toThrow(RangeError);
  for (const wrong of ["Shape=Squares", new Map([["Shape", "Squares"]]), ["Shape=Squares"]]) {
    expect(() => traits(HEX, wrong)).toThrow("Expected choices");
  }
});

test("edition 1 refuses choices", async () => {
  const first = await import("../../../curation/library/edition-1.mjs");
  expect(() => first.traits(HEX, { Shape: "Squares" })).toThrow("Edition 1 takes no choices");
  expect(() => first.scene(HEX, { Shape: "Squares" })).toThrow("Edition 1 takes no choices");
  expect([HEX, HEX].map(first.traits)[1]).toEqual(first.traits(HEX, {}));
});
