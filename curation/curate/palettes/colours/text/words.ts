// Tells a word that is a colour from one that is a colour's name: "navy" and "decade" can be either.
import { isColorName, isHex } from "./notation.ts";
import type { Piece } from "./scan.ts";

/** The words of English that are also hex. */
const HEX_WORDS =
  /^(accede|beaded|bedded|beefed|dabbed|decade|deeded|deface|efface|facade|ace|add|bad|bed|bee|cab|dab|dad|ebb|fab|fad|fed|fee)$/i;
/** Hex with a digit too many or too few, a slip of the finger, or a spreadsheet's 1.23E+05. */
const NEAR_HEX = /^(?:#(?!\d{1,2}$)|0x|(?=(?:.*\d){2})(?=.{5,9}$)[0-9a-f]*.?[0-9a-f]*$|[0-9a-f]{10,}$|[\d.]+e\+?\d+$)/i;

/** A field that may hold the colours, or what they are called. */
const TITLE_KEY = /palette|theme|scheme|family|group|category/;

export const isSureHex = (word: string): boolean => isHex(word) && !HEX_WORDS.test(word);
export const isMistypedHex = (word: string): boolean => !isHex(word) && NEAR_HEX.test(word);
export const couldBeColor = ({ text }: Piece): boolean => isColorName(text) || HEX_WORDS.test(text);

interface Setting {
  /** How many sure colours stand on the words' line. */
  beside: number;
  /** Whether the whole text holds any, and whether one of those is hex with no `#`. */
  hasSure: boolean;
  hasBareHex: boolean;
  /** One line that a person typed, where a list is likelier than a colour with its name. */
  isOneLine: boolean;
}

/** Neighbours with only spaces between them, such as "Deep Navy". */
export function phrasesOf(words: Piece[], follows: (before: Piece, word: Piece) => boolean): Piece[][] {
  const phrases: Piece[][] = [];
  for (const [at, word] of words.entries()) {
    if (at > 0 && follows(words[at - 1], word) && /^[ ']+$/.test(word.gap)) phrases[phrases.length - 1].push(word);
    else phrases.push([word]);
  }
  return phrases;
}

/** Whether a phrase, one of `count` on its line, is a list of colours. If not, it is a name or a title. */
export function isColorList(phrase: Piece[], count: number, setting: Setting): boolean {
  const { beside, hasSure, hasBareHex, isOneLine } = setting;
  const [{ text, key, brackets }] = phrase;
  // Lists within a list are pairs of a name and a colour.
  const isListed = brackets === 1;
  const isCapital = /^[A-Z]/.test(text);
  if (!phrase.every(couldBeColor)) return false;
  if (key !== undefined) return !hasSure || isListed || !TITLE_KEY.test(key);
  if (!hasSure) return isOneLine || !isCapital || phrase.length === 1;
  if (HEX_WORDS.test(text)) return hasBareHex && (count !== beside || isListed);
  if (isCapital) return isListed && count !== beside;
  return count !== beside || isListed || isOneLine;
}

/** "navy blue" is two CSS names, and a painter's one. Only a longer row that is alone on its line is surely a list. */
export function mayBeOneColor(phrase: Piece[], itemsOnLine: number): boolean {
  return phrase.length > 1 && phrase.every(({ text }) => isColorName(text)) && (phrase.length === 2 || itemsOnLine > 1);
}
