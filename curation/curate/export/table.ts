// The table of choices: how a designed token reaches a chain, which knows only its hash.
import type { Designs } from "../../common/collection/designs.ts";
import { IN_ARTWORK } from "../../common/core/home.ts";
import { printJsonTable, tablePath } from "../../common/script/tables.ts";
import { printDesign } from "./cost.ts";

export const DESIGN_TABLE = tablePath("choices");

export function printDesignTable(designs: Designs): string {
  if (IN_ARTWORK) return printJsonTable(designs);
  const lines = Object.entries(designs).map(([hash, set]) => `  ${printDesign(hash, set)},\n`);
  return `// Written by \`shoal export\` from the collection file. Do not edit it by hand.
// biome-ignore-all format: the export lays it out
import type { Choices } from "../api.ts";

/** A chain knows only the hash, so the choices of each starred token stand here. */
export const DESIGNS: Record<string, Choices> = {
${lines.join("")}};
`;
}
