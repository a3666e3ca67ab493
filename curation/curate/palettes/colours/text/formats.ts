// JSON, markup and tables each have a parser, which says under what key and in which record a value stands.
// A page reads colours too, so the CSV parser is the build that needs no Node.
import { parse } from "csv-parse/browser/esm/sync";
import { Parser } from "htmlparser2";
import { type JSONPath, visit } from "jsonc-parser";
import { InputError, messageOf } from "../../../../common/core/errors.ts";
import { cut, type Item, type Place } from "./items.ts";
import { CHANNEL_SETS } from "./levels.ts";
import { isHex } from "./notation.ts";

const DEEPEST_JSON = 100;
const HEADING = /^[^\d:={<[]*$/;
const COLOUR_COLUMN = /^(hex( ?(code|value|colou?r))?|rgb|hs[lvb])$/;
const DELIMITERS = ["\t", ";", ",", "|", " "];
const SHORT_NUMBER = /(^|[\s,;|"])\d{1,3}([\s,;|".]|$)/;

const fromText = (text: string, line: number): Item[] => cut(text, { key: "", record: `${line}`, line });

/** A list is part of the object that holds it, and a list within a list is a record of its own. */
function placeInJson(path: JSONPath, line: number): Place {
  const isListed = typeof path.at(-1) === "number" && typeof path.at(-2) !== "number";
  const name = path.findLast((step) => typeof step === "string") ?? "";
  const key = isHex(name) ? "" : `${name.toLowerCase()}${isListed ? "[]" : ""}`;
  return { key, record: `/${path.slice(0, isListed ? -2 : -1).join("/")}`, line };
}

function fromJson(text: string): Item[] | undefined {
  const items: Item[] = [];
  let isJson = /^\s*[[{/]/.test(text);
  let row: Item | undefined;
  const open = (...[, , , , path]: [number, number, number, number, () => JSONPath]): void => {
    if (path().length > DEEPEST_JSON)
      throw new InputError(`JSON is read to a depth of ${DEEPEST_JSON}, and no deeper.`);
    row = undefined;
  };
  if (!isJson) return undefined;
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onComment: (offset, length, line) => items.push(...fromText(text.slice(offset, offset + length), line + 1)),
      onObjectProperty: (name, _offset, _length, line, _column, path) => {
        row = undefined;
        if (/^#|^(?=.*\d)[0-9a-f]{6}$/i.test(name)) items.push(...cut(name, placeInJson([...path(), name], line + 1)));
      },
      onLiteralValue: (value, _offset, _length, line, _column, path) => {
        if (value === null || typeof value === "boolean") return;
        const found = cut(`${value}`, placeInJson(path(), line + 1));
        const isLevel = Number.isFinite(Number(value)) && found[0]?.kind === "numbers";
        if (isLevel && row) row.text += ` ${value}`;
        else items.push(...found);
        row = isLevel ? (row ?? found[0]) : undefined;
      },
      onError: () => {
        isJson = false;
      },
    },
    { allowTrailingComma: true },
  );
  return isJson ? items : undefined;
}

function fromMarkup(text: string): Item[] | undefined {
  if (!/^[ \t]*<[a-z?!]/im.test(text)) return undefined;
  const items: Item[][] = [];
  let [line, counted] = [1, 0];
  const lineNow = (): number => {
    line += text.slice(counted, parser.startIndex).split("\n").length - 1;
    counted = Math.max(counted, parser.startIndex);
    return line;
  };
  const parser: Parser = new Parser({
    onopentag: (_name, attributes) => {
      const place = { record: `<${parser.startIndex}>`, line: lineNow() };
      for (const [key, value] of Object.entries(attributes))
        items.push(cut(value, { ...place, key: key === "style" ? "" : key }));
    },
    ontext: (inside) => items.push(fromText(inside, lineNow())),
    oncomment: (inside) => items.push(fromText(`/* ${inside} */`, lineNow())),
  });
  parser.end(text);
  return items.flat();
}

/** The keys, if these cells name a table's columns. With no numbers below it, "red, green, blue" is three colours. */
function keysOf(cells: string[], delimiter: string, isAboveNumbers: boolean): string[] | undefined {
  const names = cells.map((cell) =>
    cell
      .replace(/["'`*]/g, "")
      .trim()
      .toLowerCase(),
  );
  const hasChannels = isAboveNumbers && CHANNEL_SETS.some(({ keys }) => keys.every((key) => names.includes(key)));
  // Among words with spaces between them, "hex" is more likely part of a title.
  const hasColours = delimiter !== " " && names.some((name) => COLOUR_COLUMN.test(name));
  if (names.length < 2 || !HEADING.test(cells.join()) || !(hasChannels || hasColours)) return undefined;
  return names.map((name) => (COLOUR_COLUMN.test(name) ? name.slice(0, 3) : name || "column"));
}

function fromTable(text: string): Item[] | undefined {
  const lines = text.split("\n").map((line) => line.replace(/ +/g, " ").replace(/^ | $/g, ""));
  const lastWithNumbers = lines.findLastIndex((line) => SHORT_NUMBER.test(line));
  const delimiters = lines.map((line, at) => DELIMITERS.find((by) => keysOf(line.split(by), by, at < lastWithNumbers)));
  const start = delimiters.findIndex(Boolean);
  const delimiter = delimiters[start];
  if (!delimiter) return undefined;
  const options = { delimiter, relax_column_count: true, relax_quotes: true, raw: true, info: true };
  let keys: string[] = [];
  try {
    const rows = parse(lines.slice(start).join("\n"), options) as unknown as Row[];
    const items = rows.flatMap(({ record: cells, raw, info }) => {
      const line = start + info.lines;
      const heading = keysOf(cells, delimiter, line <= lastWithNumbers);
      keys = heading ?? keys;
      if (heading) return [];
      if (cells.length < 2 || cells.slice(keys.length).some(Boolean)) return fromText(raw, line);
      return keys.flatMap((key, at) => cut(cells[at] ?? "", { key, record: `${line}`, line }));
    });
    return [...fromText(lines.slice(0, start).join("\n"), 1), ...items];
  } catch (error) {
    throw new InputError(`The table from line ${start + 1} cannot be read. ${messageOf(error)}`);
  }
}

interface Row {
  record: string[];
  raw: string;
  info: { lines: number };
}

export const itemsOf = (text: string): Item[] =>
  fromJson(text) ?? fromMarkup(text) ?? fromTable(text) ?? fromText(text, 1);
