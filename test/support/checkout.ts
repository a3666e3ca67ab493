// A copy of the checkout that a test may edit, build and seal, with art that takes no time.
import { createHash } from "node:crypto";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { sealedEditions } from "../../curation/common/script/script.ts";
import { startShoal } from "./cli.ts";

/** The number that the copy's draft has, and that sealing it gives. */
export const NEXT = sealedEditions().length + 1;

const COPIED = ["src", "build", "curation", "dist", "build.mjs", "index.html", "package.json", ".gitignore"];
const LEFT_OUT = /node_modules|dist[\\/]drafts|collection\.json/;

/**
 * All of one colour, with the exported seeds. `painted` changes the pixels alone, `odd` the scenes of hashes that end in
 * an odd digit, and `remark` only the bytes.
 */
const art = ({ ink = "#00ff00", painted = ink, odd = ink, palette = "Plain", remark = "" }) => `
import { KEPT_SEEDS } from "./palette/seeds.ts";
const isOdd = (hash) => /[13579bdf]$/.test(hash);
const traits = (hash) => ({ Hue: isOdd(hash) ? "Odd" : "Even", Palette: "${palette}" });
const palette = (seed) => ({ seed, name: "Plain", dark: false, colors: ["#ffffff", "#eeeeee", "#00ff00", "#008800"] });
globalThis.shoal = {
  edition: 0,
  mark: "",
  remark: "${remark}",
  palettes: KEPT_SEEDS,
  palette,
  traits,
  scene: (hash) => ({
    traits: traits(hash),
    palette: palette(0),
    shapes: [{ x: 0.5, y: 0.5, r: 0.1, dx: 1, dy: 0, colors: [isOdd(hash) ? "${odd}" : "${ink}"] }],
  }),
  paint: (canvas) => Object.assign(canvas.getContext("2d"), { fillStyle: "${painted}" }).fillRect(0, 0, 9999, 9999),
};`;

/** Such art declares no property that could be shortened, and the search for one takes most of a build. */
const NO_PRIVATE_NAMES = "export const privateProperties = () => [];";

export function copyCheckout(root: string, more: string[] = []) {
  const filter = (path: string) => !LEFT_OUT.test(path.slice(PACKAGE_ROOT.length));
  for (const name of [...COPIED, ...more])
    cpSync(join(PACKAGE_ROOT, name), join(root, name), { recursive: true, filter });
  symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(root, "node_modules"));
  const read = (path: string) => readFileSync(join(root, path), "utf8");
  const start = (args: string[], input?: string) => startShoal(args, { root, cwd: root, input });
  const writeMain = (code: string) => {
    writeFileSync(join(root, "build/properties.ts"), NO_PRIVATE_NAMES);
    writeFileSync(join(root, "src/main.ts"), code);
  };
  return {
    root,
    read,
    start,
    shoal: (args: string[], input?: string) => start(args, input).ended,
    writeMain,
    writeArt: (changes: Parameters<typeof art>[0] = {}) => writeMain(art(changes)),
    builtId: () => createHash("sha256").update(read("dist/shoal.min.js")).digest("hex").slice(0, 8),
  };
}
