// Changes to JSON that a person wrote. Each touches only what it must, and follows the layout that it finds.
// jsonc-parser's own `modify` would lay out whole lines afresh, and take a neighbour's comment with what it removes.
import { applyEdits, type Edit, type Node, parseTree } from "jsonc-parser";

const BLANK = String.raw`(?:\s|//[^\r\n]*(?![^\r\n])|/\*(?:[^*]|\*(?!/))*\*/)*`;
const COMMA_AHEAD = RegExp(`^${BLANK},`);

export const treeOf = (text: string): Node => parseTree(text, [], { allowTrailingComma: true }) as Node;

/** On one line. */
export function printInline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(printInline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).map(printMember);
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}

export const printMember = ([name, value]: [string, unknown]): string =>
  `${JSON.stringify(name)}: ${printInline(value)}`;

const endOf = ({ offset, length }: Node): number => offset + length;
const between = (from: number, to: number, content: string = ""): Edit => ({
  offset: from,
  length: to - from,
  content,
});
const lineBefore = (text: string, offset: number): string => text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
const indentAt = (text: string, offset: number): string => /^[ \t]*/.exec(lineBefore(text, offset))?.[0] ?? "";
const startsLine = (text: string, offset: number): boolean => lineBefore(text, offset).trim() === "";

function commaAfter(text: string, node: Node): number | undefined {
  const found = COMMA_AHEAD.exec(text.slice(endOf(node)));
  return found ? endOf(node) + found[0].length - 1 : undefined;
}

export const replace = (text: string, node: Node, content: string): string =>
  applyEdits(text, [between(node.offset, endOf(node), content)]);

/** Adds a last member to an object, or a last item to a list. The first goes on a line of its own if `isTall`. */
export function append(text: string, parent: Node, content: string, isTall: boolean = false): string {
  const newLine = text.includes("\r\n") ? "\r\n" : "\n";
  const close = endOf(parent) - 1;
  // After any comment, so that each stays with what it speaks of.
  const end = text.slice(0, close).trimEnd().length;
  const last = parent.children?.at(-1);
  if (last && !startsLine(text, last.offset)) {
    return applyEdits(text, [between(endOf(last), endOf(last), `, ${content}`)]);
  }
  if (last) {
    const hasComma = commaAfter(text, last) !== undefined;
    const line = `${newLine}${indentAt(text, last.offset)}${content}${hasComma ? "," : ""}`;
    const remarks = text.slice(endOf(last), end);
    return applyEdits(text, [between(endOf(last), end, `${hasComma ? "" : ","}${remarks}${line}`)]);
  }
  if (!isTall && end === parent.offset + 1) {
    return applyEdits(text, [between(end, close, parent.type === "object" ? ` ${content} ` : content)]);
  }
  const outer = indentAt(text, parent.offset);
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  return applyEdits(text, [between(end, close, `${newLine}${outer}${step}${content}${newLine}${outer}`)]);
}

/** Takes a member or an item away, with one comma, and with its lines if nothing else stands on them. */
export function remove(text: string, node: Node): string {
  const parent = node.parent as Node;
  const siblings = parent.children as Node[];
  const others = text.slice(parent.offset + 1, node.offset) + text.slice(endOf(node), endOf(parent) - 1);
  if (/^[\s,]*$/.test(others)) return applyEdits(text, [between(parent.offset + 1, endOf(parent) - 1)]);

  const earlier = siblings[siblings.indexOf(node) - 1];
  const comma = commaAfter(text, node) ?? (earlier && commaAfter(text, earlier));
  const isEarlier = comma !== undefined && comma < node.offset;
  const rest = comma === undefined ? text : applyEdits(text, [between(comma, comma + 1)]);
  const [from, to] = [node.offset, endOf(node)].map((offset) => offset - Number(isEarlier));
  const [before] = /[ \t]*$/.exec(lineBefore(rest, from)) as string[];
  const [after, lineEnd] = /^[ \t]*(\r?\n)?/.exec(rest.slice(to)) as string[];
  if (startsLine(rest, from) && lineEnd) return applyEdits(rest, [between(from - before.length, to + after.length)]);
  const takesBefore = lineEnd || (earlier && !startsLine(rest, from));
  return applyEdits(rest, [takesBefore ? between(from - before.length, to) : between(from, to + after.length)]);
}

/** Turns a list into an object that gives each of its items this value. */
export function listToObject(text: string, list: Node, value: unknown): string {
  const items = list.children ?? [];
  const pad = items.length > 0 && items[0].offset === list.offset + 1 ? " " : "";
  const members = items.map((item) => between(item.offset, endOf(item), printMember([`${item.value}`, value])));
  const [open, close] = [list.offset, endOf(list) - 1];
  return applyEdits(text, [between(open, open + 1, `{${pad}`), ...members, between(close, close + 1, `${pad}}`)]);
}
