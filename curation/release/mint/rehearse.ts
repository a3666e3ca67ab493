// The whole rehearsal, from the built script to a report.

import { withFolder } from "../../common/core/lock.ts";
import { note, warn } from "../../common/core/progress.ts";
import { withScratch } from "../../common/core/scratch.ts";
import { ownerTraitsOf } from "../../common/script/abilities.ts";
import { identityOf, nameOf } from "../../common/script/identity.ts";
import { withChoices } from "../../common/tokens/choices.ts";
import { type Approved, refuseTokensAtRisk } from "../chain/approved.ts";
import { describeFlaws, flawsOf } from "../chain/flaws.ts";
import { verifyPages } from "../chain/pages.ts";
import { findChainPackages } from "../local/packages.ts";
import { claimFolder, leaveCalls, leavePages, leaveSummary } from "./folder.ts";
import { type Form, release, soldForm } from "./release.ts";
import type { Cost, Report } from "./report.ts";

export interface RehearsalOptions {
  /** The tokens to buy in an open release. A curated one is sold out. */
  count: number;
  gwei: number;
  out?: string;
}

const GWEI_IN_ETH = 1e9;

export async function rehearse(approved: Approved, options: RehearsalOptions): Promise<Report> {
  const { script } = approved;
  refuseTokensAtRisk(approved);
  const flaws = flawsOf(script.code);
  if (flaws.length > 0) warn(`The script is ${nameOf(script)}.${describeFlaws(flaws)}`);
  if (ownerTraitsOf(script.shoal).length > 0) {
    note(
      "The rehearsal's chain has no PostParams, so no owner chooses there. That is tried by: shoal check --only owner",
    );
  }
  const packages = findChainPackages();
  const run = (): Promise<Report> => mintAndCheck(packages, approved, options);
  return options.out === undefined ? run() : withFolder(options.out, run);
}

async function mintAndCheck(
  packages: ReturnType<typeof findChainPackages>,
  approved: Approved,
  { count, gwei, out }: RehearsalOptions,
): Promise<Report> {
  const { script, chosen } = approved;
  const { code, shoal } = script;
  if (out !== undefined) claimFolder(out);
  const sold = soldForm(approved);
  const released = await release(packages, approved, chosen?.length ?? count);
  const { coreVersion, uploads, seeding, purchases } = released;

  if (out !== undefined) await leavePages(purchases, out);
  const faults = await withScratch(({ folder }) => verifyPages(script, purchases, out ?? folder));
  for (const [index, { hash }] of chosen?.entries() ?? []) {
    if (purchases[index].hash !== hash) faults[index].push(`the chosen token was ${hash}`);
  }

  const gasOf = (steps: { gas: number }[]): number => steps.reduce((sum, { gas }) => sum + gas, 0);
  const cost = (gas: number): Cost => ({ gas, eth: (gas * gwei) / GWEI_IN_ETH });
  const uploaded = (form: Form): Report["uploads"][Form] => ({
    ...cost(gasOf(uploads[form].chunks)),
    chunks: uploads[form].chunks.length,
    identical: uploads[form].readBack === code,
  });
  const tokens = purchases.map(({ id, hash, set, hashSeed, gas }, index) => ({
    id,
    hash,
    ...withChoices(set),
    hashSeed,
    ...cost(gas),
    traits: shoal.traits(hash),
    faults: faults[index],
  }));
  const report: Report = {
    passed: uploaded("plain").identical && uploaded("compressed").identical && faults.flat().length === 0,
    script: { bytes: code.length, sha256: script.sha256, ...identityOf(script) },
    coreVersion,
    gwei,
    uploads: { plain: uploaded("plain"), compressed: uploaded("compressed") },
    seeds: chosen && cost(gasOf(seeding)),
    sold,
    tokens,
  };
  if (out !== undefined) {
    await leaveSummary(script, report, out);
    await leaveCalls(released, sold, out);
  }
  return report;
}
