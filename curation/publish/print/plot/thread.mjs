// Answers each hash with its layers, and whether it is dark.
// Plain JavaScript, since a new thread knows no TypeScript until tsx is registered.

import { parentPort, workerData } from "node:worker_threads";
import { register } from "tsx/esm/api";

register({ tsconfig: false });
const { runScript } = await import("../../../common/core/script.ts");
const { plotLayers } = await import("./layers.ts");

const { shoal } = runScript(workerData.code);
parentPort.on("message", (hash) => {
  const scene = shoal.scene(hash);
  parentPort.postMessage({ layers: plotLayers(scene, workerData.order), isDark: scene.palette.dark });
});
