// For the tests of `shoal render`.
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { aspectOf } from "../../curation/common/script/abilities.ts";
import type { Script } from "../../curation/common/script/script.ts";
import { seededHashes } from "../../curation/common/tokens/series.ts";
import { takeOrder, type Wishes } from "../../curation/publish/print/order.ts";
import { renderTokens } from "../../curation/publish/print/render.ts";
import type { Scene, Shape, Shoal } from "../../src/api.ts";
import { scratchFolder } from "./cli.ts";

/** Renders one token into a scratch folder, and gives the file's path. */
export async function renderOne(script: Script, hash: string, wishes: Wishes) {
  const [path] = await renderTokens({
    script,
    tokens: [{ hash }],
    order: takeOrder(wishes, aspectOf(script.shoal)),
    folder: scratchFolder(),
  });
  return path;
}

export function readPng(path: string) {
  return PNG.sync.read(readFileSync(path));
}

/** A token of a fixed series with such a scene. Packing is slow, so those with the `likely` value are tried first. */
export function tokenOf(shoal: Shoal, isWanted: (scene: Scene) => boolean, likely = "") {
  const hashes = seededHashes("print", 300);
  const first = hashes.filter((hash) => Object.values(shoal.traits(hash)).includes(likely));
  const found = [...first, ...hashes].find((hash) => isWanted(shoal.scene(hash)));
  if (!found) throw new Error("None of 300 tokens has the wanted scene.");
  return found;
}

export function tokenWith(shoal: Shoal, isWanted: (shape: Shape) => boolean) {
  return tokenOf(shoal, ({ shapes }) => shapes.some(isWanted), isWanted === crossesTheEdge ? "Bleed" : "");
}

export const crossesTheEdge = ({ x, y, r }: Shape) => Math.min(x, 1 - x, y, 1.25 - y) < r / 2;

/** By how many levels two RGBA pictures differ, in each pixel's worst channel. */
export function levelsApart(one: Uint8Array, other: Uint8Array) {
  if (one.length !== other.length) throw new Error("The pictures differ in size.");
  const apart = (at: number) => Math.abs(one[at] - other[at]);
  const levels = new Uint8Array(one.length / 4).map((_, pixel) =>
    Math.max(apart(4 * pixel), apart(4 * pixel + 1), apart(4 * pixel + 2)),
  );
  return {
    levels,
    mean: levels.reduce((sum, level) => sum + level, 0) / levels.length,
    shareOver: (limit: number) => levels.filter((level) => level > limit).length / levels.length,
  };
}
