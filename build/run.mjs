// `node build/run.mjs FILE.ts ARGUMENTS...` runs one of the programs that only a checkout has.
import { pathToFileURL } from "node:url";
import { run } from "./compile.mjs";

const [program] = process.argv.splice(2, 1);
await run(pathToFileURL(program));
