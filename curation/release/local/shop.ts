// On a local chain, what Art Blocks and its dashboard do on a real one: a new project, its minter, and purchases.
import { Interface, toQuantity } from "ethers";
import { InputError } from "../../common/core/errors.ts";
import { counted, withProgress } from "../../common/core/progress.ts";
import { contractAt } from "../chain/contracts.ts";
import type { Place, Project } from "../chain/project.ts";
import { sendUnlocked } from "../chain/unlocked.ts";
import type { Engine } from "./engine.ts";

const PRICE_IN_WEI = 10n ** 17n;
const MINTER_FILTER = new Interface(["function getMinterForProject(uint256, address) view returns (address)"]);
const MINTER = new Interface([
  "function purchase(uint256 project, address core) payable",
  "function purchaseTo(address owner, uint256 project, address core) payable",
]);

export async function addProject({ core, chain: { rpc } }: Engine, title: string, artist: string): Promise<Place> {
  const id = Number(await core.read("nextProjectId"));
  await core.write("addProject", [title, artist]);
  return { rpc, core: core.address, id };
}

export async function setPrice({ core, minterFilter, minter }: Engine, id: number, artist: string): Promise<void> {
  await minterFilter.write("setMinterForProject", [id, core.address, minter.address], artist);
  await minter.write("updatePricePerTokenInWei", [id, core.address, PRICE_IN_WEI], artist);
}

/** Gives the gas of each purchase. The artist alone may buy before the project is opened. */
export async function buyTokens(project: Project, count: number, from: string, owner?: string): Promise<number[]> {
  const { rpc, core, id, size, minted } = project;
  if (count > size - minted) throw new InputError(`The project has ${counted(size - minted, "token")} left.`);
  const filter = contractAt(rpc, await core.read("minterContract"), MINTER_FILTER);
  const minter = contractAt(rpc, await filter.read("getMinterForProject", id, core.address), MINTER);
  const { to, data } = owner
    ? minter.call("purchaseTo", owner, id, core.address)
    : minter.call("purchase", id, core.address);
  return withProgress("Buying", count, async (progress) => {
    const used: number[] = [];
    while (used.length < count) {
      const step = `buying token #${minted + used.length}`;
      used.push(Number((await sendUnlocked(rpc, step, { from, to, data, value: toQuantity(PRICE_IN_WEI) })).gasUsed));
      progress.tick();
    }
    return used;
  });
}
