// From the options of `pack` to its file.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { ARTWORK_PAGE } from "../../../build/artwork/page.ts";
import { PAGE, zipUpload } from "../../../build/upload.ts";
import { InputError } from "../../common/core/errors.ts";
import { writeWhole } from "../../common/core/files.ts";
import { HOME, IN_ARTWORK } from "../../common/core/home.ts";
import { note, warn } from "../../common/core/progress.ts";
import { fullNameOf, nameOf } from "../../common/script/identity.ts";
import { loadScript } from "../../common/script/script.ts";
import { readFxhashSdk } from "../check/hosts.ts";
import { refuseBadDesigns } from "../edition/designs.ts";
import { type HostId, PACK_HOSTS } from "./hosts.ts";
import { captureSize, packFiles } from "./pack.ts";
import { readSdk } from "./sdk.ts";

export interface PackOptions {
  host: HostId;
  out: string;
  sdk?: string;
  bundle?: string;
}

/** By any of its names or links. */
function isSameFile(one: string, other?: string): boolean {
  if (!other || !existsSync(one) || !existsSync(other)) return false;
  const [first, second] = [one, other].map((path) => statSync(path, { bigint: true }));
  return first.dev === second.dev && first.ino === second.ino;
}

function refuseBadOutput({ host, out, sdk }: PackOptions, script?: string): void {
  const viewer = join(HOME.root, IN_ARTWORK ? ARTWORK_PAGE : PAGE);
  const kept = { "the host's script": sdk, "the script": script, "the page that shows your build": viewer };
  const [lost] = Object.entries(kept).find(([, path]) => isSameFile(out, path)) ?? [];
  if (lost) throw new InputError(`--out ${out} would overwrite ${lost}. Choose another name.`);
  const { name, isOnePage } = PACK_HOSTS[host];
  if ((isOnePage ? /\.html?$/i : /\.zip$/i).test(out)) return;
  const [kind, ending] = isOnePage ? ["one page", "html"] : ["a zip", "zip"];
  throw new InputError(`${name} takes ${kind}, so --out must end in .${ending}, as ${host}.${ending} does.`);
}

export async function writePack(options: PackOptions): Promise<void> {
  const { host, out } = options;
  const { name, isOnePage, advice } = PACK_HOSTS[host];
  const sdk = await readSdk(host, options.sdk, host === "fxhash" ? readFxhashSdk() : undefined);
  const script = await loadScript(options.bundle);
  refuseBadOutput(options, script.file);
  refuseBadDesigns(script);
  const files = await packFiles(host, script, sdk);
  const contents = isOnePage ? files[PAGE] : zipUpload(files);
  await writeWhole(out, contents);
  console.log(out);
  note(`${fullNameOf(script)}, for ${name}: ${Buffer.byteLength(contents).toLocaleString("en-US")} bytes.`);
  const { width, height } = captureSize(script);
  if (advice) note(advice(`${width} x ${height}`));
  if (script.draft) {
    warn(
      `The script is ${nameOf(script)}, not a sealed edition, so collectors' tools will not know it. Seal it first: shoal edition seal`,
    );
  }
}
