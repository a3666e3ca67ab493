// Text lists: one hash a line, or columns between commas, tabs, semicolons, bars or spaces.
import { parse } from "csv-parse/sync";
import { InputError, messageOf } from "../core/errors.ts";
import { unwrap } from "../tokens/hash.ts";
import { type Line, underHeadings } from "./headings.ts";
import { ADDRESSES, otherKind, saysHash, words } from "./names.ts";
import { isPrinted, readPrinted } from "./printed.ts";
import { isMeantAsHash, MOST_ENTRIES, type Row, refusePastLimit, resemblesHash, Table, underTitle } from "./table.ts";

const DELIMITERS = ["\t", ";", ",", "|"];
const LINES_SAMPLED = 200;
/** `#` with a delimiter straight after it heads a column of numbers, and `#N/A` is a spreadsheet's error. */
const COMMENT = /^\s*(#(?![,;|]|\t\S+\t|\t\S*hash|(N\/A|[A-Z/\d]+[!?])[,;|\t])|\/\/|;\s+\p{L}[^;]*$)/iu;
/** As in `#12,0x…`: a token's number, or a row that was commented out. */
const NUMBERED = /^\s*#\d+\b.*[a-z\d]{51}/i;
/** After a hash or a link, but not the number in "Shoal #12". */
const TRAILING_COMMENT = /^\s*([^\s,;|]{51,}) +(#|\/\/).*$/;
const LONG_WORD = /[a-z\d]{51}/i;
const CLOSED_FIELD = /(^|[,;\t|]) *"(?:[^"]|"")*"(?!")/g;
const OPEN_FIELD = /(^|[,;\t|]) *"/;
/** An empty row, a rule under the headings, or a Markdown fence. */
const FILLER = /^[-=:*_~\s]*$/;
/** A few words, perhaps a number or a file's name in brackets, then a mark and one hash. */
const LABELLED =
  /^[\s*"-]*([a-z][\w -]{0,30}?)(?: #?\d+| ?\([^)]*\))?[*"]*( *[:=,;\t]| )[\s*"`]*((?:0x)?[a-z\d]{51,64})\W*$/i;
const CHECKSUM_LINE = /^([\da-f]{64}) [ *](-|\S*[./]\w+|\S.*\.[a-z]\w{1,3})$/;

export function readTextTables(text: string, name: string, warnings: string[], wanted?: string): Table[] {
  // In a link that was copied from a page's source, the semicolon parts no columns.
  const source = text.replaceAll("&amp;", "&").split("\n", MOST_ENTRIES + 1);
  refusePastLimit(source.length, name);
  if (isPrinted(text)) return [readPrinted(source, name)];

  const kept = dropComments(source);
  // A column's number is meant for every line.
  const labelled = /^\d+$/.test(wanted ?? "") ? [] : takeLabelled(kept);
  const delimiter = findDelimiter(kept);
  const split = delimiter ? splitFields(kept, source, delimiter, name) : splitWords(kept, source);
  const lines = split.filter(({ cells }) => !cells.every((cell) => FILLER.test(cell)));
  const across = lines.length === 1 && wanted === undefined ? lines[0].cells.filter(Boolean) : [];
  // One line of hashes and nothing else is a list written across, as `echo` writes it.
  const isAcross = across.length > 1 && across.every(isMeantAsHash);
  const rows = isAcross ? across.map((cell) => ({ at: lines[0].at, cells: [cell], text: cell })) : lines;
  const table = underHeadings(rows, warnings, wanted);
  addTitles(table.rows, source);
  return [...labelled, table];
}

/** Comments become blank lines, so that the other lines keep their numbers. */
function dropComments(lines: string[]): string[] {
  const allNumbered = lines.every((line) => COMMENT.test(line) || !LONG_WORD.test(line));
  let inQuotes = false;
  return lines.map((line) => {
    if (!inQuotes && COMMENT.test(line) && !(allNumbered && NUMBERED.test(line))) return "";
    const kept = inQuotes ? line : line.replace(TRAILING_COMMENT, "$1");
    inQuotes = OPEN_FIELD.test(`${inQuotes ? '"' : ""}${kept}`.replace(CLOSED_FIELD, "$1"));
    return kept;
  });
}

/** In notes, receipts and the output of `sha256sum`, a line may call its hash something else. It moves to a table of that name. */
function takeLabelled(lines: string[]): Table[] {
  const tables = new Map<string, Table>();
  for (const [index, line] of lines.entries()) {
    const checksum = CHECKSUM_LINE.exec(line)?.[1];
    const [, label = "", mark = "", hash = checksum] = LABELLED.exec(line) ?? [];
    // In a table, the cell before a hash is more often a token's title than the hash's.
    if (!hash || (/[,;\t]/.test(mark) && !saysHash(label))) continue;
    // Only the label's end counts: "tx: " is a transaction, and "first sale, the blue one: " is not.
    const heading = checksum ? "checksum" : (/[^ ]+( (hash|id|\d+))?$/.exec(words(label))?.[0] ?? "");
    if ((otherKind(heading) ?? ADDRESSES) === ADDRESSES) continue;
    const table = tables.get(heading) ?? new Table();
    tables.set(heading, table);
    table.rows.push({ at: index + 1, columns: [table.column(heading)], cells: [hash] });
    lines[index] = "";
  }
  return [...tables.values()];
}

/** The lines between the rows are titles and comments. One with a hash in it speaks of that hash alone. */
function addTitles(rows: Row[], source: string[]): void {
  let parent: Row | undefined;
  for (const [index, row] of rows.entries()) {
    const above = source.slice(rows[index - 1]?.at, row.at - 1);
    for (const line of above) if (!LONG_WORD.test(line)) parent = underTitle(line) ?? parent;
    row.parent = parent;
  }
}

/** The delimiter is the mark that stands next to the hashes, whatever the other cells hold. */
function findDelimiter(lines: string[]): string | undefined {
  const filled = lines.filter((line) => line.trim());
  const long = filled.filter((line) => LONG_WORD.test(line));
  const sample = (long.length > 0 ? long : filled).slice(0, LINES_SAMPLED);
  // A tab that only indents a line, or trails it, parts nothing.
  const marks = DELIMITERS.filter((mark) => filled.some((line) => line.trim().includes(mark)));
  const isLoneHash = (cell: string): boolean => !/[,;|]/.test(cell) && resemblesHash(cell);
  const scores = marks.map(
    (mark) => sample.filter((line) => line.includes(mark) && line.split(mark).some(isLoneHash)).length,
  );
  if (Math.max(...scores) > 0) return marks[scores.indexOf(Math.max(...scores))];
  // With no hash to go by, any delimiter will do to find the heading and name the fault.
  return long.length > 0 ? undefined : marks.find((mark) => sample[0]?.includes(mark));
}

function splitFields(lines: string[], source: string[], delimiter: string, name: string): Line[] {
  const split: Line[] = [];
  let at = 1;
  // A space between a delimiter and a quote would hide the quote from the parser.
  const text = lines.join("\n").replaceAll(new RegExp(`(^|[${delimiter}])[ \u00a0]+"`, "gm"), '$1"');
  try {
    parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_quotes: true,
      relax_column_count: true,
      on_record(cells: string[], { lines: lastLine }: { lines: number }): undefined {
        const bare = cells.map((cell) => unwrap(cell).replace(TRAILING_COMMENT, "$1"));
        split.push({ at, cells: bare, text: cells.length === 1 ? source[at - 1] : cells.join(" ") });
        at = lastLine + 1;
      },
    });
  } catch (error) {
    const unclosed = (error as { code?: string }).code === "CSV_QUOTE_NOT_CLOSED";
    const fault = unclosed ? "a quote opens here and is never closed" : messageOf(error);
    throw new InputError(`${name}, line ${at}: ${fault}.`);
  }
  return split;
}

/** Bullets, numbers and remarks stand around the one hash of a line. With several on a line, every word is a cell. */
function splitWords(lines: string[], source: string[]): Line[] {
  const split = lines.map((line) => line.trim().split(/\s+/));
  const found = split.map((words) => words.filter(isMeantAsHash));
  const isWide = found.some((hashes) => hashes.length > 1);
  return lines.map((line, index) => {
    const cells = isWide ? split[index] : [found[index][0] ?? line];
    return { at: index + 1, cells: cells.map(unwrap), text: source[index] };
  });
}
