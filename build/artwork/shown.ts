// Which values an artwork may show, and so needs the code for.
import type { Odds } from "../../src/maths/random.ts";
import { OPTIONAL_ODDS, USUAL_ODDS } from "../../src/traits/values.ts";
import { type Artwork, dealtValues, familiesOf } from "./artwork.ts";
import type { Tables } from "./tables.ts";

/** Whether a family, a star or an owner can ask for a value. With none given, for any value of the trait. */
type Shown = (trait: string, value?: string) => boolean;

const isUsual = (trait: string, value: string): boolean => !!(USUAL_ODDS as Record<string, Odds<string>>)[trait][value];

export const findShown =
  (artwork: Artwork, { choices }: Tables): Shown =>
  (trait, value) => {
    const named = familiesOf(artwork).map(({ set }) => set.find((each) => each.trait === trait)?.weights);
    const asked = [
      ...named.flatMap((weights = []) => weights.map(([each]) => each)),
      ...Object.values(choices).flatMap((chosen) => chosen[trait] ?? []),
    ];
    if (artwork.owner.includes(trait)) return true;
    if (value === undefined) return asked.length > 0;
    return asked.includes(value) || (isUsual(trait, value) && named.includes(undefined));
  };

/** The optional traits of which a family deals a value that Shoal does not. */
export const findListed = (artwork: Artwork): string[] =>
  Object.keys(OPTIONAL_ODDS).filter((trait) =>
    familiesOf(artwork).some(({ set }) =>
      set.some((each) => each.trait === trait && dealtValues(each).some((value) => !isUsual(trait, value))),
    ),
  );
