// Answers each hash with its plot.
import { parentPort, workerData } from "node:worker_threads";
import { runScript } from "../../../common/script/script.ts";
import { outlinerOf } from "../marks.ts";
import { plotScene } from "./layers.ts";

const script = runScript(workerData.code);
const outliner = await outlinerOf(script);
parentPort?.on("message", (hash: string): void => {
  const { shoal } = script;
  parentPort?.postMessage(plotScene(shoal.scene(hash), workerData.order, outliner, shoal.light?.(hash)));
});
