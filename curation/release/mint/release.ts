// A release on the local chain: the artist's steps, and then a buyer's.
import { withProgress } from "../../common/core/progress.ts";
import { withAnvil } from "./anvil.ts";
import { scriptyBuilder } from "./artifacts.ts";
import { type Chain, openChain } from "./chain.ts";
import { deployEngine, type Engine } from "./engine.ts";
import type { ChainPackages } from "./packages.ts";
import { type Call, setSeeds } from "./seeds.ts";
import { type Form, type Upload, upload } from "./upload.ts";

export interface Purchase {
  id: number;
  hash: string;
  gas: number;
  /** The page from the generator's `getTokenHtml`. */
  html: string;
}

export interface Release {
  coreVersion: string;
  uploads: Record<Form, Upload>;
  /** What set the seeds of a curated release. */
  seeding: Call[];
  purchases: Purchase[];
}

export interface Sale {
  count: number;
  /** The upload that is sold. */
  sold: Form;
  /** In a curated release, each token's seed. */
  seeds?: string[];
}

const PRICE_IN_WEI = 10n ** 17n;

async function openSale(
  { core, minterFilter, minter }: Engine,
  chain: Chain,
  project: bigint,
  count: number,
): Promise<void> {
  const artist = { from: chain.artist };
  await core.write("updateProjectMaxInvocations", [project, count], artist);
  await minterFilter.write("setMinterForProject", [project, core.address, minter.address], artist);
  await minter.write("updatePricePerTokenInWei", [project, core.address, PRICE_IN_WEI], artist);
  await core.write("toggleProjectIsActive", [project]);
  await core.write("toggleProjectIsPaused", [project], artist);
}

async function buy({ core, minter, generator }: Engine, chain: Chain, project: bigint): Promise<Purchase> {
  const receipt = await minter.write("purchase", [project, core.address], { from: chain.buyer, value: PRICE_IN_WEI });
  const id = core.emitted<bigint>(receipt, "Mint", "_tokenId");
  const hash = await core.read<string>("tokenIdToHash", id);
  const html = await generator.read<string>("getTokenHtml", core.address, id);
  return { id: Number(id), hash, gas: Number(receipt.gasUsed), html };
}

/** Uploads the script in both forms, each as a project, and sells out an edition of `count` of one of them. */
export async function release(packages: ChainPackages, code: string, { count, sold, seeds }: Sale): Promise<Release> {
  const builder = await scriptyBuilder(packages);
  return withAnvil(packages, async (rpc) => {
    const chain = await openChain(rpc, packages);
    const engine = await deployEngine(chain, packages, builder);
    const uploads = {
      plain: await upload(engine.core, chain, code, "plain"),
      compressed: await upload(engine.core, chain, code, "compressed"),
    };
    const seeding = seeds ? await setSeeds(engine, chain, uploads[sold].project, seeds) : [];
    await openSale(engine, chain, uploads[sold].project, count);
    const purchases: Purchase[] = [];
    await withProgress("Buying", count, async (progress) => {
      while (purchases.length < count) {
        purchases.push(await buy(engine, chain, uploads[sold].project));
        progress.tick();
      }
    });
    return { coreVersion: await engine.core.read<string>("coreVersion"), uploads, seeding, purchases };
  });
}
