import { formatTable } from "../../curation/common/core/table.ts";

export function percentile(values: number[], share: number) {
  const sorted = [...values].sort((a, b) => a - b);
  const exact = share * (sorted.length - 1);
  const below = Math.floor(exact);
  return sorted[below] + (sorted[Math.ceil(exact)] - sorted[below]) * (exact - below);
}

export const median = (values: number[]) => percentile(values, 0.5);

export function timed(work: () => unknown) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function printSpread(title: string, rows: Record<string, number[]>, digits = 0) {
  const cells = Object.entries(rows).map(([name, values]) => [
    name,
    ...[0.5, 0.9].map((share) => percentile(values, share).toFixed(digits)),
  ]);
  console.log(`\n${formatTable([[title, "median", "90th"], ...cells], [1, 2])}`);
}

/** One line of the summary. */
export interface Verdict {
  figure: string;
  ratio: number;
}

export function printVerdicts(verdicts: Verdict[]) {
  const rows = verdicts.map(({ figure, ratio }) => [figure, `${ratio.toFixed(2)}x`]);
  console.log(`\n${formatTable([["Figure", "Measured"], ...rows], [1])}`);
}
