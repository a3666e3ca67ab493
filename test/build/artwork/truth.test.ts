// What the build does about tokens that belie their traits, and what it says after an update of Shoal.
import { expect, test } from "vitest";
import { prepareArtwork } from "../../../build/artwork/source.ts";
import { tryTruth } from "../../../build/artwork/truth.ts";
import { describeUpdate } from "../../../build/artwork/update.ts";
import { sha256Of } from "../../../build/register.ts";
import { sourcesOf } from "../../support/artwork.ts";

const { artwork } = prepareArtwork(sourcesOf({ families: [{ name: "Mist", set: { Fill: ["Solid", "Nested"] } }] }));
/** Every second hash is nested. `fails` says which of those do not show it. */
const scriptThat = (fails: string) => `
  const traits = (hash) => ({ Fill: hash % 2 ? "Nested" : "Solid" });
  globalThis.shoal = { traits, unmet: (hash) => (hash % 2 && (${fails}) ? ["Fill"] : []) };`;

test("a value that no token shows is refused, though the rest of its family is sound", () => {
  expect(() => tryTruth(scriptThat("true"), artwork)).toThrow(
    'artwork.json, line 7: With Fill=Nested in the family "Mist", the pictures do not show Fill=Nested.',
  );
});

test("one that some tokens show gets a warning, and one that all show none", () => {
  expect(tryTruth(scriptThat("hash < 4"), artwork)).toEqual([
    'Of 4 tokens that were tried in the family "Mist", 2 did not show Fill=Nested. Count them with: shoal survey',
  ]);
  expect(tryTruth(scriptThat("false"), artwork)).toEqual([]);
});

test("an update of Shoal is told only where the script has changed with it", () => {
  const build = (source: string, own: string, code: string) => ({ origin: { source, artwork: own }, code });
  const sealed = 'edition:1,mark:""';
  const register = [{ edition: 1, sha256: sha256Of(sealed), aliases: [], artwork: "Slack Water" }];
  const before = build("old", "a", sealed);
  expect(describeUpdate(before, build("new", "a", "other"), register)).toMatch(
    /^An update of Shoal has changed the script. The build was edition 1 \(\w{8}\), and is now draft \w{8}. .*--bundle edition-1/,
  );
  expect(describeUpdate(before, build("new", "b", "other"), register)).toMatch(/^Shoal has been updated/);
  expect(describeUpdate(before, build("new", "a", sealed), register)).toBeUndefined();
  expect(describeUpdate(before, build("old", "b", "other"), register)).toBeUndefined();
});
