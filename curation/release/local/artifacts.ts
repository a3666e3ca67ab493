// Compiled contracts: Art Blocks' as they are published, and the one that has to be compiled here.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { JsonFragment } from "ethers";
import { writeWhole } from "../../common/core/files.ts";
import { note } from "../../common/core/progress.ts";
import { type ChainPackages, cacheFolder } from "./packages.ts";

export interface Artifact {
  contractName: string;
  abi: JsonFragment[];
  bytecode: string;
  /** By source file and library name: where in the bytecode that library's address goes. */
  linkReferences?: Record<string, Record<string, { start: number; length: number }[]>>;
}

interface Solc {
  compile(input: string, callbacks: { import(path: string): { contents: string } }): string;
}

const BUILDER = "ScriptyBuilderV2";
const BUILDER_SOURCE = `scripty.sol/contracts/scripty/${BUILDER}.sol`;

/** `source` is a Solidity file under contracts/, without its extension. */
export function readArtifact({ path }: ChainPackages, source: string, name: string = posix.basename(source)): Artifact {
  return JSON.parse(readFileSync(path(`@artblocks/contracts/artifacts/contracts/${source}.sol/${name}.json`), "utf8"));
}

/** The bytecode with its libraries' addresses, which are given by source file: two libraries share a name. */
export function link({ bytecode, linkReferences = {} }: Artifact, libraries: Record<string, string>): string {
  let code = bytecode.slice("0x".length);
  for (const [file, byName] of Object.entries(linkReferences)) {
    for (const { start, length } of Object.values(byName).flat()) {
      code = code.slice(0, 2 * start) + libraries[file].slice("0x".length) + code.slice(2 * (start + length));
    }
  }
  return `0x${code}`;
}

function compileBuilder({ path, load }: ChainPackages): Artifact {
  const read = (source: string): string => readFileSync(path(source), "utf8");
  const input = {
    language: "Solidity",
    sources: { [BUILDER_SOURCE]: { content: read(BUILDER_SOURCE) } },
    settings: {
      optimizer: { enabled: true, runs: 10 },
      evmVersion: "paris",
      outputSelection: { [BUILDER_SOURCE]: { [BUILDER]: ["abi", "evm.bytecode.object"] } },
    },
  };
  const output = load<Solc>("solc").compile(JSON.stringify(input), {
    import: (source) => ({ contents: read(source) }),
  });
  const { contracts, errors } = JSON.parse(output);
  const compiled = contracts?.[BUILDER_SOURCE]?.[BUILDER];
  if (!compiled) throw new Error(`Cannot compile ${BUILDER}: ${errors?.[0]?.message}`);
  return { contractName: BUILDER, abi: compiled.abi, bytecode: `0x${compiled.evm.bytecode.object}` };
}

/** The contract that builds a token's page. Its package holds only the source. */
export async function scriptyBuilder(packages: ChainPackages): Promise<Artifact> {
  const versions = ["scripty.sol", "solc"].map(
    (name) => packages.load<{ version: string }>(`${name}/package.json`).version,
  );
  const cached = join(cacheFolder(), `${BUILDER}-${versions.join("-")}.json`);
  try {
    return JSON.parse(readFileSync(cached, "utf8"));
  } catch {
    note(`Compiling ${BUILDER}`);
    const artifact = compileBuilder(packages);
    // Without a cache that can be written, the next run only takes a little longer.
    await writeWhole(cached, JSON.stringify(artifact)).catch(() => {});
    return artifact;
  }
}
