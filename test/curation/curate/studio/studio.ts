// Starts the studio, by default on a toy script that paints in no time.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, vi } from "vitest";
import { readCollection } from "../../../../curation/common/collection/store.ts";
import { runScript } from "../../../../curation/common/script/script.ts";
import { startStudio } from "../../../../curation/curate/studio/server/serve.ts";
import type { startShoal } from "../../../support/cli.ts";
import { toyScript, writeToyScript } from "../../../support/toy-script.ts";

/** In another palette, the toy's bottom is that palette's accent. A hash that ends in 0bad cannot be painted. */
export const TOY = `${toyScript()}
  shoal.palettes = [11, 22, 33];
  shoal.seedCount = 46656;
  shoal.palette = (seed) => {
    const ink = (place) => "#" + ((Math.imul(seed + 1, 0x9e3779b1 + place * 0x3c6ef372) >>> 8) & 0x9f9f9f)
      .toString(16).padStart(6, "0");
    return { seed, name: "Toy" + seed, dark: false, colors: ["#ffffff", "#eeeeee", ink(0), ink(1), ink(2)] };
  };
  const paintOwn = shoal.paint;
  shoal.paint = (canvas, hash, { palette } = {}) => {
    if (hash.endsWith("0bad")) throw new Error("out of ink");
    paintOwn(canvas, palette === undefined ? hash : (palette.colors ?? shoal.palette(palette).colors).at(-1));
  };`;

/**
 * The toy, taking choices. Squares cannot be a Spiral, which gives way to them, and Toy33 does not suit a hash that is
 * dealt Squares. No picture shows Size=Huge. A chosen trait changes the bottom's colour, to `shoal.colour`.
 */
export const designableToy = (designs = {}) => `${TOY}
  const { traits: dealt, paint: paintDealt } = shoal;
  shoal.values = { Shape: ["Circles", "Squares"], Motif: ["None", "Spiral"], Size: ["Small", "Large", "Huge"],
    Palette: ["Toy11", "Toy22", "Toy33"] };
  shoal.designs = ${JSON.stringify(designs)};
  const chosenOf = (hash, set) =>
    Object.fromEntries(Object.entries({ ...shoal.designs[hash], ...set }).filter(([, value]) => value));
  const plainOf = (hash) => ({ ...dealt(hash), Size: "Small", Palette: "Toy11" });
  shoal.traits = (hash, set) => {
    const chosen = chosenOf(hash, set);
    if (chosen.Shape === "Squares" && chosen.Motif === "Spiral") throw new Error("Shape=Squares cannot go with Motif=Spiral.");
    if (chosen.Palette === "Toy33" && dealt(hash).Shape === "Squares") throw new Error("Palette=Toy33 cannot go with Shape=Squares.");
    const given = { ...(chosen.Shape === "Squares" && { Motif: "None" }), ...(chosen.Motif === "Spiral" && { Shape: "Circles" }) };
    return { ...plainOf(hash), ...given, ...chosen };
  };
  shoal.colour = (hash, set) => {
    const words = Object.values(shoal.traits(hash, set)).join();
    if (words === Object.values(plainOf(hash)).join()) return "#" + hash.slice(-6);
    const mixed = [...(hash + words)].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 0xffffff, 0);
    return "#" + mixed.toString(16).padStart(6, "0");
  };
  shoal.scene = (hash, _palette, set) => ({
    traits: shoal.traits(hash, set),
    shapes: [{ x: 0.5, y: 0.5, r: 0.1, dx: 1, dy: 0, colors: [shoal.colour(hash, set)] }],
  });
  shoal.unmet = (hash, set) => (shoal.traits(hash, set).Size === "Huge" ? ["Size"] : []);
  shoal.paint = (canvas, hash, { palette, set } = {}) => paintDealt(canvas, shoal.colour(hash, set), { palette });`;

/** The toy is a draft, like any script that is not sealed. */
export const { shoal: toy, edition: TOY_EDITION, id: TOY_ID } = runScript(TOY);

/** Waits for a studio that is starting to print its address. */
export async function serving({ child, output, ended }: ReturnType<typeof startShoal>) {
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", () => output.stdout.includes("\n") && resolve(/http:\S+/.exec(output.stdout)[0]));
    ended.then(({ stderr }) => reject(new Error(stderr)));
  });
  const stop = () => {
    child.kill("SIGINT");
    return ended;
  };
  return { url, stop };
}

/** One studio, in this process, for a file's tests, each of which begins with no collection. */
export function useStudio(code = TOY) {
  const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
  const file = join(folder, "collection.json");
  const bundle = writeToyScript(folder, code);
  const studio = {
    file,
    bundle,
    url: "",
    stop: async (): Promise<unknown> => undefined,
    saved: () => readCollection(file),
    async start(port = "0") {
      vi.stubEnv("SHOAL_CACHE", join(folder, "cache"));
      const { url, close } = await startStudio({ collectionFile: file, bundle, by: "tester", port: Number(port) });
      Object.assign(studio, { url, stop: close });
    },
  };
  beforeAll(() => studio.start());
  beforeEach(() => rmSync(file, { force: true }));
  afterAll(async () => {
    await studio.stop();
    rmSync(folder, { recursive: true, force: true });
  });
  return studio;
}
