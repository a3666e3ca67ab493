// The studio's one history. A step records what it changed, so no edit needs an inverse of its own.
import { randomUUID } from "node:crypto";
import { amendPicks } from "../../../common/collection/edits.ts";
import type { Pick } from "../../../common/collection/format.ts";
import { type Edit, edit } from "../../../common/collection/store.ts";
import { InputError } from "../../../common/core/errors.ts";
import { writeWhole } from "../../../common/core/files.ts";
import type { Wait } from "../../../common/core/lock.ts";
import { oneAtATime } from "../../../common/core/turns.ts";
import { withSource } from "../../../common/script/build.ts";
import { sealedEditions } from "../../../common/script/script.ts";
import { readSource } from "../../../common/script/tables.ts";
import type { SourceChange } from "../../export/export.ts";
import type { AddressParts, Direction, Outcome, StudioState } from "../protocol.ts";
import {
  amendDifference,
  applyDifference,
  checkUnchanged,
  type Difference,
  differencesOf,
  reverse,
} from "./difference.ts";

/** Nobody is at a terminal to end a wait for another writer. */
export const BRIEFLY: Wait = { briefly: true };
const MOST_STEPS = 2000;
/** A note is saved at each pause in the typing. Saves that come this close together are one step. */
const TYPING_MS = 5000;

/** Something that the artist did. */
export interface Deed {
  /** As in "Threw out #3". */
  label: string;
  /** What the artist is told at once. Where the page shows the result, there is no need. */
  text?: string;
  /** One, or several in the order in which they were made. */
  edit?: Edit | Edit[];
  /** The files that it replaced, of those that the script is built from. */
  sources?: SourceChange[];
  /** The number of the draft onto which an export moved the stars. Once that is sealed, they stay with it. */
  draft?: number;
  /** The parts of the page's address that show it undone and done. */
  address?: { from: AddressParts; to: AddressParts };
  /** The candidate that was passed over. */
  skipped?: number;
  isTyping?: boolean;
}

interface Step extends Omit<Deed, "edit" | "text"> {
  ticket: string;
  time: number;
  /** In the order in which they were made. */
  differences: Difference[];
  /** What reversing it would be. After a new step there is no redo, and only its ticket names it. */
  reversal?: Direction;
}

/** Whether two steps are one spell of typing. A save in an editor parts them, or an undo would take that back too. */
function goesOnFrom(last: Step, step: Step): boolean {
  const isUnbroken = (step.sources ?? []).every(({ from }, place) => last.sources?.[place]?.to === from);
  const isSoon = step.time - last.time < TYPING_MS;
  return Boolean(step.isTyping) && last.label === step.label && last.reversal === "undo" && isSoon && isUnbroken;
}

export class History {
  /** The oldest first. An undo takes the place of its step, as a step that can be reversed in turn. */
  private steps: Step[] = [];
  /** Two tabs that ask at once must not both take the same step. */
  private readonly inTurn = oneAtATime();

  constructor(
    private readonly file: string,
    private readonly announce: () => void,
  ) {}

  /** @param time when the artist asked for it. A job's step stands before those that were made while it ran */
  record({ edit, text, ...deed }: Deed, time: number = performance.now()): Outcome {
    const step: Step = { ...deed, ticket: randomUUID(), time, differences: [edit ?? []].flat().flatMap(differencesOf) };
    const last = this.steps.at(-1);
    if (last && goesOnFrom(last, step)) {
      step.differences.unshift(...last.differences);
      step.sources = step.sources?.map((source, place) => ({ ...source, from: last.sources?.[place].from ?? "" }));
      this.steps.pop();
    }
    for (const earlier of this.steps) if (earlier.reversal === "redo") earlier.reversal = undefined;
    this.steps = [...this.steps, { ...step, reversal: "undo" as const }].slice(-MOST_STEPS);
    this.steps.sort((a, b) => a.time - b.time);
    this.announce();
    return { ticket: step.ticket, text };
  }

  next(direction: Direction): Step | undefined {
    return this.steps.findLast(({ reversal }) => reversal === direction);
  }

  describe(): StudioState["history"] {
    const skipped = this.steps.flatMap(({ reversal, skipped }) => (reversal === "undo" ? (skipped ?? []) : []));
    return { undo: this.next("undo")?.label, redo: this.next("redo")?.label, skipped };
  }

  /** Reverses the next step, or the one of that ticket. If that fails, the step stays where it is. */
  reverse(direction: Direction, ticket?: string): Promise<Outcome> {
    return this.inTurn(async () => {
      const step = this.find(direction, ticket);
      if (step.reversal === "undo" && sealedEditions().some((edition) => edition === step.draft)) {
        throw new InputError(`It has since been sealed as edition ${step.draft}, and your stars belong to that.`);
      }
      const reversed = reversalOf(step);
      await (step.sources ? withSource(() => this.apply(reversed), BRIEFLY) : this.apply(reversed));
      this.replace(step, reversed);
      const text = `${reversed.reversal === "redo" ? "Undone" : "Redone"}: ${step.label}.`;
      return { ticket: reversed.ticket, text, address: reversed.address?.to };
    });
  }

  /** Gives up the next step, so that one that can never be reversed does not bar the way to the others. */
  forget(direction: Direction): void {
    this.replace(this.find(direction));
  }

  /** Changes stars with no step of its own: the steps read as if the stars had always been so. */
  amendPicks(amend: (pick: Pick) => Partial<Pick> | undefined): Promise<void> {
    return this.inTurn(async () => {
      await amendPicks(this.file, amend);
      for (const difference of this.steps.flatMap((step) => step.differences)) amendDifference(difference, amend);
    });
  }

  private find(direction: Direction, ticket?: string): Step {
    const step = ticket === undefined ? this.next(direction) : this.steps.find((one) => one.ticket === ticket);
    if (step) return step;
    if (ticket === undefined) throw new InputError(`There is nothing to ${direction}.`);
    throw new InputError("That can no longer be undone: it was undone already, or the studio has forgotten it.");
  }

  private replace(step: Step, ...successors: Step[]): void {
    this.steps = [...this.steps.filter((other) => other !== step), ...successors];
    this.announce();
  }

  private async apply({ differences, sources = [] }: Step): Promise<void> {
    for (const { path, from, to } of sources) checkUnchanged(path, await readSource(path), [from, to]);
    if (differences.length > 0) await edit(this.file, (current) => differences.reduce(applyDifference, current));
    for (const { path, to } of sources) await writeWhole(path, to);
  }
}

function reversalOf({ sources, address, differences, reversal, ...step }: Step): Step {
  return {
    ...step,
    ticket: randomUUID(),
    time: performance.now(),
    reversal: reversal === "undo" ? "redo" : "undo",
    differences: differences.map(reverse).reverse(),
    sources: sources?.map(({ path, from, to }) => ({ path, from: to, to: from })),
    address: address && { from: address.to, to: address.from },
  };
}
