// Answers each token with its plot.
import { parentPort, workerData } from "node:worker_threads";
import { runScript } from "../../../common/script/script.ts";
import type { Designed } from "../../../common/tokens/choices.ts";
import { isDesigned } from "../../../common/tokens/unmet.ts";
import { draftingOf } from "../marks.ts";
import { type Plot, plotScene } from "./layers.ts";

export interface Answer extends Plot {
  /** The traits that its picture does not show. */
  unmet: string[];
}

const script = runScript(workerData.code);
const drafting = await draftingOf(script);
parentPort?.on("message", (token: Designed): void => {
  const { shoal } = script;
  const { hash, set } = token;
  const plot = plotScene(shoal.scene(hash, undefined, set), workerData.order, drafting, shoal.light?.(hash, set));
  const unmet = (isDesigned(script, token) && shoal.unmet?.(hash, set)) || [];
  parentPort?.postMessage({ ...plot, unmet } satisfies Answer);
});
