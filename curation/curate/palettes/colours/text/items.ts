// Cuts plain text into the items that may be colours. Lists, CSS, YAML and code differ only in their punctuation.
import { isHex, MODELS, modelIn } from "./notation.ts";

/** Where a value stands, which is all that its format says of it. */
export interface Place {
  /** In lower case: the name of its field, variable, attribute or column. That of a list ends in `[]`. */
  key: string;
  /** The items of one line, row, tag or object share it. */
  record: string;
  line: number;
}

export interface Item extends Place {
  /** A `code` is hex, or was meant to be. `words` have only spaces between them. */
  kind: "link" | "comment" | "call" | "numbers" | "code" | "words";
  text: string;
  /** What the last heading above it says that numbers are, such as `rgb`. */
  heading?: string;
  /** Its place in the text, since one record may lie within another. */
  order?: number;
}

export const LINK = /(?:https?:\/\/|www\.|coolors\.co\b)[^\s"'<>;)\]]*/;
/** Six and eight digits are hex. */
export const NUMBER = /(?<!\d)-?(?:\d{1,4}(?:\.\d+)?|\.\d+)(?:%|°|px|r?em|deg|m?s|v[hw])?(?![\w%]|\.\d)/;
/** The keys under which one colour is given in several notations, or a channel at a time. */
const PART = new RegExp(`^(hex|${MODELS}|[rgbahslvcmyk]|red|green|blue|alpha|hue|saturation|\\w+tness|value)(\\[])?$`);
/** As Photoshop's and Illustrator's panels and a brand's guide have it: R238 G172 B160. */
const LETTERED = /\bR ?(\d{1,3})[ ,;/]+G ?(\d{1,3})[ ,;/]+B ?(\d{1,3})\b/gi;
/** The words of English that are also hex. */
const HEX_WORD =
  /^(accede|beaded|bedded|beefed|dabbed|decade|deeded|deface|efface|facade|ace|add|bad|bed|bee|cab|dab|dad|ebb|fab|fad|fed|fee)$/i;
/** Hex with a digit too many or too few, a slip of the finger, or a spreadsheet's 1.23E+05. */
const NEAR_HEX = /^(?:#(?!\d{1,2}$)|0x|(?=(?:.*\d){2})(?=.{5,9}$)[0-9a-f]*.?[0-9a-f]*$|[0-9a-f]{10,}$|[\d.]+e\+?\d+$)/i;

/** Tried in this order at each place. */
const PATTERNS = {
  link: LINK,
  // The last three are Paint.NET's and INI's, and a shell's or Markdown's. "#12345" is a mistake, not a comment.
  comment: /\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|\/\/.*|^ ?;.*|#+(?=\s|$)(?! ?[0-9a-f]{6}\b)(?<=^ ?#+| #).*|^#[g-z].*/,
  // A selector, the start of a statement, or the end of a value.
  end: /(?<=^|\})(?![^{\n]{0,200}[0-9a-f]{6})[^\n{};"'[(]{0,200}\{|[{};\n]/,
  syntax:
    /[\w-]{1,20}-gradient\((?:\s*(?:to|circle|ellipse|from|in)\b[^,]{0,60})?|(?:var|url)\([^()]{0,200}\)|!(?:default|important)\b|\b(?:const|let|var|export)\b/,
  call: /(?:(?:rgb|hs[lvb])a? ?|[a-z][\w-]{0,20})\((?:[^()]|\([^()]*\)){0,200}\)/,
  // One that is itself a colour is no key: its name follows it.
  key: /(?!["']?(?=[a-f]*\d)[0-9a-f]{6}\b)(?:"[^"\n#]{1,80}"|'[^'\n#]{1,80}'|^ ?\p{L}[\p{L}\p{N} '()]{0,60}|[\p{L}\p{N}$@_-][\p{L}\p{N}_.-]{0,60}) ?[:=](?!\/\/)(?: ?\[)?|^\[(?=')/u,
  notation: /(?:hex|rgba?|hs[lvb]a?|cmyk)\b(?!-)/,
  // A date is a word, or it would be three levels. A row of numbers has one kind of separator.
  date: /\d\d?\/\d\d?\/(?:\d{4}|\d\d)\b|\d{4}-\d\d-\d\d(?:T[\d:.]+Z?)?/,
  numbers: new RegExp(`${NUMBER.source}(?: ?(?<by>[,;/|-]??) ?${NUMBER.source}(?: ?\\k<by> ?${NUMBER.source})*)?`),
  // A method is a word, and no function. Hyphens join the colours of a list, and the words of a name.
  word: /\.\w+(?=\()|#?[0-9a-f]{3,8}(?=-+#?[0-9a-f]{3,8}\b)|#?[\p{L}\p{N}$@_]+(?:[-.+']+[\p{L}\p{N}_]+)*/u,
};
const ANY = new RegExp(
  Object.entries(PATTERNS)
    .map(([kind, { source }]) => `(?<${kind}>${source})`)
    .join("|"),
  "gimu",
);

const isCode = (word: string): boolean => (isHex(word) ? !HEX_WORD.test(word) : NEAR_HEX.test(word));

/** A text may have keys and records of its own, except where it is the value of a key. */
export function cut(written: string, place: Place): Item[] {
  const text = written.replace(/[ \t]+/g, " ").replace(LETTERED, "rgb($1 $2 $3)");
  const hasDigits = text.split("\n").map((line) => /\d/.test(line));
  const items: Item[] = [];
  let [row, key, notation, record, lastEnd] = [0, "", "", place.record, 0];
  let parts = new Set<string>();
  let heading: string | undefined;

  const add = (kind: Item["kind"], found: string, at: number): void => {
    const [last, line] = [items.at(-1), place.line + row];
    const own = place.key || (kind === "words" ? "" : notation) || key;
    const isPart = PART.test(own);
    // YAML and a brand's guide give each part of a colour a line. A part that comes again is the next colour's.
    const isNewRecord = last && (parts.has(own) || (last.line < line && !(isPart && PART.test(last.key))));
    if (isNewRecord && !place.key) [record, parts] = [`${line} ${items.length}`, new Set()];
    if (isPart) parts.add(own);
    if (kind === "words" && last?.kind === kind && text.slice(lastEnd, at) === " ") last.text += ` ${found}`;
    else items.push({ kind, text: found, key: own, record, line, heading });
    [notation, lastEnd] = ["", at + found.length];
  };

  for (const { 0: found, groups = {}, index } of text.matchAll(ANY)) {
    if (!hasDigits[row] && !groups.word) heading = modelIn(found.replace(/\blab\b/gi, "")) ?? heading;
    if (groups.end) [key, notation] = ["", ""];
    if (groups.key)
      key = found
        .replace(/["']| ?[:=] ?/g, "")
        .replace("[", "[]")
        .trim()
        .toLowerCase();
    if (groups.notation) notation = found.toLowerCase();
    if (groups.word || groups.date) add(groups.word && isCode(found) ? "code" : "words", found, index);
    for (const kind of ["link", "comment", "call", "numbers"] as const) if (groups[kind]) add(kind, found, index);
    row += found.split("\n").length - 1;
  }
  return items;
}
