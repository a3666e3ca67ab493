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
import { type MinifyOptions, minify } from "terser";
import { minifyShaders } from "./glsl.ts";
import { ABX_CHUNK, longestLine } from "./limits.ts";
import { abridge } from "./phrases.ts";
import { privateProperties } from "./properties.ts";
import { NEVER_DEFINED, type StandIns, sourcePath } from "./stand-ins.ts";
import { shortenWords } from "./words.ts";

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

/** The module that spells the shaders out again. */
const PHRASES: string = "shader-phrases";

function shaderPlugin(root: string, standIns: StandIns): Plugin {
  const unused = new RegExp(`^#ifdef (${standIns[NEVER_DEFINED] ?? ""})\\r?\\n[^#]*#endif`, "gm");
  const sources = [...readShaders(root)].map(([path, source]): [string, string] => [
    path,
    (standIns[sourcePath(root, path)] ?? source).replace(unused, ""),
  ]);
  const minified = minifyShaders(new Map(sources));
  const { texts, module } = abridge([...minified.values()]);
  const load = ({ path }: OnLoadArgs): OnLoadResult => {
    const text = JSON.stringify(texts[[...minified.keys()].indexOf(realpathSync(path))]);
    return { contents: `import { spellOut } from "${PHRASES}"; export default spellOut(${text});` };
  };
  return {
    name: "shaders",
    setup(plugin: PluginBuild): void {
      plugin.onLoad({ filter: /\.glsl$/ }, load);
      plugin.onResolve({ filter: new RegExp(`^${PHRASES}$`) }, ({ path }) => ({ path, namespace: PHRASES }));
      plugin.onLoad({ filter: /./, namespace: PHRASES }, () => ({ contents: module }));
    },
  };
}

export function bundleOptions(root: string, standIns: StandIns): BuildOptions {
  return {
    format: "esm",
    minify: true,
    mangleProps: new RegExp(`^(${privateProperties(root).join("|")})$`),
    plugins: [shaderPlugin(root, standIns)],
  };
}

/** terser inlines what is used once, and ends the lines in time for ABX to cut between them. */
export async function squeeze(bundled: string): Promise<string> {
  const options: MinifyOptions = { ecma: 2020, module: true };
  const inlined = await minify(bundled, {
    ...options,
    compress: { passes: 3, pure_getters: true, unsafe_comps: true },
  });
  // Compressed again, the words would be put back where they were.
  const { code = "" } = await minify(shortenWords(inlined.code ?? ""), {
    ...options,
    compress: { defaults: false, join_vars: true },
    format: { ascii_only: true, max_line_len: LINE_LIMIT },
  });
  // As a plain script, a module's variables would be the page's.
  const script = `(()=>{${code}})()`;
  if (longestLine(script) < ABX_CHUNK) return script;
  // Only esbuild can end a line inside a string, such as the seeds of thousands of palettes. It costs more bytes.
  return (await transform(script, { minify: true, target: "es2021", lineLimit: LINE_LIMIT })).code.trimEnd();
}
