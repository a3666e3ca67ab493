// What a plan leaves in `--out`.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { toQuantity } from "ethers";
import { InputError } from "../../../common/core/errors.ts";
import { makeFolder, writeWhole } from "../../../common/core/files.ts";
import { withFolder } from "../../../common/core/lock.ts";
import { CORE_NEEDED, postParamsOf } from "../postparams.ts";
import type { Transaction } from "./gas.ts";
import type { Plan } from "./plan.ts";
import { BATCH_NAME, safeBatches } from "./safe.ts";

const TRANSACTIONS = "transactions.json";
/** Its name is Shoal's own, unlike the others. */
export const POST_PARAMS = "shoal-postparams.json";
const SAFE_FILE = /^safe-\d+\.json$/;

/** As `eth_sendTransaction` takes it. */
type Request = Record<"from" | "to" | "chainId" | "value" | "gas" | "data", string>;

export const requestOf = ({ project }: Plan, { to, data, gas }: Transaction): Request => ({
  from: project.artist,
  to,
  chainId: toQuantity(project.chainId),
  value: "0x0",
  gas: toQuantity(gas),
  data,
});

/** The contents of transactions.json. */
export const listTransactions = (plan: Plan): object[] =>
  plan.transactions.map((transaction) => ({
    description: transaction.description,
    function: transaction.function,
    estimate: transaction.estimate,
    ...requestOf(plan, transaction),
  }));

function isOurs(path: string): boolean {
  try {
    const held = JSON.parse(readFileSync(path, "utf8").trim());
    return Array.isArray(held)
      ? held.every((item) => item.description && item.estimate)
      : held.meta.name.startsWith("Shoal ") || BATCH_NAME.test(held.meta.name);
  } catch {
    return false;
  }
}

/** An earlier plan's files. These names are common ones, so anyone else's are refused. */
export function claimFolder(folder: string): string[] {
  makeFolder(folder);
  const names = readdirSync(folder).filter((name) => name === TRANSACTIONS || SAFE_FILE.test(name));
  const paths = names.map((name) => join(folder, name));
  const taken = paths.find((path) => !isOurs(path));
  if (taken) throw new InputError(`${taken} is not from a plan, and would be replaced. Choose another --out.`);
  return paths;
}

/** An old plan is dangerous once a part of it is sent: its toggle would switch the seeds off again. */
export const clearFolder = (folder: string): Promise<void> => replaceFiles(folder, []);

function replaceFiles(folder: string, files: [name: string, contents: unknown][]): Promise<void> {
  return withFolder(folder, async () => {
    for (const path of [...claimFolder(folder), join(folder, POST_PARAMS)]) rmSync(path, { force: true });
    for (const [name, contents] of files)
      await writeWhole(join(folder, name), `${JSON.stringify(contents, null, 2)}\n`);
  });
}

/** Gives the names of the files that hold its steps. */
export async function leavePlan(plan: Plan, folder: string): Promise<string[]> {
  const batches = safeBatches(plan);
  const digits = `${batches.length}`.length;
  const files: [string, unknown][] = [
    [TRANSACTIONS, listTransactions(plan)],
    ...batches.map((batch, index): [string, unknown] => [`safe-${`${index + 1}`.padStart(digits, "0")}.json`, batch]),
  ];
  const params = postParamsOf(plan.approved.script.shoal);
  await replaceFiles(folder, params.length > 0 ? [...files, [POST_PARAMS, { core: CORE_NEEDED, params }]] : files);
  return files.map(([name]) => name);
}
