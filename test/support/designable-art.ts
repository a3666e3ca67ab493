// Art for a copied checkout that takes choices, reads both exported tables, and takes no time.

/**
 * One square of one ink. `Fill=Striped` needs two inks, and `Shape=Rings` is never shown. `squares` changes the pixels of
 * `Shape=Squares` alone, `more` is run on the finished `shoal`, and `remark` changes only the bytes.
 */
export const designableArt = ({ squares = "#0000ff", more = "", remark = "" } = {}) => `
import { KEPT_SEEDS, OWN_PALETTES } from "./palette/seeds.ts";
import { DESIGNS } from "./traits/designs.ts";
const grown = (seed) => ({ seed, name: "Plain", dark: false, colors: ["#ffffff", "#eeeeee", "#00ff00", "#008800", "#004400"] });
const palette = (seed) => OWN_PALETTES.find((own) => own.seed === seed) ?? grown(seed);
const values = {
  Shape: ["Circles", "Squares", "Rings"],
  Fill: ["Solid", "Striped"],
  Palette: ["Plain", ...OWN_PALETTES.map(({ name }) => name)],
};
const paletteOf = (name) => OWN_PALETTES.find((own) => own.name === name) ?? grown(0);
function traits(hash, set) {
  const chosen = Object.entries({ ...DESIGNS[hash], ...set }).filter(([, value]) => value);
  for (const [trait, value] of chosen) if (!values[trait]?.includes(value)) throw new RangeError(trait + " has no value " + value + ".");
  const all = { Shape: "Circles", Fill: "Solid", Palette: "Plain", ...Object.fromEntries(chosen) };
  if (all.Fill === "Striped" && paletteOf(all.Palette).colors.length < 5) throw new RangeError("Palette=" + all.Palette + " cannot go with Fill=Striped.");
  return all;
}
function scene(hash, _palette, set) {
  const all = traits(hash, set);
  const own = paletteOf(all.Palette);
  return { traits: all, palette: own, shapes: [{ square: all.Shape === "Squares", x: 0.5, y: 0.5, r: 0.1, dx: 1, dy: 0, colors: [own.colors[2]] }] };
}
globalThis.shoal = {
  edition: 0,
  mark: "",
  remark: "${remark}",
  palettes: [...KEPT_SEEDS, ...OWN_PALETTES.map(({ seed }) => seed)],
  seedCount: 1000,
  palette,
  values,
  designs: DESIGNS,
  traits,
  scene,
  unmet: (hash, set) => (traits(hash, set).Shape === "Rings" ? ["Shape"] : []),
  paint(canvas, hash, { set } = {}) {
    const [{ square, colors }] = scene(hash, undefined, set).shapes;
    Object.assign(canvas.getContext("2d"), { fillStyle: square ? "${squares}" : colors[0] }).fillRect(0, 0, 9999, 9999);
  },
};
${more}`;
