// A marketplace's page carries its tokens' metadata, as JSON somewhere in its scripts.
import { InputError } from "../core/errors.ts";
import { readHash } from "../tokens/hash.ts";
import type { ListedToken } from "../tokens/token.ts";
import { readJsonTables } from "./json.ts";
import { recordsOf } from "./records.ts";

const LONGEST_METADATA = 100_000;

/** What the object around each hash records, by hash. `found` are matches in the text, in order, of a hash each. */
export function featuresInPage(text: string, found: RegExpExecArray[]): Map<string, Pick<ListedToken, "record">> {
  const described = new Map<string, Pick<ListedToken, "record">>();
  const open: { start: number; hash?: string }[] = [];
  let next = 0;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    for (; next < found.length && found[next].index < index; next++) {
      const inner = open.at(-1);
      if (inner) inner.hash ??= readHash(found[next][1]).hash;
    }
    if (brace === "{") open.push({ start: index });
    const { start = 0, hash } = (brace === "}" && open.pop()) || {};
    if (!hash || described.get(hash)?.record?.features || index - start > LONGEST_METADATA) continue;
    const metadata = recordIn(text.slice(start, index + 1));
    if (metadata.record) described.set(hash, metadata);
  }
  return described;
}

function recordIn(object: string): Pick<ListedToken, "record"> {
  try {
    const table = readJsonTables(object, "")?.find(({ path }) => path === "");
    return { record: table && recordsOf(table)(table.rows[0]) };
  } catch (error) {
    // A script's object need not be JSON.
    if (error instanceof InputError) return {};
    throw error;
  }
}
