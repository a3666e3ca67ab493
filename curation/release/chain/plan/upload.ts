// The steps that make a project's script the approved one.
import { dataLength } from "ethers";
import { CHUNK_LIMIT, countChunks } from "../../../../build/limits.ts";
import { InputError } from "../../../common/core/errors.ts";
import { counted } from "../../../common/core/progress.ts";
import type { Approved } from "../approved.ts";
import type { Step } from "../differences.ts";
import { unlessReverted } from "../node/rpc.ts";
import type { Project } from "../project.ts";
import { chooseChunks, type Limit } from "./cut.ts";
import { ACCOUNT_GAS, estimateGas, GAS_CAP, withMargin } from "./gas.ts";

/** The search for the fewest chunks starts from this share of the script. Minified code keeps about three quarters. */
const BEST_COMPRESSION = 0.4;
/** A piece that fits in a transaction at any price that is planned. */
const SAMPLE_BYTES = 4000;

export async function uploadSteps(project: Project, { script: { code }, compressed }: Approved): Promise<Step[]> {
  const { core, id, chunks: held } = project;
  const form = compressed ? "Compressed" : "";
  const packed = new Map<string, string | undefined>();
  /** A piece as it is sent. */
  async function stored(piece: string): Promise<string> {
    if (!compressed) return piece;
    const hex = packed.get(piece) ?? (await unlessReverted(core.read<string>("getCompressed", piece)));
    if (!hex) throw new InputError(`This core (${project.coreVersion}) cannot compress. Leave out --compressed.`);
    packed.set(piece, hex);
    return hex;
  }

  // After EIP-8037 a full chunk costs more than the cap. The chain allows that, but many wallets do not.
  const sample = code.slice(0, SAMPLE_BYTES);
  const sampleGas = withMargin(
    await estimateGas(project, core.call(`addProjectScript${form}`, id, await stored(sample))),
  );
  const longest = Math.max(SAMPLE_BYTES, ((GAS_CAP - ACCOUNT_GAS) / sampleGas) * sample.length);
  const limit: Limit = {
    fewest: (length) =>
      Math.max(countChunks(length * (compressed ? BEST_COMPRESSION : 1)), Math.ceil(length / longest)),
    // A chunk that is too large reverts, and burns nearly all its gas in doing so.
    fits: async (piece) =>
      piece.length <= longest && (compressed ? dataLength(await stored(piece)) : piece.length) <= CHUNK_LIMIT,
  };

  const chunks = await chooseChunks(held, code, limit);
  const steps: Step[] = [];
  for (let place = held.length; place > chunks.length; place--) {
    const description = `Remove chunk ${place}, which is not part of the script`;
    steps.push({ key: `chunk ${place}`, description, ...core.call("removeProjectLastScript", id) });
  }
  for (const [index, chunk] of chunks.entries()) {
    if (chunk === held[index]) continue;
    const [verb, call] =
      index < held.length
        ? ["Replace", core.call(`updateProjectScript${form}`, id, index, await stored(chunk))]
        : ["Add", core.call(`addProjectScript${form}`, id, await stored(chunk))];
    const size = `${counted(chunk.length, "byte")}${compressed ? ", compressed" : ""}`;
    const description = `${verb} chunk ${index + 1} of ${chunks.length} of the script (${size})`;
    steps.push({ key: `chunk ${index + 1}`, description, ...call });
  }
  return steps;
}
