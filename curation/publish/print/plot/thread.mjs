// Answers each hash with its plot.
// Plain JavaScript, since a new thread knows no TypeScript until tsx is registered.

import { parentPort, workerData } from "node:worker_threads";
import { register } from "tsx/esm/api";

register({ tsconfig: false });
const { runScript } = await import("../../../common/script/script.ts");
const { outlinerOf } = await import("../marks.ts");
const { plotScene } = await import("./layers.ts");

const script = runScript(workerData.code);
const outliner = await outlinerOf(script);
parentPort.on("message", (hash) => {
  const { shoal } = script;
  parentPort.postMessage(plotScene(shoal.scene(hash), workerData.order, outliner, shoal.light?.(hash)));
});
