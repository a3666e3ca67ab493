// What an export changes in the script, and what that costs. Pure, so the studio's page uses it too.
import { GAS_PER_BYTE } from "../../../build/limits.ts";
import { printName } from "../../../build/text.ts";
import type { Palette } from "../../../src/api.ts";
import { isOwn } from "../../common/collection/format.ts";

/** An own palette as it stands in the seed table. */
export function printOwn({ seed, name, dark, colors }: Palette): string {
  const list = colors.map((color) => `"${color}"`).join(", ");
  return `{ seed: ${seed}, name: ${printName(name)}, dark: ${dark}, colors: [${list}] }`;
}

const entryOf = (palette: Palette): string => (isOwn(palette.seed) ? printOwn(palette) : `${palette.seed}`);

/** The build takes out the spaces, and shortens `true` and `false`. */
const bytesOf = (entries: string[]): number =>
  entries.reduce(
    (sum, entry) => sum + entry.replace(/(?<=[{:,]) | (?=})/g, "").replace(/true|false/, "!0").length + 1,
    0,
  );

const signed = (value: number): string => value.toLocaleString("en-US", { signDisplay: "exceptZero" });

/** Of a script that grows or shrinks by so much. */
export const describeCost = (bytes: number): string => `${signed(bytes)} bytes and ${signed(bytes * GAS_PER_BYTE)} gas`;

export const describeEdits = (gained: number, changed: number, lost: number): string =>
  `add ${gained}${changed > 0 ? `, change ${changed}` : ""} and remove ${lost}`;

export const NOTHING_TO_EXPORT = "The script has all of these already.";

/** One sentence on what exporting the kept palettes does to a script that carries others. */
export function describeExport(kept: Palette[], carried: Palette[]): string {
  const [after, before] = [kept.map(entryOf), carried.map(entryOf)];
  const missingFrom = (some: Palette[], others: Palette[]): number =>
    some.filter(({ seed }) => !others.some((other) => other.seed === seed)).length;
  const [gained, lost] = [missingFrom(kept, carried), missingFrom(carried, kept)];
  const changed = after.filter((entry) => !before.includes(entry)).length - gained;
  if (gained + lost + changed === 0) return NOTHING_TO_EXPORT;
  return `Export would ${describeEdits(gained, changed, lost)}: about ${describeCost(bytesOf(after) - bytesOf(before))}.`;
}
