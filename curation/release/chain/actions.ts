// What `shoal chain` does with a project on any node, and what it prints.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { onInterrupt } from "../../common/core/cleanup.ts";
import { InputError } from "../../common/core/errors.ts";
import { makeFolder, prepareOutput, readInput, writeWhole } from "../../common/core/files.ts";
import { counted, duration, note, warn } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { workTitleOf } from "../../common/script/abilities.ts";
import { bundleOf, identityOf } from "../../common/script/identity.ts";
import { detailsOf, tabulate } from "../../common/tokens/details.ts";
import { type Approved, describeRelease, type ReleaseOptions, readApproved } from "./approved.ts";
import { describeFlaws, releasedFlaws } from "./flaws.ts";
import { identifyHeld } from "./held.ts";
import { findPlace, type PlaceOptions, readAddress, readOwner } from "./place.ts";
import { claimFolder, clearFolder, leavePlan, listTransactions, POST_PARAMS } from "./plan/folder.ts";
import { makePlan, type Plan, refuseWhileWaiting } from "./plan/plan.ts";
import { describePostParams, postParamsOf } from "./postparams.ts";
import { describeProject, type Project, readProject } from "./project.ts";
import { Follower } from "./send/follower.ts";
import { describeWaiting, openJournal } from "./send/journal.ts";
import { watchRelease } from "./send/reread.ts";
import { Sender } from "./send/sender.ts";
import { servePlan } from "./send/serve.ts";
import { listMinted } from "./tokens.ts";
import { requireLocal, sendPlan } from "./unlocked.ts";
import { conclude, type PageOptions, statusRowsOf, verifyProject } from "./verify.ts";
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

/** No node can see a prompt, so only the record of `chain send` knows of one. */
async function waitingInWallet(project: Project): Promise<string[]> {
  const { open } = await openJournal(project);
  return open && !project.isLocked ? [describeWaiting(open)] : [];
}

export async function plan(options: Options & { out: string }): Promise<void> {
  const place = findPlace(options);
  const approved = await readApproved(options);
  claimFolder(options.out);
  const project = await readProject(place);
  await clearFolder(options.out);
  await refuseWhileWaiting(project);
  const waiting = await waitingInWallet(project);
  const made = await makePlan(project, approved);
  const [list, ...batches] = await leavePlan(made, options.out);
  console.log(options.json ? JSON.stringify(listTransactions(made), null, 2) : describePlan(made));
  const params = postParamsOf(approved.script.shoal);
  if (params.length > 0) {
    if (!options.json) console.log(`\n${describePostParams(params)}`);
    note(`Wrote the PostParams to enter in the dashboard to ${join(options.out, POST_PARAMS)}`);
  }
  [...made.warnings, ...waiting].forEach(warn);
  if (batches.length === 0) return;
  note(`Wrote ${list}, and the same as ${counted(batches.length, "batch", "batches")} for a Safe, in ${options.out}`);
  note("Send them once only, and plan again after any stop. For a browser's wallet: shoal chain send");
}

export async function send(options: Options & { port?: number; unlocked?: boolean }): Promise<void> {
  const { out, unlocked, port } = options;
  const place = findPlace(options);
  const { approved, findChange } = await watchRelease(options);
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
  const waiting = await waitingInWallet(project);
  const made = await makePlan(project, approved);
  made.warnings.forEach(warn);
  // The page says it better, where there will be one.
  if (unlocked || made.transactions.length === 0) waiting.forEach(warn);
  if (made.transactions.length === 0) return onPlan(made);
  if (out !== undefined) await clearFolder(out);
  if (unlocked) {
    await sendPlan(made);
    console.log(`Sent ${counted(made.transactions.length, "transaction")}.`);
    return onPlan(await makePlan(await readProject(place), approved));
  }
  await onPlan(made);
  const sender = new Sender(new Follower(place, made, onPlan), findChange);
  const { url, close } = await servePlan(sender, workTitleOf(approved.script.shoal), port);
  onInterrupt(close);
  console.log(`Open this in the browser that has the artist's wallet: ${url}`);
  note(
    `${counted(made.transactions.length, "step")}, ${describeCost(gasOf(made.transactions), made.gasPrice)}. Ctrl-C stops the page.`,
  );
}

export async function verify(options: Options & PageOptions): Promise<void> {
  const place = findPlace(options);
  const generator = options.generator === undefined ? undefined : readAddress("--generator", options.generator);
  const approved = await readApproved(options);
  if (options.out !== undefined) makeFolder(options.out);
  const project = await readProject(place);
  if (!project.isLocked) await refuseWhileWaiting(project);
  const waiting = await waitingInWallet(project);
  const verdict = await verifyProject(project, approved, { ...options, generator });
  const { checks, held, unchecked } = verdict;
  if (waiting.length > 0) unchecked.push("what shoal chain send last gave to the wallet");
  const warnings = [...warningsOf(project, approved), ...verdict.warnings, ...waiting];
  const failed = checks.find(({ result }) => result === "FAILED");
  const { sha256 } = approved.script;
  const rows = checks.map(({ check, result, detail }) => ({ check, result, detail }));
  const report = [
    formatTable([...headingOf(project, approved), ...statusRowsOf(project)]),
    formatTable(rows.map(Object.values)),
    conclude(verdict),
  ];
  const { block } = project;
  const identity = identityOf(approved.script);
  const json = { passed: !failed, sha256, held, ...identity, block, checks: rows, warnings, unchecked };
  // First, so that the verdict is the last line on a terminal too.
  warnings.forEach(warn);
  console.log(options.json ? JSON.stringify(json, null, 2) : report.join("\n\n"));
  if (failed) throw new Error(failed.detail);
}

export async function script(options: PlaceOptions & { out: string; force?: boolean }): Promise<void> {
  const { out, force } = options;
  const place = findPlace(options);
  prepareOutput(out);
  const project = await readProject(place);
  const { code, name } = await identifyHeld(project);
  if (code === "") throw new InputError(`Project ${describeProject(project)} holds no script.`);
  const bytes = Buffer.from(code, "latin1");
  if (!force && existsSync(out) && !bytes.equals(await readInput(out))) {
    throw new InputError(`${out} holds something else, which would be lost. Choose another --out, or add --force.`);
  }
  await writeWhole(out, bytes);
  const known = name ? `${name}.${describeFlaws(releasedFlaws(code) ?? [])}` : "no edition or draft that is here.";
  console.log(
    formatTable([
      ["File", out],
      ["Size", counted(bytes.length, "byte")],
      ["SHA-256", createHash("sha256").update(bytes).digest("hex")],
      ["Script", known],
    ]),
  );
  if (!name) warn("--bundle runs a script with all your rights, so give it this one only if you trust its artist.");
}

export async function tokens(options: PlaceOptions & { owner?: string; json?: boolean }): Promise<void> {
  const place = findPlace(options);
  const owner = options.owner === undefined ? undefined : readOwner(options.owner);
  const project = await readProject(place);
  const minted = await listMinted(project, owner);
  const rows = minted.map((token) => ({ ...detailsOf(token), hash: token.hash, edition: bundleOf(token) }));
  if (options.json) console.log(JSON.stringify(minted, null, 2));
  else if (minted.length > 0) console.log(formatTable(tabulate(["hash", "number", "edition", "set", "artwork"], rows)));
  const owned = owner ? `${owner} owns ${figure(minted.length)} of ` : "";
  note(`${owned}${counted(project.minted, "token")} minted in project ${describeProject(project)}.`);
}
