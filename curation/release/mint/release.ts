// A release on the local chain: the artist's plan, as `chain plan` makes it, and then a sale.
import { workTitleOf } from "../../common/script/abilities.ts";
import type { Approved } from "../chain/approved.ts";
import type { Step } from "../chain/differences.ts";
import { mintedAs, type TokenPage } from "../chain/pages.ts";
import { makePlan } from "../chain/plan/plan.ts";
import { numbersBelow, type Place, readHashes, readProject, tokenId } from "../chain/project.ts";
import { sendPlan } from "../chain/unlocked.ts";
import { type Engine, withEngine } from "../local/engine.ts";
import type { ChainPackages } from "../local/packages.ts";
import { addProject, buyTokens, setPrice } from "../local/shop.ts";

export type Form = "plain" | "compressed";

/** A step of a plan, with the gas that it used. */
export type Sent = Step & { gas: number };

interface Upload {
  place: Place;
  chunks: Sent[];
  /** The script as the core gives it back. */
  readBack: string;
}

export interface Purchase extends TokenPage {
  id: number;
  gas: number;
}

export interface Release {
  coreVersion: string;
  uploads: Record<Form, Upload>;
  /** What the randomizer was told, in a curated release. */
  seeding: Sent[];
  purchases: Purchase[];
}

export const soldForm = ({ compressed }: Approved): Form => (compressed ? "compressed" : "plain");

async function carryOut(place: Place, approved: Approved): Promise<Sent[]> {
  const plan = await makePlan(await readProject(place), approved);
  const used = await sendPlan(plan);
  return plan.transactions.map((step, index) => ({ ...step, gas: used[index] }));
}

async function upload(engine: Engine, approved: Approved): Promise<Upload> {
  const place = await addProject(engine, workTitleOf(approved.script.shoal), engine.chain.artist);
  const chunks = (await carryOut(place, approved)).filter(({ key }) => key.startsWith("chunk"));
  return { place, chunks, readBack: (await readProject(place)).chunks.join("") };
}

async function sell(engine: Engine, place: Place, { script, chosen }: Approved, count: number): Promise<Purchase[]> {
  const { chain, core, generator } = engine;
  if (!chosen) await core.write("updateProjectMaxInvocations", [place.id, count], chain.artist);
  await setPrice(engine, place.id, chain.artist);
  await core.write("toggleProjectIsActive", [place.id]);
  await core.write("toggleProjectIsPaused", [place.id], chain.artist);
  const project = await readProject(place);
  const used = await buyTokens(project, count, chain.buyer);
  const purchases: Purchase[] = [];
  for (const [number, hash] of (await readHashes(project, numbersBelow(count))).entries()) {
    const id = Number(tokenId(place, number));
    const html = await generator.read<string>("getTokenHtml", core.address, id);
    purchases.push({
      id,
      number,
      ...mintedAs(script, hash),
      hashSeed: chosen?.[number].hashSeed,
      gas: used[number],
      html,
    });
  }
  return purchases;
}

/** Uploads the script in both forms, each as a project, and sells out an edition of `count` of the approved one. */
export function release(packages: ChainPackages, approved: Approved, count: number): Promise<Release> {
  return withEngine(packages, { fixedClock: true }, async (engine) => {
    const uploads = {
      plain: await upload(engine, { script: approved.script }),
      compressed: await upload(engine, { script: approved.script, compressed: true }),
    };
    const { place } = uploads[soldForm(approved)];
    // What is left of the plan, now that the script is there.
    const seeding = (await carryOut(place, approved)).filter(({ to }) => to !== place.core);
    const purchases = await sell(engine, place, approved, count);
    return { coreVersion: await engine.core.read<string>("coreVersion"), uploads, seeding, purchases };
  });
}
