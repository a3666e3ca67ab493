// The contact sheet: tokens side by side, only the weakest of them, or each beside its picture from another script.
import { InputError } from "../core/errors.ts";
import type { DriverWish } from "../devices/choose.ts";
import { type Painting, withPainting } from "../devices/painting.ts";
import { paintPixels } from "../picture/measure.ts";
import { heightInPixels, heightInWidths } from "../picture/size.ts";
import { paintThumbnail } from "../picture/thumbnail.ts";
import { measureWeakness, type Weakness } from "../picture/weakness.ts";
import { aspectOf } from "../script/abilities.ts";
import { type EditionGroup, mapGroups } from "../script/editions.ts";
import { namerAmong } from "../script/identity.ts";
import type { Script } from "../script/script.ts";
import { allChoices, describeChoices, designedOf, findClash } from "../tokens/choices.ts";
import { valueIn } from "../tokens/optional.ts";
import { type Token, tokenLabel } from "../tokens/token.ts";
import { warnOfUnmet } from "../tokens/unmet.ts";
import { composeSheet, evenColumns, layOutSheet, type SheetOptions, type Tile } from "./compose.ts";

interface ContactOptions extends Omit<SheetOptions, "tileHeight">, DriverWish {
  /** Shows only this many, the weakest first. */
  worst?: number;
  /** The traits to write under each picture. */
  labels?: string[];
  /** Puts this script's picture to the right of each token. `columns` then counts pairs. */
  against?: { script: Script; name: string };
}

export interface ShownToken extends Token {
  script: Script;
  weakness?: Weakness;
  /** Whether any pixel differs from the other script's picture. */
  changed?: boolean;
  /** The traits that its picture does not show. */
  unmet?: string[];
}

interface ContactSheet {
  png: Buffer;
  shown: ShownToken[];
}

const USUAL_LABELS = ["Shape", "Size", "Ground", "Palette"];
/** Five or seven wide pictures fill every row only in one tall column. */
const LEAST_COLUMNS = 2;
const TRAITS_ON_A_LINE = 2;
/** In pixels, on average, and with room to spare. */
const LETTER_WIDTH = 7;

/** A sheet of one script's tokens. */
export function makeContactSheet(script: Script, hashes: string[], options: ContactOptions): Promise<ContactSheet> {
  return makeSheet([{ script, tokens: hashes.map((hash) => ({ hash })), places: [...hashes.keys()] }], options);
}

/** A sheet on which each token is drawn by its group's script. */
export async function makeSheet(groups: EditionGroup<Token>[], options: ContactOptions): Promise<ContactSheet> {
  const hasFamilies = groups.some(({ script }) => script.shoal.values?.Family);
  const { worst, against, labels = [...USUAL_LABELS, ...(hasFamilies ? ["Family"] : [])], tileWidth } = options;
  const all = await mapGroups(groups, ({ script, tokens }) =>
    tokens.map((token): ShownToken => ({ ...token, script })),
  );
  const count = Math.min(all.length, worst ?? all.length);
  const tallest = Math.min(...[...groups, ...(against ? [against] : [])].map(({ script }) => aspectOf(script.shoal)));
  const columns = against
    ? 2 * (options.columns ?? evenColumns(count, heightInWidths(tallest) / 2))
    : (options.columns ?? Math.max(LEAST_COLUMNS, evenColumns(count, heightInPixels(tileWidth, tallest) / tileWidth)));
  const layout = { ...options, columns, tileHeight: heightInPixels(tileWidth, tallest) };
  const besides = against ? all.map((token) => beside(token, against.script)) : [];
  const lines = [...all, ...besides].reduce((most, token) => Math.max(most, choiceLines(token, tileWidth).length), 0);
  layOutSheet(
    against ? 2 * count : count,
    layout,
    1 + Math.ceil(labels.length / TRAITS_ON_A_LINE) + (worst ? 1 : 0) + lines,
  );

  // Whether a pixel differs is judged as the seal judges it.
  const wish = { ownDriver: options.ownDriver && !against, pictures: all.length };
  const scripts = groups.map(({ script }) => script);
  const nameAmong = namerAmong(scripts);
  return withPainting(scripts, wish, async (painting) => {
    const shown = worst ? await findWeakest(painting, all, worst) : all;
    const others = against ? shown.map((token) => beside(token, against.script)) : [];
    const images = await painting.map("Painting", [...shown, ...others], async (page, token) => {
      const image = await paintThumbnail(page, token, tileWidth);
      const unmet = await warnOfUnmet(token.script, token, page);
      if (unmet.length > 0) token.unmet = unmet;
      return image;
    });
    const tiles = shown.flatMap((token, index): Tile[] => {
      const heading = [index + 1, tokenLabel(token), groups.length > 1 && nameAmong(token.script)];
      const tile = {
        image: images[index],
        labels: label(token, heading.filter(Boolean).join("  "), labels, tileWidth),
      };
      if (!against) return [tile];
      const image = images[count + index];
      token.changed = !image.equals(tile.image);
      const verdict = `${token.changed ? "differs" : "the same"} in ${against.name}`;
      return [tile, { image, labels: label(others[index], verdict, labels, tileWidth) }];
    });
    return { png: await painting.use((page) => composeSheet(page, tiles, layout)), shown };
  });
}

/** The same hash and choices on the other script, which must take them. */
function beside(token: Token, script: Script): ShownToken {
  const clash = token.set && findClash(script.shoal, token);
  if (clash) throw new InputError(`${token.hash} cannot be drawn by the script of --against. ${clash}`);
  return { ...designedOf(token), script };
}

async function findWeakest(painting: Painting, tokens: ShownToken[], count: number): Promise<ShownToken[]> {
  const measured = await painting.map("Measuring", tokens, async (page, token) => ({
    ...token,
    weakness: measureWeakness(await paintPixels(page, token)),
  }));
  return measured.sort((a, b) => a.weakness.strength - b.weakness.strength).slice(0, count);
}

/** Every choice that shapes the token, as many on a line as fit. */
function choiceLines(token: ShownToken, tileWidth: number): string[] {
  const lines: string[] = [];
  for (const [trait, value] of Object.entries(allChoices(token.script.shoal, token))) {
    const choice = describeChoices({ [trait]: value });
    const joined = `${lines.at(-1)}, ${choice}`;
    if (lines.length > 0 && joined.length * LETTER_WIDTH <= tileWidth) lines[lines.length - 1] = joined;
    else lines.push(choice);
  }
  return lines;
}

function label(token: ShownToken, heading: string, names: string[], tileWidth: number): string[] {
  const { hash, set, script, weakness, unmet } = token;
  const lines = [`${heading}${weakness && weakness.strength < 1 ? "  WEAK" : ""}`];
  if (unmet) lines.push(`NOT SHOWN: ${unmet.join(", ")}`);
  if (weakness) lines.push(`Detail ${weakness.detail.toFixed(1)}, Structure ${weakness.structure.toFixed(1)}`);
  const traits = script.shoal.traits(hash, set);
  // One edition may lack another's trait.
  const values = names.map((name) => valueIn(traits, name) ?? "-");
  for (let first = 0; first < values.length; first += TRAITS_ON_A_LINE) {
    lines.push(values.slice(first, first + TRAITS_ON_A_LINE).join(" \u00b7 "));
  }
  return [...lines, ...choiceLines(token, tileWidth)];
}
