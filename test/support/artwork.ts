// Artworks for tests: a script in a moment, or a whole folder.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { prepareArtwork } from "../../build/artwork/source.ts";
import { buildQuickly } from "../../build/script.ts";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { runShoal, startShoal } from "./cli.ts";

/** It is markup, a formula and a pattern at once, and not ASCII. Wherever it lands, it must stay text. */
export const HOSTILE_TITLE = `=Mörk "水" </script><b>&amp; $& <!--`;

export const OWN_PALETTES = [
  ["Tide", "#f4efe6", "#d9d2c3", "#12344f", "#2a7f62", "#8fb8a8", "#e0a030", "#c03a2b"],
  ["Slate", "#e9ecef", "#c5ccd3", "#14181d", "#3b4a5a", "#6f8aa5", "#244c7a", "#e4572e"],
  ["Night", "#0d1321", "#1d2d44", "#f0ebd8", "#9ec5e8", "#748cab", "#5fd3bc", "#ffb703"],
  ["Moss", "#f3f1e0", "#dcdcbd", "#1c2b1a", "#3f612d", "#88a03a", "#14555a", "#b3261e"],
  ["Plum", "#faf3f0", "#ead5d0", "#2d1128", "#6b2152", "#b8436d", "#e88a6a", "#0b6e75"],
].map(([name, ...colors], index) => ({ seed: 1_000_000 + index, name, dark: name === "Night", colors }));

/** The sources of an artwork with these settings, and these exported tables or else Shoal's palettes. */
export const sourcesOf = (settings: object, tables: Record<string, unknown> = {}) => ({
  settings: JSON.stringify({ title: "Slack Water", ...settings }, null, 2),
  ...Object.fromEntries(Object.entries(tables).map(([name, table]) => [name, JSON.stringify(table)])),
});

/** The text of a quick build, for `runScript` or `--bundle`. It calls itself edition 1. */
export const buildArtwork = (settings: object, tables?: Record<string, unknown>) =>
  buildQuickly(PACKAGE_ROOT, prepareArtwork(sourcesOf(settings, tables)).standIns, []);

/** Runs `shoal init`, which builds, and so takes some seconds. A command finds its artwork by its process's folder. */
export async function initArtwork(root: string, settings: object = {}) {
  const made = await runShoal(["init", root, "--title", "Slack Water"]);
  expect(made.code, made.stderr).toBe(0);
  const read = (path: string) => readFileSync(join(root, path), "utf8");
  const change = (more: object) =>
    writeFileSync(
      join(root, "artwork.json"),
      JSON.stringify({ ...JSON.parse(read("artwork.json")), ...more }, null, 2),
    );
  if (Object.keys(settings).length > 0) change(settings);
  const start = (args: string[], input?: string) => startShoal(args, { cwd: root, input });
  return { root, read, change, start, shoal: (args: string[], input?: string) => start(args, input).ended };
}
