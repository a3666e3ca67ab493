/** Lines up rows of cells for a terminal. The columns numbered in `right` are set flush right, as figures are. */
export function formatTable(given: string[][], right: number[] = []): string {
  // Two spaces part the cells, for whoever reads the table back.
  const rows = given.map((row) => row.map((cell) => cell.replace(/\s+/g, " ")));
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  const pad = (cell: string, column: number): string =>
    right.includes(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** A share from 0 to 1, with enough digits that a rare value does not read as 0. */
export function percent(share: number): string {
  return `${share > 0 && share < 0.001 ? (share * 100).toPrecision(2) : (share * 100).toFixed(2)}%`;
}
