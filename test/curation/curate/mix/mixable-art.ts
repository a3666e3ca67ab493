/**
 * A `src/main.ts` that deals again by the source's mix, as the real one does, and builds in a moment. Its palettes are
 * the exported seeds, and the odd ones are dark.
 */
export const MIXABLE_ART = `
import { KEPT_SEEDS } from "./palette/seeds.ts";
import { MIX } from "./traits/factors.ts";
import { digest, toShare } from "./maths/random.ts";
const colors = ["#ffffff", "#eeeeee", "#00ff00", "#008800"];
const palette = (seed) => ({ seed, name: "P" + seed, dark: seed % 2 > 0, colors });
const deal = (hash) => {
  const { name, dark } = palette(KEPT_SEEDS[Math.floor(toShare(digest(hash, 1)) * KEPT_SEEDS.length)]);
  return { Tone: dark ? "Dark" : "Light", Palette: name };
};
const traits = (hash) => {
  const dealt = deal(hash);
  const [chance, ...factors] = MIX ?? [1];
  const weight = factors.reduce((all, [trait, value, factor]) => (dealt[trait] === value ? all * factor : all), chance);
  return toShare(digest(hash, 2)) < weight ? dealt : traits(hash + "/");
};
globalThis.shoal = {
  edition: 0,
  mark: "",
  palettes: KEPT_SEEDS,
  palette,
  traits,
  scene: (hash) => ({ traits: traits(hash), palette: palette(0), shapes: [] }),
  paint: (canvas) => canvas.getContext("2d").fillRect(0, 0, 9999, 9999),
};`;
