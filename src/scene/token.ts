// From a hash to everything that the painters need. Nothing here touches the page.
import type { Palette, Scene, Traits } from "../api.ts";
import type { Form } from "../forms/form.ts";
import { dealForm } from "../forms/forms.ts";
import { Chance, canonical, makeRandom } from "../maths/random.ts";
import { dealPalette, findPalette, isMidTone, isOrangeOnBrown, paletteTraits } from "../palette/deal.ts";
import { dealCharacter } from "../traits/character.ts";
import type { Character } from "../traits/values.ts";
import { type Ground, prepareGround } from "./ground.ts";
import { inkShapes } from "./inking.ts";
import { type Layout, layOut, makePlan, type Plan } from "./layout.ts";
import { mixPaints, suitToPalette } from "./paints.ts";

/** A palette in place of the token's own. */
export type PaletteChoice = Parameters<typeof findPalette>[0];

export interface Composed {
  scene: Scene;
  ground: Ground;
}

export interface Token {
  material: Character["Material"];
  fill: Character["Fill"];
  /** The likeliest ground, without packing, so that the GPU can start on it. `compose` nearly always gives the same. */
  guessGround(): Ground;
  /** Packs on the first call only. */
  compose(): Composed;
}

/** What every palette of one hash shares. Each is worked out when it is first asked for. */
interface Geometry {
  hash: string;
  firstPlan(): Plan;
  layout(): Layout;
}

const once = <Value>(make: () => Value): (() => Value) => {
  let made: Value | undefined;
  return (): Value => {
    made ??= make();
    return made;
  };
};

const characterOf = (hash: string, form: Form = dealForm(hash)): Character => dealCharacter(hash, form.odds ?? {});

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
  const form = dealForm(hash);
  const character = characterOf(hash, form);
  const palette = chosen ?? paletteOf(hash, character);
  return { Form: form.name, ...suitToPalette(character, palette), ...paletteTraits(palette) };
};

const geometryOf = (hash: string): Geometry => {
  const [form, character] = [dealForm(hash), characterOf(hash)];
  const firstPlan = once((): Plan => makePlan(hash, form, character));
  return { hash, firstPlan, layout: once((): Layout => layOut(hash, form, character, firstPlan())) };
};

const colourToken = ({ hash, firstPlan, layout }: Geometry, palette: Palette): Token => {
  const character = suitToPalette(characterOf(hash), palette);
  const random = makeRandom(hash, Chance.Colour);
  const paints = mixPaints(random, palette, character);
  const groundOf = ({ composition, chart }: Plan): Ground =>
    prepareGround(makeRandom(hash, Chance.Ground), composition, chart, paints, character);
  const firstGround = once((): Ground => groundOf(firstPlan()));
  let packedGround: Ground | undefined;
  return {
    material: character.Material,
    fill: character.Fill,
    guessGround: (): Ground => packedGround ?? firstGround(),
    compose: once((): Composed => {
      packedGround = layout().chart === firstPlan().chart ? firstGround() : groundOf(layout());
      const shapes = inkShapes(random, layout(), packedGround, paints, character);
      return { scene: { traits: traitsOf(hash, palette), palette, shapes }, ground: packedGround };
    }),
  };
};

export type TokenMaker = (hash: string, palette?: PaletteChoice) => Token;

/** Makes tokens, and remembers the last: a tile, a resize, an export or another palette never packs it again. */
export const makeTokenMaker = (): TokenMaker => {
  let geometry: Geometry | undefined;
  let coloured: { key: string; token: Token } | undefined;
  return (text: string, choice?: PaletteChoice): Token => {
    const hash = canonical(text);
    const palette = choice === undefined ? paletteOf(hash, characterOf(hash)) : findPalette(choice);
    const key = JSON.stringify([hash, palette]);
    if (geometry?.hash !== hash) geometry = geometryOf(hash);
    if (coloured?.key !== key) coloured = { key, token: colourToken(geometry, palette) };
    return coloured.token;
  };
};
