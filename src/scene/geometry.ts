// Which layout a token has. A designed one keeps as much of the dealt one as its choices allow.
import { once } from "../maths/once.ts";
import type { Character } from "../traits/values.ts";
import { countFalseClaims, findUnmet } from "./claims.ts";
import type { Design } from "./design.ts";
import { type Layout, layOut, MOST_TRIES, makePlan, type Plan } from "./layout.ts";

/** What all the colourings of a token share. Each part is worked out when it is first asked for. */
export interface Geometry {
  hash: string;
  design: Design;
  /** The layout's own plan, unless that had to be tried again. */
  firstPlan(): Plan;
  layout(): Layout;
}

/** These move no shape. */
const PAINTED: string[] = ["Material", "Fill", "Inks", "Blend", "Finish", "Light"];
/** These move no body. A view that has changed here has only followed the size. */
const PACKED: string[] = ["Shape", "Alignment", "Size", "View", "Spacing"];

/** The traits that differ between two designs, of those that move a shape. */
const changesBetween = (one: Design, other: Design): string[] =>
  (Object.keys(one.character) as (keyof Character)[]).filter(
    (trait: keyof Character): boolean => one.character[trait] !== other.character[trait] && !PAINTED.includes(trait),
  );

const hasSameBodies = (one: Design, other: Design): boolean =>
  one.form === other.form && one.framing === other.framing && one.character.Company === other.character.Company;

export const hasSameLayout = (one: Design, other: Design): boolean =>
  hasSameBodies(one, other) && !changesBetween(one, other).length;

const makeGeometry = (
  hash: string,
  design: Design,
  plan: () => Plan,
  countFaults: (layout: Layout) => number,
  keptTries?: number,
): Geometry => {
  const firstPlan = once(plan);
  return { hash, design, firstPlan, layout: once((): Layout => layOut(design, firstPlan(), countFaults, keptTries)) };
};

export const dealGeometry = (hash: string, design: Design): Geometry =>
  makeGeometry(
    hash,
    design,
    (): Plan => makePlan(hash, design),
    (layout: Layout): number => countFalseClaims(layout, design.character),
  );

export const redesign = (dealt: Geometry, design: Design): Geometry => {
  const { hash } = dealt;
  // The fill is left out, so that it moves no shape.
  const character: Character = { ...design.character, Fill: "Solid" };
  const countUnmet = (layout: Layout): number => findUnmet(layout, character).length;
  if (!hasSameBodies(dealt.design, design)) {
    // There is no picture to keep, so the layout is held to taste too, as a dealt one is. The truth comes first.
    const countFaults = (layout: Layout): number => countUnmet(layout) + countFalseClaims(layout, character) / 100;
    return makeGeometry(hash, design, (): Plan => makePlan(hash, design), countFaults);
  }
  const keepsBodies = changesBetween(dealt.design, design).every((trait: string): boolean => PACKED.includes(trait));
  const plan = (): Plan => makePlan(dealt.layout().saltedHash, design, dealt.layout().growth);
  return makeGeometry(hash, design, plan, countUnmet, keepsBodies ? MOST_TRIES : MOST_TRIES / 2);
};
