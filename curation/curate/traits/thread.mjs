// Answers each batch of tokens with their traits.
import { constants, createContext, runInContext } from "node:vm";
import { parentPort } from "node:worker_threads";

const shoals = new Map();

parentPort.on("message", ({ codes, tokens }) => {
  for (const [id, code] of codes) {
    const world = createContext(constants.DONT_CONTEXTIFY);
    runInContext(code, world);
    shoals.set(id, world.shoal);
  }
  // As one text, which crosses to the other thread much faster than its objects would.
  parentPort.postMessage(JSON.stringify(tokens.map(([id, hash, set]) => shoals.get(id).traits(hash, set))));
});
