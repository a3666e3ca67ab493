// Designed tokens, packed: each is true to its traits, and keeps what its choices leave alone.
import fc from "fast-check";
import { expect, test } from "vitest";
import { sceneDigest } from "../../../curation/common/picture/digest.ts";
import { findOverlaps } from "../../../curation/common/picture/overlap.ts";
import { runScript } from "../../../curation/common/script/script.ts";
import { findClash } from "../../../curation/common/tokens/choices.ts";
import { withUnlisted } from "../../../curation/common/tokens/optional.ts";
import { untrueTraits } from "../../../curation/curate/survey/truth.ts";
import { dealDesign, designOf } from "../../../src/scene/design.ts";
import { dealGeometry, redesign } from "../../../src/scene/geometry.ts";
import { anyChoices } from "../../support/choices.ts";
import { code, shoal, someHashes, tokensWith, tokenWith } from "../../support/tokens.ts";

const sceneOf = (hash, set) => shoal.scene(hash, undefined, set);
const outlinesOf = ({ shapes }) => JSON.stringify(shapes, ["square", "x", "y", "r", "dx", "dy", "fused"]);
const sample = (choices, count) => fc.sample(fc.noBias(choices), { seed: 33, numRuns: count });

/** Random choices for a few hashes, each several times, since the script remembers the last dealt layout. */
function designsOf(choices, hashes, each) {
  const sets = sample(choices, hashes.length * each);
  const tokens = sets.map((set, place) => ({ hash: hashes[Math.floor(place / each)], set }));
  return tokens.filter((token) => !findClash(shoal, token));
}

test("a token with random choices overlaps nothing, and shows each trait or says that it does not", () => {
  const tokens = designsOf(anyChoices(shoal, 6), someHashes(12), 4);
  let unmetCount = 0;
  for (const { hash, set } of tokens) {
    const [scene, unmet, name] = [sceneOf(hash, set), shoal.unmet(hash, set), `${hash} ${JSON.stringify(set)}`];
    expect(withUnlisted(scene.traits), name).toMatchObject(set);
    expect(scene.traits, name).toEqual(shoal.traits(hash, set));
    expect(findOverlaps(scene.shapes, 1), name).toEqual([]);
    const untold = untrueTraits(scene, { edition: 2 }).filter((line) => !unmet.includes(line.split("=")[0]));
    expect(untold, name).toEqual([]);
    if (unmet.length > 0) unmetCount++;
  }
  expect(tokens.length).toBeGreaterThan(40);
  expect(unmetCount).toBeLessThan(tokens.length / 10);
});

test("colour, material and finish move no shape", () => {
  const painted = ["Palette", "Tone", "Inks", "Blend", "Fill", "Material", "Finish", "Light"];
  const hashes = tokensWith({ Size: "Medium" }, 4);
  for (const { hash, set } of designsOf(anyChoices(shoal, 4, painted), hashes, 5)) {
    expect(outlinesOf(sceneOf(hash, set)) === outlinesOf(sceneOf(hash)), `${hash} ${JSON.stringify(set)}`).toBe(true);
  }
});

test("shape, size, spacing and fill keep the bodies, also where the dealt layout was tried again", () => {
  const deal = (hash) => dealGeometry(hash, dealDesign(hash));
  const bodiesOf = (geometry) =>
    geometry.layout().composition.bodies.map(({ seat, axis, scale }) => ({ seat, axis, scale }));
  const retried = tokensWith({ View: "Far" }, 30).find((hash) => deal(hash).layout().saltedHash !== hash);
  const hashes = [retried, tokenWith({ View: "Close", Company: "Pair" }), tokenWith({ View: "Middle" })];
  const dealt = new Map(hashes.map((hash) => [hash, deal(hash)]));
  for (const { hash, set } of designsOf(anyChoices(shoal, 3, ["Shape", "Size", "Spacing", "Fill"]), hashes, 4)) {
    const designed = redesign(dealt.get(hash), designOf(hash, set));
    expect(bodiesOf(designed), `${hash} ${JSON.stringify(set)}`).toEqual(bodiesOf(dealt.get(hash)));
  }
});

test.each([
  ["a far spiral with no dust", { View: "Far", Form: "Nautilus", Break: "None" }],
  ["great discs inside a margin", { Shape: "Circles", Size: "Monumental", Frame: "Margin" }],
])("%s can be had", (_name, set) => {
  const [hash] = someHashes(1);
  expect([...shoal.unmet(hash, set), ...untrueTraits(sceneOf(hash, set), { edition: 2 })]).toEqual([]);
});

test("a choice that no layout bears out is named", () => {
  const set = { Fill: "Nested" };
  const hash = tokensWith({ View: "Far", Size: "Fine" }, 30).find((hash) => shoal.unmet(hash, set).length > 0);
  expect([...shoal.unmet(hash, set)]).toEqual(["Fill"]);
  expect(sceneOf(hash, set).shapes.filter(({ colors }) => colors.length > 1).length).toBeLessThan(20);
});

test("a scene does not depend on what was asked for before it, and the dealt values give the dealt scene", () => {
  const hash = tokenWith({ View: "Far", Size: "Medium", Shape: "Circles" });
  const sets = [{ Size: "Bold" }, { Size: "Bold", View: "Middle" }, { Size: "Bold", Fill: "Nested" }, {}];
  const alone = sets.map((set) => sceneDigest(runScript(code).shoal.scene(hash, undefined, set)));
  expect(new Set(alone).size).toBe(sets.length);
  expect(sets.map((set) => sceneDigest(sceneOf(hash, set)))).toEqual(alone);
  expect(sceneDigest(sceneOf(hash, shoal.traits(hash)))).toBe(alone.at(-1));
  expect(outlinesOf([hash].map(shoal.scene)[0])).toBe(outlinesOf(sceneOf(hash)));
});
