// What `shoal chain` does with a project on any node, and what it prints.
import { onInterrupt } from "../../common/core/cleanup.ts";
import { counted, duration, note, warn } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { bundleOf } from "../../common/script/identity.ts";
import { tokenLabel } from "../../common/tokens/token.ts";
import { type Approved, describeRelease, type ReleaseOptions, readApproved } from "./approved.ts";
import { findPlace, type PlaceOptions, readAddress } from "./place.ts";
import { claimFolder, clearFolder, leavePlan, listTransactions } from "./plan/folder.ts";
import { makePlan, type Plan, refuseWhileWaiting } from "./plan/plan.ts";
import { describeProject, type Project, readProject } from "./project.ts";
import { Sender } from "./send/sender.ts";
import { servePlan, USUAL_PORT } from "./send/serve.ts";
import { listMinted } from "./tokens.ts";
import { requireLocal, sendPlan } from "./unlocked.ts";
import { type PageOptions, standingOf, verifyProject } from "./verify.ts";
import { warningsOf } from "./warnings.ts";
import { describeCost, figure, gasOf } from "./words.ts";

type Options = PlaceOptions & ReleaseOptions & { out?: string; json?: boolean };

const NOTHING_LEFT = "Nothing is left to send. Next, for the same project and release: shoal chain verify";
/** A plan of a thousand seeds is not printed whole. */
const MOST_ROWS = 30;

const headingOf = (project: Project, approved: Approved): string[][] => [
  ["Release", describeRelease(approved)],
  ["SHA-256", approved.script.sha256],
  ["Project", describeProject(project)],
  ["Artist", project.artist],
  ["Block", `${figure(project.block)}, ${duration(project.blockAge)} old`],
];

function describePlan({ project, approved, transactions, gasPrice }: Plan): string {
  const heading = formatTable(headingOf(project, approved));
  if (transactions.length === 0) return `${heading}\n\n${NOTHING_LEFT}`;
  const rows = transactions.map(({ description, estimate }, index) => [`${index + 1}`, figure(estimate), description]);
  const unlisted = rows.splice(MOST_ROWS).length;
  if (unlisted > 0) rows.push(["", "", `and ${figure(unlisted)} more`]);
  const total = `${counted(transactions.length, "transaction")}, ${describeCost(gasOf(transactions), gasPrice)}.`;
  return [heading, formatTable([["", "gas", "step"], ...rows], [0, 1]), total].join("\n\n");
}

export async function plan(options: Options & { out: string }): Promise<void> {
  const place = findPlace(options);
  const approved = await readApproved(options);
  claimFolder(options.out);
  const project = await readProject(place);
  clearFolder(options.out);
  await refuseWhileWaiting(project);
  const made = await makePlan(project, approved);
  const [list, ...batches] = await leavePlan(made, options.out);
  console.log(options.json ? JSON.stringify(listTransactions(made), null, 2) : describePlan(made));
  made.warnings.forEach(warn);
  if (batches.length === 0) return;
  note(`Wrote ${list}, and the same as ${counted(batches.length, "batch", "batches")} for a Safe, in ${options.out}`);
  note("Send them once only, and plan again after any stop. For a browser's wallet: shoal chain send");
}

export async function send(options: Options & { port?: number; unlocked?: boolean }): Promise<void> {
  const { out, unlocked, port } = options;
  const place = findPlace(options);
  const approved = await readApproved(options);
  if (out !== undefined) claimFolder(out);
  const project = await readProject(place);
  if (unlocked) {
    requireLocal(project, "--unlocked");
    await refuseWhileWaiting(project);
  }
  // The files are kept to what is left, so that no step that was sent here is sent again from them.
  async function onPlan(made: Plan): Promise<void> {
    if (out !== undefined) await leavePlan(made, out);
    if (made.transactions.length === 0) note(NOTHING_LEFT);
  }
  const made = await makePlan(project, approved);
  made.warnings.forEach(warn);
  if (made.transactions.length === 0) return onPlan(made);
  if (out !== undefined) clearFolder(out);
  if (unlocked) {
    await sendPlan(made);
    console.log(`Sent ${counted(made.transactions.length, "transaction")}.`);
    return onPlan(await makePlan(await readProject(place), approved));
  }
  await onPlan(made);
  const { url, close } = await servePlan(new Sender(place, made, onPlan), port);
  onInterrupt(close);
  if (port === undefined && new URL(url).port !== `${USUAL_PORT}`) {
    warn(
      `Port ${USUAL_PORT} is busy. If that is another shoal chain send for this project, stop it: two may send one step twice.`,
    );
  }
  console.log(`Open this in the browser that has the artist's wallet: ${url}`);
  note(
    `${counted(made.transactions.length, "step")}, ${describeCost(gasOf(made.transactions), made.gasPrice)}. Ctrl-C stops the page.`,
  );
}

export async function verify(options: Options & PageOptions): Promise<void> {
  const place = findPlace(options);
  const generator = options.generator === undefined ? undefined : readAddress("--generator", options.generator);
  const approved = await readApproved(options);
  const project = await readProject(place);
  if (!project.isLocked) await refuseWhileWaiting(project);
  const checks = await verifyProject(project, approved, { ...options, generator });
  const failed = checks.find(({ result }) => result === "FAILED");
  const { sha256, edition, draft } = approved.script;
  const report = [
    formatTable([...headingOf(project, approved), ...standingOf(project)]),
    formatTable(checks.map(({ check, result, detail }) => [check, result, detail])),
    failed ? "The project is NOT what was approved." : "The project holds what was approved.",
  ];
  const json = { passed: !failed, sha256, edition, draft, block: project.block, checks };
  console.log(options.json ? JSON.stringify(json, null, 2) : report.join("\n\n"));
  warningsOf(project, approved).forEach(warn);
  if (failed) throw new Error(failed.detail);
}

export async function tokens(options: PlaceOptions & { owner?: string; json?: boolean }): Promise<void> {
  const place = findPlace(options);
  const owner = options.owner === undefined ? undefined : readAddress("--owner", options.owner);
  const project = await readProject(place);
  const minted = await listMinted(project, owner);
  const rows = minted.map((token) => [token.hash, tokenLabel(token), bundleOf(token)]);
  if (options.json) console.log(JSON.stringify(minted, null, 2));
  else if (minted.length > 0) console.log(formatTable([["hash", "number", "edition"], ...rows]));
  const owned = owner ? `${owner} owns ${figure(minted.length)} of ` : "";
  note(`${owned}${counted(project.minted, "token")} minted in project ${describeProject(project)}.`);
}
