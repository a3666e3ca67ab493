// Shortens the words that no renaming may touch: a trait's names and values, and those of the browser.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Node } from "typescript";
import { ts } from "./typescript.ts";

/** A place where a word stands, and how a variable that holds the word is written there. */
interface Use {
  start: number;
  end: number;
  withVariable(name: string): string;
}

/** A minifier gives a variable a name of about this length. */
const SHORT_NAME: string = "ab";
/** The packer's inner loops read these, and are quicker where they are spelled out. */
const READ_OFTEN: string[] = ["length", "push", "square", "shapes", "scale", "depth", "height"];
/** The build and ABX look for these in the script's text. */
const LOOKED_FOR: string[] = ["edition", "mark", "tokenData", "traits"];

/** A variable that is never set. It is shorter than `void 0`. */
const NOTHING: string = "word_nothing";
const HASH: RegExp = /^0x[\da-f]{64}$/;

/** WebGL's constants, whose numbers the standard fixes, as TypeScript declares them. */
function readGlConstants(): Map<string, number> {
  const declared = readFileSync(join(dirname(ts.getDefaultLibFilePath({})), "lib.dom.d.ts"), "utf8");
  const contexts = declared.match(/^interface WebGL2?RenderingContextBase \{$.*?^\}/gms)?.join() ?? "";
  const constants = [...contexts.matchAll(/readonly ([A-Z\d_]+): (\w+);/g)];
  return new Map(constants.map(([, name, value]) => [name, Number(value)]));
}

function useOf(node: Node): [word: string, use: Use] | undefined {
  const [start, end, { parent }] = [node.getStart(), node.end, node];
  if (!ts.isIdentifier(node) && !ts.isStringLiteral(node)) return undefined;
  const inBrackets = (name: string): string => `[${name}]`;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    return [node.text, { start: parent.questionDotToken ? start : start - 1, end, withVariable: inBrackets }];
  }
  const isKey = ts.isPropertyAssignment(parent)
    ? parent.name === node
    : ts.isBindingElement(parent) && parent.propertyName === node;
  if (isKey) return [node.text, { start, end, withVariable: inBrackets }];
  // The brackets part it from a keyword, and the minifier takes them out again.
  const isValue = ts.isStringLiteral(node) && !ts.isMethodDeclaration(parent) && !ts.isExpressionStatement(parent);
  return isValue ? [node.text, { start, end, withVariable: (name) => `(${name})` }] : undefined;
}

/** Writes each of WebGL's constants as its number, and puts each word that is used often enough into a variable. */
export function shortenWords(code: string): string {
  const constants = readGlConstants();
  const edits: [start: number, end: number, text: string][] = [];
  const uses = new Map<string, Use[]>();
  const visit = (node: Node): void => {
    if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression) && constants.has(node.name.text)) {
      edits.push([node.getStart(), node.end, `(${constants.get(node.name.text)})`]);
      return;
    }
    if (ts.isVoidExpression(node) && ts.isNumericLiteral(node.expression)) {
      edits.push([node.getStart(), node.end, `(${NOTHING})`]);
      return;
    }
    // An export says beforehand what a star's choices will cost, which must not depend on the other stars'.
    if (ts.isPropertyAssignment(node) && ts.isStringLiteral(node.name) && HASH.test(node.name.text)) return;
    const [word, use] = useOf(node) ?? [];
    if (word && use && !READ_OFTEN.includes(word) && !LOOKED_FOR.includes(word)) {
      uses.set(word, [...(uses.get(word) ?? []), use]);
    }
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(ts.createSourceFile("script.js", code, ts.ScriptTarget.Latest, true), visit);

  const declarations = [`let ${NOTHING};`];
  for (const [word, places] of uses) {
    const savingAt = ({ start, end, withVariable }: Use): number =>
      end - start - withVariable(SHORT_NAME).replace(/[()]/g, "").length;
    const worthwhile = places.filter((use) => savingAt(use) > 0);
    const cost = `${SHORT_NAME}=${JSON.stringify(word)},`.length;
    if (worthwhile.reduce((sum, use) => sum + savingAt(use), 0) <= cost) continue;
    const name = `word_${declarations.length}`;
    declarations.push(`const ${name} = ${JSON.stringify(word)};`);
    for (const { start, end, withVariable } of worthwhile) edits.push([start, end, withVariable(name)]);
  }
  const edited = edits
    .toSorted(([one], [other]) => other - one)
    .reduce((text, [start, end, edit]) => text.slice(0, start) + edit + text.slice(end), code);
  return declarations.join("") + edited;
}
