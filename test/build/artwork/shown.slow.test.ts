// An artwork's script has the code of just the values that it names.
import { expect, test } from "vitest";
import { prepareArtwork } from "../../../build/artwork/source.ts";
import { numberScript } from "../../../build/register.ts";
import { buildQuickly, buildScript } from "../../../build/script.ts";
import { withPagePool } from "../../../curation/common/browser/page-pool.ts";
import { PACKAGE_ROOT } from "../../../curation/common/core/files.ts";
import { paintThumbnail } from "../../../curation/common/picture/thumbnail.ts";
import { runScript } from "../../../curation/common/script/script.ts";
import { buildArtwork, OWN_PALETTES, sourcesOf } from "../../support/artwork.ts";
import { someHashes } from "../../support/tokens.ts";

const [HASH] = someHashes(1);
const LIGHT = { View: "Far", Company: "Alone", Size: "Medium", Material: "Flat ink" };

test.each([
  { Seams: "Rings" },
  { Fill: "Concentric", Shade: "Folds" },
  { Finish: "Bare", Material: "Clean ink", Break: "Lines to dust", Collapse: "Wake" },
  {},
])("with only %j it is the twin of the quick build and of the whole one", { timeout: 180_000 }, async (set) => {
  const sources = sourcesOf({ wild: 0, set: { ...LIGHT, ...set } }, { palettes: OWN_PALETTES });
  const minified = numberScript((await buildScript(PACKAGE_ROOT, prepareArtwork(sources))).code, 1);
  const quick = [false, true].map((isWhole) =>
    buildQuickly(PACKAGE_ROOT, prepareArtwork(sources, isWhole).standIns, []),
  );
  const seen = [];
  for (const code of [minified, ...(await Promise.all(quick))]) {
    const { shoal } = runScript(code);
    // A page of the pool throws where WebGL has not painted.
    const picture = await withPagePool(code, ({ use }) => use((page) => paintThumbnail(page, { hash: HASH }, 200)));
    const dealt = someHashes(300).map((hash) => shoal.traits(hash));
    seen.push(JSON.stringify([dealt, shoal.scene(HASH), picture.toString("base64")]));
  }
  expect(seen.map((each) => each === seen[0])).toEqual([true, true, true]);
  const { shoal } = runScript(minified);
  expect(shoal.traits(HASH)).toMatchObject(set);
  expect(["Seams", "Shade", "Collapse"].filter((trait) => !shoal.values[trait] === trait in set)).toEqual([]);
});

test("an optional trait that an owner may choose has its code, and is not listed until it is chosen", async () => {
  const [owned, plain] = [["seams"], []].map((owner) => buildArtwork({ set: LIGHT, owner }));
  const [{ shoal }, without] = [runScript(await owned), runScript(await plain).shoal];
  expect(JSON.stringify(shoal.scene(HASH))).toBe(JSON.stringify(without.scene(HASH)));
  const { traits, shapes } = shoal.scene(HASH, undefined, { Seams: "Strips" });
  expect([traits.Seams, shapes.some(({ cuts }) => cuts?.length > 0)]).toEqual(["Strips", true]);
  expect(() => without.traits(HASH, { Seams: "Strips" })).toThrow("no trait");
});
