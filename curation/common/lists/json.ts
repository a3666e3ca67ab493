// Each list in a JSON file, at any depth, becomes a table. Lists at the same path, as in joined replies, are one.
import { InputError } from "../core/errors.ts";
import { holdsFeatures, type Pair, readFeatures } from "./features.ts";
import { lineAt, readJsonValues } from "./json-values.ts";
import { isHashHeading, mentionsHash } from "./names.ts";
import { isHash, type Row, type Table } from "./table.ts";

/** An item's plain values, under headings such as `token.hash`. An item that is itself plain has the heading "". */
type Fields = Map<string, string>;
type Item = { fields: Fields } & Pick<Row, "features" | "hasOwnTraits">;
type Lists = Map<string, Item[]>;

/** The heading of a map's keys. */
export const KEY = "key";
/** A token's number, or a wallet's or a contract's address, perhaps with a number after it. */
const ID = /^((.*#)?\d+|(0x[\da-f]{40}|(tz\d|KT1)\w{33})(\W\d+)?)$/i;
/** The name of an object or a list of them, whose own lists are of one project. */
const PROJECT = /(^|\.)(projects?(_metadata)?|collections?|generative_?tokens?|fa)(\.(edges|nodes?))*$/i;
const MOST_FIELDS = 2000;

/** Undefined when the text does not begin as JSON does. */
export function readJsonTables(text: string, name: string): Table[] | undefined {
  const values = readJsonValues(text, name);
  if (!values) return undefined;
  const lists: Lists = new Map();
  for (const value of values) {
    if (Array.isArray(value) || isMap(value, values.length === 1)) addList(lists, value as object, "");
    else addItem(lists, value, "");
  }
  return [...lists].map(([path, items]) => toTable(path, items, text, name)).filter(({ headings }) => headings.length);
}

function addList(lists: Lists, list: object, path: string, project?: object): void {
  if (Array.isArray(list)) for (const item of list) addItem(lists, item, path, undefined, project);
  else for (const [key, item] of Object.entries(list)) addItem(lists, item, path, key, project);
}

function addItem(lists: Lists, item: unknown, path: string, key?: string, project?: object): void {
  // A list of plain values inside an array is a row of a table. Any other list in a list only groups its items.
  const isGroup = Array.isArray(item) ? key !== undefined || item.some(isObject) : isMap(item, false);
  if (isGroup) {
    addList(lists, item as object, path, project);
    return;
  }
  const fields: Fields = new Map();
  const items = lists.get(path) ?? [];
  lists.set(path, items);
  const entry: Item = { fields };
  items.push(entry);

  const add = (value: unknown, heading: string, owner?: Record<string, unknown>): void => {
    const inner = unpack(value);
    const pairs = isAttributes(inner) || holdsFeatures(heading) ? readFeatures(inner) : undefined;
    if (pairs && heading) {
      entry.features = (entry.features ?? []).concat(pairs.filter(isFeature));
      entry.hasOwnTraits ||= heading === "traits" && pairs.some(([name]) => name === "Palette");
      for (const [name, field] of pairs.filter((pair) => !isFeature(pair))) add(field, join(heading, name));
    } else if (!isObject(inner)) fields.set(heading, String(inner ?? ""));
    else if (heading && (Array.isArray(inner) || isMap(inner, true))) {
      const isOfProject = PROJECT.test(join(path, heading).replace(/\.[^.]*$/, ""));
      const { name, id, project_id = id } = (isOfProject && owner) || {};
      addList(lists, inner, join(path, heading), (name ?? project_id) ? { name, id: project_id } : undefined);
    } else for (const [name, field] of Object.entries(inner)) add(field, join(heading, name), Object(inner));
  };
  if (project && isObject(item) && !Array.isArray(item)) add(project, "project");
  add(item, "");
  if (key !== undefined && !fields.has(KEY)) fields.set(KEY, key);
}

/** An indexer hands on a token's metadata as JSON inside a string. */
function unpack(value: unknown): unknown {
  if (typeof value !== "string" || !value.startsWith('{"')) return value;
  try {
    return readJsonValues(value, "")?.[0];
  } catch {
    return value;
  }
}

/** Metadata's way to write features, whatever the list is called. */
function isAttributes(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && value.every((item) => typeof item?.trait_type === "string");
}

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
  const isTitle = (key: string): boolean => !mentionsHash(key) && !/^(token|mint|project|contract|id$)/i.test(key);
  return byTitle && entries.length > 1 && entries.every(([key, item]) => isToken(item) && isTitle(key));
}

function toTable(path: string, items: Item[], text: string, name: string): Table {
  // A hash alone may stand among objects that hold one.
  if (items.some(({ fields }) => fields.has("hash"))) {
    for (const { fields } of items) if (fields.has("")) fields.set("hash", fields.get("") ?? "").delete("");
  }
  const names = new Set<string>();
  for (const { fields } of items) for (const heading of fields.keys()) names.add(heading);
  if (names.size > MOST_FIELDS) throw new InputError(`${name} has a list with over ${MOST_FIELDS} different fields.`);
  const headings = [...names];
  const rows = items.map(({ fields, features, hasOwnTraits }, index) => {
    const cells = headings.map((heading) => fields.get(heading) ?? "");
    const place = (column: number): string => {
      // Parsing keeps no positions, so the value is looked for in the text.
      const written = JSON.stringify(cells[column] ?? "");
      const at = text.indexOf(written);
      const line = at >= 0 && at === text.lastIndexOf(written) ? `line ${lineAt(text, at)}, ` : "";
      return `${line}item ${index + 1}`;
    };
    return { cells, place, features, hasOwnTraits };
  });
  return { path, headings, rows };
}

function join(path: string, key: string): string {
  return path ? `${path}.${key}` : key;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
