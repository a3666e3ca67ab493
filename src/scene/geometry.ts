// Which layout a token has. A designed one keeps as much of the dealt one as its choices allow.

import { once } from "../maths/once.ts";
import { keys } from "../maths/records.ts";
import type { Character } from "../traits/values.ts";
import { countFalseClaims, findUnmet, weighFaults } from "./claims.ts";
import { type Design, hasSettings } from "./design.ts";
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
const PAINTED: string[] = ["Material", "Fill", "Inks", "Blend", "Finish", "Light", "Accent"];
/** These move no body. A view that has changed here has only followed the size. */
const PACKED: string[] = ["Shape", "Alignment", "Size", "View", "Spacing", "Collapse", "Shade", "Gaps", "Threads"];

/** The traits that differ between two tokens, of those that move a shape. */
const changesBetween = (one: Character, other: Character): string[] =>
  (keys(one) as (keyof Character)[]).filter(
    (trait: keyof Character): boolean => one[trait] !== other[trait] && !PAINTED.includes(trait),
  );

/** With another form, view or company there is no picture to keep. */
const isSamePicture = (one: Design, other: Design): boolean =>
  one.form === other.form && one.framing.View === other.framing.View && one.framing.Company === other.framing.Company;

export const hasSameLayout = (one: Design, other: Design): boolean =>
  isSamePicture(one, other) &&
  !changesBetween(one.character, other.character).length &&
  !changesBetween(one.framing, other.framing).length;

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

export const dealGeometry = (hash: string, design: Design): Geometry => {
  const count = hasSettings(design.fixed) ? weighFaults : countFalseClaims;
  return makeGeometry(
    hash,
    design,
    (): Plan => makePlan(hash, design),
    (layout: Layout): number => count(layout, design.character),
  );
};

export const redesign = (dealt: Geometry, design: Design): Geometry => {
  const { hash } = dealt;
  // The layout answers to the dealt fill, so that a chosen one moves no shape. Grains never nest.
  const Fill = design.character.Size === "Grains" ? "Solid" : dealt.design.character.Fill;
  const character = { ...design.character, Fill };
  const countUnmet = (layout: Layout): number => findUnmet(layout, character).length;
  if (!isSamePicture(dealt.design, design)) {
    const countFaults = (layout: Layout): number => weighFaults(layout, character);
    return makeGeometry(hash, design, (): Plan => makePlan(hash, design), countFaults);
  }
  const keepsBodies = changesBetween(dealt.design.character, design.character).every((trait: string): boolean =>
    PACKED.includes(trait),
  );
  const plan = (): Plan => makePlan(dealt.layout().saltedHash, design, dealt.layout().growth);
  return makeGeometry(hash, design, plan, countUnmet, keepsBodies ? MOST_TRIES : MOST_TRIES / 2);
};
