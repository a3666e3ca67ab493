// JSON as people keep it, and as it stands inside other files.
import { getNodeValue, type ParseError, parse, parseTree, printParseErrorCode } from "jsonc-parser";

/** Replies that were joined end to end lack it, and nothing else is lost where it is missing. */
const HARMLESS = "CommaExpected";

/** Each value in a text, which may have comments and last commas, and the first fault if there is one. */
export function parseValues(text: string): { values: unknown[]; fault?: { code: string; offset: number } } {
  const errors: ParseError[] = [];
  const values = parse(`[${text}\n]`, errors, { allowTrailingComma: true });
  const faults = errors.map(({ error, offset }) => ({ code: printParseErrorCode(error), offset: offset - 1 }));
  return { values, fault: faults.find(({ code }) => code !== HARMLESS) };
}

/** The value with which a text begins, as far as it can be read, and its length. */
export function leadingValue(text: string): { value: unknown; length: number } {
  const node = parseTree(text);
  return { value: node && getNodeValue(node), length: node ? node.offset + node.length : text.length };
}
