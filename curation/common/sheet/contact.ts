// The contact sheet: tokens side by side, only the weakest of them, or each beside its picture from another script.

import type { DriverWish } from "../devices/choose.ts";
import { type Painting, withPainting } from "../devices/painting.ts";
import { paintPixels } from "../picture/measure.ts";
import { paintThumbnail } from "../picture/thumbnail.ts";
import { measureWeakness, type Weakness } from "../picture/weakness.ts";
import { type EditionGroup, mapGroups } from "../script/editions.ts";
import { nameOf } from "../script/identity.ts";
import type { Script } from "../script/script.ts";
import { type Token, tokenLabel } from "../tokens/token.ts";
import { chooseColumns, composeSheet, layOutSheet, type SheetOptions, type Tile } from "./compose.ts";

interface ContactOptions extends SheetOptions, DriverWish {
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
}

interface ContactSheet {
  png: Buffer;
  shown: ShownToken[];
}

const USUAL_LABELS = ["Shape", "Size", "Ground", "Palette"];
const TRAITS_ON_A_LINE = 2;

/** A sheet of one script's tokens. */
export function makeContactSheet(script: Script, hashes: string[], options: ContactOptions): Promise<ContactSheet> {
  return makeSheet([{ script, tokens: hashes.map((hash) => ({ hash })), places: [...hashes.keys()] }], options);
}

/** A sheet on which each token is drawn by its group's script. */
export async function makeSheet(groups: EditionGroup<Token>[], options: ContactOptions): Promise<ContactSheet> {
  const { worst, against, labels = USUAL_LABELS, tileWidth } = options;
  const all = await mapGroups(groups, ({ script, tokens }) =>
    tokens.map((token): ShownToken => ({ ...token, script })),
  );
  const count = Math.min(all.length, worst ?? all.length);
  const layout = against ? { ...options, columns: 2 * (options.columns ?? chooseColumns(count, 2)) } : options;
  layOutSheet(against ? 2 * count : count, layout, 1 + Math.ceil(labels.length / TRAITS_ON_A_LINE) + (worst ? 1 : 0));

  // Whether a pixel differs is judged as the seal judges it.
  const wish = { ownDriver: options.ownDriver && !against, pictures: all.length };
  const scripts = groups.map(({ script }) => script);
  return withPainting(scripts, wish, async (painting) => {
    const shown = worst ? await findWeakest(painting, all, worst) : all;
    const others = against ? shown.map(({ hash }): ShownToken => ({ hash, script: against.script })) : [];
    const images = await painting.map("Painting", [...shown, ...others], (page, { hash }) =>
      paintThumbnail(page, { hash }, tileWidth),
    );
    const tiles = shown.flatMap((token, index): Tile[] => {
      const heading = [index + 1, tokenLabel(token), groups.length > 1 && nameOf(token.script)];
      const tile = { image: images[index], labels: label(token, heading.filter(Boolean).join("  "), labels) };
      if (!against) return [tile];
      const image = images[count + index];
      token.changed = !image.equals(tile.image);
      const verdict = `${token.changed ? "differs" : "the same"} in ${against.name}`;
      return [tile, { image, labels: label(others[index], verdict, labels) }];
    });
    return { png: await painting.use((page) => composeSheet(page, tiles, layout)), shown };
  });
}

async function findWeakest(painting: Painting, tokens: ShownToken[], count: number): Promise<ShownToken[]> {
  const measured = await painting.map("Measuring", tokens, async (page, token) => ({
    ...token,
    weakness: measureWeakness(await paintPixels(page, token)),
  }));
  return measured.sort((a, b) => a.weakness.strength - b.weakness.strength).slice(0, count);
}

function label({ hash, script, weakness }: ShownToken, heading: string, names: string[]): string[] {
  const lines = [`${heading}${weakness && weakness.strength < 1 ? "  WEAK" : ""}`];
  if (weakness) lines.push(`Detail ${weakness.detail.toFixed(1)}, Structure ${weakness.structure.toFixed(1)}`);
  const traits = script.shoal.traits(hash);
  // One edition may lack another's trait.
  const values = names.map((name) => traits[name] ?? "-");
  for (let first = 0; first < values.length; first += TRAITS_ON_A_LINE) {
    lines.push(values.slice(first, first + TRAITS_ON_A_LINE).join(" \u00b7 "));
  }
  return lines;
}
