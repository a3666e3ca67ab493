// A project on an Art Blocks core, as one block has it.
import { toQuantity, ZeroAddress } from "ethers";
import { InputError } from "../../common/core/errors.ts";
import { quote } from "../../common/tokens/hash.ts";
import { PROJECT_SIZE } from "../../common/tokens/token.ts";
import { CORE, type Contract, contractAt, RANDOMIZER } from "./contracts.ts";
import { type Rpc, unlessReverted } from "./node/rpc.ts";
import { chainName } from "./words.ts";

/** Where a project is. */
export interface Place {
  rpc: Rpc;
  core: string;
  id: number;
}

/** What the shared randomizer holds of a project. */
interface Seeding {
  randomizer: Contract;
  /** Whoever may set seeds. */
  setter: string;
  /** Whether a purchase takes its token's seed, and does not draw one. */
  isOn: boolean;
}

export interface Project {
  rpc: Rpc;
  /** Reads the newest block, since a long list of tokens outlasts a node's memory of an older one. */
  core: Contract;
  id: number;
  chainId: number;
  block: number;
  /** In milliseconds, by this machine's clock. */
  blockAge: number;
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
  generator?: string;
}

/** How EIP-7702 marks a wallet's own account that borrows a contract's code. */
const DELEGATED = "0xef0100";

type State = [minted: bigint, size: bigint, isActive: boolean, isPaused: boolean, completed: bigint, isLocked: boolean];

const textOf = (hex: string, encoding: BufferEncoding = "utf8"): string =>
  Buffer.from(hex.slice("0x".length), "hex").toString(encoding);

export const tokenId = ({ id }: { id: number }, number: number): bigint =>
  BigInt(id) * BigInt(PROJECT_SIZE) + BigInt(number);

export const describeProject = ({ id, name, core, chainId }: Project): string =>
  `${id}, ${quote(name)}, of the core ${core.address} on ${chainName(chainId)}`;

async function checkPlace({ rpc, id }: Place, core: Contract, chainId: number): Promise<void> {
  const where = `${core.address} on ${chainName(chainId)}`;
  if (!(await unlessReverted(core.read<string>("coreType")))?.startsWith("GenArt721CoreV3")) {
    throw new InputError(
      (await rpc("eth_getCode", core.address, "latest")) === "0x"
        ? `There is no contract at ${where}. Is --core a wallet's address, or --rpc a node of another chain?`
        : `The contract at ${where} is not an Art Blocks V3 core. --core takes the one that holds the tokens.`,
    );
  }
  const range = await Promise.all([core.read<bigint>("startingProjectId"), core.read<bigint>("nextProjectId")]);
  const [first, last] = [Number(range[0]), Number(range[1]) - 1];
  const exists = (project: number): boolean => project >= first && project <= last;
  if (exists(id)) return;
  const held = last < first ? "none yet" : last === first ? `only project ${first}` : `projects ${first} to ${last}`;
  const owner = Math.floor(id / PROJECT_SIZE);
  const hint = owner > 0 && exists(owner) ? ` ${id} looks like the id of a token of project ${owner}.` : "";
  throw new InputError(`There is no project ${id} on the core ${where}. It has ${held}.${hint}`);
}

async function readSeeding({ rpc, core, id }: Place, address: string, block: string): Promise<Seeding | undefined> {
  const randomizer = contractAt(rpc, address, RANDOMIZER, block);
  const { read } = randomizer;
  const state = await unlessReverted(
    Promise.all([
      read<string>("hashSeedSetterContracts", core, id),
      read<boolean>("projectUsesHashSeedSetter", core, id),
    ]),
  );
  return state && { randomizer, setter: state[0], isOn: state[1] };
}

/** @param seen a block that was read before. A node that has fallen behind must not bring back what is done. */
export async function readProject(place: Place, seen: number = 0): Promise<Project> {
  const { rpc, id } = place;
  const chainId = Number(await rpc("eth_chainId"));
  const block = Math.max(seen, Number(await rpc("eth_blockNumber")));
  const core = contractAt(rpc, place.core, CORE, toQuantity(block));
  await checkPlace(place, core, chainId);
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
    rpc<{ timestamp: string } | null>("eth_getBlockByNumber", toQuantity(block), false),
  ]);
  return {
    rpc,
    core: contractAt(rpc, place.core, CORE),
    id,
    chainId,
    block,
    // A block that one of the node's machines still lacks is new.
    blockAge: header ? Math.max(0, Date.now() - Number(header.timestamp) * 1000) : 0,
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

/** The artist's next nonce as of the project's block, and how many of their transactions came or wait after it. */
export async function readQueue({ rpc, artist, block }: Project): Promise<{ nonce: number; waiting: number }> {
  const counts = [toQuantity(block), "pending"].map((at) => rpc("eth_getTransactionCount", artist, at));
  const [nonce, next] = (await Promise.all(counts)).map(Number);
  return { nonce, waiting: Math.max(0, next - nonce) };
}
