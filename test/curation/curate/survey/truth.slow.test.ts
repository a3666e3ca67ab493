import { describe, expect, test } from "vitest";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { EDITION_1_JUDGES } from "../../../../curation/curate/survey/truth/edition-1.ts";
import { untrueTraits } from "../../../../curation/curate/survey/truth.ts";
import * as newest from "../../../support/tokens.ts";

const { shoal } = await loadEdition(1);
const tokenWith = (wanted) => newest.tokensWith(wanted, 1, shoal)[0];

describe("the judge of edition 1's traits", () => {
  const named = (scene) => untrueTraits(scene, { edition: 1 }).map((line) => line.split("=")[0]);

  const plainScene = shoal.scene(tokenWith({ Motif: "None", Length: "Unlimited", Size: "Bold" }));

  // Each value of each trait is claimed once at least, of a scene that has another.
  test.each([
    [
      { Shape: "Circles", Fill: "Solid", Size: "Bold" },
      { Shape: "Squares", Fill: "Nested", Size: "Grains", Alignment: "Fixed" },
    ],
    [
      { Shape: "Squares", Quantization: "None", Size: "Fine" },
      { Shape: "Mixed streams", Quantization: "4", Size: "Bold", Alignment: "None" },
    ],
    [
      { Shape: "Mixed streams", Motif: "Rings", Tone: "Dark" },
      { Shape: "Mixed shapes", Motif: "Spiral", Tone: "Light", Alignment: "Fixed" },
    ],
    [
      { Shape: "Mixed shapes", Quantization: "8" },
      { Shape: "Circles", Quantization: "6" },
    ],
    [
      { Quantization: "4", Alignment: "Fixed", Spacing: "Tight", Tone: "Light" },
      { Quantization: "8", Alignment: "Turning", Spacing: "Airy", Tone: "Dark", Motif: "Rings" },
    ],
    [
      { Quantization: "6", Frame: "Bleed", Blend: "Steps" },
      { Quantization: "None", Frame: "Margin", Blend: "Gradient", Size: "Monumental" },
    ],
    [
      { Motif: "Spiral", Inks: "Partial", Blend: "Gradient" },
      { Motif: "None", Inks: "Whole", Blend: "Steps", Palette: "Teal" },
    ],
    [
      { Size: "Monumental", Fill: "Nested", Inks: "Whole" },
      { Size: "Medium", Fill: "Solid", Inks: "Partial", Length: "Capped" },
    ],
    [
      { Spacing: "Airy", Size: "Bold", Frame: "Margin" },
      { Spacing: "Tight", Size: "Fine", Frame: "Wide" },
    ],
  ])("catches a scene with %o that claims %o", (real, claimed) => {
    const scene = shoal.scene(tokenWith(real));
    expect(named({ ...scene, traits: { ...scene.traits, ...claimed } })).toEqual(
      expect.arrayContaining(Object.keys(claimed)),
    );
  });

  test("does not let a spiral's chambers stand for the token's size", () => {
    const scene = shoal.scene(tokenWith({ Motif: "Spiral", Size: "Medium", Shape: "Circles" }));
    const shapes = scene.shapes.map((shape) => (shape.stream === 0 ? { ...shape, r: 0.1 } : shape));
    expect(named({ ...scene, shapes, traits: { ...scene.traits, Size: "Monumental" } })).toContain("Size");
  });

  test("does not take two straight legs that meet in a point for a spiral", () => {
    const scene = plainScene;
    const legs = [1, 2, 3, 4, 5, 6].map((step) => {
      const [dx, dy] = step < 2 ? [1, 0] : [0, 1];
      return { ...scene.shapes[0], x: 0.5 + dx * step * 0.02, y: 0.5 + dy * step * 0.02, dx, dy, stream: -1 };
    });
    expect(named({ ...scene, shapes: [...legs, ...scene.shapes] })).not.toContain("Motif");
  });

  test("catches unlimited streams that are all short, and every value that it does not know", () => {
    const scene = plainScene;
    const shapes = scene.shapes.map((shape, index) => ({ ...shape, stream: index >> 4 }));
    expect(named({ ...scene, shapes })).toContain("Length");
    expect(named({ ...scene, traits: {} })).toEqual(Object.keys(EDITION_1_JUDGES));
  });
});

test.each([
  [
    "a nest's ring falls past a partial ramp's end",
    "0x3b750c6ad619cb3fd2018065673fc656ce1778ae5c081553af24763890e239ba",
  ],
  ["one vein holds all of the support", "0x9b09467d72e56461e6e152259185ca69e902a0c1eed923a49d083a3a5a26e070"],
  ["only the rings are bold", "0x866267a2d657cfea9e086df291799f61ec670f6be792b60571193be1e478283b"],
])("the traits stay true where %s", (_edge, hash) => {
  expect(untrueTraits(shoal.scene(hash), { edition: 1 })).toEqual([]);
});

test.each([
  [
    { View: "Close", Company: "Alone", Break: "Dust", Tone: "Dark", Blend: "Steps" },
    { View: "Middle", Company: "Pair", Break: "Band to dust", Size: "Bold", Tone: "Light", Blend: "Gradient" },
  ],
  [
    { View: "Middle", Company: "Pair", Break: "Band", Inks: "Whole", Blend: "Gradient", Quantization: "None" },
    { View: "Close", Company: "Several", Break: "None", Inks: "Partial", Blend: "Steps", Quantization: "8" },
  ],
  [
    { View: "Far", Company: "Alone", Tone: "Light" },
    { Company: "All-over", Break: "Fault", Size: "Monumental", Tone: "Vivid" },
  ],
  [
    { View: "Middle", Company: "Several", Break: "None" },
    { View: "Far", Company: "Alone", Break: "Dust" },
  ],
])("the judge of edition 2 catches a scene with %o that claims %o", (real, claimed) => {
  const scene = newest.shoal.scene(newest.tokenWith(real));
  const named = untrueTraits({ ...scene, traits: { ...scene.traits, ...claimed } }, { edition: 2 }).map(
    (line) => line.split("=")[0],
  );
  expect(named.sort()).toEqual(Object.keys(claimed).sort());
});
