// The few rules that no choice overrules, since a trait would then claim what the picture cannot show.
// The rules in character.ts are taste: they shape what is dealt, and say nothing of what may be chosen.

import type { Choices, Traits } from "../api.ts";
import { entries, fromEntries, keys } from "../maths/records.ts";
import { HAS_ACCENT, HAS_COLLAPSE, HAS_LINES } from "../settings.ts";
import type { Character } from "./values.ts";

/** For each trait, some of its values. */
export type Values = Record<string, string[]>;

type Trait = Character & { Form: string };
type Some = { [Name in keyof Trait]?: Trait[Name][] };

/** A token with one of the values on the left has one of the values on the right. Each side names one trait. */
type Necessity = [when: Some, only: Some];

const NECESSITIES: Necessity[] = [
  // A view is defined by the size of its largest shape.
  [{ View: ["Close"] }, { Size: ["Monumental"] }],
  [{ Size: ["Monumental"] }, { View: ["Close"] }],
  [{ View: ["Far"] }, { Size: ["Grains", "Fine", "Medium"] }],
  [{ Company: ["All-over"] }, { View: ["Close", "Middle"] }],
  // Only squares have an alignment, and they stand upright exactly where the flow has four directions.
  [{ Shape: ["Circles"] }, { Alignment: ["None"] }],
  [{ Alignment: ["None"] }, { Shape: ["Circles"] }],
  [{ Alignment: ["Fixed"] }, { Quantization: ["4"] }],
  [{ Quantization: ["4"] }, { Alignment: ["None", "Fixed"] }],
  // A grain has no room for another shape inside it.
  [{ Size: ["Grains"] }, { Fill: ["Solid"] }],
  // Many ramps turn back on themselves, and a blend over a part of one runs through the inks that were left out.
  [{ Blend: ["Gradient"] }, { Inks: ["Whole"] }],
  // These forms are themselves a motif, an attractor or a set of windows.
  [{ Form: ["Halo", "Nautilus"] }, { Motif: ["Rings", "Spiral"] }],
  [{ Form: ["Nautilus", "Breaker"] }, { Attractors: ["Whirl", "Several"] }],
  [{ Form: ["Coral", "Eclipse", "Medusa"] }, { Attractors: ["Star", "Several"] }],
  [{ Form: ["Moons"] }, { Start: ["Discs"] }],
];
// A collapse is a way of turning to dust, and embers lie in the dust.
const HAS_DUST: Some = { Break: ["Dust", "Band to dust", "Lines to dust"] };
if (HAS_COLLAPSE) NECESSITIES.push([{ Collapse: ["Cracks", "Fall", "Wake", "Blast"] }, HAS_DUST]);
if (HAS_ACCENT) NECESSITIES.push([{ Accent: ["Embers"] }, HAS_DUST]);
// Only a bead holds another shape.
if (HAS_LINES) NECESSITIES.push([{ Break: ["Lines", "Lines to dust"] }, { Fill: ["Solid"] }]);

type Rule = [trait: string, values: string[]][];

const RULES: Rule[] = NECESSITIES.map((sides: Necessity): Rule => sides.flatMap(entries));
const RULED: string[] = NECESSITIES.flat().flatMap(keys);

const isKept = ([[trait, values], [other, allowed]]: Rule, traits: Traits): boolean =>
  !values.includes(traits[trait]) || allowed.includes(traits[other]);

/** Strikes out each value that cannot go with what is left of another trait. Nothing, if a trait has none left. */
const narrow = (rules: Rule[], given: Values): Values | undefined => {
  const left = { ...given };
  for (const [[trait, values], [other, allowed]] of rules) {
    const isAllowed = (value: string): boolean => allowed.includes(value);
    const isFree = (value: string): boolean => !values.includes(value);
    if (!left[trait].some(isFree)) left[other] = left[other].filter(isAllowed);
    if (!left[other].some(isAllowed)) left[trait] = left[trait].filter(isFree);
  }
  const traits = keys(left);
  if (traits.some((trait: string): boolean => !left[trait].length)) return undefined;
  const isNarrower = traits.some((trait: string): boolean => left[trait].length < given[trait].length);
  return isNarrower ? narrow(rules, left) : left;
};

/** The values that are left beside some choices. A choice that cannot go with those before it is passed over. */
export const leftBeside = (choices: string[][], values: Values): Values => {
  let left = values;
  for (const [trait, value] of choices) {
    if (left[trait].includes(value))
      left = narrow(RULED.includes(trait) ? RULES : [], { ...left, [trait]: [value] }) ?? left;
  }
  return left;
};

export const refuse = (choices: string[][]): never => {
  const [first, ...others] = choices.map((choice: string[]): string => choice.join("="));
  throw new RangeError(`${first} cannot go with ${others.join(" and ")}.`);
};

/**
 * The dealt traits with the choices among them. Another trait keeps its value if it can, and the earlier ones have
 * the first right to. One that must give way takes the first of its `values` that is possible.
 */
export const giveWay = (dealt: Traits, choices: Choices, values: Values, isStrict?: boolean): Traits => {
  const chosen = entries(choices).filter(([trait]: string[]): boolean => trait in dealt);
  const traits = { ...dealt, ...fromEntries(chosen) };
  // A few hashes are dealt hard angles and an attractor that is not their form's. Shoal's stay as released.
  const rules = RULES.filter((rule: Rule): boolean => isStrict || isKept(rule, dealt));
  const leftBy = (fixed: string[][]): Values | undefined =>
    narrow(rules, {
      ...values,
      ...fromEntries(fixed.map(([trait, value]: string[]): unknown[] => [trait, [value]])),
    });
  // A refusal names only the choices without which there would be no clash.
  const dropInnocent = (clash: string[][], suspect: string[]): string[][] => {
    const others = clash.filter((choice: string[]): boolean => choice !== suspect);
    return leftBy(others) ? clash : others;
  };
  const settled = [...chosen];
  for (const trait in dealt) {
    if (rules.every((rule: Rule): boolean => isKept(rule, traits))) break;
    if (!RULED.includes(trait)) continue;
    const left = (leftBy(settled) ?? refuse(chosen.reduce(dropInnocent, chosen)))[trait];
    if (!left.includes(traits[trait])) traits[trait] = left[0];
    settled.push([trait, traits[trait]]);
  }
  return traits;
};
