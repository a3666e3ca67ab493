// Deploys Art Blocks Engine: the core, the shared minter suite and the on-chain generator.
import { readFileSync } from "node:fs";
import { encodeBytes32String as bytes32, ZeroAddress } from "ethers";
import { SCRIPT_TYPE } from "../chain/approved.ts";
import { type Anvil, type AnvilOptions, withAnvil } from "./anvil.ts";
import { type Artifact, readArtifact, scriptyBuilder } from "./artifacts.ts";
import { type Chain, type Deployed, openChain } from "./chain.ts";
import type { ChainPackages } from "./packages.ts";

export interface Engine {
  anvil: Anvil;
  chain: Chain;
  core: Deployed;
  minterFilter: Deployed;
  minter: Deployed;
  generator: Deployed;
}

const CORE = "engine/V3/GenArt721CoreV3_Engine";
const ENGINE_NOT_FLEX = 0;
/** Any but zero. A fixed one gives the core a fixed address. */
const SALT = bytes32("Shoal");
const GUNZIP = "scripty.sol/baseScripts/dist/gunzipScripts-0.0.1.js";
const LIBRARIES = ["BytecodeStorageV2:BytecodeStorageReader", "BytecodeStorageV1:BytecodeStorageReader", "V3FlexLib"];

async function deployEngine(anvil: Anvil, packages: ChainPackages, builder: Artifact, first: number): Promise<Engine> {
  const chain = await openChain(anvil.rpc);
  const { admin } = chain;
  const libraries: Record<string, string> = {};
  /** `contract` is a source file, then `:Name` where the contract is named otherwise. */
  const deploy = async (contract: string, ...args: unknown[]): Promise<Deployed> => {
    const artifact = readArtifact(packages, ...(contract.split(":") as [string, string?]));
    return chain.at(artifact, await chain.deploy(artifact, args, libraries));
  };

  for (const library of LIBRARIES) {
    const { address } = await deploy(`libs/v0.8.x/${library}`);
    libraries[`contracts/libs/v0.8.x/${library.split(":")[0]}.sol`] = address;
  }
  const readerV2 = await deploy("BytecodeStorageReaders/BytecodeStorageReaderContractV2");
  const reader = await deploy("BytecodeStorageReaders/UniversalBytecodeStorageReader", admin);
  await reader.write("updateBytecodeStorageReaderContract", [readerV2.address]);

  const access = await deploy("AdminACLV0");
  const registry = await deploy("engine-registry/CoreRegistryV1");
  const entropy = await deploy("randomizer/primitive/PseudorandomAtomicBasic:PseudorandomAtomic");
  const randomizer = await deploy("randomizer/shared/SharedRandomizerV0", entropy.address);
  // The only mock: the splitter of royalties, which is another company's contract.
  const splitFactory = await deploy("mock/Mock0xSplitsV2PullFactory");
  const splits = await deploy("split/split-provider/SplitProviderV0", splitFactory.address);

  const minterFilter = await deploy("minter-suite/MinterFilter/MinterFilterV2", access.address, registry.address);
  const minter = await deploy("minter-suite/Minters/MinterSetPriceV5", minterFilter.address);
  await minterFilter.write("approveMinterGlobally", [minter.address]);

  const models = [(await deploy(CORE)).address, (await deploy(`${CORE}_Flex`)).address];
  const factory = await deploy(
    "engine/V3/EngineFactoryV0",
    ...models,
    registry.address,
    admin,
    "http://127.0.0.1/",
    reader.address,
  );
  await registry.write("transferOwnership", [factory.address]);
  const settings = {
    tokenName: "Shoal rehearsal",
    tokenSymbol: "SHOAL",
    renderProviderAddress: admin,
    platformProviderAddress: ZeroAddress,
    newSuperAdminAddress: ZeroAddress,
    randomizerContract: randomizer.address,
    splitProviderAddress: splits.address,
    minterFilterAddress: minterFilter.address,
    startingProjectId: first,
    autoApproveArtistSplitProposals: true,
    nullPlatformProvider: true,
    allowArtistProjectActivation: true,
  };
  const created = await factory.write("createEngineContract", [ENGINE_NOT_FLEX, settings, access.address, SALT]);
  const address = factory.emitted<string>(created, "EngineContractCreated", "engineContract");
  const core = chain.at(readArtifact(packages, CORE), address);

  const dependencies = await deploy("DependencyRegistryV0");
  await dependencies.write("initialize", [access.address]);
  await dependencies.write("updateCoreRegistryAddress", [registry.address]);
  await dependencies.write("addLicenseType", [bytes32("NA")]);
  await dependencies.write("addDependency", [bytes32(SCRIPT_TYPE), bytes32("NA"), "", "", ""]);

  const writer = await deploy("BytecodeStorageV2Writer");
  const stored = await writer.write("writeStringToBytecodeStorage", [readFileSync(packages.path(GUNZIP), "base64")]);
  const gunzip = writer.emitted(stored, "StorageContractCreated", "storageContract");
  const scripty = await chain.deploy(builder);
  const generator = await deploy("generator/GenArt721GeneratorV0");
  await generator.write("initialize", [dependencies.address, scripty, gunzip, reader.address]);

  return { anvil, chain, core, minterFilter, minter, generator };
}

/** Runs `work` on a new chain that holds the contracts, and no project yet. */
export async function withEngine<Result>(
  packages: ChainPackages,
  { firstProject = 0, ...options }: AnvilOptions & { firstProject?: number },
  work: (engine: Engine) => Promise<Result>,
): Promise<Result> {
  const builder = await scriptyBuilder(packages);
  return withAnvil(
    packages,
    async (anvil) => work(await deployEngine(anvil, packages, builder, firstProject)),
    options,
  );
}
