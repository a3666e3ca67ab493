// What makes a release smaller than a quick build. Nothing here may reorder arithmetic: a scene must keep every bit.
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import {
  type BuildOptions,
  type OnLoadArgs,
  type OnLoadResult,
  type Plugin,
  type PluginBuild,
  transform,
} from "esbuild";
import { minify } from "terser";
import { minifyShaders } from "./glsl.ts";
import { ABX_CHUNK, longestLine } from "./limits.ts";
import { privateProperties } from "./properties.ts";

/** A minifier ends a line at about this many characters. */
const LINE_LIMIT: number = ABX_CHUNK - 2000;

/** Every `.glsl` file under src/, by its real path. */
export function readShaders(root: string): Map<string, string> {
  const paths = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
    // An editor's lock file may have the same ending.
    .filter((path: string): boolean => /(^|[\\/])[^.#\\/][^\\/]*\.glsl$/.test(path))
    .sort()
    .map((path: string): string => realpathSync(join(root, "src", path)));
  return new Map(paths.map((path: string): [string, string] => [path, readFileSync(path, "utf8")]));
}

function shaderPlugin(root: string): Plugin {
  const minified = minifyShaders(readShaders(root));
  const load = ({ path }: OnLoadArgs): OnLoadResult => ({ contents: minified.get(realpathSync(path)), loader: "text" });
  return { name: "shaders", setup: (plugin: PluginBuild): void => plugin.onLoad({ filter: /\.glsl$/ }, load) };
}

export function bundleOptions(root: string): BuildOptions {
  return {
    format: "esm",
    minify: true,
    mangleProps: new RegExp(`^(${privateProperties(root).join("|")})$`),
    plugins: [shaderPlugin(root)],
  };
}

/** terser inlines what is used once, and ends the lines in time for ABX to cut between them. */
export async function squeeze(bundled: string): Promise<string> {
  const { code = "" } = await minify(bundled, {
    ecma: 2020,
    module: true,
    compress: { passes: 3, pure_getters: true, unsafe_comps: true },
    format: { ascii_only: true, max_line_len: LINE_LIMIT },
  });
  // As a plain script, a module's variables would be the page's.
  const script = `(()=>{${code}})()`;
  if (longestLine(script) < ABX_CHUNK) return script;
  // Only esbuild can end a line inside a string, such as the seeds of thousands of palettes. It costs more bytes.
  return (await transform(script, { minify: true, target: "es2021", lineLimit: LINE_LIMIT })).code.trimEnd();
}
