// How a project differs from what was approved, each with the step that mends it. `plan` sends the steps and `verify`
// names the faults, so neither can overlook what the other sees.
import { encodeBytes32String, toQuantity, ZeroAddress } from "ethers";
import { counted } from "../../common/core/progress.ts";
import { describeChoices } from "../../common/tokens/choices.ts";
import { quote } from "../../common/tokens/hash.ts";
import { isHashSeed } from "../../common/tokens/mintable.ts";
import { type Approved, SCRIPT_TYPE } from "./approved.ts";
import { type Call, contractAt, RANDOMIZER } from "./contracts.ts";
import { readEach } from "./node/rpc.ts";
import { numbersBelow, type Project, readHashes, tokenId } from "./project.ts";
import { isRatioOf, spellRatio } from "./ratio.ts";
import { figure } from "./words.ts";

export interface Step extends Call {
  /** What it sets, such as `chunk 2`. No other step of a plan has the same. */
  key: string;
  description: string;
  /** For a seed: its token's number, and whether it replaces another, which costs less. */
  seed?: { number: number; replaces: boolean };
}

export interface Difference {
  fault: string;
  /** None where it is past mending. */
  step?: Step;
}

const mended = (fault: string, key: string, description: string, call: Call, seed?: Step["seed"]): Difference => ({
  fault,
  step: { key, description, ...call, seed },
});

/** @param aspect that of the script which the project is to show. Without it, the ratio is not judged. */
export function settingDifferences(project: Project, aspect: number | undefined): Difference[] {
  const { core, id, scriptType, aspectRatio } = project;
  const wrong = (what: string, held: string, right: string): string =>
    `The ${what} is ${held ? quote(held) : "not set"}, and should be ${right}.`;
  return [
    scriptType !== SCRIPT_TYPE &&
      mended(
        wrong("script type", scriptType, SCRIPT_TYPE),
        "type",
        `Set the script type to ${SCRIPT_TYPE}: plain JavaScript, no library`,
        core.call("updateProjectScriptType", id, encodeBytes32String(SCRIPT_TYPE)),
      ),
    aspect !== undefined &&
      !isRatioOf(aspectRatio, aspect) &&
      mended(
        wrong("aspect ratio", aspectRatio, spellRatio(aspect)),
        "aspect ratio",
        `Set the aspect ratio to ${spellRatio(aspect)}`,
        core.call("updateProjectAspectRatio", id, spellRatio(aspect)),
      ),
  ].filter((difference) => difference !== false);
}

async function mintedDifferences(project: Project, { chosen = [] }: Approved): Promise<Difference[]> {
  const hashes = await readHashes(project, numbersBelow(Math.min(project.minted, chosen.length)));
  return hashes.flatMap((hash, number) => {
    if (hash === chosen[number].hash) return [];
    const fault = `Token #${number} is already minted as ${hash}, and the chosen one is ${chosen[number].hash}.`;
    return {
      fault: `${fault} Is this the list that was sent, in its order? If the token was minted before its seed was set, only a new project fixes it.`,
    };
  });
}

function sizeDifferences({ core, id, size, minted }: Project, count: number): Difference[] {
  if (size === count) return [];
  const fault = `The project's size is ${figure(size)}, and the release has ${counted(count, "token")}.`;
  if (size < count) return [{ fault: `${fault} A size can never be raised: choose fewer, or ask for a new project.` }];
  if (minted > count) return [{ fault: `${fault} ${figure(minted)} are minted already.` }];
  const description = `Limit the project to ${counted(count, "token")}, for good: a size is never raised`;
  return [mended(fault, "size", description, core.call("updateProjectMaxInvocations", id, count))];
}

/** All of a curated release but its seeds, in the order of sending. For an open one, only that it takes no seeds. */
export async function releaseDifferences(project: Project, approved: Approved): Promise<Difference[]> {
  const { rpc, core, id, seeding, artist } = project;
  if (!seeding) {
    const fault = "This core's randomizer takes no preset seeds. A curated release needs SharedRandomizerV0.";
    return approved.chosen ? [{ fault }] : [];
  }
  const randomizer = contractAt(rpc, seeding.address, RANDOMIZER);
  const toggle = (fault: string, description: string): Difference =>
    mended(fault, "toggle", description, randomizer.call("toggleProjectUseAssignedHashSeed", core.address, id));
  if (!approved.chosen) {
    const fault =
      "The project takes preset seeds, as a curated release does. Add --curated to check and set them, " +
      "or plan with --open to switch them off.";
    return seeding.isOn ? [toggle(fault, "Switch preset seeds off. It is a toggle: send it once only")] : [];
  }
  const differences = [
    ...(await mintedDifferences(project, approved)),
    ...sizeDifferences(project, approved.chosen.length),
  ];
  // Once all are minted, no seed is read again.
  if (project.minted >= approved.chosen.length) return differences;
  if (seeding.setter !== artist) {
    const setter = seeding.setter === ZeroAddress ? "Nobody" : seeding.setter;
    const call = randomizer.call("setHashSeedSetterContract", core.address, id, artist);
    const fault = `${setter} may set the seeds, and it should be the artist, ${artist}.`;
    differences.push(mended(fault, "setter", "Let the artist's account, and no other, set the seeds", call));
  }
  if (seeding.isOn) return differences;
  const fault = "Preset seeds are switched off, so the next token would be a random one.";
  return [...differences, toggle(fault, "Switch preset seeds on. It is a toggle: send it once only")];
}

/**
 * @param only the numbers of a few tokens, which are read at the project's block. Without it, all that are still to be
 * minted are read at the newest, since that may take longer than a node keeps an older block.
 */
export async function seedDifferences(project: Project, { chosen }: Approved, only?: number[]): Promise<Difference[]> {
  const { rpc, core, seeding, minted, block } = project;
  if (!chosen || !seeding) return [];
  const randomizer = contractAt(rpc, seeding.address, RANDOMIZER, only && toQuantity(block));
  const numbers = (only ?? numbersBelow(chosen.length)).filter((number) => number >= minted);
  const seeds = await readEach("Reading seeds", numbers, (number) =>
    randomizer.read<string>("preAssignedHashSeed", core.address, tokenId(project, number)),
  );
  return numbers.flatMap((number, place) => {
    const [held, right] = [seeds[place], chosen[number].hashSeed.toLowerCase()];
    if (held === right) return [];
    const replaces = isHashSeed(held);
    const { set } = chosen[number];
    return mended(
      `Token #${number} has ${replaces ? `the seed ${held}` : "no seed"}, and the chosen one is ${right}.`,
      `seed ${number}`,
      `${replaces ? "Change" : "Set"} the seed of token #${number} to ${right}${set ? `, designed with ${describeChoices(set)}` : ""}`,
      randomizer.call("preSetHashSeed", core.address, tokenId(project, number), right),
      { number, replaces },
    );
  });
}
