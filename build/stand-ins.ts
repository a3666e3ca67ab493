// A build may take other texts in place of some files of the source, which then stays as it is.
import { extname, relative } from "node:path";
import type { OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import type { TableName } from "./artwork/artwork.ts";

/** The texts, by the paths of their files in the source, such as `src/settings.ts`. */
export type StandIns = Record<string, string>;

/** Under this key stand the names, between bars, whose `#ifdef` blocks a release leaves out of its shaders. */
export const NEVER_DEFINED: string = "#undef";

export const TABLE_FILES: Record<TableName, string> = {
  palettes: "src/palette/seeds.ts",
  choices: "src/traits/designs.ts",
  mix: "src/traits/factors.ts",
};

export const sourcePath = (root: string, path: string): string => relative(root, path).replaceAll("\\", "/");

export function standInPlugin(root: string, standIns: StandIns): Plugin {
  const load = ({ path }: OnLoadArgs): OnLoadResult | undefined => {
    const contents = standIns[sourcePath(root, path)];
    return contents === undefined ? undefined : { contents, loader: extname(path) === ".ts" ? "ts" : "text" };
  };
  return { name: "stand-ins", setup: (plugin: PluginBuild): void => plugin.onLoad({ filter: /./ }, load) };
}
