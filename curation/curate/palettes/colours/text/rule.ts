// The rule for colours in text, as docs/palettes.md states it: which items are known not to be colours. All others are
// read, or refused with a question. Whatever is left out, and could have been meant as a colour, is named.
import { InputError } from "../../../../common/core/errors.ts";
import type { Item } from "./items.ts";
import { joinChannels, numbersOf, splitRow } from "./levels.ts";
import { isColorName, isHex } from "./notation.ts";

/** With neither, the text was pasted into a page. */
export interface Origin {
  file?: string;
  /** On a command line, where whatever is neither a colour nor its name is a mistake. */
  isTyped?: boolean;
}

export interface Reader extends Origin {
  /** One line that a person typed, where a list is likelier than a colour with its name. */
  isOneLine: boolean;
  labelOf(item: Item): string;
  /** Collects what is left out, and the words that are taken for colours, where there is a doubt. */
  doubts: { names: string[]; colors: string[] };
}

const HEX_WITHIN = /(?:#|\b)(?:[0-9a-f]{8}|[0-9a-f]{6})\b|#[0-9a-f]{3}\b/gi;
const COOLORS = /^(?:https?:\/\/)?(?:www\.)?coolors\.co(?:\/|$)([^?#]*)/i;
/** Fields that say something about colours, or give a size or a shape. */
const ABOUT =
  /^(?:(?:.*[ _-])?(?:name|title|label|id|index|slug|author|description|notes?|comment|tags|date|version|font(?:-\w+)?|margin|padding|viewbox|transform)|points|class|x|y|width|height)(\[])?$/;
/** A record that has one of these is one colour, and its other fields are about it. */
const COLOR_KEY = /^(hex|rgb|hs[lvb])/;
/** A field that may hold the colours, or what they are called. */
const TITLE_KEY = /(palette|theme|scheme|family|group|category)[^\]]*$/;
/** Lengths, times, an angle, or a gradient's stop. */
const MEASURE = /px|em|s|v[hw]|^[\d.]+(%|deg)$/i;

/** Coolors writes a palette's colours into its address, so nothing is fetched. */
function colorsInLink(link: Item, { file, isTyped, labelOf, doubts }: Reader): Item[] {
  const path = COOLORS.exec(link.text)?.[1];
  const part = path?.split(/[/,.]/).find((part) => /^[0-9a-f]{6}(-[0-9a-f]{6})*$/i.test(part));
  const colors = (path === undefined && !file && !isTyped ? link.text : part)?.match(HEX_WITHIN) ?? [];
  if (colors.length === 0 && isTyped) {
    const fault = path === undefined ? "is not a Coolors address" : "holds no colours";
    throw new InputError(`${labelOf(link)} ${fault}. Give hex, or an address like coolors.co/264653-2a9d8f-e9c46a.`);
  }
  if (colors.length === 0 && !link.key) doubts.names.push(link.text);
  return colors.map((text) => ({ ...link, kind: "code", text }));
}

/** Drops comments, what a field says about a colour, and numbers that count or measure. Words are judged later. */
function sift(record: Item[], reader: Reader): Item[] {
  const isOneColor = record.some(({ key }) => COLOR_KEY.test(key));
  const hasCompany = !reader.isTyped && record.filter(({ kind }) => kind !== "comment").length > 1;
  return record.flatMap((item, at) => {
    const { kind, key, text } = item;
    if (kind === "link") return colorsInLink(item, reader);
    const isWholeValue = [record[at - 1], record[at + 1]].every((other) => other?.key !== key);
    const isPlainColor = (isHex(text) && text[0] === "#") || (kind === "call" && /^(rgb|hs|ok|color)/i.test(text));
    const isAbout = ABOUT.test(key) || (isOneColor && key !== "" && !COLOR_KEY.test(key));
    if (kind === "comment" || (isAbout && !(isPlainColor && isWholeValue))) {
      const holdsHex = text.match(HEX_WITHIN)?.some((hex) => /#|\d[a-f]|[a-f]\d/i.test(hex));
      if (isPlainColor || holdsHex) reader.doubts.names.push(text);
      // Illustrator names each swatch by its channels, so these inks may be another colour than the line above.
      if (key === "c" && item.line > record[at - 1]?.line) reader.doubts.names.push(`C=${text} and the inks after it`);
      return [];
    }
    if (kind !== "numbers") return item;
    if (MEASURE.test(text)) return [];
    const isLone = numbersOf(item).length === 1 && !/^(hex|colou?r)$|]$/.test(key);
    if (!isLone || (key === "" && !hasCompany)) return splitRow(item);
    // A place in a list, a weight, or part of a name such as "Blue 500".
    if (/^\d{3}/.test(text)) reader.doubts.names.push(text);
    return [];
  });
}

/** `navy` and `decade` can be colours or names. `sure` are all of the text's colours that are not words. */
function dropNames(record: Item[], reader: Reader, sure: { any: boolean; bareHex: boolean }): Item[] {
  const { isOneLine, isTyped, doubts, labelOf } = reader;
  const isPaired = record.filter(({ kind }) => kind === "words").length * 2 === record.length;
  return record.flatMap((item) => {
    if (item.kind !== "words") return item;
    const { text, key } = item;
    const words = text.split(" ");
    const unknown = words.find((word) => !isColorName(word) && !isHex(word));
    const isCapital = !key && /^[A-Z]/.test(text);
    const isName = isPaired && !key && (!isOneLine || isCapital || unknown !== undefined);
    if (unknown && isTyped && !isName) {
      const joined = words.join("");
      if (isColorName(joined)) throw new InputError(`${labelOf(item)} is one word in CSS: write ${joined}.`);
      return { ...item, text: unknown };
    }
    const isTitle = sure.any
      ? isCapital || TITLE_KEY.test(key) || (!key && isHex(words[0]) && !sure.bareHex)
      : isCapital && words.length > 1 && !isOneLine;
    if (unknown || isName || isTitle) {
      if (!isName || !unknown || isOneLine) doubts.names.push(text);
      return [];
    }
    // "navy blue" is two CSS names, and a painter's one. Only a longer row that is alone is surely a list.
    if (words.length > 1 && words.every(isColorName) && (words.length === 2 || record.length > 1)) {
      throw new InputError(`${labelOf(item)} could be one colour or several. Put commas between colours, or give hex.`);
    }
    if (sure.any && !key) doubts.colors.push(text);
    return words.map((word) => ({ ...item, text: word }));
  });
}

/** The items that are meant as colours, one for each, in the text's order. */
export function meantAsColors(items: Item[], reader: Reader): Item[] {
  const records = new Map<string, Item[]>();
  for (const [order, item] of items.entries()) {
    if (!records.has(item.record)) records.set(item.record, []);
    records.get(item.record)?.push({ ...item, order });
  }
  const sifted = [...records.values()].map((record) => sift(joinChannels(record), reader));
  const sure = {
    any: sifted.flat().some(({ kind }) => kind !== "words"),
    bareHex: sifted.flat().some(({ kind, text }) => kind === "code" && text[0] !== "#"),
  };
  const meant = sifted.flatMap((record) => dropNames(record, reader, sure));
  return meant.sort((one, other) => Number(one.order) - Number(other.order));
}
