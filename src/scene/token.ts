// From a hash and its choices to everything that the painters need. Nothing here touches the page.
import type { Choices, Scene } from "../api.ts";
import { once } from "../maths/once.ts";
import { Chance, canonical, makeRandom } from "../maths/random.ts";
import { findPalette } from "../palette/deal.ts";
import { FAMILIES, HAS_SEAMS } from "../settings.ts";
import type { Character } from "../traits/values.ts";
import { findUnmet } from "./claims.ts";
import { type Design, dealDesign, designOf, traitsOf } from "./design.ts";
import { dealGeometry, type Geometry, hasSameLayout, redesign } from "./geometry.ts";
import { type Ground, prepareGround } from "./ground.ts";
import { inkShapes } from "./inking.ts";
import type { Plan } from "./layout.ts";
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
  isCut: boolean;
  /** The likeliest ground, without packing, so that the GPU can start on it. `compose` nearly always gives the same. */
  guessGround(): Ground;
  /** Packs on the first call only. */
  compose(): Composed;
  /** The traits that its picture does not show. */
  findUnmet(): string[];
}

const colourToken = ({ hash, firstPlan, layout }: Geometry, design: Design): Token => {
  const { palette } = design;
  const character = suitToPalette(design.character, palette);
  const random = makeRandom(hash, Chance.Colour);
  const paints = mixPaints(random, palette, character);
  const groundOf = ({ composition, chart }: Plan): Ground =>
    prepareGround(makeRandom(hash, Chance.Ground), composition, chart, paints, character);
  const firstGround = once((): Ground => groundOf(firstPlan()));
  let packedGround: Ground | undefined;
  const compose = once((): Composed => {
    packedGround = layout().chart === firstPlan().chart ? firstGround() : groundOf(layout());
    const shapes = inkShapes(random, layout(), packedGround, paints, character);
    return { scene: { traits: traitsOf(design), palette, shapes }, ground: packedGround };
  });
  return {
    material: character.Material,
    fill: character.Fill,
    isCut: HAS_SEAMS && character.Seams !== "None",
    guessGround: (): Ground => packedGround ?? firstGround(),
    compose,
    findUnmet: (): string[] => findUnmet(layout(), character),
  };
};

export type TokenMaker = (hash: string, palette?: PaletteChoice, choices?: Choices) => Token;

/** Makes tokens, and remembers the last: a tile, a resize, an export or another colouring never packs it again. */
export const makeTokenMaker = (): TokenMaker => {
  let dealt: Geometry | undefined;
  let geometry: Geometry;
  let coloured: { key: string; token: Token } | undefined;
  return (text: string, palette?: PaletteChoice, choices: Choices = {}): Token => {
    const hash = canonical(text);
    const key = JSON.stringify([hash, palette, choices]);
    if (coloured?.key === key) return coloured.token;
    const design = designOf(hash, choices);
    if (palette !== undefined) design.palette = findPalette(palette);
    if (dealt?.hash !== hash || (FAMILIES && dealt.design.fixed.Family !== design.fixed.Family)) {
      dealt = dealGeometry(hash, dealDesign(hash, choices.Family));
      geometry = dealt;
    }
    if (hasSameLayout(dealt.design, design)) geometry = dealt;
    else if (!hasSameLayout(geometry.design, design)) geometry = redesign(dealt, design);
    coloured = { key, token: colourToken(geometry, design) };
    return coloured.token;
  };
};
