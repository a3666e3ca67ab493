// What a person's own words say of a script, in a cell, a title or a remark.
import { readNumber } from "./numbers.ts";

/** The ways to write 1, 2 and 3 without digits. */
const FIGURES = ["one|first|1st|i", "two|second|2nd|ii", "three|third|3rd|iii"];
/** An "I" with a word after it is the writer. */
const FIGURE = String.raw`\d{1,15}|one|two|three|iii|ii|i(?!\s+\w|['\u2019])`;
/** "Edition 1 of 50" and "edition 1/1" count copies. */
const EDITION = RegExp(
  String.raw`\b(?:edition|ed\.|shoal v(?:ersion)?)[\s:=#_-]*(${FIGURE})\b(?!\s*(?:/|of\s+\d))|\b(first|second|third|1st|2nd|3rd)[\s_-]edition\b`,
  "i",
);
const WITH_ID = /\b(?:draft[ -]|edition-\d{1,15}-)[\da-f]{8,64}\b/i;

/** A number in digits or in words. */
export function readFigure(text: string = ""): number | undefined {
  const place = FIGURES.findIndex((forms) => forms.split("|").includes(text.toLowerCase()));
  return place < 0 ? readNumber(text) : place + 1;
}

/** The number in "minted in edition 1" or "the first edition". */
export function editionMentioned(text: string): number | undefined {
  const [, after, before] = EDITION.exec(text) ?? [];
  return readFigure(after ?? before);
}

/** The name of a draft, or of an artist's own edition. */
export const nameMentioned = (text: string): string | undefined =>
  WITH_ID.exec(text)?.[0].replace(" ", "-").toLowerCase();

export const mentionsScript = (text: string): boolean => EDITION.test(text) || WITH_ID.test(text);
