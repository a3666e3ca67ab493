import fc from "fast-check";

/** One choice or more, of any of a script's traits. They may clash. */
export function anyChoices({ values }, most: number, traits = Object.keys(values)) {
  return fc
    .shuffledSubarray(traits, { minLength: 1, maxLength: Math.min(most, traits.length) })
    .chain((chosen) => fc.tuple(...chosen.map((trait) => fc.constantFrom(...values[trait]).map((one) => [trait, one]))))
    .map((choices) => Object.fromEntries(choices));
}
