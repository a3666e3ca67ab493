// The checklist before minting.
import { InputError, messageOf } from "../../common/core/errors.ts";
import { address, designs } from "./checks/designs.ts";
import { abxText, size, zip } from "./checks/files.ts";
import { owners } from "./checks/owners.ts";
import { packCaptures } from "./checks/packs.ts";
import { abxPrint, hostCaptures, isolation, traits, zeros } from "./checks/pages.ts";
import { engines, repeat, sizes, withoutWebgl } from "./checks/sameness.ts";
import { errors, overlap, truth, weak } from "./checks/tokens.ts";
import { type Check, type Inputs, studySubject } from "./subject.ts";
import { NotChecked } from "./verdict.ts";

const CHECKS: Check[] = [
  size,
  abxText,
  zip,
  isolation,
  ...hostCaptures,
  ...packCaptures,
  zeros,
  abxPrint,
  traits,
  designs,
  address,
  owners,
  repeat,
  sizes,
  withoutWebgl,
  errors,
  overlap,
  weak,
  truth,
  ...engines,
];

export interface Finding {
  id: string;
  title: string;
  result: "passed" | "failed" | "not checked";
  detail: string;
}

/** The checks with these ids, or all of them. */
export function chooseChecks(ids: string[] = []): Check[] {
  const known = CHECKS.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown !== undefined) throw new InputError(`There is no check "${unknown}". Choose from: ${known.join(", ")}.`);
  return CHECKS.filter(({ id }) => ids.length === 0 || ids.includes(id));
}

/** Makes each check in turn. One that fails does not stop the others. */
export async function* preflight(checks: Check[], inputs: Inputs): AsyncGenerator<Finding> {
  const subject = studySubject(inputs);
  try {
    for (const { id, title, run } of checks) {
      yield await run(subject).then(
        (detail): Finding => ({ id, title, result: "passed", detail }),
        (error): Finding => ({
          id,
          title,
          result: error instanceof NotChecked ? "not checked" : "failed",
          detail: messageOf(error),
        }),
      );
    }
  } finally {
    await subject.close();
  }
}
