// The tokens of a curated release. Some are packed, to see that they have not changed.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { sceneDigest } from "../../../../curation/common/picture/digest.ts";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { chosenTokens } from "../../../../curation/release/chain/chosen.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { ZERO_TOKEN } from "../../../support/released.ts";

const [FIRST, SECOND] = [0, 1].map((index) => mintableToken("release", index));
const EDITION_2 = await loadEdition(2);
const UNSEEDED = `0x${"ab".repeat(32)}`;

function choose(picks, list) {
  const [collection, listed] = ["collection.json", "list.json"].map((name) => join(scratchFolder(), name));
  const stars = picks.map((pick) => ({ edition: 2, note: "", ...pick }));
  writeFileSync(collection, JSON.stringify({ format: 2, palettes: [], picks: stars }));
  if (list) writeFileSync(listed, JSON.stringify(list));
  return chosenTokens({ collection, hashes: list && [listed] }, EDITION_2);
}

test("a curated release is the edition's stars in order, or a list, whose seeds may come from the stars", async () => {
  expect(await choose([SECOND, { hash: UNSEEDED, edition: 1 }, FIRST])).toEqual([SECOND, FIRST]);
  expect(await choose([SECOND], [FIRST, { hash: SECOND.hash }])).toEqual([FIRST, SECOND]);
});

test.each([
  ["no stars", [], undefined, "holds no star of edition 2"],
  ["a hash with no seed", [FIRST, { hash: UNSEEDED }], undefined, `No seed is known for:\n  ${UNSEEDED}`],
  ["a seed of another hash", [{ ...FIRST, hashSeed: SECOND.hashSeed }], undefined, `gives ${SECOND.hash}`],
  [
    "numbers in another order",
    [],
    [
      { ...FIRST, number: 1 },
      { ...SECOND, number: 0 },
    ],
    "by its place it is minted as #0",
  ],
  ["a repeat", [], [FIRST, SECOND, FIRST], "the list repeats"],
  ["a star whose scene has changed", [{ ...FIRST, digest: "0123abcd" }], undefined, "starred with other shapes"],
  [
    "a star of a draft that is gone",
    [{ ...FIRST, scriptId: "0123abcd" }],
    undefined,
    "script 0123abcd, on which it was",
  ],
  ["a list with other traits", [], [{ ...FIRST, traits: { Palette: "Riso" } }], 'its Palette is "Riso"'],
  ["another edition", [], [{ ...FIRST, edition: 1 }], "would draw another picture"],
])("a curated release refuses %s", async (_name, picks, list, words) => {
  await expect(choose(picks, list)).rejects.toThrow(words);
});

test("a star is packed again only where another script's bytes drew it", async () => {
  const digest = sceneDigest(EDITION_2.shoal.scene(ZERO_TOKEN.hash));
  const scene = vi.fn(EDITION_2.shoal.scene);
  const packings = async (scriptId) => {
    const picks = [{ ...ZERO_TOKEN, edition: 2, note: "", digest, scriptId }];
    const collection = join(scratchFolder(), "collection.json");
    writeFileSync(collection, JSON.stringify({ format: 2, palettes: [], picks }));
    expect(await chosenTokens({ collection }, { ...EDITION_2, shoal: { ...EDITION_2.shoal, scene } })).toEqual([
      ZERO_TOKEN,
    ]);
    return scene.mock.calls.length;
  };
  expect([await packings(EDITION_2.id), await packings("1afbe2ec")]).toEqual([0, 1]);
});
