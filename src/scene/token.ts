// From a hash to everything that the painters need. Nothing here touches the page.
import type { Palette, Scene, Traits } from "../api.ts";
import { dealForm } from "../forms/forms.ts";
import { Chance, canonical, makeRandom } from "../maths/random.ts";
import { dealPalette, findPalette, isMidTone, isOrangeOnBrown, paletteTraits } from "../palette/deal.ts";
import { dealCharacter } from "../traits/character.ts";
import type { Character } from "../traits/values.ts";
import { type Ground, prepareGround } from "./ground.ts";
import { inkShapes } from "./inking.ts";
import { type Layout, layOut, type Plan } from "./layout.ts";
import { mixPaints, suitToPalette } from "./paints.ts";

/** A palette in place of the token's own. */
export type PaletteChoice = Parameters<typeof findPalette>[0];

export interface Token {
  material: Character["Material"];
  /** It can be had before the packing, so that the GPU starts on it. Where the packing is made again, it changes. */
  ground(): Ground;
  /** Packs on the first call only. */
  compose(): Scene;
}

const characterOf = (hash: string): Character => dealCharacter(hash, dealForm(hash).odds ?? {});

/** Rings and spirals are never orange on brown, and few or small marks would be lost on a paper of middle tone. */
const paletteOf = (hash: string, { Motif, View, Size }: Character): Palette => {
  const isSlight = View === "Far" || Size === "Fine" || Size === "Grains";
  return dealPalette(
    hash,
    (palette: Palette): boolean => (Motif !== "None" && isOrangeOnBrown(palette)) || (isSlight && isMidTone(palette)),
  );
};

export const traitsOf = (text: string, chosen?: Palette): Traits => {
  const hash = canonical(text);
  const character = characterOf(hash);
  const palette = chosen ?? paletteOf(hash, character);
  return { Form: dealForm(hash).name, ...suitToPalette(character, palette), ...paletteTraits(palette) };
};

const colourToken = (hash: string, layout: Layout, palette: Palette): Token => {
  const character = suitToPalette(characterOf(hash), palette);
  const random = makeRandom(hash, Chance.Colour);
  const paints = mixPaints(random, palette, character);
  let grounded: [Plan, Ground] | undefined;
  let scene: Scene | undefined;
  const ground = (): Ground => {
    const plan = layout.plan();
    if (grounded?.[0] !== plan) {
      grounded = [
        plan,
        prepareGround(makeRandom(hash, Chance.Ground), plan.composition, plan.chart, paints, character),
      ];
    }
    return grounded[1];
  };
  const compose = (): Scene => {
    const streams = layout.pack();
    scene ??= {
      traits: traitsOf(hash, palette),
      palette,
      shapes: inkShapes(random, layout.plan(), ground(), streams, paints, character),
    };
    return scene;
  };
  return { material: character.Material, ground, compose };
};

export type TokenMaker = (hash: string, palette?: PaletteChoice) => Token;

/** Makes tokens, and remembers the last: a tile, a resize, an export or another palette never packs it again. */
export const makeTokenMaker = (): TokenMaker => {
  let laidOut: { hash: string; layout: Layout } | undefined;
  let coloured: { key: string; token: Token } | undefined;
  return (text: string, choice?: PaletteChoice): Token => {
    const hash = canonical(text);
    const palette = choice === undefined ? paletteOf(hash, characterOf(hash)) : findPalette(choice);
    const key = JSON.stringify([hash, palette]);
    if (laidOut?.hash !== hash) laidOut = { hash, layout: layOut(hash, dealForm(hash), characterOf(hash)) };
    if (coloured?.key !== key) coloured = { key, token: colourToken(hash, laidOut.layout, palette) };
    return coloured.token;
  };
};
