// The choices that a row gives its token: in a `set` column or field, in a link, or in the words after its hash.
// Other people's lists have a "set" too, so only what speaks of Shoal's traits counts. What then is unclear is refused.
import { InputError } from "../core/errors.ts";
import { areSameChoices, isChoices, isNamedWithChoices, isPlainlyChoices } from "../tokens/choices.ts";
import { isTokenLink, quote } from "../tokens/hash.ts";
import type { Chosen } from "../tokens/token.ts";
import { choicesInWords, opensChoice, RARITY_ROW, type Reading, splitChoices, type Taken } from "./choice-text.ts";
import { featureUnder, holdsFeatures, type Pair, readFeatures } from "./features.ts";
import { BLANK } from "./fields.ts";
import { choicesInLink, gatherChoices } from "./link.ts";
import { namesSet } from "./names.ts";
import { type Column, cellIn, hashIn, once, type Row, type Table } from "./table.ts";

/** The format of the collection file from which a star's `set` can only be its choices. */
const FORMAT_WITH_CHOICES = 3;
/** As JSON is flattened, here and by pandas. */
const FIELD_OF_SET = /(?:^|\.)set\.([^.]+)$/i;
const FORM = 'choices are written Shape=Squares&Size=Bold, or in JSON { "Shape": "Squares" }';

const kindOf = once(({ heading }: Column) => ({
  isSet: namesSet(heading),
  trait: FIELD_OF_SET.exec(heading)?.[1],
  isUnheaded: /^\d*$/.test(heading),
  holdsTraits:
    holdsFeatures(heading) || featureUnder(heading) !== undefined || /^(palette|rarest value)$/i.test(heading),
}));

/** All that a row calls a set, whoever's, under its heading. */
export function setsOf({ columns, cells, sets = [], features }: Row): Pair[] {
  const melted = features?.filter(([name]) => name === "set") ?? [];
  if (columns[0]?.table.path !== undefined) return [...sets, ...melted];
  const [whole, parts]: Pair[][] = [melted, []];
  for (const [at, cell] of cells.entries()) {
    const { isSet, trait } = kindOf(columns[at]);
    if (isSet) whole.push(["set", cell]);
    else if (trait && !BLANK.test(cell)) parts.push([trait, cell]);
  }
  return parts.length > 0 ? [...whole, ["set", Object.fromEntries(parts)]] : whole;
}

/** Gives the reader of one list's rows. It throws an InputError with a clause, which does not say where the row is. */
export function choiceReader(reading: Reading): (row: Row, hash: string) => Taken {
  const hasChoices = once((row: Row) => setsOf(row).some(([, value]) => choicesAmong(value, reading)));
  const holdsChoices = once(({ rows }: Table) => rows.some(hasChoices));

  function inSets(row: Row, hash: string): Pair[] {
    return setsOf(row).flatMap(([heading, value]) => {
      if (isEmpty(value) || isOfAnother(row, heading, hash)) return [];
      const pairs = choicesAmong(value, reading);
      const text = typeof value === "string" ? value : JSON.stringify(value);
      if (pairs || !(holdsChoices(row.columns[0].table) || reading.vocabulary.holdsChoice(text))) return pairs ?? [];
      throw new InputError(`its set is ${quote(text)}, and ${FORM}`);
    });
  }

  function inRow(row: Row, hash: string): Taken {
    if (row.remark !== undefined && row.cells.length === 1) return choicesInWords(row, row.remark, reading);
    const [named, loose] = [inSets(row, hash), inOtherCells(row, reading)];
    if (named.length === 0 && loose.size === 0) return { row };
    const isTaken = (at: number): boolean => loose.has(at) || (named.length > 0 && isUnderSet(row.columns[at]));
    return { ...gatherChoices([...named, ...[...loose.values()].flat()].map(asTexts)), row: without(row, isTaken) };
  }

  function refuseLost({ cells, remark, parent }: Row, hash: string): void {
    if (
      (remark === undefined ? cells : [remark]).some((text) => text.includes(`${hash}-`) && isNamedWithChoices(text))
    ) {
      throw new InputError("it names the file of a token with choices, but does not give them");
    }
    for (let above = parent; above; above = above.parent) {
      if (hasChoices(above))
        throw new InputError("choices stand above its list. Put them beside each hash, or use --set");
    }
  }

  return (given, hash) => {
    const { row, ...own } = isStar(given) ? inStar(given) : inRow(given, hash);
    const linked = given.cells.filter((cell) => isTokenLink(cell) && hashIn(cell) === hash).map(choicesInLink);
    const [chosen, ...others]: Chosen[] = [own, ...linked].filter(({ set }) => set);
    if (others.some(({ set }) => !areSameChoices(set, chosen.set))) {
      throw new InputError("its link has other choices than the rest of it");
    }
    if (!chosen && !isStar(given)) refuseLost(given, hash);
    return { ...chosen, row };
  };
}

/** Undefined where a cell or a field does not look like choices, sound or not. */
function choicesAmong(value: unknown, { vocabulary }: Reading): Pair[] | undefined {
  const text = Array.isArray(value) && value.every((item) => typeof item === "string") ? value.join("&") : value;
  if (typeof text === "string" && opensChoice(text)) return splitChoices(text);
  const pairs = readFeatures(value);
  return pairs && vocabulary.speaksOfTraits(pairs) ? pairs : undefined;
}

const isEmpty = (value: unknown): boolean =>
  typeof value === "string"
    ? BLANK.test(value) || /^(\{\}|\[\]|none|no choices)$/i.test(value)
    : value === null || (typeof value === "object" && Object.keys(value).length === 0);

/** One item of JSON may hold two tokens, each in a field of its own. */
function isOfAnother({ cells, columns }: Row, heading: string, hash: string): boolean {
  const owner = heading.replace(/[^.]*$/, "");
  const hashes = owner
    ? cells.flatMap((cell, at) => (columns[at].heading.startsWith(owner) && hashIn(cell)) || [])
    : [];
  return hashes.length > 0 && !hashes.includes(hash);
}

/** The choices in cells that have no heading, by their places. */
function inOtherCells({ cells, columns, remark = "" }: Row, reading: Reading): Map<number, Pair[]> {
  const found = new Map<number, Pair[]>();
  for (const [at, cell] of cells.entries()) {
    if (!cell.includes("=") || isUnderSet(columns[at]) || kindOf(columns[at]).holdsTraits || isTokenLink(cell))
      continue;
    const pairs = opensChoice(cell) ? splitChoices(cell) : [];
    const isRarest = RARITY_ROW.test(remark) && /^\d+[.,]\d$/.test(cells[at - 1]);
    if (isRarest || !reading.vocabulary.speaksOfTraits(pairs)) continue;
    const heading = quote(columns[at].heading);
    if (kindOf(columns[at]).isUnheaded) found.set(at, pairs);
    else if (
      columns[at].table.path === undefined &&
      at > 0 &&
      kindOf(columns[at - 1]).isSet &&
      opensChoice(cells[at - 1])
    ) {
      throw new InputError(`its choices run on into the column ${heading}. Join them with &`);
    } else reading.warnings.push(`${heading} is not taken for choices. If it holds them, call it "set"`);
  }
  return found;
}

const isUnderSet = (column: Column): boolean => kindOf(column).isSet || kindOf(column).trait !== undefined;

function without(row: Row, isTaken: (at: number) => boolean): Row {
  const cells = row.cells.map((cell, at) => (isTaken(at) ? "" : cell));
  return { ...row, cells, ...(row.remark !== undefined && { remark: cells.join(" ") }) };
}

function asTexts([trait, value]: Pair): [string, string] {
  if (typeof value === "string" || typeof value === "number") return [trait, String(value)];
  throw new InputError(`its choice of ${quote(trait)} is ${quote(JSON.stringify(value))}, which is no value`);
}

const formatOf = once((row: Row): number => {
  const column = row.columns.find(({ heading }) => heading === "format");
  return column ? Number(cellIn(row, column)) : 0;
});

const isStar = ({ columns, parent }: Row): boolean =>
  columns[0].table.path === "picks" && parent !== undefined && formatOf(parent) > 0;

/** As the collection file is read: in its older formats, a `set` of another form is the artist's own field. */
function inStar(row: Row): Taken {
  const set = row.sets?.find(([heading]) => heading === "set")?.[1];
  const isOlder = formatOf(row.parent as Row) < FORMAT_WITH_CHOICES;
  if (isOlder && !isPlainlyChoices(set)) return { row };
  if (isChoices(set)) return { set, row: without(row, (at) => isUnderSet(row.columns[at])) };
  if (set === undefined) return { row };
  throw new InputError('its "set" must be traits with their values, as in { "Shape": "Squares" }');
}
