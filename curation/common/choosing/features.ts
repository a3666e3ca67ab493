// Holds the features that a list records against the traits that each script gives that token.
import type { Traits } from "../../../src/api.ts";
import type { Script } from "../script/script.ts";
import { type Designed, findClash } from "../tokens/choices.ts";
import { OPTIONAL_TRAITS, withUnlisted } from "../tokens/optional.ts";
import { PALETTE, type Recorded } from "../tokens/token.ts";
import { explainFeatures, hasOwnChoices } from "./explain.ts";
import { isSameValue, plainValue } from "./values.ts";

export interface Likeness {
  /**
   * - `fits`: they are a script's traits, too many or too peculiar to agree by chance.
   * - `changed`: they are Shoal's kind, but no script here gives them.
   * - `differs`: a few with Shoal's names, and other values.
   * - `foreign`: another project's.
   * - `unknown`: there are none, or too few to tell.
   */
  kind: "fits" | "changed" | "differs" | "foreign" | "unknown";
  /** The scripts that give them, the likeliest first. */
  scripts: Script[];
  /** Those that were held against the scripts. */
  traits: Traits;
}

interface Comparison {
  script: Script;
  /** How many of the script's traits are recorded, and how many of those are wrong. */
  shared: number;
  wrong: number;
  missing: number;
  isPeculiar: boolean;
}

const ANY_HASH = `0x${"1".repeat(64)}`;

/** Gives the likeness of a record. With no token, only the features' names can be judged. */
export function likenessTo(scripts: Script[]): (record: Recorded, token?: Designed) => Likeness {
  const namesOf = scripts.map(({ shoal }) => Object.keys(shoal.traits(ANY_HASH)).map((name) => name.toLowerCase()));
  const known = new Set([...namesOf.flat(), ...OPTIONAL_TRAITS.map((name) => name.toLowerCase())]);
  const hasMostNames = (traits: Traits): boolean =>
    namesOf.some((names) => 2 * names.filter((name) => name in traits).length > names.length);

  return ({ features, columns = {}, values }, token) => {
    const able = token?.set ? scripts.filter(({ shoal }) => !findClash(shoal, token)) : scripts;
    // Such choices are refused later, with their reason.
    if (able.length === 0) return { kind: "unknown", scripts: [], traits: {} };
    if (values && token) return byValues(values, token, able);
    // A column called Size or Frame may well be a print's.
    const inColumns = hasMostNames(columns) ? columns : PALETTE in columns ? { [PALETTE]: columns[PALETTE] } : {};
    const traits = { ...inColumns, ...features };
    const isForeign = Object.keys(features ?? {}).some((name) => !known.has(name));
    const hasShared = Object.keys(traits).some((name) => known.has(name));
    if (!token || !hasShared) {
      return { kind: hasMostNames(traits) ? "changed" : isForeign ? "foreign" : "unknown", scripts: [], traits };
    }
    const compared = compareAll(traits, token, able);
    // Only an artwork has families, and one may deal all else as Shoal does.
    if (features?.family) for (const one of compared) if (!one.script.shoal.values?.Family) one.wrong++;
    const fitting = compared
      .filter(({ shared, wrong }) => shared > 0 && wrong === 0)
      .sort((one, other) => other.shared - one.shared || one.missing - other.missing);
    const [best] = fitting;
    if (best?.isPeculiar) {
      const equals = fitting.filter(({ shared, missing }) => shared === best.shared && missing === best.missing);
      return { kind: "fits", scripts: equals.map(({ script }) => script), traits };
    }
    if (compared.some(({ isPeculiar }) => isPeculiar)) return { kind: "changed", scripts: [], traits };
    const kind = isForeign ? "foreign" : best ? "unknown" : "differs";
    return { kind, scripts: fitting.map(({ script }) => script), traits };
  };
}

/** Where none of an artwork's scripts deals these features, an owner may have chosen them. */
function compareAll(recorded: Traits, token: Designed, scripts: Script[]): Comparison[] {
  const compared = scripts.map((script) => compare(recorded, token, script));
  if (compared.some(({ script, shared, wrong }) => script.artwork && shared > 0 && wrong === 0)) return compared;
  return compared.map((asDealt) => {
    const { script } = asDealt;
    const [set] = hasOwnChoices(script.shoal, token) ? [] : explainFeatures(script, token.hash, recorded);
    return set ? compare(recorded, { hash: token.hash, set }, script) : asDealt;
  });
}

function compare(recorded: Traits, { hash, set }: Designed, script: Script): Comparison {
  const comparison = { script, shared: 0, wrong: 0, missing: 0, isPeculiar: false };
  const listed = script.shoal.traits(hash, set);
  for (const [name, value] of Object.entries(withUnlisted(listed))) {
    const key = name.toLowerCase();
    if (recorded[key] === undefined) {
      if (name in listed) comparison.missing++;
      continue;
    }
    comparison.shared++;
    if (!isSameValue(recorded[key], value)) comparison.wrong++;
    // Palettes have invented names, which no other project deals to the same hash.
    else if (key === PALETTE) comparison.isPeculiar = true;
  }
  comparison.isPeculiar ||= comparison.shared > comparison.missing;
  return comparison;
}

/** A row with no headings may hold anything, so its cells can only speak for a script. */
function byValues(values: string[], { hash, set }: Designed, scripts: Script[]): Likeness {
  const cells = new Set(values.map(plainValue));
  const fitting = scripts.filter(({ shoal }) =>
    Object.values(shoal.traits(hash, set)).every((value) => cells.has(plainValue(value))),
  );
  return { kind: fitting.length > 0 ? "fits" : "unknown", scripts: fitting, traits: {} };
}
