// A chain to practise on: the real contracts, and one empty project.
import { parseEther, toQuantity } from "ethers";
import { workTitleOf } from "../../common/script/abilities.ts";
import { loadArtwork } from "../../common/script/artwork.ts";
import { LOCAL_CHAIN } from "../chain/words.ts";
import type { Anvil } from "./anvil.ts";
import { withEngine } from "./engine.ts";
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

/** The chain lasts as long as `work`. `artist` may be the address of the user's own wallet. */
export async function withPractice(
  options: { port?: number; artist?: string },
  work: (practice: Practice, anvil: Anvil) => Promise<void>,
): Promise<void> {
  // No script is named yet, so the title is that of artwork.json.
  const title = workTitleOf((await loadArtwork()) ?? {});
  return withEngine(findChainPackages(), { port: options.port, firstProject: PROJECT }, async (engine) => {
    const { chain, anvil, generator } = engine;
    const { artist = chain.artist } = options;
    if (artist !== chain.artist) {
      await chain.rpc("anvil_setBalance", artist, PLAY_MONEY);
      await chain.rpc("anvil_impersonateAccount", artist);
    }
    await engine.core.write("updateArtblocksOnChainGeneratorAddress", [generator.address]);
    const { core, id } = await addProject(engine, title, artist);
    await setPrice(engine, id, artist);
    await work({ rpc: anvil.url, core, project: id, artist, chainId: LOCAL_CHAIN }, anvil);
  });
}
