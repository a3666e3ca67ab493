// The colours of any text, in their order.
import { type Color, converter, formatHex } from "culori";
import { InputError } from "../../../../common/core/errors.ts";
import { quote } from "../../../../common/tokens/hash.ts";
import { type Found, MOST_COLORS } from "../swatch.ts";
import { itemsOf } from "./formats.ts";
import type { Item } from "./items.ts";
import { rowSpeller } from "./levels.ts";
import { digitsOf, hasOpacityFirst, isHex, readColor } from "./notation.ts";
import { meantAsColors, type Origin, type Reader } from "./rule.ts";

const LONGEST_TEXT = 300_000;
const MOST_NAMED = 6;
/** Half of the last digit in `hsl(197, 37%, 24%)`, and a little for the error of arithmetic. */
const HALF_DIGIT = 0.51;

/** Coolors and others repeat each colour in HSL, rounded, which would come back as a slightly different one. */
function restates(color: Color, exact: Color): boolean {
  if (color.mode !== "hsl" && color.mode !== "hsv") return false;
  const [given, other] = [color, converter(color.mode)(exact)];
  const [one, two] = [given, other].map((x) => [x.s, x.mode === "hsl" ? x.l : x.v]);
  const turn = Math.abs((given.h ?? 0) - (other.h ?? given.h ?? 0));
  const gaps = [Math.min(turn, 360 - turn), ...one.map((part, at) => Math.abs(part - two[at]) * 100)];
  return gaps.every((gap) => gap < HALF_DIGIT);
}

function tell(sentence: string, texts: string[], advice: string = ""): string[] {
  const quoted = [...new Set(texts)].map((text) => quote(text));
  const more = quoted.length > MOST_NAMED ? ` and ${quoted.length - MOST_NAMED} more` : "";
  return texts.length > 0 ? [`${sentence}: ${quoted.slice(0, MOST_NAMED).join(", ")}${more}.${advice}`] : [];
}

export function parseText(text: string, origin: Origin): Found {
  const { file } = origin;
  if (text.length > LONGEST_TEXT) {
    const limit = LONGEST_TEXT.toLocaleString("en");
    throw new InputError(`${file ?? "The text"} is over ${limit} characters, which no palette is.`);
  }
  const isOneLine = !file && !text.trim().includes("\n");
  const labelOf = (item: Item): string =>
    isOneLine ? quote(item.text) : `${file ? `${file}, line` : "Line"} ${item.line}: ${quote(item.text)}`;
  const doubts: Reader["doubts"] = { names: [], colors: [] };
  // Full-width digits and punctuation become the plain ones.
  const items = meantAsColors(itemsOf(text.normalize("NFKC")), { ...origin, isOneLine, labelOf, doubts });

  const digits = items.flatMap(({ kind, text }) => (kind === "code" && isHex(text) ? digitsOf(text) : []));
  const isOpacityFirst = hasOpacityFirst(digits, text);
  const spellRow = rowSpeller(
    items.filter(({ kind }) => kind === "numbers"),
    new Set(digits.map((hex) => hex.slice(0, 6))),
  );
  const read = items.map((item) => {
    const label = labelOf(item);
    return {
      label,
      color: readColor(item.kind === "numbers" ? spellRow(item, label) : item.text, label, isOpacityFirst),
    };
  });
  const inRgb = read.filter(({ color }) => color.mode === "rgb");
  const exact = [...new Map(inRgb.map(({ color }) => [formatHex(color), color])).values()].slice(0, MOST_COLORS);
  const where = file ? ` in ${file}` : "";
  return {
    swatches: read.filter(({ color }) => !exact.some((other) => restates(color, other))),
    notes: [
      ...tell(`Taken for names or remarks${where}, and not for colours`, doubts.names),
      ...tell(`Taken for colours${where}, and not for names`, doubts.colors, " Put a colon after a name."),
    ],
  };
}
