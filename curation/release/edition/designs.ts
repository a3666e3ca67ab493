// The choices that a script holds. A chain gives it only a hash, so they alone design a minted token.
import { InputError } from "../../common/core/errors.ts";
import { counted } from "../../common/core/progress.ts";
import { titleOf } from "../../common/script/identity.ts";
import type { Script } from "../../common/script/script.ts";
import { findClash } from "../../common/tokens/choices.ts";

/** A later change to a palette, the mix or the source can make a script refuse choices that it holds itself. */
export function describeBadDesigns(script: Script): string | undefined {
  const { shoal } = script;
  const faults = Object.entries(shoal.designs ?? {}).flatMap(([hash, set]) => {
    // The script checks the values only of choices that it is given.
    const clash = findClash(shoal, { hash, set }) ?? findClash(shoal, { hash });
    return clash ? `  ${hash}: ${clash}` : [];
  });
  if (faults.length === 0) return undefined;
  return [
    `${titleOf(script)} refuses its own choices for ${counted(faults.length, "token")}, which would have no picture:`,
    ...faults,
    "Change those stars' choices or take the stars away, and then: shoal export",
  ].join("\n");
}

export function refuseBadDesigns(script: Script): void {
  const fault = describeBadDesigns(script);
  if (fault) throw new InputError(fault);
}
