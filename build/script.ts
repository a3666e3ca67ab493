// src/ to one script.
import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { type BuildOptions, build, type Metafile } from "esbuild";
import { nextEdition, type Sealed } from "./names.mjs";
import { numberScript, readRegister } from "./register.ts";
import { type StandIns, standInPlugin } from "./stand-ins.ts";

export interface Script {
  code: string;
  /** Each folder of src/ with its bytes. terser mixes the folders, so its saving is shared out in proportion. */
  bytesByFolder: Map<string, number>;
}

export interface ScriptOptions {
  /** The same scenes and pixels in a moment, with nothing shortened. For looking, not for minting. */
  quick?: boolean;
  standIns?: StandIns;
}

/** Throws an error that names the file and the line, where the source does not build. */
export async function buildScript(source: string, { quick, standIns = {} }: ScriptOptions = {}): Promise<Script> {
  const root = realpathSync(source);
  // The minifiers take longer to load than a quick build takes.
  const minifier = quick ? undefined : await import("./minify.ts");
  const options: BuildOptions = {
    absWorkingDir: root,
    entryPoints: ["src/main.ts"],
    bundle: true,
    format: "iife",
    target: "es2021",
    // esbuild reads no tsconfig.json under node_modules, and an installed Shoal must give a checkout's bytes.
    tsconfigRaw: { compilerOptions: { strict: true } },
    loader: { ".glsl": "text" },
    logLevel: "silent",
    ...minifier?.bundleOptions(root, standIns),
  };
  const plugins = [...(options.plugins ?? []), standInPlugin(root, standIns)];
  const { outputFiles, metafile } = await build({ ...options, plugins, metafile: true, write: false });
  const bundled = outputFiles[0].text;
  const code = minifier ? await minifier.squeeze(bundled) : bundled;
  return { code, bytesByFolder: weighFolders(metafile, code.length / bundled.length) };
}

/** Its bytes are never a sealed edition's, so it is numbered as a draft. */
export async function buildQuickly(
  root: string,
  standIns?: StandIns,
  register: Sealed[] = readRegister(root),
): Promise<string> {
  return numberScript((await buildScript(root, { quick: true, standIns })).code, nextEdition(register));
}

function weighFolders({ outputs }: Metafile, shrinkage: number): Map<string, number> {
  const bytesByFolder = new Map<string, number>();
  for (const [path, { bytesInOutput }] of Object.entries(Object.values(outputs)[0].inputs)) {
    // What the build adds of its own has no folder.
    const folder = path.startsWith("src/") ? dirname(path) : "src";
    bytesByFolder.set(folder, (bytesByFolder.get(folder) ?? 0) + bytesInOutput * shrinkage);
  }
  return bytesByFolder;
}
