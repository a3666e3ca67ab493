// What Shoal's commands print for a terminal: tables and single tokens, alone, joined, or among a report's prose.
import { InputError } from "../core/errors.ts";
import { counted } from "../core/progress.ts";
import { readHash, unwrap } from "../tokens/hash.ts";
import { isHash, isMeantAsHash, type Table } from "./table.ts";

/** Between the cells of a table that was printed for a terminal. */
export const PADDING = /\s{2,}/;
/** A line of a table's headings. */
const TABLE = /^(.* {2})?[Hh]ash {2}(.* )?edition( |$)/m;
/** A token that is printed down the page. */
const SINGLE = /^hash {2,}\w{51,66} *\n(\S.* {2}.*\n){0,100}?(Palette|edition) {2}/m;
const COMMENT = /^\s*(#(?!\d)|\/\/)/;
const SCRIPT_LINE = /^SHA-256 /;
/** `rarity` writes a token's number in its hash's cell. */
const NUMBER_FIRST = /^#\d+ /;

interface Item {
  line: number;
  fields: Map<string, string>;
  /** It stands among other words, where it can only mention a token that a table lists. */
  isMention?: boolean;
}

/** Undefined where the text holds nothing in Shoal's own form. */
export function readPrinted(text: string, name: string): Table | undefined {
  if (!TABLE.test(text) && !SINGLE.test(text)) return undefined;
  const items = readItems(text, name);
  const hashOf = ({ fields }: Item): string | undefined => readHash(fields.get("hash") ?? "").hash;
  const kept = items.filter(({ isMention }) => !isMention);
  const listed = new Set(kept.map(hashOf));
  const stray = items.find((item) => !listed.has(hashOf(item)));
  if (stray)
    throw new InputError(`${name}, line ${stray.line}: its hash is in no table. A token there needs a line to itself.`);
  const headings = new Set<string>();
  for (const { fields } of kept) for (const heading of fields.keys()) headings.add(heading);
  const rows = kept.map(({ line, fields }) => ({
    place: (): string => `line ${line}`,
    cells: Array.from(headings, (heading) => fields.get(heading) ?? ""),
  }));
  return { headings: [...headings], rows };
}

function readItems(text: string, name: string): Item[] {
  const items: Item[] = [];
  let headings: string[] | undefined;
  let single: Item | undefined;
  for (const [index, content] of text.split("\n").entries()) {
    if (COMMENT.test(content)) continue;
    const [line, cells] = [index + 1, content.trim().split(PADDING).map(unwrap)];
    const meant = SCRIPT_LINE.test(content) ? [] : content.trim().split(/\s+/).filter(isMeantAsHash);
    if (cells[0] === "hash" && cells.length === 2 && meant.length === 1) {
      [headings, single] = [undefined, { line, fields: new Map([["hash", cells[1]]]) }];
      items.push(single);
    } else if (meant.length === 0 && isHeadings(cells)) {
      [headings, single] = [cells.map((cell) => (cell === "Hash" ? "hash" : cell)), undefined];
    } else if (single && cells.length === 2 && !isHash(cells[1])) {
      single.fields.set(cells[0], cells[1]);
    } else if (headings && cells.length > 1) {
      if (cells.length < headings.length) {
        const fault = `it has ${counted(cells.length, "column")}, and its headings ${headings.length}`;
        throw new InputError(`${name}, line ${line}: ${fault}.`);
      }
      items.push({
        line,
        fields: new Map(headings.map((heading, at) => [heading, cells[at].replace(NUMBER_FIRST, "")])),
      });
    } else {
      const isMention = /\s/.test(content.trim());
      for (const hash of isMention ? meant.filter(isHash) : meant)
        items.push({ line, fields: new Map([["hash", hash]]), isMention });
      if (content.trim() && meant.length === 0) [headings, single] = [undefined, undefined];
    }
  }
  return items;
}

const isHeadings = (cells: string[]): boolean =>
  cells.length > 1 && (cells.includes("hash") || (cells.includes("Hash") && cells.includes("edition")));
