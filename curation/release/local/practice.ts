// A chain to practise on: the real contracts, and one empty project.
import { parseEther, toQuantity } from "ethers";
import { wasInterrupted } from "../../common/core/cleanup.ts";
import { LOCAL_CHAIN } from "../chain/words.ts";
import { withAnvil } from "./anvil.ts";
import { scriptyBuilder } from "./artifacts.ts";
import { openChain } from "./chain.ts";
import { deployEngine } from "./engine.ts";
import { findChainPackages } from "./packages.ts";
import { addProject, setPrice } from "./shop.ts";

interface Practice {
  rpc: string;
  core: string;
  project: number;
  artist: string;
  chainId: number;
}

/** Not 0, so that a token's id and its number differ, as they mostly do. */
const PROJECT = 1;
const PLAY_MONEY = toQuantity(parseEther("10000"));

/** Runs until it is interrupted. `artist` may be the address of the user's own wallet. */
export async function runPractice(
  options: { port?: number; artist?: string },
  onReady: (practice: Practice) => void,
): Promise<void> {
  const packages = findChainPackages();
  const builder = await scriptyBuilder(packages);
  await withAnvil(
    packages,
    async ({ url, rpc, ended }) => {
      const chain = await openChain(rpc);
      const { artist = chain.artist } = options;
      if (artist !== chain.artist) {
        await Promise.all([rpc("anvil_setBalance", artist, PLAY_MONEY), rpc("anvil_impersonateAccount", artist)]);
      }
      const engine = await deployEngine(chain, packages, builder, PROJECT);
      await engine.core.write("updateArtblocksOnChainGeneratorAddress", [engine.generator.address]);
      const { core, id } = await addProject(engine, chain, artist);
      await setPrice(engine, id, artist);
      onReady({ rpc: url, core, project: id, artist, chainId: LOCAL_CHAIN });
      await ended;
      if (!wasInterrupted()) throw new Error("The local chain has stopped.");
    },
    options,
  );
}
