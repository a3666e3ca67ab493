// A plan as files for Safe's Transaction Builder. Each file becomes one transaction of the Safe.
import { id as keccakOfText } from "ethers";
import { workTitleOf } from "../../../common/script/abilities.ts";
import { describeRelease } from "../approved.ts";
import { chainName } from "../words.ts";
import { inBatches } from "./gas.ts";
import type { Plan } from "./plan.ts";

interface SafeBatch {
  version: string;
  chainId: string;
  createdAt: number;
  meta: { name: string; description: string; createdFromSafeAddress: string; checksum?: string };
  /** The Builder takes numbers only as text. */
  transactions: { to: string; value: string; data: string }[];
}

/** What follows the title in a batch's name. A later plan knows its own files by it, whatever their title. */
export const BATCH_NAME: RegExp = / \d+ of \d+: project \d+ on /;

/** The Builder's own form of a value: an object is its sorted keys, and then each one's value with a comma after it. */
function spell(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(spell)}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1));
  return `{${JSON.stringify(fields.map(([key]) => key))}${fields.map(([, field]) => `${spell(field)},`).join("")}}`;
}

/** Without it the Builder warns that the file was changed. A batch may be renamed, so its name does not count. */
export const checksumOf = (batch: SafeBatch): string =>
  keccakOfText(spell({ ...batch, meta: { ...batch.meta, name: null } }));

export function safeBatches({ project, approved, transactions }: Plan): SafeBatch[] {
  const createdAt = Date.now();
  return inBatches(transactions).map((steps, index, { length }) => {
    const [first, last] = [steps[0].key, steps[steps.length - 1].key];
    const batch: SafeBatch = {
      version: "1.0",
      chainId: `${project.chainId}`,
      createdAt,
      meta: {
        // The Builder takes a file for another chain or Safe without a word, so the name says which.
        name: `${workTitleOf(approved.script.shoal)} ${index + 1} of ${length}: project ${project.id} on ${chainName(project.chainId)}`,
        description: `For ${project.artist}: ${describeRelease(approved)}. Its first step is "${first}", and its last is "${last}".`,
        createdFromSafeAddress: project.artist,
      },
      transactions: steps.map(({ to, data }) => ({ to, value: "0", data })),
    };
    return { ...batch, meta: { ...batch.meta, checksum: checksumOf(batch) } };
  });
}
