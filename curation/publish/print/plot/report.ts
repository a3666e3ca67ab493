// What to know before the paper goes under the pen.

import { counted, duration, note, warn } from "../../../common/core/progress.ts";
import { tokenLabel } from "../../../common/tokens/token.ts";
import type { PlotOrder } from "../order.ts";
import { type Effort, PACE, secondsFor, sumOf } from "./effort.ts";
import type { Plot } from "./layers.ts";

const MOST_NAMED = 3;
const MOST_LISTED = 10;
const MM_PER_METRE = 1000;

function describe(effort: Effort): string {
  const metres = (effort.line / MM_PER_METRE).toLocaleString("en-US", { maximumSignificantDigits: 3 });
  const minutes = Math.max(1, Math.round(secondsFor(effort) / 60));
  const time = duration(minutes * 60_000).replace(/ 0 s$/, "");
  return `${metres} m of line in ${counted(effort.lifts, "stroke")}, about ${time}`;
}

/** `plots` are by hash. One gets a line for each pen, a few get one each, and many only their sum. */
export function report(plots: Map<string, Omit<Plot, "layers">>, { whitePaper }: PlotOrder): void {
  if (plots.size === 0) return;
  const totalOf = ({ efforts }: Omit<Plot, "layers">): Effort => sumOf(efforts.map(([, effort]) => effort));
  for (const [hash, plot] of plots.size <= MOST_LISTED ? plots : []) {
    note(`${tokenLabel({ hash })}, on ${plot.paper} paper: ${describe(totalOf(plot))}`);
  }
  if (plots.size > 1) note(`${counted(plots.size, "plot")}: ${describe(sumOf([...plots.values()].map(totalOf)))}`);
  else for (const [label, effort] of [...plots.values()][0].efforts) note(`  ${label}: ${describe(effort)}`);
  note(`Times are for a pen that draws ${PACE.line} mm a second, and takes ${PACE.lift} s to lift.`);
  const dark = [...plots].filter(([, { isDark }]) => isDark).map(([hash]) => hash);
  if (dark.length > 0 && !whitePaper) warnOfDark(dark);
}

function warnOfDark(hashes: string[]): void {
  const named = hashes.slice(0, MOST_NAMED).map((hash) => tokenLabel({ hash }));
  if (hashes.length > MOST_NAMED) named.push("and more");
  warn(
    `${counted(hashes.length, "token is", "tokens are")} dark (${named.join(", ")}), with light inks that will hardly ` +
      "show on white paper. Plot on dark paper, or render with --white-paper for darker inks.",
  );
}
