// A gallery runs wherever the token does. The bundler rewrites new syntax, but it cannot add a built-in that came later.
import { join, relative } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../../../curation/common/core/files.ts";

const ENTRIES = [
  "publish/gallery/page/main.tsx",
  "publish/gallery/page/explore/dealer-worker.ts",
  "common/web/paint/worker.ts",
];
/** Chrome 87, Firefox 79 and Safari 15 have these. */
const LIBRARIES = ["es2021", "dom", "dom.iterable"].map((name) => `lib.${name}.d.ts`);

test("the code of a gallery's page and workers uses no built-in from after 2021", async () => {
  const entryPoints = ENTRIES.map((entry) => join(PACKAGE_ROOT, "curation", entry));
  const { metafile } = await build({
    entryPoints,
    absWorkingDir: PACKAGE_ROOT,
    bundle: true,
    metafile: true,
    write: false,
    outdir: "none",
  });
  const { config } = ts.readConfigFile(join(PACKAGE_ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, PACKAGE_ROOT);
  const host = ts.createCompilerHost(options);
  // Node's types would bring the later built-ins back in.
  const { fileExists } = host;
  host.fileExists = (path) => !path.includes("@types/node") && fileExists(path);
  const program = ts.createProgram(entryPoints, { ...options, lib: LIBRARIES, types: [], checkJs: true }, host);
  const bundled = program
    .getSourceFiles()
    .filter(({ fileName }) => relative(PACKAGE_ROOT, fileName) in metafile.inputs);
  const faults = bundled.flatMap((file) =>
    program
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`),
  );
  expect(bundled.length).toBeGreaterThan(50);
  expect(faults.filter((fault) => /does not exist|Cannot find name /.test(fault))).toEqual([]);
});
