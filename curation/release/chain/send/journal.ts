// What the wallet has been given for a project. A prompt outlives the command that asked for it, so this is on disk.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { toQuantity } from "ethers";
import * as v from "valibot";
import { cacheFolder } from "../../../common/core/cache.ts";
import { rewriteUnderLock } from "../../../common/core/lock.ts";
import type { Project } from "../project.ts";
import { LOCAL_CHAIN } from "../words.ts";

const PROMPT = v.object({
  id: v.string(),
  about: v.string(),
  /** A mark tells a step from another release's with the same key. */
  steps: v.array(v.object({ key: v.string(), mark: v.string() })),
  /** The artist's next nonce when it was handed over. */
  nonce: v.number(),
  /** The wallet's answer, if any page has heard it. */
  ticket: v.optional(v.object({ hash: v.optional(v.string()), batch: v.optional(v.string()) })),
});

const JOURNAL = v.object({
  open: v.optional(PROMPT),
  /** Never answered, and since given up or no longer needed. */
  strays: v.array(PROMPT),
  /** Something that was given up may still be on its way. The next step must take its nonce, and so goes alone. */
  isInDoubt: v.optional(v.boolean()),
  /** The newest block that a writer had seen. */
  seen: v.optional(v.object({ block: v.number(), hash: v.string() })),
});

export type Prompt = v.InferOutput<typeof PROMPT>;
export type Journal = v.InferOutput<typeof JOURNAL>;

const fileOf = ({ chainId, core, id }: Project): string =>
  join(cacheFolder(), "sending", `${chainId}-${core.address}-${id}.json`);

export function readJournal(project: Project): Journal {
  const file = fileOf(project);
  if (!existsSync(file)) return { strays: [] };
  try {
    return v.parse(JOURNAL, JSON.parse(readFileSync(file, "utf8")));
  } catch {
    throw new Error(
      `Cannot read ${file}, which says what the wallet was given. Reject any waiting prompt, and delete it.`,
    );
  }
}

/** `change` is given the journal as it is now, since another run of the command may have written it. */
export async function changeJournal(project: Project, change: (journal: Journal) => void): Promise<void> {
  await rewriteUnderLock(fileOf(project), () => {
    const journal = readJournal(project);
    change(journal);
    if (project.block >= (journal.seen?.block ?? 0)) journal.seen = { block: project.block, hash: project.blockHash };
    return JSON.stringify(journal);
  });
}

/** Each new practice chain has the same ids and addresses as the last, whose prompts are nothing to it. */
export async function openJournal(project: Project): Promise<Journal> {
  const journal = readJournal(project);
  const { seen } = journal;
  if (!seen || project.chainId !== LOCAL_CHAIN) return journal;
  const header =
    seen.block <= project.block &&
    (await project.rpc<{ hash: string }>("eth_getBlockByNumber", toQuantity(seen.block), false));
  if (header && header.hash === seen.hash) return journal;
  rmSync(fileOf(project), { force: true });
  return { strays: [] };
}

/** For a command that has no page on which to say it. */
export const describeWaiting = ({ about, ticket }: Prompt): string =>
  ticket
    ? `The wallet has sent this for shoal chain send, which did not see it mined: ${about}. Wait until the wallet shows nothing pending.`
    : `The wallet was asked for this by shoal chain send, and no answer was heard: ${about}. If it still shows that prompt, reject it.`;
