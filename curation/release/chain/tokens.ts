// What a project has minted.
import { describeOwners } from "../../common/choosing/owners.ts";
import { InputError } from "../../common/core/errors.ts";
import { note, warn } from "../../common/core/progress.ts";
import type { Identity } from "../../common/script/identity.ts";
import { type Designed, withChoices } from "../../common/tokens/choices.ts";
import { startsWithZeroByte } from "../../common/tokens/hash.ts";
import { describeFlaws, flawsOf, losesZeros } from "./flaws.ts";
import { type Held, identifyHeld } from "./held.ts";
import { readEach } from "./node/rpc.ts";
import { describeProject, numbersBelow, type Project, readHashes, tokenId } from "./project.ts";

interface MintedToken extends Identity, Designed {
  number: number;
}

function checkScript(project: Project, { code, identity, name, isEarlier }: Held): void {
  if (isEarlier) warn(`The project's script is ${name}.${describeFlaws(flawsOf(code))}`);
  if (name) return;
  if (!/\bshoal\b/.test(code)) {
    const held = code === "" ? "no script" : "another script than Shoal's";
    throw new InputError(`Project ${describeProject(project)} holds ${held}, so its tokens are not Shoals.`);
  }
  warn(
    `The project's script is no edition or draft that is here, and is listed as draft ${identity.draft}. ` +
      "If it is an artwork's, run this in that artwork's folder. " +
      "To draw its tokens here, save it with shoal chain script, and name that file with --bundle. " +
      "If it should be an edition, shoal chain verify shows the difference.",
  );
}

/** In the order of minting. */
export async function listMinted(project: Project, owner?: string): Promise<MintedToken[]> {
  if (project.minted === 0) return [];
  const held = await identifyHeld(project);
  checkScript(project, held);
  if (held.owner?.length) note(`${describeOwners(held.owner)} This lists the tokens as they were minted.`);
  let numbers = numbersBelow(project.minted);
  if (owner) {
    const owners = await readEach("Reading owners", numbers, (number) =>
      project.core.read<string>("ownerOf", tokenId(project, number)),
    );
    numbers = numbers.filter((number) => owners[number] === owner);
  }
  const hashes = await readHashes(project, numbers);
  const misdrawn = numbers.filter((_, place) => startsWithZeroByte(hashes[place]));
  if (misdrawn.length > 0 && held.name && losesZeros(held.code)) {
    warn(
      `For #${misdrawn.join(", #")}, the chain's own page shows another picture than render and Art Blocks' site do, ` +
        "since the project's script misreads a hash that starts with a zero byte.",
    );
  }
  return numbers.map((number, place) => ({
    hash: hashes[place],
    number,
    ...held.identity,
    ...withChoices(held.designs?.[hashes[place]]),
  }));
}
