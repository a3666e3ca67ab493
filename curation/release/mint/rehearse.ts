// The whole rehearsal, from the built script to a report.
import { chainFaults } from "../../../build/limits.ts";
import { InputError } from "../../common/core/errors.ts";
import { identityOf } from "../../common/core/identity.ts";
import { withScratch } from "../../common/core/scratch.ts";
import type { Script } from "../../common/core/script.ts";
import type { MintableToken } from "../../common/tokens/mintable.ts";
import { claimFolder, leaveCalls, leavePages, leaveSummary } from "./folder.ts";
import { findChainPackages } from "./packages.ts";
import { release } from "./release.ts";
import type { Cost, Report } from "./report.ts";
import type { Form } from "./upload.ts";
import { verifyPages } from "./verify.ts";

export interface Plan {
  count: number;
  gwei: number;
  /** Sells the project whose script is stored compressed. */
  compressed?: boolean;
  out?: string;
  /** Mints exactly these, in place of `count` open ones. */
  chosen?: MintableToken[];
}

const GWEI_IN_ETH = 1e9;

export async function rehearse(script: Script, { count, gwei, compressed, out, chosen }: Plan): Promise<Report> {
  const { code, shoal } = script;
  const unfit = chainFaults(code);
  if (unfit.length > 0) throw new InputError(`The script cannot go on chain: ${unfit.join("; ")}.`);
  const packages = findChainPackages();
  if (out !== undefined) claimFolder(out);
  const sold = compressed ? "compressed" : "plain";
  const seeds = chosen?.map(({ hashSeed }) => hashSeed);
  const released = await release(packages, code, { count: chosen?.length ?? count, sold, seeds });
  const { coreVersion, uploads, seeding, purchases } = released;

  if (out !== undefined) await leavePages(purchases, out);
  const faults = await withScratch(({ folder }) => verifyPages(script, purchases, out ?? folder, seeds));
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
  const tokens = purchases.map(({ id, hash, gas }, index) => ({
    id,
    hash,
    hashSeed: seeds?.[index],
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
