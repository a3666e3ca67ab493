// Each packed page in a browser, under the stand-in for its host.
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../../../../curation/common/browser/launch.ts";
import { loadShoalEdition, runScript } from "../../../../curation/common/script/script.ts";
import { normaliseHash } from "../../../../curation/common/tokens/hash.ts";
import { capturePack, STAND_INS } from "../../../../curation/release/check/stand-ins.ts";
import { buildArtwork } from "../../../support/artwork.ts";
import { shareBrowser } from "../../../support/one-browser.ts";
import { checkScript, HASHES, standIn } from "../../../support/stand-in.ts";
import { lightTokens } from "../../../support/tokens.ts";

shareBrowser();
const browser = await launchBrowser();
afterAll(() => browser.close());

const [HASH] = lightTokens(1);
/** It tells the host the hash that it draws. */
const toy = runScript(
  standIn('{ Side: code(hash) % 2 ? "Left" : "Right" }', "{ hash }")
    .replace(/\.(features|preview)\(/g, ".$1?.(")
    .replace('get("hash")', 'get("hash") ?? "random"'),
);
const open = (host, query: string, script = toy) => capturePack(browser, host, script, { query });

test("one hash gives one picture on every host, whatever else the address asks for", async () => {
  const script = await loadShoalEdition(2);
  const more = `&hash=${HASHES[0]}&fxhash=${HASHES[1]}&set=Shape=Squares`;
  const verse = await open("verse", STAND_INS.verse.query(HASH).replace("&machine=true", more), script);
  const curated = await open("highlight", `h=${HASH}&tid=3&ic=1${more}`, script);
  expect(curated.picture).toBe(verse.picture);
  for (const seen of [verse, curated]) expect(seen.traits).toEqual({ ...script.shoal.traits(HASH) });
});

test.each([
  ["highlight", "edition 1", async () => (await loadShoalEdition(1)).code],
  ["aleatory", "a wide artwork with no controls", () => buildArtwork({ aspect: "16:9", controls: false })],
])("the check of %s passes with %s", async (host, _, build) => {
  expect(await checkScript(host, await build())).toMatch(/^passed/);
});

test.each([
  ["verse", `payload=${btoa(JSON.stringify({ hash: HASH, input: ">>>???" }))}`],
  ["highlight", `h=${HASH}&tid=1`],
  ["highlight", `h=${HASH}&tid=2`],
  ["bootloader", `s=${HASH.slice(2).toUpperCase()}&i=1`],
  ["bootloader", `s=${HASH}&i=1`],
])("%s shows for ?%s the token that the tools read", async (host, query) => {
  const traits = { hash: normaliseHash(`?${query}`) };
  expect(await open(host, query)).toMatchObject({ traits, isSignalled: true, words: "", errors: [] });
});

test.each([
  ["bootloader", "c=true", /\(asked\("s"\) .*/, `"${HASH.slice(2)}",`, HASH],
  ["bootloader", `s=${HASH}`, '.padStart(64, "0")', ".slice(32)", HASH],
  ["highlight", "pr=1", 'asked("h")', `"${HASH}"`, normaliseHash(`?h=${HASH}&tid=1`)],
])(
  "%s, given ?%s by a script that has its hash in another way, shows that token",
  async (host, query, from, to, hash) => {
    const { sdk } = STAND_INS[host];
    onTestFinished(() => void Object.assign(STAND_INS[host], { sdk }));
    STAND_INS[host].sdk = sdk.replace(from, to);
    expect(STAND_INS[host].sdk).not.toBe(sdk);
    expect(await open(host, query)).toMatchObject({ traits: { hash }, isSignalled: true, words: "", errors: [] });
  },
);

test.each([
  ["verse", "machine=true", "payload= is missing"],
  ["verse", STAND_INS.verse.query(HASH).slice(0, 80), "cut short"],
  ["verse", `payload=${btoa("null")}`, "damaged"],
  ["highlight", `tid=1&hash=${HASH}`, "h= is missing"],
  ["highlight", `h=${HASH}`, "tid= is missing"],
  ["highlight", `h=${HASH.slice(0, -1)}&tid=1`, "not a whole hash"],
  ["bootloader", "c=true", "s= is missing"],
  ["bootloader", `s=${HASH.slice(4)}`, "not a whole hash"],
  ["aleatory", "seed=", "seed is missing"],
  ["aleatory", "seed=ooj2HmX8dgni", "not a whole hash"],
])("%s, given ?%s, says that it shows no minted token, and tells the host nothing", async (host, query, reason) => {
  const seen = await open(host, query);
  expect(seen).toMatchObject({ isSignalled: false, reports: [], errors: [] });
  expect(seen.words).toMatch(RegExp(`^This is not a minted token: .*${reason}`));
});

test.each([`oo${"0a".repeat(24)}f:3`, `KT1${"a".repeat(33)}`])(
  "Aleatory's preview of %s is one, and is captured",
  async (seed) => {
    const words = "A preview, and no minted token.";
    expect(await open("aleatory", `seed=${seed}`)).toMatchObject({ traits: { hash: seed }, isSignalled: true, words });
  },
);

test.each([
  ["verse", standIn("$fx?.preview();"), "is never called"],
  ["highlight", standIn("$fx?.features(traits(hash));"), "is not told the token's traits"],
  ["bootloader", standIn("?? $fx?.hash"), "the picture differs"],
  ["aleatory", standIn("shoal.hash = hash;", 'document.body.append("Hello");'), 'the page says "Hello"'],
  ["verse", standIn("shoal.hash = hash;", "$fx?.features(traits(hash));"), "more than once"],
])("the check of %s fails a faulty script (%#)", async (host, code, reason) => {
  expect(await checkScript(host, code)).toMatch(RegExp(`^failed: .*${reason}`));
});
