// src/ to one script.
import { dirname } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin, type PluginBuild } from "esbuild";
import { nextEdition } from "./names.mjs";
import { numberScript, readRegister } from "./register.ts";

export interface Script {
  code: string;
  /** Each folder of src/ with its bytes. terser mixes the folders, so its saving is shared out in proportion. */
  bytesByFolder: Map<string, number>;
}

export interface ScriptOptions {
  /** The same scenes and pixels in a moment, with nothing shortened. For looking, not for minting. */
  quick?: boolean;
  /** Stands in for the text of src/traits/factors.ts. */
  factors?: string;
}

const withFactors = (contents: string): Plugin => ({
  name: "factors",
  setup: (plugin: PluginBuild): void =>
    plugin.onLoad({ filter: /[\\/]traits[\\/]factors\.ts$/ }, () => ({ contents, loader: "ts" })),
});

/** Throws an error that names the file and the line, where the source does not build. */
export async function buildScript(root: string, { quick, factors }: ScriptOptions = {}): Promise<Script> {
  // The minifiers take longer to load than a quick build takes.
  const minifier = quick ? undefined : await import("./minify.ts");
  const options: BuildOptions = {
    absWorkingDir: root,
    entryPoints: ["src/main.ts"],
    bundle: true,
    format: "iife",
    target: "es2021",
    loader: { ".glsl": "text" },
    logLevel: "silent",
    ...minifier?.bundleOptions(root),
  };
  const plugins = [...(options.plugins ?? []), ...(factors ? [withFactors(factors)] : [])];
  const { outputFiles, metafile } = await build({ ...options, plugins, metafile: true, write: false });
  const bundled = outputFiles[0].text;
  const code = minifier ? await minifier.squeeze(bundled) : bundled;
  return { code, bytesByFolder: weighFolders(metafile, code.length / bundled.length) };
}

/** Its bytes are never a sealed edition's, so it is numbered as a draft. */
export async function buildQuickly(root: string, factors?: string): Promise<string> {
  return numberScript((await buildScript(root, { quick: true, factors })).code, nextEdition(readRegister(root)));
}

function weighFolders({ outputs }: Metafile, shrinkage: number): Map<string, number> {
  const bytesByFolder = new Map<string, number>();
  for (const [path, { bytesInOutput }] of Object.entries(Object.values(outputs)[0].inputs)) {
    const folder = dirname(path);
    bytesByFolder.set(folder, (bytesByFolder.get(folder) ?? 0) + bytesInOutput * shrinkage);
  }
  return bytesByFolder;
}
