import { Chance, deal, digest, type Odds } from "../maths/random.ts";
import { keys } from "../maths/records.ts";
import { type Character, type TraitOdds, USUAL_ODDS } from "./values.ts";

/** Where one trait's value leaves another only some of its own, or makes them likelier. */
interface Rule {
  when: Partial<Character>;
  odds: Partial<TraitOdds>;
}

const UNFAULTED: Odds<Character["Break"]> = { None: 0.5, Dust: 3, Band: 2, "Band to dust": 5 };

/** Hard angles need long, plain runs. A fault turns what it cuts off, and so would add directions. */
const ANGULAR: Partial<TraitOdds> = {
  Break: { Dust: 1, Band: 3, "Band to dust": 5 },
  Company: { Alone: 1 },
  Attractors: { None: 1, Whirl: 2, Star: 1 },
  Flow: { Current: 1 },
  Length: { Unlimited: 1 },
  Fill: { Solid: 1 },
  Frame: { Bleed: 1 },
  // The ground follows the curved flow, and a figured one would quarrel with the angles.
  Finish: { Wash: 1 },
  Light: { None: 1 },
  Start: { Shallows: 1, Anywhere: 1 },
};

/** Small marks are half paper already. Short, airy or faint streams of them would leave a picture with no weight. */
const SMALL_MARKS: Partial<TraitOdds> = {
  Fill: { Solid: 1 },
  Spacing: { Tight: 1 },
  Length: { Unlimited: 1 },
  Inks: { Whole: 1 },
};

/** In order: a later rule sees what an earlier one dealt. A value that the rule's odds allow stands. */
const RULES: Rule[] = [
  // A margin could not hold the largest shapes, and among them a fault would be only a seam.
  {
    when: { View: "Close" },
    odds: { Size: { Monumental: 1 }, Frame: { Bleed: 1 }, Length: { Unlimited: 1 }, Break: UNFAULTED },
  },
  { when: { View: "Middle" }, odds: { Size: { Grains: 1, Fine: 5, Medium: 18, Bold: 44 } } },
  // So little ink must all count: grains would be too faint, and too few beads are large enough to nest.
  {
    when: { View: "Far" },
    odds: {
      Size: { Fine: 4, Medium: 20 },
      Fill: { Solid: 1 },
      Company: { Alone: 3, Pair: 1 },
      Break: { Dust: 2, "Band to dust": 3 },
      Flow: { Current: 1 },
      Light: { None: 1 },
      Length: { Unlimited: 1 },
      Start: { Shallows: 1, Anywhere: 1 },
      Field: { Single: 1 },
      Spacing: { Tight: 1 },
      Quantization: { None: 1 },
      Motif: { None: 1 },
      Inks: { Whole: 1 },
      Frame: { Bleed: 3, Margin: 1 },
      Finish: { Wash: 2, Engraved: 4 },
    },
  },
  // One hard idea is enough for a picture.
  {
    when: { Field: "Dual" },
    odds: {
      Company: { Alone: 3, "All-over": 1 },
      Break: UNFAULTED,
      Quantization: { None: 1 },
      Length: { Unlimited: 1 },
    },
  },
  { when: { Break: "Fault" }, odds: { Company: { Alone: 1 }, Length: { Unlimited: 1 } } },
  {
    when: { Start: "Blocks" },
    odds: { Company: { Alone: 1 }, Break: UNFAULTED, Motif: { None: 1 }, Field: { Single: 1 }, Light: { None: 1 } },
  },
  // With no edge to give it a shape, a field needs a place where it thins, and large marks.
  {
    when: { Company: "All-over" },
    odds: {
      Start: { Anywhere: 1 },
      Length: { Unlimited: 1 },
      Frame: { Bleed: 6, Margin: 1 },
      Break: { Dust: 2, "Band to dust": 3 },
    },
  },
  {
    when: { Company: "All-over", View: "Middle" },
    odds: { Size: { Bold: 1 }, Inks: { Whole: 1 }, Field: { Single: 1 } },
  },
  // In short streams, several bodies would be scraps.
  { when: { Company: "Several" }, odds: { Length: { Unlimited: 1 } } },
  { when: { Quantization: "4" }, odds: ANGULAR },
  { when: { Quantization: "6" }, odds: ANGULAR },
  { when: { Quantization: "8" }, odds: ANGULAR },
  // A screen print has no gradients.
  { when: { Material: "Flat ink" }, odds: { Blend: { Steps: 1 } } },
  { when: { Material: "Clean ink" }, odds: { Blend: { Steps: 1 } } },
  // A part of the ramp is too short to show a blend.
  { when: { Blend: "Gradient" }, odds: { Inks: { Whole: 1 } } },
  { when: { Size: "Grains" }, odds: SMALL_MARKS },
  { when: { Size: "Fine" }, odds: SMALL_MARKS },
  { when: { Quantization: "4" }, odds: { Alignment: { Fixed: 1 } } },
  { when: { Shape: "Circles" }, odds: { Alignment: { None: 1 } } },
];

const keysOf = (traits: Partial<Record<keyof Character, unknown>>): (keyof Character)[] =>
  keys(traits) as (keyof Character)[];

/** Those of a trait's odds that an artwork's settings leave. */
export type Limit = <Name extends string>(trait: string, odds: Odds<Name>) => Odds<Name>;

/**
 * A token's traits, by its form's odds. Each has its own random numbers, so a change to one leaves the others.
 * Odds of which the `limit` leaves nothing count for nothing, so a value that is set overrules taste.
 */
export const dealCharacter = (hash: string, formOdds: Partial<TraitOdds>, limit?: Limit): Character => {
  const bits = digest(hash, Chance.Traits);
  const character = {} as Record<keyof Character, string>;
  const settle = (odds: Partial<TraitOdds>): void => {
    for (const trait of keysOf(odds)) {
      const offered = odds[trait] as Odds<string>;
      const allowed = limit?.(trait, offered) ?? offered;
      if (!(character[trait] in allowed)) character[trait] = deal(digest(trait, bits), allowed) ?? character[trait];
    }
  };
  settle({ ...USUAL_ODDS, ...formOdds });
  if (limit) settle(USUAL_ODDS);
  for (const { when, odds } of RULES) {
    if (keysOf(when).every((trait: keyof Character): boolean => character[trait] === when[trait])) settle(odds);
  }
  return character as Character;
};
