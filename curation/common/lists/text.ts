// Text lists: one hash a line, or columns between commas, tabs, semicolons, bars or spaces.
import { parse } from "csv-parse/sync";
import { InputError, messageOf } from "../core/errors.ts";
import { unwrap } from "../tokens/hash.ts";
import { EDITION_REMARK } from "./stated.ts";
import { isHash, isMeantAsHash, type Row, resemblesHash } from "./table.ts";

const DELIMITERS = ["\t", ";", ",", "|"];
const LINES_SAMPLED = 200;
/** `#` with a delimiter straight after it is the heading of a column of numbers. */
const COMMENT = /^\s*(#(?![,;|]|\t\S+\t|\t\S*hash)|\/\/|;\s+\p{L}[^;]*$)/iu;
/** A spreadsheet's error in a row's first cell. */
const ERROR_CELL = /^#(N\/A|[A-Z/\d]+[!?])[,;|\t]/;
/** As in `#12,0x…`: a token's number, or a row that was commented out. */
const NUMBERED = /^\s*#\d+\b/;
const NUMBER_REMARK = / #\d+\b/;
/**
 * How a printed row ends, so that one which is picked out from under the headings still names its script. It follows a
 * figure or a table's padding, as the last word of a remark does not.
 */
export const ROW_SCRIPT =
  /(?:\s\s|(?:\s#?\d+|\s(?:0x)?[\da-f]{8,}|\s-|\syes|\sno)\s)(?:edition-(\d{1,15})|draft-([\da-f]{8}))\s*$/i;
const LONG_WORD = /[a-z\d]{51}/i;
const CLOSED_FIELD = /(^|[,;\t|]) *"(?:[^"]|"")*"(?!")/g;
const OPEN_FIELD = /(^|[,;\t|]) *"/;
/** An empty row, a rule under the headings, or a Markdown fence. */
const FILLER = /^[-=:*_~\s]*$/;

/** The rows that hold anything, titles and headings among them. */
export function readTextRows(text: string, name: string, warnings: string[]): Row[] {
  // In a link that was copied from a page's source, the semicolon parts no columns.
  const lines = dropComments(text.replaceAll("&amp;", "&").split("\n"), warnings);
  const delimiter = findDelimiter(lines);
  const rows = delimiter ? splitFields(lines, delimiter, name, warnings) : splitWords(lines);
  return rows.filter(({ cells }) => !cells.every((cell) => FILLER.test(cell)));
}

function row(line: number, cells: string[]): Row {
  return { place: () => `line ${line}`, cells: cells.map(unwrap) };
}

/** Comments become blank lines, so that the other lines keep their numbers. */
function dropComments(lines: string[], warnings: string[]): string[] {
  const allNumbered = lines.every((line) => COMMENT.test(line) || !LONG_WORD.test(line));
  let inQuotes = false;
  return lines.map((line, index) => {
    if (!inQuotes && COMMENT.test(line) && !ERROR_CELL.test(line)) {
      const mayBeRow = /^\s*#(?!0x)[^\s,;|]/.test(line) && LONG_WORD.test(line) && !isHash(line.trim().slice(1));
      if (mayBeRow && allNumbered && NUMBERED.test(line)) return line;
      if (mayBeRow) warnings.push(`line ${index + 1} begins with #, so it is a comment and its hash is left out`);
      return "";
    }
    const commented = inQuotes || ROW_SCRIPT.test(line) ? undefined : /^\s*(\S+) +(#|\/\/)/.exec(line);
    if (commented && isHash(commented[1])) return commented[1] + keptOfComment(line);
    inQuotes = OPEN_FIELD.test(`${inQuotes ? '"' : ""}${line}`.replace(CLOSED_FIELD, "$1"));
    return line;
  });
}

/** What a comment after a hash says of its token. An edition stays behind a #, since the other words may deny it. */
function keptOfComment(line: string): string {
  const edition = EDITION_REMARK.exec(line)?.[1];
  return `${NUMBER_REMARK.exec(line)?.[0] ?? ""}${edition ? ` # edition ${edition}` : ""}`;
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

function splitFields(lines: string[], delimiter: string, name: string, warnings: string[]): Row[] {
  const rows: Row[] = [];
  let line = 1;
  // A space between a delimiter and a quote would hide the quote from the parser.
  const text = lines.join("\n").replaceAll(new RegExp(`(^|[${delimiter}])[ \u00a0]+"`, "gm"), '$1"');
  try {
    parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_quotes: true,
      relax_column_count: true,
      on_record(cells: string[], { lines: lastLine }: { lines: number }): undefined {
        const runOn = cells.flatMap((cell) => cell.split("\n").slice(1));
        if (runOn.some((part) => LONG_WORD.test(part))) {
          warnings.push(`a quoted cell runs from line ${line} to ${lastLine}, and the hashes inside it are left out`);
        }
        rows.push(row(line, cells));
        line = lastLine + 1;
      },
    });
  } catch (error) {
    const unclosed = (error as { code?: string }).code === "CSV_QUOTE_NOT_CLOSED";
    const fault = unclosed ? "a quote opens here and is never closed" : messageOf(error);
    throw new InputError(`${name}, line ${line}: ${fault}.`);
  }
  return rows;
}

function splitWords(lines: string[]): Row[] {
  const split = lines.map((line) => line.trim().split(/\s+/));
  const found = split.map((words) => words.filter(isMeantAsHash));
  if (found.some((hashes) => hashes.length > 1)) return split.map((words, index) => row(index + 1, words));
  // Bullets, numbers and remarks stand around the one hash of a line.
  return lines.map((line, index) => ({ ...row(index + 1, [found[index][0] ?? line]), line }));
}
