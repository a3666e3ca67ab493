// A project on an Art Blocks core, as one block has it.
import { toQuantity, ZeroAddress } from "ethers";
import { InputError } from "../../common/core/errors.ts";
import { quote } from "../../common/tokens/hash.ts";
import { PROJECT_SIZE } from "../../common/tokens/token.ts";
import { CORE, type Contract, contractAt, RANDOMIZER } from "./contracts.ts";
import { NodeFault } from "./node/believe.ts";
import { type Rpc, readEach, unlessReverted } from "./node/rpc.ts";
import { chainName } from "./words.ts";

/** Where a project is. */
export interface Place {
  rpc: Rpc;
  core: string;
  id: number;
}

/** What the shared randomizer holds of a project. */
interface Seeding {
  address: string;
  /** Whoever may set seeds. */
  setter: string;
  /** Whether a purchase takes its token's seed, and does not draw one. */
  isOn: boolean;
}

export interface Project {
  rpc: Rpc;
  /** Reads the newest block, since a long list outlasts a node's memory of an older one. */
  core: Contract;
  id: number;
  chainId: number;
  block: number;
  blockHash: string;
  /** In milliseconds, by this machine's clock. */
  blockAge: number;
  coreType: string;
  coreVersion: string;
  name: string;
  licence: string;
  artist: string;
  /** A Safe, say. Its transactions have no nonce or queue that a node could show. */
  artistIsContract: boolean;
  minted: number;
  size: number;
  isOnSale: boolean;
  /** When its last token was minted, in seconds; 0 before. */
  completedAt: number;
  isLocked: boolean;
  scriptType: string;
  aspectRatio: string;
  /** The script, a character to a byte. */
  chunks: string[];
  /** None where the core has a randomizer that takes no seeds. */
  seeding?: Seeding;
  /** The on-chain generator that the core names. At first it names none. */
  generator?: string;
}

/** How EIP-7702 marks a wallet's own account that borrows a contract's code. */
const DELEGATED = "0xef0100";

type State = [minted: bigint, size: bigint, isActive: boolean, isPaused: boolean, completed: bigint, isLocked: boolean];

const textOf = (hex: string, encoding: BufferEncoding = "utf8"): string =>
  Buffer.from(hex.slice("0x".length), "hex").toString(encoding);

export const tokenId = ({ id }: { id: number }, number: number): bigint =>
  BigInt(id) * BigInt(PROJECT_SIZE) + BigInt(number);

export const numbersBelow = (count: number): number[] => Array.from({ length: count }, (_, number) => number);

/** Each token is asked for by its id: nodes limit searches of the logs, and not this. */
export const readHashes = (project: Project, numbers: number[]): Promise<string[]> =>
  readEach("Reading tokens", numbers, (number) => project.core.read<string>("tokenIdToHash", tokenId(project, number)));

export const describeProject = ({ id, name, core, chainId }: Project): string =>
  `${id}, ${quote(name)}, of the core ${core.address} on ${chainName(chainId)}`;

/** Gives the type of the core. */
async function checkPlace({ rpc, id }: Place, core: Contract, chainId: number, block: string): Promise<string> {
  const where = `${core.address} on ${chainName(chainId)}`;
  if ((await rpc("eth_getCode", core.address, block)) === "0x") {
    throw new InputError(
      `There is no contract at ${where}. Is --core a wallet's address, or --rpc a node of another chain?`,
    );
  }
  const type = await unlessReverted(core.read<string>("coreType")).catch((error) => {
    // Some contracts, such as a Safe, answer any call with nothing.
    if (error instanceof NodeFault) error.message += ` Is the contract at ${where} an Art Blocks V3 core?`;
    throw error;
  });
  if (!type?.startsWith("GenArt721CoreV3")) {
    throw new InputError(
      `The contract at ${where} is not an Art Blocks V3 core. --core takes the one that holds the tokens.`,
    );
  }
  const range = await Promise.all([core.read<bigint>("startingProjectId"), core.read<bigint>("nextProjectId")]);
  const [first, last] = [Number(range[0]), Number(range[1]) - 1];
  const exists = (project: number): boolean => project >= first && project <= last;
  if (exists(id)) return type;
  const held = last < first ? "none yet" : last === first ? `only project ${first}` : `projects ${first} to ${last}`;
  const owner = Math.floor(id / PROJECT_SIZE);
  const hint = owner > 0 && exists(owner) ? ` ${id} looks like the id of a token of project ${owner}.` : "";
  throw new InputError(`There is no project ${id} on the core ${where}. It has ${held}.${hint}`);
}

async function readSeeding({ rpc, core, id }: Place, address: string, block: string): Promise<Seeding | undefined> {
  const { read } = contractAt(rpc, address, RANDOMIZER, block);
  const [setter, isOn] = await Promise.all([
    unlessReverted(read<string>("hashSeedSetterContracts", core, id)),
    unlessReverted(read<boolean>("projectUsesHashSeedSetter", core, id)),
  ]);
  if (setter !== undefined && isOn !== undefined) return { address, setter, isOn };
  if (setter === undefined && isOn === undefined) return undefined;
  throw new NodeFault("The node gives only half of what the randomizer holds. Try again, or name another node.");
}

/** @param seen a block that was read before. A node that has fallen behind must not bring back what is done. */
export async function readProject(place: Place, seen: number = 0): Promise<Project> {
  const { rpc, id } = place;
  const chainId = Number(await rpc("eth_chainId"));
  const block = Math.max(seen, Number(await rpc("eth_blockNumber")));
  const core = contractAt(rpc, place.core, CORE, toQuantity(block));
  const coreType = await checkPlace(place, core, chainId, toQuantity(block));
  const [coreVersion, details, artist, state, script, randomizer, generator] = await Promise.all([
    core.read<string>("coreVersion"),
    core.read<string[]>("projectDetails", id),
    core.read<string>("projectIdToArtistAddress", id),
    core.read<State>("projectStateData", id),
    core.read<[string, string, bigint]>("projectScriptDetails", id),
    core.read<string>("randomizerContract"),
    unlessReverted(core.read<string>("artblocksOnChainGeneratorAddress")),
  ]);
  const [name, , , , licence] = details;
  const [minted, size, isActive, isPaused, completedAt, isLocked] = state;
  const [scriptType, aspectRatio, count] = script;
  const chunks = await Promise.all(
    Array.from({ length: Number(count) }, (_, index) => core.read<string>("projectScriptByIndex", id, index)),
  );
  const [artistCode, header] = await Promise.all([
    rpc<string>("eth_getCode", artist, toQuantity(block)),
    rpc<{ timestamp: string; hash: string }>("eth_getBlockByNumber", toQuantity(block), false),
  ]);
  return {
    rpc,
    core: contractAt(rpc, place.core, CORE),
    id,
    chainId,
    block,
    blockHash: header.hash,
    blockAge: Math.max(0, Date.now() - Number(header.timestamp) * 1000),
    coreType,
    coreVersion,
    name: textOf(name),
    licence: textOf(licence),
    artist,
    artistIsContract: artistCode !== "0x" && !artistCode.startsWith(DELEGATED),
    minted: Number(minted),
    size: Number(size),
    isOnSale: isActive && !isPaused,
    completedAt: Number(completedAt),
    isLocked,
    scriptType: textOf(scriptType),
    aspectRatio,
    chunks: chunks.map((chunk) => textOf(chunk, "latin1")),
    seeding: await readSeeding(place, randomizer, toQuantity(block)),
    generator: generator === ZeroAddress ? undefined : generator,
  };
}

export interface Queue {
  /** The artist's next nonce. */
  nonce: number;
  /** How many of their transactions came after the block, or still wait. */
  waiting: number;
}

export async function readQueue({ rpc, artist, block }: Project): Promise<Queue> {
  const counts = [toQuantity(block), "pending"].map((at) => rpc("eth_getTransactionCount", artist, at));
  const [nonce, next] = (await Promise.all(counts)).map(Number);
  return { nonce, waiting: Math.max(0, next - nonce) };
}
