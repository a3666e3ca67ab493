import { afterEach, expect, test, vi } from "vitest";
import { asksToSwim, readAddress, readChoices } from "../../../src/hosts/address.ts";
import { findHash } from "../../../src/hosts/hosts.ts";

const HASH = `0x${"5a9c".repeat(16)}`;
const address = (ending) => new URL(`http://127.0.0.1/index.html${ending}`);
afterEach(() => vi.unstubAllGlobals());

test.each([
  [`?fxhash=${HASH}`, HASH],
  [`?hash=${HASH}.`, HASH],
  [`?a=1&amp;HASH=%22${HASH.slice(2).toUpperCase()}%22)`, HASH.slice(2).toUpperCase()],
  [`#hash=${HASH}`, HASH],
])("the address %s is read as its token, with no warning", (ending, hash) => {
  expect(readAddress(address(ending))).toEqual({ hash });
});

test.each([
  ["&swim", true],
  ["#swim", true],
  ["&amp;swim=1", true],
  ["&swim=0", false],
  ["&swimmer", false],
])("with %s in the address, swimming is %s", (ending, swims) => {
  expect(asksToSwim(address(`?hash=${HASH}${ending}`))).toBe(swims);
});

test.each([HASH.slice(3), HASH.slice(4).toUpperCase(), "00"])("a host's 0x%s gets its leading zeros back", (digits) => {
  const whole = { hash: `0x${digits.padStart(64, "0")}` };
  vi.stubGlobal("tokenData", { hash: `0x${digits}` });
  expect(findHash()).toEqual(whole);
  vi.stubGlobal("tokenData", undefined).stubGlobal("abx", { tokenData: { seed: `0x${digits}` } });
  expect(findHash()).toEqual(whole);
});

test.each([
  ["", undefined],
  ["&set=", undefined],
  ["&set=Shape=Squares&amp;SET=Break%3DBand+to%20dust", { Shape: "Squares", Break: "Band to dust" }],
  ["#set=Palette=a%3Db%26c&set=Size=", { Palette: "a=b&c", Size: "" }],
  ["&set=Shape", { Shape: "?" }],
])("the address %j has the choices %j", (ending, set) => {
  expect(readChoices(address(`?hash=${HASH}${ending}`))).toEqual(set);
});
