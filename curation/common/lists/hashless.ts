// Rows with no sound hash. Each stops the command, unless it turns out to be another project's.
import { InputError } from "../core/errors.ts";
import { counted } from "../core/progress.ts";
import { WHERE_TO_FIND } from "../tokens/hash.ts";
import type { Recorded } from "../tokens/token.ts";

export interface Hashless {
  /** The file, the line and what is wrong. Worked out only for a message. */
  fault(): string;
  isEmpty: boolean;
  /** It points to a token in some other way. */
  isStandIn?: boolean;
  record?: Recorded;
}

const FAULTS_SHOWN = 3;

export function refuseHashless(rows: Hashless[]): void {
  if (rows.length === 0) return;
  const lines = rows.slice(0, FAULTS_SHOWN).map(({ fault }) => fault());
  if (rows.length > FAULTS_SHOWN) lines.push(`And ${counted(rows.length - FAULTS_SHOWN, "more", "more")}.`);
  if (rows.some(({ isStandIn }) => isStandIn)) lines.push(WHERE_TO_FIND);
  throw new InputError(lines.join("\n"));
}
