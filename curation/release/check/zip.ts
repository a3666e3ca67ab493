// The zip that goes to fxhash.
import { unzipSync } from "fflate";
import { messageOf } from "../../common/core/errors.ts";
import { readInput } from "../../common/core/files.ts";

const PAGE = "index.html";
const SDK = "fxhash.min.js";
const LARGEST_FILE = 10_000_000;
const LINK = /\b(?:src|href)\s*=\s*["']?([^"'\s>]+)|url\(\s*["']?([^"')]+)/gi;

export async function readZip(path: string): Promise<Record<string, Uint8Array>> {
  const bytes = await readInput(path);
  try {
    return unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (originalSize > LARGEST_FILE) throw new Error(`${name} is over ${LARGEST_FILE / 1e6} MB`);
        return true;
      },
    });
  } catch (error) {
    throw new Error(`${path} cannot be read as a zip: ${messageOf(error)}`);
  }
}

/** What is wrong with a zip's files. Without `sdk`, the zip's own copy is taken on trust. */
export function zipFaults(files: Record<string, Uint8Array>, code: string, sdk?: Buffer): string[] {
  if (!files[PAGE]) return [`it has no ${PAGE} at its root`];
  const textOf = (name: string): string => Buffer.from(files[name]).toString();
  const page = textOf(PAGE);
  const links = [...page.matchAll(LINK)].map((match) => (match[1] ?? match[2]).replace(/^\.\//, ""));
  const faults = links
    .filter((link) => !link.startsWith("data:") && !Object.hasOwn(files, link))
    .map((link) => `its page needs ${link}, which is not in it`);
  for (const name of Object.keys(files)) {
    if (name !== PAGE && !links.includes(name)) faults.push(`it holds ${name}, which its page does not use`);
  }
  if (!page.split(/<\/head>|<body/i)[0].includes(`src="./${SDK}"`))
    faults.push(`its page's head does not load ./${SDK}`);
  if (sdk && files[SDK] && !sdk.equals(files[SDK])) faults.push(`its ${SDK} is not the SDK's unchanged file`);
  if (!Object.keys(files).some((name) => textOf(name) === code)) faults.push("it holds another script than this one");
  return faults;
}
