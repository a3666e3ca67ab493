// The script, unchanged, in the page that a host takes. An adapter before it speaks to the host.
import { chainFaults } from "../../../build/limits.ts";
import { PAGE, type Upload, uploadOf, uploadPage } from "../../../build/upload.ts";
import { InputError } from "../../common/core/errors.ts";
import { heightInPixels } from "../../common/picture/size.ts";
import { widthOfLikeArea } from "../../common/picture/weakness.ts";
import { aspectOf, workTitleOf } from "../../common/script/abilities.ts";
import type { Script } from "../../common/script/script.ts";
import { bundle } from "../../common/web/bundle.ts";
import { type HostId, PACK_HOSTS } from "./hosts.ts";

export const MANIFEST = "manifest.json";
/** At 4:5. */
const CAPTURE_WIDTH = 1200;

/** A window whose screenshot is the picture, with no bars. */
export function captureSize({ shoal }: Script): { width: number; height: number } {
  const aspect = aspectOf(shoal);
  const width = widthOfLikeArea(CAPTURE_WIDTH, aspect);
  return { width, height: heightInPixels(width, aspect) };
}

/** Without it, bootloader takes a square screenshot after five seconds, finished or not. */
function bootloaderManifest(script: Script): string {
  const capture = { mode: "trigger", viewPortDimension: captureSize(script) };
  return `${JSON.stringify({ spec: "boot:web@1.0.0", entry: PAGE, capture }, null, 2)}\n`;
}

/** The script knows fxhash by itself, and so needs neither an adapter nor a watch. */
const partFor = async (host: HostId, file: string, source: string): Promise<Upload> =>
  host === "fxhash" ? {} : { [file]: (await bundle(new URL(`adapters/${source}.ts`, import.meta.url))).js };

/** @param sdk the host's own script, if it has one */
export async function packFiles(host: HostId, script: Script, sdk: string = ""): Promise<Upload> {
  const { sdk: wanted, isOnePage } = PACK_HOSTS[host];
  const [title, adapter] = [workTitleOf(script.shoal), await partFor(host, "adapter.js", host)];
  if (!isOnePage) {
    const head = wanted ? { ...(await partFor(host, "watch.js", "watch")), [wanted.file]: sdk } : {};
    const files = uploadOf(title, script.code, head, adapter);
    return host === "bootloader" ? { ...files, [MANIFEST]: bootloaderManifest(script) } : files;
  }
  const unfit = chainFaults(script.code);
  if (unfit.length > 0) throw new InputError(`The script cannot stand inside a page: ${unfit.join("; ")}.`);
  const scripts = [...Object.values(adapter), script.code].map((code) => `<script>${code}</script>`);
  return { [PAGE]: uploadPage(title, [], scripts) };
}
