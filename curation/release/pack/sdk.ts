// The host's own script, which the artist brings. A wrong file would show only after the upload.
import { Script } from "node:vm";
import { InputError, messageOf } from "../../common/core/errors.ts";
import { readInput } from "../../common/core/files.ts";
import { decodeText } from "../../common/core/text.ts";
import { printable } from "../../common/tokens/hash.ts";
import { type HostId, PACK_HOSTS, type Sdk } from "./hosts.ts";

const fits = (text: string, sdk?: Sdk): boolean => sdk?.signs.every((sign) => sign.test(text)) ?? false;

/** Why a text is not this script. It is compiled, and never run. */
function faultOf(text: string, sdk: Sdk): string | undefined {
  if (text.trim() === "") return "it is empty";
  if (/^\s*</.test(text)) return "it is a web page, which is what a failed download or a file's page on GitHub gives";
  try {
    new Script(text);
  } catch (error) {
    return `it is cut short, or is not JavaScript (${printable(messageOf(error))})`;
  }
  if (fits(text, sdk)) return undefined;
  const other = Object.values(PACK_HOSTS).find((host) => fits(text, host.sdk));
  return other ? `it is ${other.name}'s script` : "it is some other script";
}

/**
 * The text of the host's script, and nothing for a host that takes none.
 * @param path the value of `--sdk`
 * @param installed the script, where Shoal has a copy of its own
 */
export async function readSdk(host: HostId, path?: string, installed?: Buffer): Promise<string | undefined> {
  const { name, sdk } = PACK_HOSTS[host];
  if (!sdk) {
    if (path === undefined) return undefined;
    throw new InputError(`A page for ${name} holds no script of the host's. Leave out --sdk.`);
  }
  const advice = `Get ${sdk.file} from ${sdk.source}, and name it with --sdk.`;
  if (path === undefined) {
    if (installed) return installed.toString();
    throw new InputError(
      `A zip for ${name} must hold the host's own script, which does not come with Shoal. ${advice}`,
    );
  }
  const text = decodeText(await readInput(path), path);
  const fault = faultOf(text, sdk);
  if (fault) throw new InputError(`${path} is not ${name}'s ${sdk.file}: ${fault}. ${advice}`);
  return text;
}
