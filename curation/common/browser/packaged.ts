// The Chromium inside @sparticuz/chromium, for a Linux x64 machine with no browser.
// The package's own unpacking is made for AWS Lambda: elsewhere it leaves out the libraries, and it trusts whatever
// lies at /tmp/chromium, even half of a file that another process is still writing. So its archives are unpacked here.
import { createReadStream, createWriteStream, existsSync, lstatSync, rmSync, statSync } from "node:fs";
import { rename, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createBrotliDecompress } from "node:zlib";
import { onInterrupt } from "../core/cleanup.ts";
import { note } from "../core/progress.ts";
import { makeTemporaryFolder } from "../core/scratch.ts";

/** Software WebGL, NSS and the other libraries that a bare system lacks, and Open Sans. */
const ARCHIVES = ["swiftshader.tar.br", "al2023.tar.br", "fonts.tar.br"];
/** A cleaner of temporary files may have taken some of these and left the others. */
const NEEDED = ["chromium", "libvk_swiftshader.so", "lib/libnss3.so", "fonts.conf"];
const FONT_CONFIG = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

/** Unpacks the browser into the temporary folder, once. Undefined where the package is absent or cannot run. */
export async function unpackBrowser(
  env: NodeJS.ProcessEnv,
): Promise<{ path: string; env: Record<string, string> } | undefined> {
  const archives = findArchives();
  if (!archives) return undefined;
  const version = statSync(join(archives, "chromium.br")).size;
  const home = join(tmpdir(), `shoal-chromium-${version}-${process.getuid?.()}`);
  const owner = lstatSync(home, { throwIfNoEntry: false })?.uid;
  if (owner !== undefined && owner !== process.getuid?.()) {
    throw new Error(`${home} belongs to another user. Set TMPDIR to a folder of your own.`);
  }
  if (!isWhole(home)) await unpack(archives, home);
  return {
    path: join(home, "chromium"),
    env: {
      LD_LIBRARY_PATH: [join(home, "lib"), env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
      FONTCONFIG_FILE: join(home, "fonts.conf"),
      XDG_CACHE_HOME: join(home, "cache"),
    },
  };
}

function findArchives(): string | undefined {
  if (process.platform !== "linux" || process.arch !== "x64") return undefined;
  try {
    return join(createRequire(import.meta.url).resolve("@sparticuz/chromium"), "../../../bin");
  } catch {
    return undefined;
  }
}

function isWhole(home: string): boolean {
  return NEEDED.every((name) => existsSync(join(home, name)));
}

async function unpack(archives: string, home: string): Promise<void> {
  note("No Chrome, Chromium or Edge is installed, so the packaged Chromium is being unpacked.");
  // Required, since an optional package may be missing when this file is compiled.
  const { extract }: typeof import("tar-fs") = createRequire(import.meta.url)("tar-fs");
  const draft = makeTemporaryFolder(`${home}-part-`);
  const discard = (): void => rmSync(draft, { recursive: true, force: true, maxRetries: 3 });
  const withdraw = onInterrupt(discard);
  const inflate = (name: string, to: NodeJS.WritableStream): Promise<void> =>
    pipeline(createReadStream(join(archives, name)), createBrotliDecompress({ chunkSize: 1 << 20 }), to);
  try {
    await Promise.all([
      inflate("chromium.br", createWriteStream(join(draft, "chromium"), { mode: 0o700 })),
      ...ARCHIVES.map((name) => inflate(name, extract(draft))),
    ]);
    await writeFile(join(draft, "fonts.conf"), FONT_CONFIG);
    if (existsSync(home) && !isWhole(home)) rmSync(home, { recursive: true, force: true });
    await rename(draft, home);
  } catch (error) {
    // Another process may have finished first.
    if (!isWhole(home)) throw error;
  } finally {
    discard();
    withdraw();
  }
}
