// Defines `shoal`, and in a page shows the host's token.
import type { Light, Painter, Palette, Scene, Shape, Shoal, Traits } from "./api.ts";
import { asksToSwim } from "./hosts/address.ts";
import { findHash, isCapture, promiseFinished, reportFinished, reportTraits } from "./hosts/hosts.ts";
import { stretchesOf } from "./maths/bands.ts";
import { canonical } from "./maths/random.ts";
import { makePainter } from "./painters/picture.ts";
import { page } from "./painters/surface.ts";
import { toHex } from "./palette/colour.ts";
import { CURATED, findPalette, SEED_COUNT } from "./palette/deal.ts";
import { steer } from "./scene/steer.ts";
import { makeTokenMaker, type PaletteChoice, type Token, traitsOf } from "./scene/token.ts";
import { addControls } from "./viewer/controls.ts";
import { addElement } from "./viewer/elements.ts";
import { addLabel } from "./viewer/label.ts";
import { openStage } from "./viewer/stage.ts";

/** A caller may change its scene, and the token must not change with it. */
const copyOf = ({ traits, palette, shapes }: Scene): Scene => ({
  traits: { ...traits },
  palette: { ...palette, colors: [...palette.colors] },
  shapes: shapes.map((shape: Shape): Shape => ({ ...shape, colors: [...shape.colors] })),
});

const makeDealt = makeTokenMaker();
const makeToken = (hash: string, palette?: PaletteChoice): Token => makeDealt(steer(hash), palette);
const paint = makePainter(makeToken);
const shoal: Shoal = {
  // The build fills in these two, from what is sealed: see build/register.ts.
  edition: 0,
  mark: "",
  palettes: [...CURATED],
  seedCount: SEED_COUNT,
  palette: findPalette,
  traits: (hash: string): Traits => traitsOf(steer(hash)),
  scene: (hash: string, palette?: number | Palette): Scene => copyOf(makeToken(hash, palette).compose().scene),
  band: stretchesOf,
  light: (hash: string): Light => {
    const { lamp, lampInk, margin } = makeToken(hash).compose().ground;
    return { ...lamp, color: toHex(lampInk), margin };
  },
  paint,
};
(globalThis as unknown as Record<string, Shoal>).shoal = shoal;

if (page) {
  const found = findHash();
  const hash = canonical(found.hash);
  reportTraits(shoal.traits(hash));
  promiseFinished();
  shoal.hash = hash;
  const paintShown = (...job: Parameters<typeof paint>): Painter | undefined => {
    shoal.painter = paint(...job);
    return shoal.painter;
  };
  shoal.ready = new Promise((resolve: () => void): void => {
    const show = (): void => {
      const canvas = page.querySelector("canvas") ?? addElement(page.body, "canvas");
      const stage = openStage(paintShown, canvas, hash, isCapture());
      addControls(shoal, stage, (): Token => makeToken(hash), { ...found, hash }, asksToSwim(location) && !isCapture());
      if (found.isRandom) addLabel("No hash found: a random token");
      reportFinished();
      resolve();
    };
    // The host's canvas may come after the script. No animation frame is awaited: a background tab has none.
    if (page.readyState === "loading") addEventListener("DOMContentLoaded", show);
    else show();
  });
}
