// Defines `shoal`, and in a page shows the host's token.

import type { Choices, Dependency, Light, Painter, PaintOptions, Palette, Scene, Shape, Shoal, Traits } from "./api.ts";
import { asksToSwim, type Found } from "./hosts/address.ts";
import { findAssets, findHash, isCapture, promiseFinished, reportFinished, reportTraits } from "./hosts/hosts.ts";
import { readParams } from "./hosts/params.ts";
import { stretchesOf } from "./maths/bands.ts";
import { canonical } from "./maths/random.ts";
import { entries } from "./maths/records.ts";
import { type Disc, WIDTH } from "./maths/space.ts";
import { makePainter } from "./painters/picture.ts";
import { page } from "./painters/surface.ts";
import { toHex } from "./palette/colour.ts";
import { CURATED, findPalette, SEED_COUNT } from "./palette/deal.ts";
import { choicesOf, VALUES } from "./scene/choices.ts";
import { designOf, traitsOf } from "./scene/design.ts";
import { findOwnerChoices } from "./scene/owner.ts";
import { steer } from "./scene/steer.ts";
import { makeTokenMaker, type PaletteChoice, type Token } from "./scene/token.ts";
import { ASPECT, FAMILIES, HAS_CONTROLS, HAS_SEAMS, OWNER, TITLE, WILD_SHARE } from "./settings.ts";
import { DESIGNS } from "./traits/designs.ts";
import { addControls } from "./viewer/controls.ts";
import { addElement } from "./viewer/elements.ts";
import { addLabel } from "./viewer/label.ts";
import { openStage } from "./viewer/stage.ts";

/** To the outside, the picture is 1 wide in every format. */
const inWidths = <Round extends Disc>(disc: Round): Round => ({
  ...disc,
  x: disc.x / WIDTH,
  y: disc.y / WIDTH,
  r: disc.r / WIDTH,
});

/** A caller may change its scene, and the token must not change with it. */
const copyOf = ({ traits, palette, shapes }: Scene): Scene => ({
  traits: { ...traits },
  palette: { ...palette, colors: [...palette.colors] },
  shapes: shapes.map(
    (shape: Shape): Shape => ({
      ...inWidths(shape),
      colors: [...shape.colors],
      ...(HAS_SEAMS && shape.cuts && { cuts: shape.cuts.map(inWidths) }),
    }),
  ),
});

const makeDealt = makeTokenMaker();
const makeToken = (hash: string, palette?: PaletteChoice, set?: Choices): Token =>
  makeDealt(steer(hash), palette, choicesOf(hash, set));
const paint = makePainter(makeToken);
const findUnmet = (hash: string, set?: Choices): string[] => makeToken(hash, undefined, set).findUnmet();
const ownerChoices = (hash: string, assets?: Dependency[]): Choices | undefined =>
  OWNER && findOwnerChoices(hash, OWNER, readParams(assets), findUnmet);
const shoal: Shoal = {
  // The build fills in these two, from what is sealed: see build/register.ts.
  edition: 0,
  mark: "",
  title: TITLE,
  aspect: ASPECT,
  ...(FAMILIES && {
    artwork: { wild: WILD_SHARE, controls: HAS_CONTROLS, ...(OWNER && { owner: [...OWNER], ownerChoices }) },
  }),
  palettes: [...CURATED],
  seedCount: SEED_COUNT,
  palette: findPalette,
  // Copies, so that a caller who changes them changes no token.
  ...JSON.parse(JSON.stringify({ values: VALUES, designs: DESIGNS })),
  traits: (hash: string, set?: Choices): Traits => traitsOf(designOf(canonical(steer(hash)), choicesOf(hash, set))),
  scene: (hash: string, palette?: number | Palette, set?: Choices): Scene =>
    copyOf(makeToken(hash, palette, set).compose().scene),
  unmet: findUnmet,
  band: stretchesOf,
  light: (hash: string, set?: Choices): Light => {
    const { lamp, lampInk, margin } = makeToken(hash, undefined, set).compose().ground;
    return { ...inWidths(lamp), color: toHex(lampInk), margin: margin / WIDTH };
  },
  paint,
};
(globalThis as unknown as Record<string, Shoal>).shoal = shoal;

/** Choices that cannot be had give way to the dealt token. Either way, the page says what it cannot show. */
const checkChoices = (found: Found): Found => {
  const { hash, set, warning = "" } = found;
  const warn = (text: string): Found => ({ ...found, warning: `${text} ${warning}` });
  if (!set) return found;
  try {
    shoal.traits(hash, set);
  } catch (error) {
    return { ...warn(`${(error as Error).message} This is the token without those choices.`), set: undefined };
  }
  const unmet = findUnmet(hash, set).join(", ");
  return unmet ? warn(`With these choices, the picture does not show its ${unmet}.`) : found;
};

if (page) {
  const found = checkChoices(findHash());
  if (OWNER) found.set ??= ownerChoices(found.hash, findAssets());
  const hash = canonical(found.hash);
  const { set } = found;
  const traits = shoal.traits(hash, set);
  reportTraits(traits);
  promiseFinished();
  shoal.hash = hash;
  shoal.set = set && { ...set };
  const paintShown = (canvas: HTMLCanvasElement, shown: string, options?: PaintOptions): Painter | undefined => {
    shoal.painter = paint(canvas, shown, { ...options, set });
    return shoal.painter;
  };
  shoal.ready = new Promise((resolve: () => void): void => {
    const show = (): void => {
      const canvas = page.querySelector("canvas") ?? addElement(page.body, "canvas");
      const stage = openStage(paintShown, canvas, hash, isCapture());
      const described = entries(traits).map((trait: string[]): string => trait.join(": "));
      canvas.setAttribute("role", "img");
      canvas.setAttribute("aria-label", `${TITLE}, an abstract picture. ${described}`);
      const token = (): Token => makeToken(hash, undefined, set);
      if (HAS_CONTROLS) addControls(shoal, stage, token, { ...found, hash }, asksToSwim(location) && !isCapture());
      if (found.isRandom) addLabel("No hash found: a random token");
      else if (!HAS_CONTROLS && found.warning) addLabel(found.warning);
      reportFinished();
      resolve();
    };
    // The host's canvas may come after the script. No animation frame is awaited: a background tab has none.
    if (page.readyState === "loading") addEventListener("DOMContentLoaded", show);
    else show();
  });
}
