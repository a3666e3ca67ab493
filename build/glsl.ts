// Minifies the shaders. shaderkit's own renaming takes one whole program, but these files are joined at run time, in
// several ways. So shaderkit only cuts them into tokens, and they share one set of short names.
import { GLSL_KEYWORDS, type Token, tokenize } from "shaderkit";

const LETTERS: string[] = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const SHORT_NAMES: string[] = [
  ...LETTERS,
  ...LETTERS.flatMap((first: string): string[] => LETTERS.map((second: string): string => first + second)),
].filter((name: string): boolean => !GLSL_KEYWORDS.includes(name));
/** A name for a part of an array, as in `#define uScale u[1].x`. */
const ALIAS: RegExp = /^#define (\w+) (\w+\[\d+\](?:\.\w+)?)\s*$/gm;
/** A name that follows any other word is being declared. */
const WORDS_BEFORE_A_VALUE: string[] = ["return", "else", "case", "do"];

interface Word extends Token {
  /** How many brackets of any kind are open around it. */
  depth: number;
  /** After a dot. */
  isSwizzle: boolean;
  isDeclared: boolean;
  /** On a preprocessor's line, where white space counts. */
  isDirective: boolean;
}

/** A function or a global declaration, with the preprocessor's lines before it and in it. */
type Statement = Word[];

const isName = ({ type }: Token): boolean => type === "identifier";
const valuesOf = (words: Word[]): string[] => words.map(({ value }: Word): string => value);

function readStatements(source: string): Statement[] {
  const statements: Statement[] = [[]];
  let depth = 0;
  let last: Token | undefined;
  for (const line of source.replace(/\/\/.*|\/\*[\s\S]*?\*\/|\\\r?\n/g, " ").split("\n")) {
    const isDirective = line.trimStart().startsWith("#");
    for (const token of tokenize(isDirective ? `\n${line.trim()}\n` : line)) {
      const { type, value } = token;
      const statement = statements[statements.length - 1];
      if (isDirective) statement.push({ ...token, depth, isSwizzle: false, isDeclared: false, isDirective });
      if (isDirective || type === "whitespace") continue;
      if (")]}".includes(value)) depth--;
      const before = last?.value ?? "";
      const isDeclared = /^[a-z]/i.test(before) && !WORDS_BEFORE_A_VALUE.includes(before);
      statement.push({ ...token, depth, isSwizzle: before === ".", isDeclared, isDirective });
      if ("([{".includes(value)) depth++;
      if (depth === 0 && (value === ";" || value === "}")) statements.push([]);
      last = token;
    }
  }
  return statements;
}

/** The names that something outside these files spells too: the painters, the preprocessor, or GLSL itself. */
function findKeptNames(statements: Statement[]): Set<string> {
  const declared = new Set(valuesOf(statements.flat().filter((word: Word): boolean => word.isDeclared)));
  const kept = statements.flatMap((statement: Statement): Word[] => {
    const isUniform = valuesOf(statement).includes("uniform");
    return statement.filter(
      ({ value, isDirective, isSwizzle }: Word): boolean =>
        !isSwizzle && (isUniform || isDirective || !declared.has(value)),
    );
  });
  return new Set(["main", ...valuesOf(kept.filter(isName))]);
}

/** Writes each alias out in every file, and drops its line. */
function expandAliases(sources: string[]): string[] {
  const aliases = new Map(
    [...sources.join("\n").matchAll(ALIAS)].map(([, name, part]: string[]): [string, string] => [name, part]),
  );
  return sources.map((source: string): string =>
    source.replace(ALIAS, "").replace(/\w+/g, (word: string): string => aliases.get(word) ?? word),
  );
}

/** Gives the shortest names that are not `taken` to the words that occur most. */
function shorten(words: Word[], taken: Set<string>): Map<string, string> {
  const counts = new Map<string, number>();
  for (const { value } of words) counts.set(value, (counts.get(value) ?? 0) + 1);
  const free = SHORT_NAMES.filter((name: string): boolean => !taken.has(name));
  const byCount = [...counts].sort((one: [string, number], other: [string, number]): number => other[1] - one[1]);
  return new Map(byCount.map(([name]: [string, number], rank: number): [string, string] => [name, free[rank] ?? name]));
}

/** Drops the zeros of `0.50` and `1.0`. */
const trimFloat = (text: string): string => text.replace(/(\.\d*?)0+$/, "$1").replace(/^0(?=\.\d)/, "");

function append(text: string, next: string): string {
  const wouldFuse = (/\w$/.test(text) && /^\w/.test(next)) || (/^[-+]/.test(next) && text.endsWith(next[0]));
  return text + (wouldFuse ? " " : "") + (text.endsWith("\n") && next === "\n" ? "" : next);
}

/** Each source, minified, under its own key. Uniforms, and the names that the preprocessor reads, stay as they are. */
export function minifyShaders(sources: Map<string, string>): Map<string, string> {
  const files = expandAliases([...sources.values()]).map(readStatements);
  const kept = findKeptNames(files.flat());
  const namesIn = (words: Word[]): Word[] =>
    words.filter((word: Word): boolean => isName(word) && !word.isSwizzle && !kept.has(word.value));
  const names = namesIn(files.flat(2));
  const atTop = new Set(valuesOf(names.filter((word: Word): boolean => word.depth === 0)));
  const globals = shorten(
    names.filter((word: Word): boolean => atTop.has(word.value)),
    kept,
  );

  const minify = (statement: Statement): string[] => {
    const used = namesIn(statement);
    // A local may hide any global that its function does not use.
    const locals = shorten(
      used.filter((word: Word): boolean => !globals.has(word.value)),
      new Set([...kept, ...used.flatMap((word: Word): string | string[] => globals.get(word.value) ?? [])]),
    );
    return statement.map(({ type, value, isSwizzle }: Word): string => {
      if (type === "float") return trimFloat(value);
      return isSwizzle ? value : (globals.get(value) ?? locals.get(value) ?? value);
    });
  };
  return new Map(
    [...sources.keys()].map((key: string, index: number): [string, string] => [
      key,
      files[index].flatMap(minify).reduce(append, ""),
    ]),
  );
}
