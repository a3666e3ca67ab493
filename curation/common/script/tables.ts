// The three tables that the tools write for the build: TypeScript in a checkout's src/, and JSON in an artwork.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { EXPORTED, type TableName } from "../../../build/artwork/artwork.ts";
import { TABLE_FILES } from "../../../build/stand-ins.ts";
import { HOME, IN_ARTWORK } from "../core/home.ts";

export const tablePath = (name: TableName): string => join(HOME.root, (IN_ARTWORK ? EXPORTED : TABLE_FILES)[name]);

/** One that is missing is only a table that needs an export. */
export const readSource = (table: string): Promise<string> => readFile(table, "utf8").catch(() => "");

/** One entry a line, so that one change is one line of a diff. */
export function printJsonTable(table: object | null): string {
  const isList = Array.isArray(table);
  const rows = Object.entries(table ?? {}).map(([key, row]) => `  ${isList ? "" : `"${key}": `}${JSON.stringify(row)}`);
  if (rows.length === 0) return `${JSON.stringify(table)}\n`;
  return `${isList ? "[" : "{"}\n${rows.join(",\n")}\n${isList ? "]" : "}"}\n`;
}
