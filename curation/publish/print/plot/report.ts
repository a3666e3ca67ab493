// What to know before the paper goes under the pen.

import { counted, duration, note, warn } from "../../../common/core/progress.ts";
import { type Designed, nameToken } from "../../../common/tokens/choices.ts";
import { tokenLabel } from "../../../common/tokens/token.ts";
import type { PlotOrder } from "../order.ts";
import { type Effort, PACE, secondsFor, sumOf } from "./effort.ts";
import type { Plot } from "./layers.ts";

const MOST_NAMED = 3;
const MOST_LISTED = 10;
const MM_PER_METRE = 1000;

const labelOf = (token: Designed): string => nameToken(token, tokenLabel(token));

function describe(effort: Effort): string {
  const metres = (effort.line / MM_PER_METRE).toLocaleString("en-US", { maximumSignificantDigits: 3 });
  const minutes = Math.max(1, Math.round(secondsFor(effort) / 60));
  const time = duration(minutes * 60_000).replace(/ 0 s$/, "");
  return `${metres} m of line in ${counted(effort.lifts, "stroke")}, about ${time}`;
}

/** One plot gets a line for each pen, a few get one each, and many only their sum. */
export function report(plots: Map<Designed, Omit<Plot, "layers">>, { whitePaper }: PlotOrder): void {
  if (plots.size === 0) return;
  const totalOf = ({ efforts }: Omit<Plot, "layers">): Effort => sumOf(efforts.map(([, effort]) => effort));
  for (const [token, plot] of plots.size <= MOST_LISTED ? plots : []) {
    note(`${labelOf(token)}, on ${plot.paper} paper: ${describe(totalOf(plot))}`);
  }
  if (plots.size > 1) note(`${counted(plots.size, "plot")}: ${describe(sumOf([...plots.values()].map(totalOf)))}`);
  else for (const [label, effort] of [...plots.values()][0].efforts) note(`  ${label}: ${describe(effort)}`);
  note(`Times are for a pen that draws ${PACE.line} mm a second, and takes ${PACE.lift} s to lift.`);
  const dark = [...plots].filter(([, { isDark }]) => isDark).map(([token]) => token);
  if (dark.length > 0 && !whitePaper) warnOfDark(dark);
}

function warnOfDark(tokens: Designed[]): void {
  const named = tokens.slice(0, MOST_NAMED).map(labelOf);
  if (tokens.length > MOST_NAMED) named.push("and more");
  warn(
    `${counted(tokens.length, "token is", "tokens are")} dark (${named.join(", ")}), with light inks that will hardly ` +
      "show on white paper. Plot on dark paper, or render with --white-paper for darker inks.",
  );
}
