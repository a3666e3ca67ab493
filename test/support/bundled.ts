// Bundles the command line and the build once for each run of the tests. Through tsx, each process would spend half a second
// on reading TypeScript, and far longer in a copy of the checkout, whose paths tsx has not cached.
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";

/** Each module takes itself to lie where its source does, in the checkout that the process was started for. */
const inPlace = {
  name: "in place",
  setup(plugin) {
    plugin.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) => {
      const url = `new URL(${JSON.stringify(relative(PACKAGE_ROOT, path))}, globalThis.checkoutUrl).href`;
      return { contents: readFileSync(path, "utf8").replaceAll("import.meta.url", url), loader: "ts" };
    });
  },
};

/** Imported, the compiler's nine megabytes would first be searched for the names of its exports. */
const requiredCompiler = {
  name: "required compiler",
  setup(plugin) {
    plugin.onResolve({ filter: /^typescript$/ }, ({ path }) => ({ path, namespace: "required" }));
    plugin.onLoad({ filter: /./, namespace: "required" }, () => ({
      contents:
        'import { createRequire } from "node:module"; export default createRequire(import.meta.url)("typescript");',
    }));
  },
};

/** `node shoal.mjs CHECKOUT_URL ...` does what that checkout's `curation/bin.mjs ...` does. */
const LAUNCHER = `[globalThis.checkoutUrl] = process.argv.splice(2, 1);
await import("./main.mjs");
`;

export default async function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
  symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  writeFileSync(join(folder, "shoal.mjs"), LAUNCHER);
  const bundle = () =>
    build({
      absWorkingDir: PACKAGE_ROOT,
      entryPoints: { main: "curation/cli/main.ts", release: "build/release.ts" },
      outdir: folder,
      outExtension: { ".js": ".mjs" },
      bundle: true,
      splitting: true,
      packages: "external",
      platform: "node",
      format: "esm",
      // As tsx compiles for bin.mjs, since some functions are sent to a page as text.
      target: `node${process.versions.node}`,
      keepNames: true,
      tsconfigRaw: {},
      plugins: [requiredCompiler, inPlace],
    });
  await bundle();
  project.onTestsRerun(bundle);
  project.provide("bundled", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
