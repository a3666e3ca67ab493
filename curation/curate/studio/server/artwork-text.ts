// The page's edits, made in the text of artwork.json. The text has no mistake, and its words may be in any case.
import type { Node } from "jsonc-parser";
import { ARTWORK_FILE, type Setting } from "../../../../build/artwork/artwork.ts";
import { findWord } from "../../../../build/artwork/words.ts";
import { InputError } from "../../../common/core/errors.ts";
import type { Changes } from "../protocol.ts";
import { append, listToObject, printInline, printMember, remove, replace, treeOf } from "./json-edits.ts";

const says = (node: Node | undefined, word: string): boolean => findWord(word, [`${node?.value}`]) !== undefined;

function member(object: Node | undefined, name: string): Node | undefined {
  return object?.children?.find(({ children }) => says(children?.[0], name))?.children?.[1];
}

/** A family's object, or without a name the whole artwork's. */
function ownerIn(text: string, family?: string): Node {
  const root = treeOf(text);
  if (family === undefined) return root;
  const found = member(root, "families")?.children?.find((item) => says(member(item, "name"), family));
  if (!found) throw new InputError(`${ARTWORK_FILE} no longer has a family ${JSON.stringify(family)}.`);
  return found;
}

function put(text: string, object: Node, name: string, value: unknown, isTall?: boolean): string {
  const node = member(object, name);
  return node ? replace(text, node, printInline(value)) : append(text, object, printMember([name, value]), isTall);
}

export const putField = (text: string, name: string, value: unknown, family?: string): string =>
  put(text, ownerIn(text, family), name, value);

/** As the artist wrote it. */
export const readField = (text: string, name: string): unknown => member(treeOf(text), name)?.value;

/** The shortest way to write them: one value, a list, or each with its weight. */
function spell(weights: Setting["weights"]): unknown {
  if (weights.some(([, weight]) => weight !== 1)) return Object.fromEntries(weights);
  return weights.length === 1 ? weights[0][0] : weights.map(([value]) => value);
}

export function addFamily(text: string, name: string, set: Pick<Setting, "trait" | "weights">[]): string {
  const root = treeOf(text);
  const families = member(root, "families");
  if (!families) return addFamily(put(text, root, "families", []), name, set);
  const traits = Object.fromEntries(set.map(({ trait, weights }) => [trait, spell(weights)]));
  return append(text, families, printInline({ name, weight: 1, set: traits }), true);
}

export const removeFamily = (text: string, family: string): string => remove(text, ownerIn(text, family));

/** Gives a value its weight, or takes it away. A single value becomes a list, and a list an object, when it must. */
export function putValue(text: string, edit: Changes["value"]): string {
  const { family, trait, value, weight, instead } = edit;
  const owner = ownerIn(text, family);
  const set = member(owner, "set");
  const setting = member(set, trait);
  if (!setting && weight === undefined) return text;
  if (!set) return putValue(put(text, owner, "set", {}), edit);
  if (!setting) return put(text, set, trait, spell([[value, weight as number]]), family === undefined);

  const entries = setting.children ?? [setting];
  const wordOf = (entry: Node): Node => entry.children?.[0] ?? entry;
  const entry = entries.find((one) => says(wordOf(one), instead ?? value));
  if (entry && instead !== undefined) return replace(text, wordOf(entry), printInline(value));
  if (weight === undefined) return entry ? remove(text, entries.length > 1 ? entry : (setting.parent as Node)) : text;
  if (setting.type === "object") return put(text, setting, value, weight);
  if (entry && weight === 1) return text;
  if (setting.type !== "array") return putValue(replace(text, setting, printInline([`${setting.value}`])), edit);
  return weight === 1 ? append(text, setting, printInline(value)) : putValue(listToObject(text, setting, 1), edit);
}
