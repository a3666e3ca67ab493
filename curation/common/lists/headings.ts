// Tells a text list's title and headings from its tokens, without ever taking a bad first hash for a title.

import { PICTURE_ENDING } from "../stamps/kind.ts";
import { quote, readHash } from "../tokens/hash.ts";
import { isHashHeading, isSameHeading, mentionsHash } from "./names.ts";
import { PADDING } from "./printed.ts";
import { isHash, isMeantAsHash, type Row, resemblesHash, type Table } from "./table.ts";

/** The heading of a list of one column. Any other line above it is a title, even if it speaks of wallets. */
const LONE_HEADING =
  /^(((token|mint|generation|iteration|tx|txn|transaction|block|order|operation)[\s_-]?)?(hash(es)?|seeds?)|(tx|txn|transaction|token)[\s_-]?ids?|(tx|txn|transaction|checksum)s?|sha-?256):?$/i;
const TOTAL = /^(grand )?(totals?|sum)\b/i;

export function findHeadings(rows: Row[], warnings: string[], wanted?: string): Table {
  const found = rows.findIndex((row) => row.cells.some((cell) => isHash(cell)));
  const above = found < 0 ? rows : rows.slice(0, found);
  const sample = rows[found] ?? rows.at(-1);
  const isWide = sample !== undefined && filled(sample).length > 1;

  const isHeadings = (row: Row): boolean => {
    const cells = filled(row);
    if (cells.some((cell) => resemblesHash(cell))) return false;
    if (cells.some((cell) => wanted !== undefined && isSameHeading(cell, wanted))) return true;
    if (cells.length > 1) return cells.some(mentionsHash);
    return cells.some(
      (cell) => isHashHeading(cell) || (!isWide && cell.split(PADDING).some((word) => LONE_HEADING.test(word))),
    );
  };
  // A row below the headings may speak of hashes too, as "12, no hash yet" does, but it has a number in it.
  const candidates = above.filter(isHeadings);
  const known = candidates.findLast((row) => !row.cells.some((cell) => /^#?\d+$/.test(cell))) ?? candidates[0];
  const start = known ? rows.indexOf(known) + 1 : firstData(above, found < 0, isWide ? filled(sample).length : 0);

  const top = rows.slice(0, start).filter((row) => row !== known);
  const strays = isWide ? [] : top.filter((row) => filled(row).length === 1 && couldBeToken(filled(row)[0]));
  const passed = top.filter((row) => !strays.includes(row));
  // Above known headings stands a title, and only something like a hash there is worth a word.
  for (const row of known ? passed.filter((row) => row.cells.some((cell) => resemblesHash(cell))) : passed) {
    warnings.push(`${row.place(0)} is taken for a title or headings: ${quote(filled(row).join(", "))}`);
  }
  const headings = (known ?? (isWide ? passed.at(-1) : undefined))?.cells ?? [];
  // Files joined end to end repeat their headings.
  const repeated = headings.join("\n");
  const tokens = [...strays, ...rows.slice(start).filter((row) => row.cells.join("\n") !== repeated)];
  const last = tokens.at(-1);
  if (last && TOTAL.test(filled(last)[0]) && !last.cells.some((cell) => resemblesHash(cell))) {
    warnings.push(`${last.place(0)} is taken for a row of totals`);
    tokens.pop();
  }
  return headings.length === 1 ? splitPrinted(headings[0], tokens) : { headings, rows: tokens };
}

/** A token's number, page or picture, or a damaged hash. It gets an error, since a title would be passed over. */
function couldBeToken(cell: string): boolean {
  return isMeantAsHash(cell) || readHash(cell).isStandIn === true || PICTURE_ENDING.test(cell);
}

/** A table that was printed for a terminal, or a list of one column. */
function splitPrinted(line: string, rows: Row[]): Table {
  const headings = line.split(PADDING);
  const split = rows.map((row) => ({ place: row.place, cells: row.line?.trim().split(PADDING) ?? [] }));
  const isRegular = split.every(({ cells }) => cells.length === headings.length && cells.some((cell) => isHash(cell)));
  if (headings.length > 1 && isRegular) return { headings, rows: split };
  // Only the hashes were kept, so their heading goes first. The others still tell what they are.
  const own = headings.find(isHashHeading) ?? headings.find((heading) => LONE_HEADING.test(heading));
  return { headings: own ? [own, ...headings.filter((heading) => heading !== own)] : [line], rows };
}

/** Where the tokens begin under headings that say nothing of hashes, or under none. */
function firstData(above: Row[], noHashFollows: boolean, width: number): number {
  const damaged = above.findIndex((row) => row.cells.some((cell) => resemblesHash(cell) || /^0x/i.test(cell)));
  const full = width > 0 ? above.findIndex((row) => filled(row).length >= width) : -1;
  // A full row with a token's number in it is a token that lacks its hash.
  const isToken = full >= 0 && filled(above[full]).some(couldBeToken);
  const limits = [damaged, full < 0 || isToken ? full : full + 1].filter((index) => index >= 0);
  return Math.min(...limits, noHashFollows && damaged < 0 ? 0 : above.length);
}

function filled(row: Row): string[] {
  return row.cells.filter(Boolean);
}
