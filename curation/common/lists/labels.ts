// In notes, receipts and the output of `sha256sum`, each line says what its own hash is.
import { InputError } from "../core/errors.ts";
import { WHERE_TO_FIND } from "../tokens/hash.ts";
import { ADDRESSES, CHECKSUMS, otherKind, saysHash } from "./names.ts";

const HASH = /\b((0x)?[\da-f]{64}|o[a-z\d]{50})\b/i;
/** A few words, perhaps a number or a file's name in brackets, then a mark and one hash. */
const LABELLED =
  /^[\s*"-]*([a-z][\w -]{0,30}?)(?: #?\d+| ?\([^)]*\))?[*"]*( *[:=,;\t]| )[\s*"`]*(?:0x)?[a-z\d]{51,64}\W*$/i;
const CHECKSUM_LINE = /^[\da-f]{64} [ *](-|\S*[./]\w+|\S.*\.[a-z]\w{1,3})$/;

/** Blanks the lines whose hash is something else's, aloud. Refuses a text that has no other hash. */
export function dropOtherHashes(text: string, name: string, warnings: string[]): string {
  const lines = text.split("\n");
  const kinds = lines.map(kindOfLine);
  const first = kinds.findIndex(Boolean);
  if (first < 0) return text;
  const kept = lines.map((line, index) => (kinds[index] ? "" : line)).join("\n");
  if (!HASH.test(kept)) {
    throw new InputError(
      `${name} holds ${kinds[first]}, to judge by line ${first + 1}, and not tokens' hashes. ` +
        `Only if you know better, add --column ${/[,;\t]/.test(lines[first]) ? 2 : 1}.\n${WHERE_TO_FIND}`,
    );
  }
  for (const [index, kind] of kinds.entries())
    if (kind) warnings.push(`line ${index + 1} is left out, as one of the ${kind}`);
  return kept;
}

export function kindOfLine(line: string): string | undefined {
  if (CHECKSUM_LINE.test(line)) return CHECKSUMS;
  const [, label, mark] = LABELLED.exec(line) ?? [];
  // In a table, the cell before a hash is more often a token's title than the hash's.
  if (!label || (/[,;\t]/.test(mark) && !saysHash(label))) return undefined;
  // Only the label's end counts: "tx: " is a transaction, and "first sale, the blue one: " is not.
  const kind = otherKind(/[^ ]+( (hash|id))?$/i.exec(label.trim())?.[0] ?? "");
  return kind === ADDRESSES ? undefined : kind;
}
