import { expect, test } from "vitest";
import { readArguments } from "../../../../curation/common/choosing/sources.ts";
import { favouriteAddress, listAddress } from "../../../../curation/common/lists/favourites.ts";
import { parseHashList } from "../../../../curation/common/lists/read.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";

const SITE = "https://example.org/strata/#";
const sets = [undefined, { Break: "Lines to dust", Palette: "Rust & (Ochre), 水." }, { Shape: "Squares" }];
const favourites = sets.map((set, index) => ({ ...mintableToken("kept", index), set, of: "1-1a2b3c4d" }));
const expected = favourites.map(({ hash, hashSeed, set }) => [hash, hashSeed, set, 1, "edition-1-1a2b3c4d"]);
const link = SITE + listAddress(favourites);
const told = (tokens) =>
  tokens.map(({ hash, hashSeed, set, edition, origin }) => [hash, hashSeed, set, edition, origin.script]);

test.each([
  ["the list's link", link],
  ["that link at the end of a sentence", `${link}.\r\n`],
  ["that link in angle brackets", `<${link}>`],
  ["a link to each", favourites.map((one) => SITE + favouriteAddress(one)).join("\n")],
])("%s gives each token with its seed, its choices and its script", (_, text) => {
  expect(told(parseHashList(text, "list").tokens)).toEqual(expected);
});

test("the list's link is an argument too", async () => {
  expect(told(await readArguments([link]))).toEqual(expected);
});

test("a list's link that is cut short anywhere is refused, and gives no other tokens", () => {
  for (let end = SITE.length; end < link.length; end++) {
    expect(() => parseHashList(link.slice(0, end), "list"), link.slice(0, end)).toThrow(
      /cut short|no hash|not a hash|own Favourites page/,
    );
  }
});

test("a token whose seed is not known keeps its hash in the list", () => {
  const { hash } = favourites[0];
  expect(parseHashList(SITE + listAddress([{ hash, of: "2" }]), "list").tokens).toEqual([{ hash, edition: 2 }]);
});

test("the address of a visitor's own page is refused with what to ask for", () => {
  expect(() => parseHashList(`${SITE}seed=1a2b&view=favourites`, "list")).toThrow("beside Copy");
});
