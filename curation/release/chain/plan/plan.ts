// What is still to be sent. It is worked out from the chain alone, so a plan can be stopped anywhere and made again.
import { InputError } from "../../../common/core/errors.ts";
import { counted } from "../../../common/core/progress.ts";
import { aspectOf } from "../../../common/script/abilities.ts";
import { isSame } from "../../../common/script/identity.ts";
import { bundleFor } from "../../../common/script/script.ts";
import { type Approved, refuseTokensAtRisk } from "../approved.ts";
import { type Difference, releaseDifferences, type Step, seedDifferences, settingDifferences } from "../differences.ts";
import { type Judgement, judgeScript } from "../held.ts";
import { type Project, readQueue } from "../project.ts";
import { warningsOf } from "../warnings.ts";
import { figure, gasOf, rounded, WEI_IN_ETH } from "../words.ts";
import { GAS_CAP, priceSteps, type Transaction } from "./gas.ts";
import { uploadSteps } from "./upload.ts";

export interface Plan {
  project: Project;
  approved: Approved;
  /** In the order of sending, with any seeds last. */
  transactions: Transaction[];
  /** In wei. */
  gasPrice: number;
  warnings: string[];
}

function stepsOf(differences: Difference[]): Step[] {
  return differences.map(({ fault, step }) => {
    if (!step) throw new InputError(fault);
    return step;
  });
}

async function accountWarnings({ rpc, artist, artistIsContract }: Project, cost: number): Promise<string[]> {
  if (artistIsContract) {
    return [
      "The artist is a contract, such as a Safe, whose queue no node can see. " +
        "Reject what still waits there from an earlier plan, or a step may be sent twice.",
    ];
  }
  const balance = Number(await rpc("eth_getBalance", artist, "latest"));
  if (balance >= cost) return [];
  return [`The artist's account holds ${rounded(balance / WEI_IN_ETH)} ETH, which is less than this costs.`];
}

function replacingWarnings({ minted }: Project, { script }: Approved, judgement: Judgement): string[] {
  const { held, stays, isTrusted, fault } = judgement;
  if (stays) return [];
  const keepsPictures = held.name && isSame(held.identity, script);
  const wayOut = keepsPictures ? "" : ` To keep it, add --bundle ${bundleFor(held.identity)}.`;
  const harm = keepsPictures
    ? "their pages are broken while the chunks are being replaced"
    : "a change of the script changes every picture";
  const isStrange = !held.name && !script.code.startsWith(held.code);
  return [
    isStrange && "The project's script is no edition or draft that is here, and this plan replaces it.",
    isTrusted ? fault : held.name && `The project's script is ${held.name}, and this plan replaces it.${wayOut}`,
    minted > 0 && `${counted(minted, "token is", "tokens are")} minted, and ${harm}.`,
  ].filter((warning) => typeof warning === "string");
}

function stepWarnings({ isOnSale }: Project, transactions: Transaction[]): string[] {
  const dear = transactions.filter(({ gas }) => gas > GAS_CAP);
  return [
    isOnSale && "The project is on sale, so anyone may buy a token before it is ready. Pause it first.",
    dear.length > 0 &&
      `${counted(dear.length, "transaction needs", "transactions need")} over ${figure(GAS_CAP)} gas, which many wallets refuse or lower.`,
  ].filter((warning) => typeof warning === "string");
}

/** @param seeds the seeds' steps, if they have been read already */
export async function makePlan(project: Project, approved: Approved, seeds?: Step[]): Promise<Plan> {
  if (project.isLocked) {
    throw new InputError(`Project ${project.id} is locked: its script and settings can never change again.`);
  }
  refuseTokensAtRisk(approved);
  const script = await judgeScript(project, approved);
  let release = await releaseDifferences(project, approved);
  const warnings = [
    ...warningsOf(project, approved),
    ...script.warnings,
    ...replacingWarnings(project, approved, script),
  ];
  if (!approved.chosen && !approved.open) {
    // A forgotten --curated must not undo a release.
    warnings.push(...release.map(({ fault }) => fault));
    release = [];
  }
  const releaseSteps = stepsOf(release);
  const transactions = await priceSteps(project, [
    ...stepsOf(settingDifferences(project, aspectOf(approved.script.shoal))),
    ...(script.stays ? [] : await uploadSteps(project, approved)),
    ...releaseSteps,
    ...(seeds ?? (await seedSteps(project, approved))),
  ]);
  const gasPrice = Number(await project.rpc("eth_gasPrice"));
  if (transactions.length > 0) {
    warnings.push(...stepWarnings(project, transactions));
    warnings.push(...(await accountWarnings(project, gasOf(transactions) * gasPrice)));
  }
  return { project, approved, transactions, gasPrice, warnings };
}

export async function seedSteps(project: Project, approved: Approved, only?: number[]): Promise<Step[]> {
  return stepsOf(await seedDifferences(project, approved, only));
}

/** A toggle or a chunk that is on its way would be planned again, and the second would undo or double the first. */
export async function refuseWhileWaiting(project: Project): Promise<void> {
  const { waiting } = await readQueue(project);
  if (waiting === 0) return;
  throw new Error(
    `The artist's account has ${counted(waiting, "transaction")} on the way, which may change the project. ` +
      "Run this again when the wallet shows none pending.",
  );
}
