// JSON as people keep it: replies joined end to end, with comments, last commas or a Markdown fence.
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { InputError } from "../core/errors.ts";
import { parseOrNot } from "../core/json.ts";
import { words } from "./names.ts";

/** A comment or a Markdown fence, on a line of its own. */
const COMMENT_LINE = /^[ \t]*(#|\/\/|```).*$/gm;
/** A string or a comment, in which a bracket does not count, or a bracket. */
const MARKS = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\/\/.*|\/\*[\s\S]*?\*\/|[[\]{}]/g;
const DEEPEST = 100;

/** Each value in the text. Undefined when the text does not begin as JSON does. */
export function readJsonValues(source: string, name: string): unknown[] | undefined {
  const text = source.replace(COMMENT_LINE, "");
  if (!/^\s*([[{]\s*["'{}[\]]|\[[\d,\s]+\]\s*$)/.test(text)) return undefined;
  const values: unknown[] = [];
  let [start, depth] = [0, 0];
  const take = (end: number): void => {
    const piece = text.slice(start, end).replace(/^\s*[,;]/, (gap) => " ".repeat(gap.length));
    const errors: ParseError[] = [];
    // The strict parser is many times faster than the tolerant one.
    const value = parseOrNot(piece) ?? parse(piece, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length > 0) {
      const [{ error, offset }] = errors;
      const line = lineAt(text, start + offset);
      throw new InputError(`${name}, line ${line}, is not valid JSON: ${words(printParseErrorCode(error))}.`);
    }
    if (value !== undefined) values.push(value);
    start = end;
  };
  for (const { 0: mark, index } of text.matchAll(MARKS)) {
    if ((mark === "[" || mark === "{") && ++depth > DEEPEST) {
      throw new InputError(`${name} is nested more than ${DEEPEST} deep.`);
    }
    if ((mark === "]" || mark === "}") && --depth === 0) take(index + 1);
  }
  take(text.length);
  return values;
}

export function lineAt(text: string, position: number): number {
  return text.slice(0, position).split("\n").length;
}
