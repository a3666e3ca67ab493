import { expect, test } from "vitest";
import { bundleOf, describeName, findNamed, identify, knownAs, linkValueOf, readLink } from "../../build/names.mjs";

const digest = (digit) => digit.repeat(64);
const register = [
  { edition: 1, sha256: digest("1"), aliases: [] },
  { edition: 2, sha256: digest("2"), aliases: [digest("a"), "bbbbbbbb"] },
  { edition: 3, sha256: digest("3"), aliases: [digest("c")] },
];
const scripts = [...register.map(knownAs), { edition: 4, draft: "dddddddd", digests: [digest("d")] }];

test("a script is a sealed edition by its bytes, an earlier revision's too, and else a draft of the next", () => {
  expect(identify(digest("a"), 2, register)).toEqual({ edition: 2 });
  expect(identify(digest("c"), 3, register)).toEqual({ edition: 3, scriptId: "33333333" });
  expect(identify(digest("e"), 2, register)).toEqual({ edition: 4, draft: "eeeeeeee" });
  // The draft from which a revision was made still stamps its pictures with the next number.
  expect(identify(digest("a"), 3, register)).toEqual({ edition: 4, draft: "aaaaaaaa" });
});

test("each script's name and link lead back to it, and only an artist's own hold an id", () => {
  expect(scripts.map(bundleOf)).toEqual(["edition-1", "edition-2", "edition-3-33333333", "draft-dddddddd"]);
  for (const script of scripts) {
    expect(findNamed(bundleOf(script).toUpperCase(), scripts)).toBe(script);
    expect(findNamed(readLink(`site/#token=0x12&of=${linkValueOf(script)}`).name, scripts)).toBe(script);
  }
});

test.each([
  ["edition-3", 3],
  ["edition-3-cccccccc", 3],
  ["draft-aaaaaaaa", 2],
  ["bbbbbbbb", 2],
  [digest("d"), 4],
  ["edition-3-eeeeeeee", undefined],
  ["edition-4", undefined],
  ["draft-ddd", undefined],
  ["", undefined],
])("%j means the script of edition %s", (name, edition) => {
  expect(findNamed(name, scripts)?.edition).toBe(edition);
});

test("in a link, a draft outranks the number beside it", () => {
  expect(readLink("/token?hash=0x12&edition=3&draft=DDDDDDDD")).toEqual({ edition: 3, name: "draft-dddddddd" });
  expect(readLink("/token?hash=0x12").name).toBeUndefined();
});

test("a name is put in words, and other text is quoted", () => {
  expect(["edition-3-33333333", digest("d"), "one\n"].map(describeName)).toEqual([
    "edition 3 (33333333)",
    "script dddddddd",
    '"one\\n"',
  ]);
});
