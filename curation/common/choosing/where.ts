// `--where Trait=Value`. Not every script lists its traits' values, so they are learnt from a sample.
import type { Choices, Shoal, Traits } from "../../../src/api.ts";
import { InputError } from "../core/errors.ts";
import { type Designed, findClash, findWord } from "../tokens/choices.ts";
import { quote, unwrap } from "../tokens/hash.ts";
import { MAY_BE_LEFT_OUT } from "../tokens/left-out.ts";
import { valueIn, withUnlisted } from "../tokens/optional.ts";
import { seededHash } from "../tokens/series.ts";

/** Trait to the values that it may have. A token must meet every trait, with any one of its values. */
export type Filter = Map<string, Set<string>>;

/** Enough to meet a value that one token in 2,000 has, all but once in 20,000 times. */
const SAMPLE = 20_000;
/** Enough to show which values go together. */
const SMALL_SAMPLE = 5000;
/** Choices leave fewer values, and their traits take longer. */
const DESIGNED_SAMPLE = 300;

/** Reads conditions such as `Shape=Circles`, in any case. `known` tokens may have values too rare for the sample. */
export function parseWhere(conditions: string[], shoal: Shoal, known: Designed[] = []): Filter {
  const filter: Filter = new Map();
  for (const condition of conditions) {
    const [name, ...rest] = condition.split("=").map(unwrap);
    if (rest.length === 0) throw new InputError(`--where takes Trait=Value, not ${quote(condition)}.`);
    const trait = findTrait(shoal, name);
    filter.set(trait, (filter.get(trait) ?? new Set<string>()).add(findValue(shoal, known, trait, rest.join("="))));
  }
  return filter;
}

/** A trait's name as the script writes it. */
export function findTrait(shoal: Shoal, name: string): string {
  const names = Object.keys(withUnlisted(shoal.traits(seededHash("values", 0))));
  const trait = names.find((candidate) => same(candidate, name));
  if (!trait) throw new InputError(`There is no trait ${quote(name)}. The traits are: ${names.join(", ")}.`);
  return trait;
}

export function matches(filter: Filter, traits: Traits): boolean {
  for (const [trait, values] of filter) if (!values.has(valueIn(traits, trait) ?? "")) return false;
  return true;
}

export function describeFilter(filter: Filter): string {
  return [...filter].map(([trait, values]) => `${trait}=${[...values].join(" or ")}`).join(" and ");
}

/** Some tokens that can have these choices. */
export function sampleTokens(shoal: Shoal, set?: Choices): Designed[] {
  const tokens = Array.from({ length: set ? DESIGNED_SAMPLE : SMALL_SAMPLE }, (_, index) => ({
    hash: seededHash("values", index),
    set,
  }));
  return set ? tokens.filter((token) => !findClash(shoal, token)) : tokens;
}

/** For conditions that never meet: the values that each trait does take where the other conditions hold. */
export function describeAlternatives(filter: Filter, shoal: Shoal, set?: Choices): string {
  const sample = sampleTokens(shoal, set).map(({ hash }) => shoal.traits(hash, set));
  return [...filter.keys()]
    .map((trait) => {
      const others: Filter = new Map([...filter].filter(([other]) => other !== trait));
      const near = sample.filter((traits) => matches(others, traits));
      const context = others.size > 0 && near.length > 0 ? `With ${describeFilter(others)}, the` : "The";
      const values = (near.length > 0 ? near : sample).flatMap((traits) => valueIn(traits, trait) ?? []);
      return `${context} values of ${trait} are: ${listed(values)}.`;
    })
    .join("\n");
}

function findValue(shoal: Shoal, known: Designed[], trait: string, wanted: string): string {
  const seen = new Set<string>();
  for (let index = 0; index < SAMPLE + known.length; index++) {
    const { hash, set } = known[index - SAMPLE] ?? { hash: seededHash("values", index) };
    const value = valueIn(shoal.traits(hash, set), trait) ?? "";
    if (same(value, wanted)) return value;
    seen.add(value);
  }
  const choice = findWord(wanted, MAY_BE_LEFT_OUT[trait] ?? []);
  const advice = choice ? ` To choose it, use --set "${trait}=${choice}".` : "";
  throw new InputError(`No token has ${trait}=${quote(wanted)}. The values of ${trait} are: ${listed(seen)}.${advice}`);
}

export function same(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function listed(values: Iterable<string>): string {
  return [...new Set(values)].sort(new Intl.Collator("en", { numeric: true }).compare).join(", ");
}
