// A curated release: the artist tells the randomizer each token's seed before the sale.
import type { Chain } from "./chain.ts";
import type { Engine } from "./engine.ts";

/** A transaction for the artist's own wallet. A word in angle brackets stands for what only the real project has. */
export interface Call {
  contract: string;
  function: string;
  arguments: string[];
  gas: number;
}

const TOKENS_IN_A_PROJECT = 1_000_000n;

/** Sets the seeds on the local chain, and gives the calls that did it. */
export async function setSeeds(
  { core, randomizer }: Engine,
  chain: Chain,
  project: bigint,
  seeds: string[],
): Promise<Call[]> {
  const calls: Call[] = [];
  const call = async (name: string, local: unknown[], real: string[]): Promise<void> => {
    const { gasUsed } = await randomizer.write(name, [core.address, ...local], { from: chain.artist });
    calls.push({
      contract: "SharedRandomizerV0",
      function: name,
      arguments: ["<core>", ...real],
      gas: Number(gasUsed),
    });
  };
  await call("setHashSeedSetterContract", [project, chain.artist], ["<project>", "<artist>"]);
  // It toggles, and on a new project it is off.
  await call("toggleProjectUseAssignedHashSeed", [project], ["<project>"]);
  for (const [number, seed] of seeds.entries()) {
    const id = project * TOKENS_IN_A_PROJECT + BigInt(number);
    await call("preSetHashSeed", [id, seed], [`<project * ${TOKENS_IN_A_PROJECT} + ${number}>`, seed]);
  }
  return calls;
}
