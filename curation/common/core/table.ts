/** Two spaces part the cells, for whoever reads the table back. */
const tidy = (cell: string): string => cell.replace(/\s+/g, " ");

export const widthOf = (cell: string): number => tidy(cell).length;

/** One line of a table. The columns numbered in `right` are set flush right, as figures are. */
export function formatRow(row: string[], widths: number[], right: number[] = []): string {
  const pad = (cell: string, column: number): string =>
    right.includes(column) ? tidy(cell).padStart(widths[column]) : tidy(cell).padEnd(widths[column]);
  return row.map(pad).join("  ").trimEnd();
}

/** Lines up rows of cells for a terminal. */
export function formatTable(rows: string[][], right?: number[]): string {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  }
  return rows.map((row) => formatRow(row, widths, right)).join("\n");
}

/** A share from 0 to 1, with enough digits that a rare value does not read as 0. */
export function percent(share: number): string {
  return `${share > 0 && share < 0.001 ? (share * 100).toPrecision(2) : (share * 100).toFixed(2)}%`;
}
