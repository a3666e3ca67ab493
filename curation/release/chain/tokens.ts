// What a project has minted. Each token is asked for by its id: nodes limit searches of the logs, and not this.
import { ZeroHash } from "ethers";
import { identify, readRegister, sha256Of } from "../../../build/register.ts";
import { InputError } from "../../common/core/errors.ts";
import { PACKAGE_ROOT } from "../../common/core/files.ts";
import { warn } from "../../common/core/progress.ts";
import { type Identity, identityOf } from "../../common/script/identity.ts";
import { findScript } from "../../common/script/script.ts";
import { readEach } from "./node/rpc.ts";
import { describeProject, type Project, tokenId } from "./project.ts";

interface MintedToken extends Identity {
  hash: string;
  number: number;
}

export const numbersBelow = (count: number): number[] => Array.from({ length: count }, (_, number) => number);

export function readHashes(project: Project, numbers: number[]): Promise<string[]> {
  return readEach("Reading tokens", numbers, async (number) => {
    const hash = await project.core.read<string>("tokenIdToHash", tokenId(project, number));
    if (hash === ZeroHash) throw new Error(`The node has no hash for token #${number} yet. Try again in a minute.`);
    return hash;
  });
}

/** Which script the project's is, by its digest. What came from a chain is never run in this process. */
export async function identifyScript(project: Project): Promise<Identity & { isKnown: boolean }> {
  const code = project.chunks.join("");
  const known = await findScript(sha256Of(code));
  return { ...identityOf(known ?? identify(code, readRegister(PACKAGE_ROOT))), isKnown: known !== undefined };
}

async function scriptOf(project: Project): Promise<Identity> {
  const { isKnown, ...identity } = await identifyScript(project);
  if (isKnown) return identity;
  if (!/\bshoal\b/.test(project.chunks.join(""))) {
    const held = project.chunks.length === 0 ? "no script" : "another script than Shoal's";
    throw new InputError(`Project ${describeProject(project)} holds ${held}, so its tokens are not Shoals.`);
  }
  warn(
    `The project's script is no edition or draft that is here, and is listed as draft ${identity.draft}. ` +
      "To draw its tokens, name its file with --bundle. If it should be an edition, shoal chain verify shows the difference.",
  );
  return identity;
}

/** In the order of minting. */
export async function listMinted(project: Project, owner?: string): Promise<MintedToken[]> {
  if (project.minted === 0) return [];
  const identity = await scriptOf(project);
  let numbers = numbersBelow(project.minted);
  if (owner) {
    const owners = await readEach("Reading owners", numbers, (number) =>
      project.core.read<string>("ownerOf", tokenId(project, number)),
    );
    numbers = numbers.filter((number) => owners[number] === owner);
  }
  const hashes = await readHashes(project, numbers);
  return numbers.map((number, place) => ({ hash: hashes[place], number, ...identity }));
}
