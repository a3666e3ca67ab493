import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { tokenInLink } from "../../../../curation/common/lists/link.ts";
import { readPage } from "../../../../curation/common/lists/page.ts";
import { parseHashList } from "../../../../curation/common/lists/read.ts";
import { isTokenLink, normaliseHash, readHash } from "../../../../curation/common/tokens/hash.ts";

const DIGITS = "97914c528794b9afd4484803711427848c8e6007c59fceba0403ec1816c75f60";
const [HASH, BLOCK] = [`0x${DIGITS}`, `0x${"1e".repeat(32)}`];
const TEZOS = "ooj2HmX8dgniNPuPRcapyXBn9vYpsNwgD1uwx98SLceF6iCZJZK";
const PAGE = "https://example.org/Qm/index.html";
/** Its base 64 has a +, a / and padding. */
const PAYLOAD = btoa(JSON.stringify({ hash: HASH, editionNumber: 28, input: { $username: ">>>???a" } }));
const VERSE = `${PAGE}?payload=${encodeURIComponent(PAYLOAD)}`;
const highlight = (rest: string) => `${PAGE}?&bh=${BLOCK}&s=120&h=${HASH}&wa=0x${"2".repeat(40)}${rest}`;
const bought = (id: number) => `0x${createHash("sha256").update(`${HASH}:${id}`).digest("hex")}`;

test("the payload that is tried has each character that an address may change", () => {
  expect(PAYLOAD).toMatch(/\+.*\/.*=$/);
});

test("Highlight's rule never changes", () => {
  expect(normaliseHash(highlight("&tid=1"))).toBe("0xe7e6acd8931dc8223b705feb4d65f905e3891417d2a3983f295cda79e0016af7");
});

test.each([
  [VERSE, HASH, 28],
  [`${PAGE}?payload=${PAYLOAD}&machine=true`, HASH, 28],
  [`${PAGE}?payload=${PAYLOAD.replaceAll("+", " ")}`, HASH, 28],
  [`${PAGE}?payload=${Buffer.from(PAYLOAD, "base64").toString("base64url")}`, HASH, 28],
  [`${PAGE}?hash=${BLOCK}&payload=${PAYLOAD}&set=Shape=Squares`, HASH, 28],
  [highlight("&tid=0&ic=0"), bought(0), 0],
  [highlight("&tid=2"), bought(2), 2],
  [highlight("&tid=02").replace(DIGITS, DIGITS.toUpperCase()), bought(2), 2],
  [highlight("&tid=2&ic=1"), HASH, 2],
  [highlight("&tid=2&ic=1."), HASH, 2],
  [`[mine](${highlight("&tid=2&ic=1")})`, HASH, 2],
  [`"${highlight("&tid=2&ic=1#top").replaceAll("&", "&amp;")}"`, HASH, 2],
  [`ipfs://Qm?s=${DIGITS}&i=3&p=e30`, HASH, 3],
  [`${PAGE}?s=${HASH}`, HASH, undefined],
  [`${PAGE}?code=ipfs%3A%2F%2FQm&seed=${TEZOS}`, TEZOS, undefined],
  // Other sites' uses of the same names leave a plain link as it was.
  [`${PAGE}?hash=${HASH}&s=20&h=500&seed=tide&payload=1`, HASH, undefined],
  [`${PAGE}?hash=${HASH}&s=${BLOCK}`, HASH, undefined],
])("%s is read", (link, hash, number) => {
  expect(isTokenLink(link)).toBe(true);
  expect(tokenInLink(normaliseHash(link), link, "here")).toEqual({ hash, number });
});

test.each([
  [VERSE.slice(0, -30), "cut short or damaged"],
  [`${PAGE}?payload=${btoa('{"editionNumber":2}')}`, "payload= is missing"],
  [`${PAGE}?payload=${btoa('{"hash":"rose"}')}`, "not a whole hash"],
  [highlight(""), "tid= is missing"],
  [highlight("&tid=2x"), "tid= is not a number"],
  [highlight("&tid=2&ic=1,sold"), "ic= is damaged"],
  [`${PAGE}?bh=${BLOCK}&tid=2`, "h= is missing"],
  [`${PAGE}?bh=${BLOCK}&tid=2&h=${HASH.slice(0, -1)}`, "h= is not a whole hash"],
  [`${highlight("&tid=2")} ${highlight("&tid=3&ic=1")}`, "a link"],
  [`ipfs://Qm?s=${DIGITS.slice(2)}&i=3`, "s= is not a whole hash"],
  [`ipfs://Qm?s=${TEZOS}&i=3`, "not in hex digits"],
  [`ipfs://Qm?s=${"B00710ADE2".repeat(6)}1337&i=3`, "not yet drawn"],
  [`${PAGE}?seed=${TEZOS.slice(0, -1)}`, "seed= is not a whole hash"],
  [`https://example.org/7.png?s=${DIGITS}`, "nor any other host's hash"],
  [`https://example.org/tx/?h=${HASH}&tid=1`, "a transaction"],
  [`https://example.org/piece/KT1${"a".repeat(33)}/10`, "a token's page"],
])("%s is refused, with advice", (link, reason) => {
  expect(readHash(link).fault).toContain(reason);
  expect(() => normaliseHash(link)).toThrow("address of the live view");
});

test("lists, metadata and saved pages give the same tokens, and speak of no hash that was left out", () => {
  const links = [VERSE, highlight("&tid=1"), highlight("&tid=2"), `ipfs://Qm?s=${BLOCK.slice(2)}&i=3`];
  const frames = links.map((link) => `<iframe src="${link.replaceAll("&", "&amp;")}"></iframe>`);
  for (const { tokens, note } of [
    parseHashList(links.join("\n"), "list"),
    parseHashList(JSON.stringify(links.map((link) => ({ animation_url: link }))), "list"),
    readPage(frames.join(""), "page"),
  ]) {
    expect(tokens.map(({ hash, number }) => [hash, number])).toEqual([
      [HASH, 28],
      [bought(1), 1],
      [bought(2), 2],
      [BLOCK, 3],
    ]);
    expect(note).toBeUndefined();
  }
  const piece = parseHashList(JSON.stringify({ aleaCodeHash: DIGITS, aleaSeed: TEZOS }), "piece");
  expect(piece).toMatchObject({ tokens: [{ hash: TEZOS }], warnings: [] });
});

test("a purchase's hash is not taken for the token whose link stands beside it", () => {
  const list = (rest: string) => `hash,link\n${HASH},${highlight(rest)}`;
  expect(() => parseHashList(list("&tid=2"), "list")).toThrow(/hash of a purchase.*--column/);
  expect(parseHashList(list("&tid=2"), "list", "link").tokens[0].hash).toBe(bought(2));
  expect(parseHashList(list("&tid=2&ic=1"), "list").tokens[0].hash).toBe(HASH);
});
