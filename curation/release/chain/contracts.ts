// The functions of Art Blocks' contracts that a release needs. Stated here, so that it needs no chain packages.
import { Interface, ZeroAddress, ZeroHash } from "ethers";
import type { Rpc } from "./node/rpc.ts";

export const CORE = new Interface([
  "function coreType() view returns (string)",
  "function coreVersion() view returns (string)",
  "function startingProjectId() view returns (uint256)",
  "function nextProjectId() view returns (uint256)",
  "function randomizerContract() view returns (address)",
  "function minterContract() view returns (address)",
  "function artblocksOnChainGeneratorAddress() view returns (address)",
  "function projectIdToArtistAddress(uint256 project) view returns (address)",
  // Texts that anyone may have written are read as bytes, which are encoded alike and need not be sound UTF-8.
  "function projectDetails(uint256 project) view returns (bytes name, bytes, bytes, bytes, bytes licence)",
  "function projectScriptDetails(uint256 project) view returns (bytes type, string aspectRatio, uint256 chunks)",
  "function projectScriptByIndex(uint256 project, uint256 index) view returns (bytes)",
  "function projectStateData(uint256 project) view returns (uint256, uint256, bool, bool, uint256, bool)",
  "function tokenIdToHash(uint256 token) view returns (bytes32)",
  "function ownerOf(uint256 token) view returns (address)",
  "function getCompressed(string script) pure returns (bytes)",
  "function addProjectScript(uint256 project, string chunk)",
  "function addProjectScriptCompressed(uint256 project, bytes chunk)",
  "function updateProjectScript(uint256 project, uint256 index, string chunk)",
  "function updateProjectScriptCompressed(uint256 project, uint256 index, bytes chunk)",
  "function removeProjectLastScript(uint256 project)",
  "function updateProjectScriptType(uint256 project, bytes32 type)",
  "function updateProjectAspectRatio(uint256 project, string aspectRatio)",
  "function updateProjectMaxInvocations(uint256 project, uint24 size)",
]);

export const RANDOMIZER = new Interface([
  "function projectUsesHashSeedSetter(address core, uint256 project) view returns (bool)",
  "function hashSeedSetterContracts(address core, uint256 project) view returns (address)",
  "function preAssignedHashSeed(address core, uint256 token) view returns (bytes12)",
  "function setHashSeedSetterContract(address core, uint256 project, address setter)",
  "function toggleProjectUseAssignedHashSeed(address core, uint256 project)",
  "function preSetHashSeed(address core, uint256 token, bytes12 seed)",
]);

export const GENERATOR = new Interface(["function getTokenHtml(address core, uint256 token) view returns (string)"]);

/** Shoal calls these only where they have something to give, so zero or an empty text is the node's fault. */
const NEVER_EMPTY = [
  "coreType",
  "coreVersion",
  "getCompressed",
  "getTokenHtml",
  "ownerOf",
  "projectIdToArtistAddress",
  "projectScriptByIndex",
  "randomizerContract",
  "tokenIdToHash",
];

export interface Call {
  to: string;
  data: string;
  function: string;
  arguments: unknown[];
}

export interface Contract {
  address: string;
  /** A function's one result, or an array of its several. */
  read<Value>(name: string, ...args: unknown[]): Promise<Value>;
  call(name: string, ...args: unknown[]): Call;
}

/** Whether `data` is exactly how the function would write some result. Decoding alone takes much that is not. */
function isResultOf(abi: Interface, name: string, data: string): boolean {
  try {
    const results = abi.decodeFunctionResult(name, data);
    const isEmpty = NEVER_EMPTY.includes(name) && ["", "0x", ZeroAddress, ZeroHash].includes(results[0]);
    return !isEmpty && abi.encodeFunctionResult(name, results) === data.toLowerCase();
  } catch {
    return false;
  }
}

export function contractAt(rpc: Rpc, to: string, abi: Interface, block: string = "latest"): Contract {
  return {
    address: to,
    call: (name, ...args) => ({ to, data: abi.encodeFunctionData(name, args), function: name, arguments: args }),
    async read<Value>(name: string, ...args: unknown[]): Promise<Value> {
      const request = { to, data: abi.encodeFunctionData(name, args) };
      const data = await rpc.view(name, request, block, (answer) => isResultOf(abi, name, answer));
      const results = abi.decodeFunctionResult(name, data).toArray();
      return (results.length === 1 ? results[0] : results) as Value;
    },
  };
}
