// Tells a text list's title and headings from its tokens, without ever taking a bad first hash for a title.
import { PICTURE_ENDING } from "../stamps/kind.ts";
import { quote, readHash, unwrap } from "../tokens/hash.ts";
import { isHashHeading, isSameHeading, mentionsHash, otherKind } from "./names.ts";
import { PADDING } from "./printed.ts";
import { isHash, isMeantAsHash, resemblesHash, Table } from "./table.ts";

export interface Line {
  /** From 1. */
  at: number;
  cells: string[];
  /** All its words, with any comment. */
  text: string;
}

/** The heading of a list of one column. Any other line above it is a title, even if it speaks of wallets. */
const LONE_HEADING =
  /^(((token|mint|generation|iteration|tx|txn|transaction|block|order|operation)[\s_-]?)?(hash(es)?|seeds?)|(tx|txn|transaction|token)[\s_-]?ids?|(tx|txn|transaction|checksum)s?|sha-?256):?$/i;
const TOTAL = /^(grand )?(totals?|sum)\b/i;

const filled = ({ cells }: Line): string[] => cells.filter(Boolean);

export function underHeadings(given: Line[], warnings: string[], wanted?: string): Table {
  const lines = splitAtSpaces(given) ?? given;
  const first = lines.findIndex(({ cells }) => cells.some(isHash));
  const above = first < 0 ? lines : lines.slice(0, first);
  const width = (lines[first] ?? lines.at(-1))?.cells.filter(Boolean).length ?? 0;
  const known = findHeadings(above, width > 1, wanted);
  const start = known ? lines.indexOf(known) + 1 : firstToken(above, first < 0, width);

  const top = lines.slice(0, start).filter((line) => line !== known);
  const isStray = (line: Line): boolean => width === 1 && filled(line).length === 1 && couldBeToken(filled(line)[0]);
  const titles = known ? [] : top.filter((line) => !isStray(line));
  for (const line of titles) {
    warnings.push(`line ${line.at} is taken for a title or headings: ${quote(filled(line).join(", "))}`);
  }
  const headings = (known ?? (width > 1 ? titles.at(-1) : undefined))?.cells ?? [];
  // Files joined end to end repeat their headings.
  const repeated = headings.join("\n");
  const tokens = [...top.filter(isStray), ...lines.slice(start).filter(({ cells }) => cells.join("\n") !== repeated)];
  const last = tokens.at(-1);
  if (last && TOTAL.test(filled(last)[0]) && !last.cells.some(resemblesHash)) {
    warnings.push(`line ${last.at} is taken for a row of totals`);
    tokens.pop();
  }
  return toTable(headings.length === 1 ? ownHeadingFirst(headings[0]) : headings, tokens);
}

function toTable(headings: string[], lines: Line[]): Table {
  const table = new Table();
  const width = lines.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  const columns = Array.from({ length: width }, (_, at) => table.addColumn(headings[at] ?? ""));
  table.rows = lines.map(({ at, cells, text }) => {
    const isInWords = headings.length === 0 || (cells.length === 1 && text !== cells[0]);
    return { at, columns, cells, ...(isInWords && { remark: text }) };
  });
  return table;
}

function findHeadings(above: Line[], isWide: boolean, wanted: string = ""): Line | undefined {
  const candidates = above.filter((line) => {
    const cells = filled(line);
    if (cells.some(resemblesHash)) return false;
    if (cells.some((cell) => isSameHeading(cell, wanted))) return true;
    if (cells.length > 1) return cells.some(mentionsHash);
    return isHashHeading(cells[0]) || (!isWide && cells[0].split(PADDING).some((cell) => LONE_HEADING.test(cell)));
  });
  // A row below the headings may speak of hashes too, as "12, no hash yet" does, but it has a number in it.
  return candidates.findLast(({ cells }) => !cells.some((cell) => /^#?\d+$/.test(cell))) ?? candidates[0];
}

/** Lines of words are a table if the hashes all stand under one heading that speaks of hashes. */
function splitAtSpaces(lines: Line[]): Line[] | undefined {
  const start = lines.findIndex(({ cells }) => cells.some(isHash)) - 1;
  if (start < 0 || lines.some(({ cells }) => cells.length > 1)) return undefined;
  // "tx hash" is one heading.
  for (const gap of otherKind(lines[start].text) ? [PADDING] : [PADDING, /\s+/]) {
    const split = (line: Line): Line => ({ ...line, cells: line.text.trim().split(gap).map(unwrap) });
    const [headings, ...rows] = lines.slice(start).map(split);
    const at = rows[0].cells.findIndex(isHash);
    const isRegular = rows.every(({ cells }) => cells.length === headings.cells.length && isHash(cells[at] ?? ""));
    const isNamed = isRegular && LONE_HEADING.test(headings.cells[at]);
    if (isNamed && headings.cells.length > 1) return [...lines.slice(0, start), headings, ...rows];
  }
  return undefined;
}

/** Of a ragged table only the hashes were kept, so their heading goes first. The others still tell what they are. */
function ownHeadingFirst(line: string): string[] {
  const headings = line.split(PADDING);
  const own = headings.find(isHashHeading) ?? headings.find((heading) => LONE_HEADING.test(heading));
  return own ? [own, ...headings.filter((heading) => heading !== own)] : [line];
}

/** A token's number, page or picture, or a damaged hash. It gets an error, since a title would be passed over. */
const couldBeToken = (cell: string): boolean =>
  isMeantAsHash(cell) || readHash(cell).isStandIn === true || PICTURE_ENDING.test(cell);

/** Where the tokens begin under headings that say nothing of hashes, or under none. */
function firstToken(above: Line[], noHashFollows: boolean, width: number): number {
  const damaged = above.findIndex(({ cells }) => cells.some((cell) => resemblesHash(cell) || /^0x/i.test(cell)));
  const full = width > 1 ? above.findIndex((line) => filled(line).length >= width) : -1;
  // A full row with a token's number in it is a token that lacks its hash.
  const isToken = full >= 0 && filled(above[full]).some(couldBeToken);
  const limits = [damaged, full < 0 || isToken ? full : full + 1].filter((index) => index >= 0);
  return Math.min(...limits, noHashFollows && damaged < 0 ? 0 : above.length);
}
