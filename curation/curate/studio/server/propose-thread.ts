// Makes one proposal.
import { parentPort, workerData } from "node:worker_threads";
import { runScript } from "../../../common/script/script.ts";
import { proposePalettes } from "../../palettes/propose.ts";

const { code, collection, options } = workerData;
parentPort?.postMessage(proposePalettes(runScript(code).shoal, collection, options));
