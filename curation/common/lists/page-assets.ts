// The assets in a saved Art Blocks page, as its script gets them. An owner's choices are among them.
import type { Dependency } from "../../../src/api.ts";
import { leadingValue, parseValues } from "../core/jsonc.ts";
import { readHash, withZeros } from "../tokens/hash.ts";

const FIELD = "externalAssetDependencies";
const BEFORE_DATA = /\btokenData["']?\s*[=:]\s*(?:JSON\.parse\(.)?(?=\{)/g;
/** Texts in either kind of quotes, and names with none. */
const SCRIPT_WORD = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'([^'\\\n]*(?:\\.[^'\\\n]*)*)'|(?<![\w$])([\w$]+)(?=\s*:)/g;
/** The on-chain generator writes PostParams after this: base 64 of JSON, whose keys and values are base 64 again. */
const PACKED_PARAMS = "#web3call#";

interface Handed {
  /** By hash. */
  assets: Map<string, Dependency[]>;
  /** Whether the page has any, be they readable or not. */
  isNamed: boolean;
}

const asJson = (script: string): string =>
  script.replace(SCRIPT_WORD, (word, quoted?: string, name?: string) => {
    if (quoted === undefined) return name ? `"${name}"` : word;
    return `"${quoted.replace(/\\.|"/g, (mark) => ({ '"': '\\"', "\\'": "'" })[mark] ?? mark)}"`;
  });

/** Throws where they are damaged. As in the page, `atob` leaves a character for each byte. */
function unpack(asset: Dependency): Dependency {
  const data = asset?.data;
  if (typeof data !== "string" || !data.startsWith(PACKED_PARAMS)) return asset;
  const packed: Record<string, string> = JSON.parse(atob(data.slice(PACKED_PARAMS.length)));
  return { data: Object.fromEntries(Object.entries(packed).map((pair) => pair.map(atob))) };
}

/** Nothing, unless the text begins with a sound `tokenData`. */
function readData(text: string): [hash: string, assets: Dependency[]] | undefined {
  try {
    const json = asJson(text);
    const { values, fault } = parseValues(json.slice(0, leadingValue(json).length));
    const data = Object(values[0]);
    const { hash } = readHash(withZeros(`${data.hash}`));
    return hash && !fault && data[FIELD] !== undefined ? [hash, (data[FIELD] ?? []).map(unpack)] : undefined;
  } catch {
    return undefined;
  }
}

/** @param texts those of the page, the least altered first */
export function findAssets(texts: string[]): Handed {
  const assets = new Map<string, Dependency[]>();
  let isNamed = false;
  for (const text of texts.filter((one) => one.includes(FIELD))) {
    for (const rest of text.split(BEFORE_DATA).slice(1)) {
      // The script itself reads the field, but not as a key.
      isNamed ||= RegExp(`(?<!\\.)${FIELD}\\\\?["']?\\s*:`).test(rest);
      const [hash, found] = readData(rest) ?? [];
      if (hash && found && !assets.has(hash)) assets.set(hash, found);
    }
  }
  return { assets, isNamed };
}
