// A token's features, in each of the ways that platforms write them.
import { parseValues } from "../core/jsonc.ts";
import { squashed } from "./names.ts";

export type Pair = [name: string, value: unknown];

/** The fields that hold a token's features. */
const HOLDER = /^(token)?(features|attributes|traits)(json)?$/;
/** The column of one feature: `features.Wind`, `Trait: Wind`, `attributes[Wind]`, `trait_Wind`. */
const FEATURE_HEADING =
  /^(?:.*\.)?(?:feature|attribute|trait)s?(?: *[.:_/[] *| - )(?!(?:count|type|value|rarity|score)s?$)(\p{L}[^.\]]*)\]?$/iu;
const NAME_FIELDS = ["trait_type", "traitType", "trait", "name", "key"];
const WORDED = /^([^:=]+?)(?:: | ?= ?)(.*)$/s;
/** Any project's token may have these, whatever its script reports. */
const OF_EVERY_PROJECT =
  /^(artist|creator|author|project|collection|series|platform|license|year|edition|token|mint|invocation|iteration|rarity|trait)(name|id|number|size|rank|score|count)?$/;
const PYTHON_WORD = /'((?:[^'\\]|\\.)*)'|"(?:[^"\\]|\\.)*"|\b(True|False|None)\b/g;

export const holdsFeatures = (heading: string): boolean =>
  /feat|attr|trait/i.test(heading) && HOLDER.test(squashed(heading.replace(/^.*\./, "")));

/** The feature that has this column to itself. */
export const featureUnder = (heading: string): string | undefined =>
  holdsFeatures(heading) ? undefined : FEATURE_HEADING.exec(heading)?.[1];

export const isFeatureName = (name: string): boolean => !OF_EVERY_PROJECT.test(name.toLowerCase().replace(/[ _]/g, ""));

/** Undefined where the value is in none of the known forms. */
export function readFeatures(value: unknown): Pair[] | undefined {
  if (typeof value === "string") return fromText(value.trim());
  if (typeof value !== "object" || value === null) return undefined;
  if (!Array.isArray(value)) return Object.entries(value);
  const pairs = value.map(pairOf);
  return pairs.every((pair) => pair !== undefined) ? fromArtBlocks(pairs) : undefined;
}

function pairOf(item: unknown): Pair | undefined {
  if (typeof item === "string") return worded(item);
  if (typeof item !== "object" || item === null) return undefined;
  // objkt wraps each in an object of its own.
  const fields: Record<string, unknown> = Object("attribute" in item ? item.attribute : item);
  if (!("value" in fields)) return undefined;
  const name = NAME_FIELDS.map((field) => fields[field]).find((name) => typeof name === "string");
  return name ? [name, fields.value] : (worded(String(fields.value)) ?? [String(fields.value), "yes"]);
}

function worded(text: string): Pair | undefined {
  const [, name, value] = WORDED.exec(text) ?? [];
  return name ? [name.trim(), value] : undefined;
}

/** Art Blocks files them all under the project's name, as "Form: Wave", and adds "All Shoals". */
function fromArtBlocks(pairs: Pair[]): Pair[] {
  const counts = new Map<string, number>();
  for (const [name] of pairs) counts.set(name, (counts.get(name) ?? 0) + 1);
  return pairs.flatMap(([name, value]): Pair[] => {
    if (typeof value !== "string") return [[name, value]];
    const isProject = counts.get(name) !== 1;
    const inner = isProject ? worded(value) : undefined;
    // The plural may change the name's end.
    const isAll = value.startsWith(`All ${isProject ? "" : name.slice(0, -2)}`);
    return inner ? [inner] : isAll ? [] : [[name, value]];
  });
}

/** A spreadsheet's cell holds JSON, Python's way to write it, or "Form: Wave; Size: Bold". */
function fromText(text: string): Pair[] | undefined {
  if (!/^[[{]/.test(text)) return readFeatures(text.split(/\s*[;,|\n]\s*(?=[^:=;,|]+[:=])/));
  const json = text.replace(PYTHON_WORD, (word, quoted?: string, constant?: string) =>
    constant === "None" ? "null" : quoted === undefined && !constant ? word : JSON.stringify(quoted ?? constant),
  );
  const { values, fault } = parseValues(json);
  return fault ? undefined : readFeatures(values[0]);
}
