// What `shoal traits` prints, piece by piece, so that the memory does not grow with the list.
import { constants, deflateRawSync, inflateRawSync } from "node:zlib";
import { formatRow, formatTable, widthOf } from "../../common/core/table.ts";
import { type Cells, detailHeadings, detailsOf, rowHeadings } from "../../common/tokens/details.ts";
import { isOptional, OPTIONAL_TRAITS, withUnlisted } from "../../common/tokens/optional.ts";
import type { Token } from "../../common/tokens/token.ts";
import type { Batch } from "./describe.ts";

type Batches = AsyncIterable<Batch>;

/** One array, as `JSON.stringify` lays it out. */
export async function* asJson(batches: Batches): AsyncGenerator<string> {
  let opening = "[";
  for await (const { described } of batches) {
    yield opening + JSON.stringify(described, null, 2).slice(1, -2);
    opening = ",";
  }
  yield "\n]\n";
}

interface Gathered {
  headings: string[];
  widths: number[];
  count: number;
  /** A batch at a time, with `blank` where a token lacks a column. */
  rows(blank: string): Generator<string[][]>;
}

/** The columns are known only after the last token. Until then the rows are kept packed, in about 60 bytes each. */
async function gather(batches: Batches, isCsv: boolean): Promise<Gathered> {
  const names = new Set<string>();
  /** Every column that has something in it, with its place in a kept row. */
  const columns = new Map<string, { place: number; width: number }>();
  const packed: Buffer[] = [];
  const withEdition: Token[] = [];
  let count = 0;
  function toRow(cells: Cells): string[] {
    const row: string[] = [];
    for (const heading in cells) {
      const cell = cells[heading];
      if (!cell) continue;
      const column = columns.get(heading) ?? { place: columns.size, width: widthOf(heading) };
      if (cell.length > column.width) column.width = Math.max(column.width, widthOf(cell));
      columns.set(heading, column);
      row[column.place] = cell;
    }
    return row;
  }
  for await (const { given, described } of batches) {
    if (withEdition.length === 0) withEdition.push(...given.filter(({ edition }) => edition !== undefined));
    const rows = described.map((token) => {
      for (const name in token.traits) names.add(name);
      const details = detailsOf(token);
      if (isCsv) details.number = token.number?.toString();
      return toRow(Object.assign({ hash: token.hash }, withUnlisted(token.traits), details));
    });
    // A copy, since zlib gives a part of a larger buffer.
    packed.push(Buffer.from(deflateRawSync(JSON.stringify(rows), { level: constants.Z_BEST_SPEED })));
    count += rows.length;
  }
  // One edition may lack another's traits. The optional ones and the details come last, so that a trait's column is
  // the same for every list.
  const details = isCsv || count === 1 ? detailHeadings : rowHeadings;
  const traits = [
    ...[...names].filter((name) => !isOptional(name)),
    ...OPTIONAL_TRAITS.filter((name) => names.has(name)),
  ];
  const headings = ["hash", ...traits, ...details(withEdition)].filter((heading) => columns.has(heading));
  const shown = headings.flatMap((heading) => columns.get(heading) ?? []);
  return {
    headings,
    widths: shown.map(({ width }) => width),
    count,
    *rows(blank) {
      for (const batch of packed) {
        const rows: (string | null)[][] = JSON.parse(inflateRawSync(batch).toString());
        yield rows.map((row) => shown.map(({ place }) => row[place] ?? blank));
      }
    },
  };
}

export async function* asCsv(batches: Batches): AsyncGenerator<string> {
  const { stringify } = await import("csv-stringify/sync");
  const { headings, rows } = await gather(batches, true);
  const toText = (lines: string[][]): string => stringify(lines, { escape_formulas: true });
  yield toText([headings]);
  for (const batch of rows("")) yield toText(batch);
}

export async function* asTable(batches: Batches): AsyncGenerator<string> {
  const { headings, widths, count, rows } = await gather(batches, false);
  if (count === 1) {
    // One token reads better down the page than across it.
    const [[only]] = rows("-");
    yield `${formatTable(headings.map((name, column) => [name, only[column]]))}\n`;
    return;
  }
  const toText = (lines: string[][]): string => lines.map((line) => `${formatRow(line, widths)}\n`).join("");
  yield toText([headings]);
  for (const batch of rows("-")) yield toText(batch);
}
