// artwork.json, from its text.
import type { Node } from "jsonc-parser";
import type { Palette } from "../../src/api.ts";
import { ASPECT, HAS_CONTROLS, type Weights, WILD_SHARE } from "../../src/settings.ts";
import type { Values } from "../../src/traits/necessity.ts";
import {
  ARTWORK_FILE,
  type Artwork,
  ArtworkError,
  EXPORT_FIRST,
  type Family,
  HEAVIEST,
  LARGEST_FILE,
  LONGEST,
  MOST_FAMILIES,
  NARROWEST,
  type Setting,
  WIDEST,
} from "./artwork.ts";
import { findClashes } from "./clashes.ts";
import { quote, Reader, refuseMistakes } from "./reader.ts";
import { findWord, valuesWith } from "./words.ts";

const FIELDS: string[] = [
  ...["title", "artist", "statement", "licence", "link"],
  ...["aspect", "wild", "set", "families", "owner", "controls", "$schema"],
];
const RATIO: RegExp = /^\s*(\d*\.?\d+)\s*(?:[:x×/]\s*(\d*\.?\d+)\s*)?$/;
const CONTROL_OR_BROKEN: RegExp = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/u;

class ArtworkReader extends Reader {
  constructor(
    text: string,
    private readonly values: Values,
  ) {
    super(text);
  }

  artwork(): Artwork {
    if (!this.expect(this.root, "object", "The file", "one object in { }")) refuseMistakes(this.mistakes);
    const fields = this.members(this.root, FIELDS, "There is no setting");
    const read = <Value>(name: string, usual: Value, reader: (node: Node) => Value | undefined): Value => {
      const node = fields.get(name);
      return (node && reader(node)) ?? usual;
    };
    const text = (name: keyof typeof LONGEST): string => read(name, "", (node) => this.words(node, name));
    // A misspelt title has had its own line.
    if (!fields.has("title") && this.mistakes.length === 0) this.wrong(this.root, 'The "title" is missing.');
    return {
      title: text("title"),
      artist: text("artist"),
      statement: text("statement"),
      licence: text("licence"),
      link: text("link"),
      aspect: read("aspect", ASPECT, (node) => this.aspect(node)),
      wild: read("wild", WILD_SHARE, (node) => this.wild(node)),
      set: read("set", [], (node) => this.set(node)),
      families: read("families", [], (node) => this.families(node)),
      owner: read("owner", [], (node) => this.owner(node, Boolean(fields.get("families")?.children?.length))),
      controls: read(
        "controls",
        HAS_CONTROLS,
        (node) => this.expect(node, "boolean", "controls", "true or false")?.value,
      ),
    };
  }

  private words(node: Node, name: keyof typeof LONGEST): string | undefined {
    const text: string | undefined = this.expect(node, "string", `The ${name}`, "a text in quotes")?.value.trim();
    if (text === undefined) return undefined;
    const { length } = [...text];
    if (length > LONGEST[name])
      return this.wrong(node, `The ${name} has ${length} characters, and may have ${LONGEST[name]}.`);
    if (text === "" && (name === "title" || name === "name")) return this.wrong(node, `The ${name} is empty.`);
    if (CONTROL_OR_BROKEN.test(name === "statement" ? text.replace(/\s/g, "") : text)) {
      return this.wrong(node, `The ${name} holds a line break, or another character that cannot be shown.`);
    }
    if (name === "link" && text !== "" && !(/^https?:\/\//i.test(text) && URL.canParse(text))) {
      return this.wrong(node, `The link must be an address that begins with https://, and is ${quote(text)}.`);
    }
    return text.normalize();
  }

  private aspect(node: Node): number | undefined {
    const [, width, height = "1"] = RATIO.exec(`${node.value}`) ?? [];
    if (width === undefined) return this.wrong(node, 'The aspect must be width to height, such as "1:1" or "16:9".');
    const aspect = Number(width) / Number(height);
    if (aspect >= NARROWEST && aspect <= WIDEST) return aspect;
    const nearest = aspect > WIDEST ? "16:9" : "9:16";
    return this.wrong(
      node,
      `The aspect ${quote(`${node.value}`)} is not between 9:16 and 16:9. The nearest is "${nearest}".`,
    );
  }

  private wild(node: Node): number | undefined {
    const share = this.expect(node, "number", "wild", "a share from 0 to 1, such as 0.02 for 2%")?.value;
    if (share === undefined || (share >= 0 && share <= 1)) return share;
    const meant = share > 1 && share <= 100 ? ` For ${share}%, write ${Number((share / 100).toPrecision(12))}.` : "";
    return this.wrong(node, `wild must be a share from 0 to 1, and is ${share}.${meant}`);
  }

  private weight(node: Node): number | undefined {
    const wanted = `a number from 0 to ${HEAVIEST.toLocaleString("en-US")}`;
    const weight = this.expect(node, "number", "A weight", wanted)?.value;
    if (weight === undefined || (weight >= 0 && weight <= HEAVIEST)) return weight;
    return this.wrong(node, `A weight must be ${wanted}, and is ${weight}.`);
  }

  private set(node: Node): Setting[] {
    if (!this.expect(node, "object", "set", 'an object such as { "Shape": "Squares" }')) return [];
    return [...this.members(node, Object.keys(this.values), "There is no trait")].map(([trait, values]) => {
      const found = this.mistakes.length;
      const weights = this.weights(values, trait);
      if (this.mistakes.length === found && !weights.some(([, weight]) => weight > 0)) {
        this.wrong(values, `${trait} has no value with a weight above 0, so there could be no token.`);
      }
      return { trait, weights, line: this.lineOf(values) };
    });
  }

  /** One value, a list of them, or each with its weight. */
  private weights(node: Node, trait: string): Weights {
    const [fault, advice] =
      trait === "Palette" ? ["There is no palette", ` ${EXPORT_FIRST}`] : [`${trait} has no value`];
    const named = (node.children ?? [node]).map((item) => item.children?.[0] ?? item);
    const wild = trait === "Palette" && named.find(({ value }) => findWord(`${value}`, ["Wild"]));
    if (wild) {
      this.wrong(wild, 'Wild palettes have a setting of their own, "wild", for the tokens whose Palette is not set.');
      return [];
    }
    if (node.type === "object") {
      return [...this.members(node, this.values[trait], fault, advice)].map(([value, weight]) => [
        value,
        this.weight(weight) ?? 0,
      ]);
    }
    const weights = new Map<string, number>();
    for (const item of node.children ?? [node]) {
      const isWord = item.type === "number" || this.expect(item, "string", `A value of ${trait}`, "a text in quotes");
      const value = isWord && this.word(item, this.values[trait], fault, advice);
      if (!value) continue;
      if (weights.has(value))
        this.wrong(item, `${quote(value)} is listed twice. To make it likelier, give it a weight.`);
      weights.set(value, 1);
    }
    return [...weights];
  }

  private families(node: Node): Family[] | undefined {
    const items = this.expect(node, "array", "families", "a list in [ ]")?.children ?? [];
    if (items.length > MOST_FAMILIES)
      return this.wrong(node, `There are ${items.length} families, and may be ${MOST_FAMILIES}.`);
    const found = this.mistakes.length;
    const families: Family[] = [];
    for (const item of items) {
      const family =
        this.expect(item, "object", "A family", "an object with a name, a weight and a set") && this.family(item);
      if (!family) continue;
      const names = families.map(({ name }) => name);
      if (family.name && findWord(family.name, names))
        this.wrong(item, `Two families are named ${quote(family.name)}.`);
      families.push(family);
    }
    if (this.mistakes.length === found && families.length > 0 && families.every(({ weight }) => weight === 0)) {
      this.wrong(node, "No family has a weight above 0, so there could be no token.");
    }
    return families;
  }

  private family(node: Node): Family {
    const found = this.mistakes.length;
    const fields = this.members(node, ["name", "weight", "set"], "A family has no field");
    const [name, weight, set] = ["name", "weight", "set"].map((field) => fields.get(field));
    if (!name && this.mistakes.length === found) this.wrong(node, 'This family has no "name".');
    return {
      name: (name && this.words(name, "name")) ?? "",
      weight: (weight && this.weight(weight)) ?? 1,
      set: set ? this.set(set) : [],
      line: this.lineOf(node),
    };
  }

  private owner(node: Node, hasFamilies: boolean): string[] {
    const known = [...Object.keys(this.values), ...(hasFamilies ? ["Family"] : [])];
    const items = this.expect(node, "array", "owner", 'a list of traits, such as ["Palette"]')?.children ?? [];
    const traits = items.flatMap(
      (item) =>
        (this.expect(item, "string", "A trait", "a text in quotes") && this.word(item, known, "There is no trait")) ??
        [],
    );
    return [...new Set(traits)];
  }
}

/**
 * Throws an ArtworkError with every mistake, or else with every pair of settings that cannot go together.
 * @param palettes those that have been exported
 */
export function readArtwork(text: string, palettes: Palette[]): Artwork {
  if (text.length > LARGEST_FILE) {
    throw new ArtworkError(`${ARTWORK_FILE} is longer than ${LARGEST_FILE.toLocaleString("en-US")} characters.`);
  }
  const reader = new ArtworkReader(text, valuesWith(palettes));
  const artwork = reader.artwork();
  refuseMistakes(reader.mistakes);
  refuseMistakes(findClashes(artwork, palettes));
  return artwork;
}
