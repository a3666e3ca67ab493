// How the packer's cost grows with the shapes, and how far the slowest token lies from the usual.
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { seededHashes } from "../../curation/common/tokens/series.ts";
import type { Shoal } from "../../src/api.ts";
import { median, printSpread, timed, type Verdict } from "./figures.ts";

/** Shapes this many times smaller are about ten times as many. Each ratio is scaled to exactly ten. */
const FINENESS = 3.2;
/** A usual token is timed over this many packings. One alone can slip between two garbage collections, and a fine one cannot. */
const USUAL_REPEATS = 10;
const SCALED = 12;
const SURVEYED = 600;
const RETIMED = 12;

function heldBytes() {
  if (!globalThis.gc) throw new Error("Run the benchmark with --expose-gc, as `npm run bench` does.");
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The packer, bundled as it is in the script. */
async function loadPacker(fineness: number) {
  const contents = `
    export { packLayout } from "./packing/layout.ts";
    export { makePlan } from "./scene/layout.ts";
    export { dealDesign } from "./scene/design.ts";`;
  const stdin = { contents, resolveDir: `${PACKAGE_ROOT}/src` };
  // The limits that keep a token printable and its dust in proportion would hold a finer packing back.
  const lift = (filter: RegExp, name: string, factor: number) => ({
    name,
    setup: (plugin) =>
      plugin.onLoad({ filter }, ({ path }) => {
        const [source, declaration] = [readFileSync(path, "utf8"), `${name}: number = `];
        if (!source.includes(declaration)) throw new Error(`${path} no longer declares ${name}.`);
        return { contents: source.replace(declaration, `${declaration}${factor} * `), loader: "ts" as const };
      }),
  });
  const plugins = [lift(/sizes\.ts$/, "SMALLEST", 1 / fineness), lift(/dust\.ts$/, "MOST_GRAINS", fineness ** 2)];
  const { outputFiles } = await build({ stdin, plugins, bundle: true, minify: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** The memory is all that the streams and their lanes hold when the packing ends. */
function weigh({ packLayout, makePlan, dealDesign }, hash: string, fineness: number, repeats: number) {
  const design = dealDesign(hash);
  const { character } = design;
  const { composition, chart } = makePlan(hash, design);
  const held = [];
  const empty = heldBytes();
  const time = timed(() => {
    for (let done = 0; done < repeats; done++) held[0] = packLayout(hash, composition, chart, character, fineness);
  });
  const megabytes = (heldBytes() - empty) / 1e6;
  const shapes = held.pop().reduce((sum, stream) => sum + stream.shapes.length, 0);
  return { time: time / repeats, shapes, megabytes };
}

export async function scaling(all: string[]): Promise<Verdict[]> {
  const [usualPacker, finePacker, hashes] = [await loadPacker(1), await loadPacker(FINENESS), all.slice(0, SCALED)];
  const usual = hashes.map((hash) => weigh(usualPacker, hash, 1, USUAL_REPEATS));
  const fine = hashes.map((hash) => weigh(finePacker, hash, FINENESS, 1));
  const rows: Record<string, number[]> = {};
  for (const name of ["shapes", "time", "megabytes"] as const) {
    rows[`${name}, usual`] = usual.map((token) => token[name]);
    rows[`${name}, fine`] = fine.map((token) => token[name]);
  }
  printSpread("Packing (time in ms)", rows, 1);
  const growth = (name: "time" | "megabytes") =>
    median(fine.map((token, at) => (10 * token[name] * usual[at].shapes) / usual[at][name] / token.shapes));
  return [
    { figure: "Time at ten times the shapes", ratio: growth("time") },
    { figure: "Memory at ten times the shapes", ratio: growth("megabytes") },
  ];
}

export function slowest(shoal: Shoal): Verdict[] {
  const tokens = seededHashes("slowest", SURVEYED).map((hash) => ({ hash, time: timed(() => shoal.scene(hash)) }));
  tokens.sort((a, b) => b.time - a.time);
  // A single time may hold a pause that is not the token's. So the slowest, and as many around the median, are timed
  // twice more. They take turns, because the script keeps its last layout.
  const [slow, usual] = [0, (SURVEYED - RETIMED) / 2].map((from) => {
    const group = tokens.slice(from, from + RETIMED);
    const [first, second] = [0, 1].map(() => group.map(({ hash }) => timed(() => shoal.scene(hash))));
    return first.map((time, index) => Math.min(time, second[index]));
  });
  printSpread("Hash to scene, ms", { [`${SURVEYED} hashes`]: tokens.map((token) => token.time) }, 1);
  return [{ figure: "Slowest hash to scene against the median", ratio: Math.max(...slow) / median(usual) }];
}
