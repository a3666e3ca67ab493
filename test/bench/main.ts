// `npm run bench`, or `npm run bench -- frame scaling` for some of its parts.
import { availableParallelism, cpus } from "node:os";
import { loadScript } from "../../curation/common/script/script.ts";
import { seededHashes } from "../../curation/common/tokens/series.ts";
import { COMMANDS, commands } from "./commands.ts";
import { printVerdicts, type Verdict } from "./figures.ts";
import { firstFrame, firstFramesOfStarts } from "./first-frame.ts";
import { mix } from "./mix.ts";
import { releasedScript } from "./release.ts";
import { scaling, slowest } from "./scaling.ts";
import { SUITES } from "./suites.ts";
import { swim } from "./swim.ts";

const [script, released] = [await loadScript(), releasedScript()];
const hashes = seededHashes("bench", 32);
const PARTS: Record<string, () => Promise<Verdict[]> | Verdict[]> = {
  frame: () => firstFrame(script, released, hashes),
  // Their families differ in cost, so they take more hashes.
  artworks: () => firstFramesOfStarts(released, seededHashes("bench", 80)),
  mix: () => mix(script, hashes),
  swim: () => swim(script, released, hashes),
  scaling: () => scaling(hashes),
  slowest: () => slowest(script.shoal),
  ...SUITES,
};

const known = [...Object.keys(PARTS), ...Object.keys(COMMANDS)];
// The suites take an hour, so they are timed only when they are named.
const asked = process.argv.length > 2 ? process.argv.slice(2) : known.filter((name) => !(name in SUITES));
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are: ${known.join(", ")}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}, ${hashes.length} hashes`);
const verdicts: Verdict[] = [];
for (const name of asked.filter((name) => name in PARTS)) verdicts.push(...(await PARTS[name]()));
const run = asked.filter((name) => name in COMMANDS);
if (run.length > 0) verdicts.push(...(await commands(run)));
printVerdicts(verdicts);
