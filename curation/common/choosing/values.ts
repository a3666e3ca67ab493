// A trait's value as a list records it.
import type { Traits } from "../../../src/api.ts";
import { unwrap } from "../tokens/hash.ts";

/** Tables and spreadsheets change a value's case, spaces and quotes, and write 8 as 8.0. */
export const plainValue = (value: unknown): string =>
  unwrap(String(value))
    .replace(/\s+/g, " ")
    .replace(/^(\d+)[.,]0+$/, "$1")
    .toLowerCase();

export const isSameValue = (one: unknown, other: unknown): boolean =>
  one === other || plainValue(one) === plainValue(other);

/** A stamp has the script's own names, and a list has them in lower case. */
export const recordedValue = (recorded: Traits, name: string): string | undefined =>
  (recorded[name] ?? recorded[name.toLowerCase()]) || undefined;
