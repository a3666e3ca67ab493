import fc from "fast-check";
import { expect, test } from "vitest";
import { normaliseHash, readHash } from "../../../../curation/common/tokens/hash.ts";
import { seededHash } from "../../../../curation/common/tokens/series.ts";

const DIGITS = "0123456789abcdef".repeat(4);
const TEZOS = "ooj2HmX8dgniNPuPRcapyXBn9vYpsNwgD1uwx98SLceF6iCZJZK";

test("every spelling of 64 hex digits is one token", () => {
  const spellings = fc.tuple(fc.stringMatching(/^[0-9a-fA-F]{64}$/), fc.constantFrom("", "0x", "0X"));
  const wrappings = fc.constantFrom("$", " $\t", '"$"', "\u201c$\u201d", '="$"', "https://example.org/?a=1&hash=$#top");
  fc.assert(
    fc.property(spellings, wrappings, ([digits, prefix], wrapping) => {
      expect(normaliseHash(wrapping.replace("$", prefix + digits))).toBe(`0x${digits.toLowerCase()}`);
    }),
    { seed: 1 },
  );
});

test("a Tezos hash keeps its case, in a link too", () => {
  expect(normaliseHash(TEZOS)).toBe(TEZOS);
  expect(normaliseHash(`ipfs://Qm/?fxhash=${TEZOS}&fxiteration=4`)).toBe(TEZOS);
});

test.each([
  [`0x${DIGITS.slice(3)}`, "too short by 3 digits"],
  [`${DIGITS}0`, "too long by 1 digit "],
  [`0x${DIGITS.slice(0, 40)}`, "an address"],
  ["tz1VSUr8wwNhLAzempoch5d6hLRiTh8Cjcjb", "a Tezos address"],
  [`0x${DIGITS.replace("4", "g")}`, '"g" at position 7'],
  [TEZOS.replace("j", "0"), '"0" at position 3'],
  [TEZOS.slice(0, -2), "too short by 2 characters"],
  [`https://example.org/tx/0x${DIGITS}`, "a link with no ?hash="],
  ["1.23457E+63", "a spreadsheet has rounded it"],
  ["  ", "empty"],
])("%s is refused as: %s", (text, reason) => {
  expect(readHash(text).fault).toContain(reason);
});

test("a seed's series never changes", () => {
  // printf 'tide:0' | sha256sum
  expect(seededHash("tide", 0)).toBe("0xee31154be393d81969a31ef59d31329ce4ae7ce25bd0f5d030ef57d27ac41efc");
});
