// Each list in a JSON file, at any depth, becomes a table. Lists at the same path, as in joined replies, are one.
import { InputError } from "../core/errors.ts";
import { parseOrNot } from "../core/json.ts";
import { parseValues } from "../core/jsonc.ts";
import { holdsFeatures, type Pair, readFeatures } from "./features.ts";
import { isHashHeading, mentionsHash, namesPlatform, namesSet, words } from "./names.ts";
import { isHash, lineAt, MOST_ENTRIES, type Row, refusePastLimit, Table, underTitle } from "./table.ts";

/** Where a list stands, and what it has from there. */
interface Place {
  tables: Map<string, Table>;
  path: string;
  parent?: Row;
  project?: object;
}

/** A comment or a Markdown fence on a line of its own, or a semicolon after a value. */
const NOT_JSON = /^[ \t]*(#|\/\/|```).*$|(?<=[\]}]);$/gm;
const BETWEEN_ITEMS = /,(?!\s*"[^"]*"\s*:)/;
const JSON_START = /^\s*([[{]\s*["'{}[\]]|\[[\d,\s]+\]\s*$)/;
/** A token's number, or a wallet's or a contract's address, perhaps with a number after it. */
const ID = /^((.*#)?\d+|(0x[\da-f]{40}|(tz\d|KT1)\w{33})(\W\d+)?)$/i;
/** The name of an object or a list of them, whose own lists are of one project. */
const PROJECT = /(^|\.)(projects?(_metadata)?|collections?|generative_?tokens?|fa)(\.(edges|nodes?))*$/i;

/** Undefined when the text does not begin as JSON does. */
export function readJsonTables(source: string, name: string): Table[] | undefined {
  const text = source.replace(NOT_JSON, "");
  if (!JSON_START.test(text)) return undefined;
  refusePastLimit(text.split(BETWEEN_ITEMS, MOST_ENTRIES + 1).length, name);
  try {
    const { values, fault } = parseValues(text);
    if (!fault) return tablesOf(values);
    throw new InputError(`${name}, line ${lineAt(text, fault.offset)}, is not valid JSON: ${words(fault.code)}.`);
  } catch (error) {
    throw error instanceof RangeError ? new InputError(`${name} is nested more than a list can be.`) : error;
  }
}

export function tablesOf(values: unknown[]): Table[] {
  const top: Place = { tables: new Map(), path: "" };
  for (const value of values) {
    if (Array.isArray(value) || isMap(value, values.length === 1)) addList(value as object, top);
    else addItem(value, top);
  }
  return [...top.tables.values()];
}

function addList(list: object, place: Place): void {
  if (Array.isArray(list)) for (const item of list) addItem(item, place);
  else for (const [key, item] of Object.entries(list)) addItem(item, place, key);
}

function addItem(item: unknown, place: Place, key?: string): void {
  // A list of plain values inside an array is a row of a table. Any other list in a list only groups its items.
  if (Array.isArray(item) ? key !== undefined || item.some(isObject) : isMap(item, false)) {
    addList(item as object, { ...place, parent: underTitle(key ?? "", place.parent) });
    return;
  }
  const { tables, path, parent, project } = place;
  const table = tables.get(path) ?? new Table(path);
  const row: Row = { columns: [], cells: [], at: table.rows.length + 1, parent: underTitle(key ?? "", parent) };
  tables.set(path, table);
  table.rows.push(row);

  const add = (given: unknown, heading: string, owner: Record<string, unknown> = {}): void => {
    // An indexer hands on a token's metadata as JSON inside a string.
    const value = typeof given === "string" && given.startsWith('{"') ? (parseOrNot(given) ?? given) : given;
    if (namesSet(heading)) row.sets = [...(row.sets ?? []), [heading, value]];
    const pairs = heading && (isAttributes(value) || holdsFeatures(heading)) ? readFeatures(value) : undefined;
    if (pairs) {
      row.features = (row.features ?? []).concat(pairs.filter(isFeature));
      row.hasOwnTraits ||= heading === "traits" && pairs.some(([name]) => name === "Palette");
      for (const [name, field] of pairs.filter((pair) => !isFeature(pair))) add(field, join(heading, name));
    } else if (!isObject(value)) {
      row.columns.push(table.column(heading));
      row.cells.push(String(value ?? ""));
    } else if (heading && (Array.isArray(value) || isMap(value, true))) {
      const inner = join(path, heading);
      const { name, id, project_id = id } = PROJECT.test(inner.replace(/\.[^.]*$/, "")) ? owner : {};
      const project = (name ?? project_id) ? { name, id: project_id } : undefined;
      addList(value, { tables, path: inner, parent: underTitle(heading, row), project });
    } else for (const [name, field] of Object.entries(value)) add(field, join(heading, name), Object(value));
  };
  if (project && isObject(item) && !Array.isArray(item)) add(project, "project");
  add(item, "");
  if (key !== undefined) add(key, "key");
}

/** Metadata's way to write features, whatever the list is called. */
const isAttributes = (value: unknown): boolean =>
  Array.isArray(value) && value.length > 0 && value.every((item) => typeof item?.trait_type === "string");

/** Some projects give a token's hash among its features. */
const isFeature = ([name, value]: Pair): boolean =>
  !isObject(value) && !/hash|seed/i.test(name) && !isHash(String(value));

/** Whether an object is a list with keys: numbers, addresses or hashes, or with `byTitle` any titles of tokens. */
function isMap(value: unknown, byTitle: boolean): boolean {
  if (!isObject(value) || Array.isArray(value)) return false;
  const entries = Object.entries(value);
  if (entries.length > 0 && entries.every(([key]) => ID.test(key) || isHash(key))) return true;
  const isToken = (item: unknown): boolean =>
    isObject(item) ? Object.keys(item).some(isHashHeading) : typeof item === "string" && isHash(item);
  const isTitle = (key: string): boolean =>
    namesPlatform(key) || (!mentionsHash(key) && !/^(token|mint|project|contract|id$)/i.test(key));
  return byTitle && entries.length > 1 && entries.every(([key, item]) => isToken(item) && isTitle(key));
}

const join = (path: string, key: string): string => (path ? `${path}.${key}` : key);

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
