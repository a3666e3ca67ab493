/**
 * A script that takes choices, as plain JavaScript. Odd hashes are dealt circles, and the last palette cannot go with
 * a hash that ends in 0 to 7. Squares are never Upright, and no picture shows Size=Huge.
 */
export const choosingToy = (palettes: string[], designs = {}) => `
const values = ${JSON.stringify({ Shape: ["Circles", "Squares"], Size: ["Small", "Very large", "Huge"], Pose: ["Free", "Upright"], Palette: palettes })};
const designs = ${JSON.stringify(designs)};
const traits = (hash, set) => {
  const dealt = { Shape: /[13579bdf]$/.test(hash) ? "Circles" : "Squares", Size: "Small", Pose: "Free", Palette: values.Palette[0] };
  const chosen = Object.entries({ ...designs[hash], ...set }).filter(([, value]) => value);
  for (const [trait, value] of chosen) if (!values[trait]?.includes(value)) throw new RangeError(trait + " has no value " + value + ".");
  const all = { ...dealt, ...Object.fromEntries(chosen) };
  if (set?.Shape === "Squares" && set.Pose === "Upright") throw new RangeError("Shape=Squares cannot go with Pose=Upright.");
  if (all.Palette === values.Palette.at(-1) && /[0-7]$/.test(hash)) throw new RangeError("Palette=" + all.Palette + " cannot go with Motif=Rings.");
  return all;
};
const ink = (hash, set) => "#" + [...JSON.stringify(traits(hash, set))].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 0xeeeeee, 0).toString(16).padStart(6, "0");
const palette = (seed) => ({ seed, name: values.Palette[0], dark: false, colors: ["#ffffff", "#eeeeee", "#00ff00", "#008800"] });
globalThis.shoal = {
  edition: 0,
  mark: "",
  palettes: [0],
  palette,
  values,
  designs,
  traits,
  unmet: (hash, set) => (traits(hash, set).Size === "Huge" ? ["Size"] : []),
  scene: (hash, _, set) => ({
    traits: traits(hash, set),
    palette: palette(0),
    shapes: [{ x: 0.5, y: 0.5, r: 0.1, dx: 1, dy: 0, colors: [ink(hash, set)] }],
  }),
  paint: (canvas, hash, options) => Object.assign(canvas.getContext("2d"), { fillStyle: ink(hash, options?.set) }).fillRect(0, 0, 9999, 9999),
};`;
