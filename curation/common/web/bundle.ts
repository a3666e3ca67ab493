import { fileURLToPath } from "node:url";
import { build } from "esbuild";

interface Bundle {
  js: string;
  css: string;
}

/** Bundles a page's code and the styles it imports. In memory, since an installed package may not be written to. */
export async function bundle(entry: URL): Promise<Bundle> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    minify: true,
    // A plain script, not a module: browsers refuse modules from file://.
    format: "iife",
    // The oldest browsers that run the token itself.
    target: ["chrome87", "firefox79", "safari15"],
    // Stated here because esbuild reads no tsconfig.json under node_modules.
    jsx: "automatic",
    jsxImportSource: "preact",
    outdir: "in-memory",
    write: false,
    logLevel: "silent",
  });
  const text = (extension: string): string => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
  return { js: text(".js"), css: text(".css") };
}

/** The painting worker's code, to be run after the token's script. */
export async function bundleWorker(): Promise<string> {
  return (await bundle(new URL("paint/worker.ts", import.meta.url))).js;
}
