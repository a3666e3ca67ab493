// What the chain says of the steps that a wallet was given.
import { randomUUID } from "node:crypto";
import { counted } from "../../../common/core/progress.ts";
import { digestOf } from "../../../common/picture/digest.ts";
import type { Transaction } from "../plan/gas.ts";
import type { Plan } from "../plan/plan.ts";
import type { Queue } from "../project.ts";
import type { Prompt } from "./journal.ts";
import { FINAL_STEP } from "./protocol.ts";

/** A chunk goes by its script, since a later plan may cut the same script elsewhere. */
const markOf = ({ approved }: Plan, { key, data }: Transaction): string =>
  digestOf(`${key} ${key.startsWith("chunk") ? approved.script.sha256 : data}`);

export function makePrompt(plan: Plan, steps: Transaction[], nonce: number): Prompt {
  const others = steps.length > 1 ? `, and ${counted(steps.length - 1, "more step")}` : "";
  return {
    id: randomUUID(),
    about: `"${steps[0].description}"${others}`,
    steps: steps.map((step) => ({ key: step.key, mark: markOf(plan, step) })),
    nonce,
  };
}

/** How many of its steps the project still lacks. */
export function countWanted({ steps }: Prompt, plan: Plan): number {
  const isWanted = (step: Transaction): boolean =>
    steps.some(({ key, mark }) => key === step.key && mark === markOf(plan, step));
  return plan.transactions.filter(isWanted).length;
}

/** Whether there is nothing more to wait for. An unanswered prompt of another release is wanted no more, and still waits. */
export function isOver(prompt: Prompt, plan: Plan, { nonce }: Queue): boolean {
  if (countWanted(prompt, plan) > 0) return false;
  if (nonce > prompt.nonce || plan.project.artistIsContract) return true;
  // Where another account pays for a batch, the artist's nonce stays as it is.
  const isLeft = plan.transactions.some((step) => prompt.steps.some(({ key }) => key === step.key));
  return prompt.ticket !== undefined && !isLeft;
}

/** @param hasChanged the release on disk is no longer the one that is being sent */
export function objectionTo(prompt: Prompt, plan: Plan, hasChanged: boolean): string | undefined {
  if (prompt.ticket) return undefined;
  if (countWanted(prompt, plan) < prompt.steps.length) {
    return "It holds a step that is done already, or that is not part of this release.";
  }
  const isFinal = prompt.steps.some(({ key }) => key === FINAL_STEP);
  return hasChanged && isFinal ? "It would set the project's size for good, and the release has changed." : undefined;
}
