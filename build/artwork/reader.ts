// Reads the values of a JSON file that a person wrote, and keeps each mistake with its line.
import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { ARTWORK_FILE, ArtworkError } from "./artwork.ts";
import { findWord, nearestWord } from "./words.ts";

export type Mistake = [line: number, cause: string];

const MOST_SHOWN: number = 10;
const LONGEST_QUOTE: number = 60;
/** A longer list of words is not spelled out. */
const MOST_LISTED: number = 30;
const SYNTAX: Record<string, string> = {
  CommaExpected: "A comma is missing before this.",
  ColonExpected: "A colon is missing after a name.",
  CloseBraceExpected: "A closing } is missing.",
  CloseBracketExpected: "A closing ] is missing.",
  UnexpectedEndOfString: "A text lacks its closing quote. Inside a text, a new line is written \\n.",
  InvalidSymbol: 'Every name and text needs straight double quotes, as in "title", and a number stands alone.',
  PropertyNameExpected: "A name in double quotes is expected here.",
  ValueExpected: "A value is missing.",
  EndOfFileExpected: "There is more after the last }.",
  InvalidEscapeCharacter: "Inside a text, a backslash is written twice.",
  InvalidCharacter: "Inside a text, a tab is written \\t.",
};

export const quote = (text: string): string =>
  JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);

export function refuseMistakes(mistakes: Mistake[]): void {
  if (mistakes.length === 0) return;
  const sorted = mistakes.toSorted(([one], [other]) => one - other);
  const lines = [...new Set(sorted.map(([line, cause]) => `${ARTWORK_FILE}, line ${line}: ${cause}`))];
  const more = lines.length > MOST_SHOWN ? [`There are ${lines.length - MOST_SHOWN} more.`] : [];
  throw new ArtworkError([...lines.slice(0, MOST_SHOWN), ...more].join("\n"));
}

/** Each method gives nothing for a value that is wrong, so that reading goes on and finds the other mistakes too. */
export class Reader {
  readonly mistakes: Mistake[] = [];
  readonly root: Node;

  /** Comments and last commas are allowed. Any other slip of syntax throws, since what follows it is anyone's guess. */
  constructor(private readonly text: string) {
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true });
    if (text.trim() === "") refuseMistakes([[1, 'The file is empty. It needs at least { "title": "…" }.']]);
    for (const { error, offset } of errors.slice(0, 1)) {
      const cause = SYNTAX[printParseErrorCode(error)] ?? "This is not JSON.";
      refuseMistakes([[this.lineOf({ offset }), cause]]);
    }
    this.root = root as Node;
  }

  lineOf({ offset }: Pick<Node, "offset">): number {
    return this.text.slice(0, offset).split("\n").length;
  }

  wrong(node: Node, cause: string): undefined {
    this.mistakes.push([this.lineOf(node), cause]);
  }

  /** The node, if it is of this type. `wanted` ends the sentence "… must be". */
  expect(node: Node, type: Node["type"], name: string, wanted: string): Node | undefined {
    if (node.type === type) return node;
    const given = this.text.slice(node.offset, node.offset + node.length);
    const shown = node.children
      ? { array: "a list", object: "an object" }[node.type as string]
      : given.slice(0, LONGEST_QUOTE);
    return this.wrong(node, `${name} must be ${wanted}, and is ${shown}.`);
  }

  /** One of `words`, as it is spelled there. `fault` begins the sentence on one that is not. */
  word(node: Node, words: string[], fault: string, advice: string = ""): string | undefined {
    const given = `${node.value}`;
    const word = findWord(given, words);
    if (word !== undefined) return word;
    const nearest = quote(nearestWord(given.slice(0, LONGEST_QUOTE), words));
    const all = words.length > MOST_LISTED ? "" : ` It can be one of: ${words.join(", ")}.`;
    return this.wrong(node, `${fault} ${quote(given)}. Did you mean ${nearest}?${all}${advice}`);
  }

  /** An object's values, by their names among `words`. */
  members(node: Node, words: string[], fault: string, advice?: string): Map<string, Node> {
    const members = new Map<string, Node>();
    for (const { children: [key, value] = [] } of node.children ?? []) {
      const name = this.word(key, words, fault, advice);
      const first = name === undefined ? undefined : members.get(name);
      if (first) this.wrong(key, `${quote(`${name}`)} is given twice, here and on line ${this.lineOf(first)}.`);
      else if (name !== undefined) members.set(name, value);
    }
    return members;
  }
}
