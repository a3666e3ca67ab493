// `npm run bench`, or `npm run bench -- frame scaling` for some of its parts.
import { availableParallelism, cpus } from "node:os";
import { loadEdition, loadScript } from "../../curation/common/script/script.ts";
import { seededHashes } from "../../curation/common/tokens/series.ts";
import { printVerdicts, type Verdict } from "./figures.ts";
import { firstFrame } from "./first-frame.ts";
import { mix } from "./mix.ts";
import { print } from "./print.ts";
import { scaling, slowest } from "./scaling.ts";
import { swim } from "./swim.ts";

const [script, released] = [await loadScript(), await loadEdition(1)];
const hashes = seededHashes("bench", 32);
const PARTS: Record<string, () => Promise<Verdict[]> | Verdict[]> = {
  frame: () => firstFrame(script, released, hashes),
  mix: () => mix(script, hashes),
  swim: () => swim(script, released, hashes),
  print: () => print(),
  scaling: () => scaling(hashes),
  slowest: () => slowest(script.shoal),
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}, ${hashes.length} hashes`);
const verdicts: Verdict[] = [];
for (const name of asked.length ? asked : Object.keys(PARTS)) verdicts.push(...(await PARTS[name]()));
printVerdicts(verdicts);
