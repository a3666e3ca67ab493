// Makes one proposal. Plain JavaScript, since a new thread knows no TypeScript until tsx is registered.
import { parentPort, workerData } from "node:worker_threads";
import { register } from "tsx/esm/api";

register({ tsconfig: false });
const { runScript } = await import("../../../common/script/script.ts");
const { proposePalettes } = await import("../../palettes/propose.ts");

const { code, collection, options } = workerData;
parentPort.postMessage(proposePalettes(runScript(code).shoal, collection, options));
