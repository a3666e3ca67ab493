// Cuts a text into the pieces that may be colours. Lists, JSON, CSS, XML and YAML differ only in their punctuation,
// so each piece keeps just what the punctuation says of it: its key, its record and its line.
import { isChannel } from "./channels.ts";
import { isHex } from "./notation.ts";

export interface Piece {
  kind: "link" | "call" | "number" | "word" | "comment";
  text: string;
  line: number;
  /** In lower case: the name of the field, variable or attribute whose value it is. */
  key?: string;
  /** Pieces share it within the same braces or tag, or else on the same line. */
  record: number;
  /** How many square brackets are open. */
  brackets: number;
  /** The punctuation since the piece before. */
  gap: string;
}

/** Fields whose values are never colours, whatever they look like. */
export const ABOUT =
  /^(?:.*[ _-])?(?:name|title|label|id|index|slug|author|description|notes?|comment|tags|date|version|font(?:-\w+)?|margin|padding|\w+-shadow|viewbox)$/;

const LINK = /(?:https?:\/\/|www\.|coolors\.co\b)[^\s"'<>;)\]]*/;
const BARE_KEY = String.raw`[\p{L}\p{N}$@_-][\p{L}\p{N}_.-]{0,60}`;
/** Tried in this order at each place. */
const PATTERNS = {
  link: LINK,
  // The last three are Paint.NET's and INI's, and a shell's or Markdown's. "#12345" is a mistake, not a comment.
  comment:
    /\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|<!--[\s\S]*?(?:-->|$(?![\s\S]))|\/\/.*|^[ \t]*;.*|#+(?=\s|$)(?![ \t]*[0-9a-f]{6}\b)(?<=^[ \t]*#+|[ \t]#).*|^#[g-z].*/,
  // A selector, a tag's name, or the start of a statement.
  open: /^(?![^{\n]{0,200}[0-9a-f]{6})[^\n{};"'[(]{0,200}\{|\{|<[/?]?[a-z][\w:.-]*/,
  close: /\}|[/?]?>/,
  gradient: /[\w-]{1,20}-gradient\((?:\s*(?:to|circle|ellipse|from|in)\b[^,]{0,60})?/,
  ignored:
    /(?:var|url)\([^()]*\)|!(?:default|important)\b|[\d.]{1,20}(?:px|r?em|deg|m?s|v[hw])\b|\b(?:const|let|var|export)\b/,
  call: /(?:(?:rgb|hs[lvb])a? ?|[a-z][\w-]{0,20})\((?:[^()]|\([^()]*\)){0,200}\)/,
  key: new RegExp(
    String.raw`(?:"[^"\n#]{1,80}"|'[^'\n#]{1,80}'|^[ \t]*\p{L}[\p{L}\p{N} '()]{0,60}|${BARE_KEY})[ \t]*[:=](?!\/\/)`,
    "u",
  ),
  // A date is one word, or it would be three levels.
  word: /\d\d?\/\d\d?\/(?:\d{4}|\d\d)\b|#?[\p{L}\p{N}$@_.%°+-]+/u,
  mark: /[\s\S]/,
};
const ANY = new RegExp(
  Object.entries(PATTERNS)
    .map(([kind, { source }]) => `(?<${kind}>${source})`)
    .join("|"),
  "gimuy",
);
/** The value of such a field, unless all of it is hex after all. */
const QUOTED = /\s*(?!.(?:#|(?=\d*[a-f]))[0-9a-f]{6}["'])(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*')/iy;
/** Six and eight digits are hex. */
const NUMBER = /^-?(?:\d{1,4}|\d*\.\d+)[%°]?$/;
/** As Photoshop's and Illustrator's panels and a brand's guide have it: R238 G172 B160. */
const LETTERED = /\bR ?(\d{1,3})[ \t,;/]+G ?(\d{1,3})[ \t,;/]+B ?(\d{1,3})\b/gi;

export const isLink = (text: string): boolean => text.search(new RegExp(LINK, "i")) === 0;

/** Hyphens join the colours of a list, and the words of a name. */
function partsOf(word: string): string[] {
  const trimmed = word.replace(/^-+(?![\d.]{1,5}$)|[.-]+$/g, "");
  const parts = trimmed.split(/-+/);
  const isList = parts.every((part) => isHex(part) || /^\d{1,3}$/.test(part));
  return (isList ? parts : [trimmed]).filter(Boolean);
}

export function scan(written: string): Piece[] {
  const text = written.replace(LETTERED, "rgb($1 $2 $3)");
  const pieces: Piece[] = [];
  const braces: number[] = [];
  let [line, lineRecord, records, brackets, gap] = [1, 0, 0, 0, ""];
  let key: string | undefined;
  const add = (kind: Piece["kind"], found: string): void => {
    pieces.push({ kind, text: found, line, key, record: braces.at(-1) ?? lineRecord, brackets, gap });
    gap = "";
  };
  ANY.lastIndex = 0;
  for (let match = ANY.exec(text); match; match = ANY.exec(text)) {
    const [found] = match;
    const kind = Object.keys(PATTERNS).find((name) => match.groups?.[name] !== undefined);
    if (kind === "link" || kind === "call" || kind === "comment") add(kind, found);
    else if (kind === "word") for (const part of partsOf(found)) add(NUMBER.test(part) ? "number" : "word", part);
    else gap += kind === "mark" ? found : "{";

    if (kind === "open") braces.push(++records);
    if (kind === "close") braces.pop();
    if (kind === "gradient") key = "gradient";
    if (kind === "key") {
      key = found.slice(0, -1).replace(/["']/g, "").trim().toLowerCase();
      const last = pieces.at(-1);
      // YAML and INI give each channel a line.
      if (isChannel(key) && last?.kind === "number" && isChannel(last.key)) lineRecord = last.record;
      if (/^[0-9a-f]{6}$/.test(key) && /\d/.test(key)) {
        // A colour, with its name after it.
        const color = key;
        key = undefined;
        add("word", color);
      } else if (ABOUT.test(key)) {
        QUOTED.lastIndex = ANY.lastIndex;
        if (QUOTED.test(text)) [ANY.lastIndex, key] = [QUOTED.lastIndex, undefined];
      }
    }
    if (found === "[") brackets++;
    if (found === "]") brackets = Math.max(0, brackets - 1);
    if (found === "\n" && brackets === 0) lineRecord = ++records;
    const endsLine = found === "\n" && brackets === 0 && key !== "gradient";
    const endsValue =
      (found === ";" && !/^\d/.test(text[ANY.lastIndex] ?? "")) || (found === ")" && key === "gradient");
    if (kind === "open" || kind === "close" || endsLine || endsValue) key = undefined;
    line += found.split("\n").length - 1;
  }
  return pieces;
}
