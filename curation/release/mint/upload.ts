// The artist's first step: a project, and its script in as many chunks as it takes.
import { CHUNK_LIMIT, countChunks } from "../../../build/limits.ts";
import { bytes32, type Chain, type Contract } from "./chain.ts";
import { SCRIPT_TYPE } from "./engine.ts";

export type Form = "plain" | "compressed";

export interface Chunk {
  /** What is sent: a piece of the script, or that piece compressed, in hex. */
  data: string;
  gas: number;
}

export interface Upload {
  project: bigint;
  chunks: Chunk[];
  /** The script as the core gives it back. */
  readBack: string;
}

export const UPLOAD_FUNCTIONS: Record<Form, string> = {
  plain: "addProjectScript",
  compressed: "addProjectScriptCompressed",
};

const ASPECT_RATIO = "0.8";
/** The search for the fewest chunks starts from this share of the script. Minified code keeps about three quarters. */
const BEST_COMPRESSION = 0.4;

/** Pieces of equal length. The generator joins them with nothing between, so a cut may fall anywhere. */
export function cutScript(code: string, count: number): string[] {
  const length = Math.ceil(code.length / count);
  return Array.from({ length: count }, (_, index) => code.slice(index * length, (index + 1) * length));
}

/** Each is measured before it is sent: a chunk that is too large reverts, and burns nearly all its gas in doing so. */
async function compressedChunks(core: Contract, code: string): Promise<string[]> {
  for (let count = countChunks(code.length * BEST_COMPRESSION); ; count++) {
    const chunks = await Promise.all(cutScript(code, count).map((piece) => core.read<string>("getCompressed", piece)));
    if (chunks.every((hex) => (hex.length - "0x".length) / 2 <= CHUNK_LIMIT)) return chunks;
  }
}

export async function upload(core: Contract, chain: Chain, code: string, form: Form): Promise<Upload> {
  const artist = { from: chain.artist };
  const project = await core.read<bigint>("nextProjectId");
  await core.write("addProject", ["Shoal", chain.artist]);
  await core.write("updateProjectScriptType", [project, bytes32(SCRIPT_TYPE)], artist);
  await core.write("updateProjectAspectRatio", [project, ASPECT_RATIO], artist);
  const pieces = form === "plain" ? cutScript(code, countChunks(code.length)) : await compressedChunks(core, code);
  const chunks: Chunk[] = [];
  let readBack = "";
  for (const [index, data] of pieces.entries()) {
    const { gasUsed } = await core.write(UPLOAD_FUNCTIONS[form], [project, data], artist);
    chunks.push({ data, gas: Number(gasUsed) });
    readBack += await core.read("projectScriptByIndex", project, BigInt(index));
  }
  return { project, chunks, readBack };
}
