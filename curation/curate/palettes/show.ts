// Shows palettes on real tokens, for the commands that take `--out`.

import { chooseHashes, type TokenOptions } from "../../common/choosing/choose.ts";
import { InputError } from "../../common/core/errors.ts";
import { note } from "../../common/core/progress.ts";
import { nameOf, titleOf } from "../../common/script/identity.ts";
import { canPaint } from "./lookup.ts";
import { type Specimen, writePaletteSheets } from "./sheets.ts";
import { mostVaried } from "./sitters.ts";

export interface Options {
  collection?: string;
  bundle?: string;
}

export interface ShowOptions extends Options, TokenOptions {
  json?: boolean;
  out?: string;
  on?: string[];
  tokens: number;
  tile: number;
  perSheet: number;
}

const MOST_TOKENS = 12;
const DRAWN_FOR_EACH_SHOWN = 8;

/** A name or a note may hold line breaks, or codes that a terminal would obey. */
export const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, " ");

export async function showOnTokens(
  specimens: Specimen[],
  title: string,
  out: string,
  options: ShowOptions,
): Promise<void> {
  const { on = [], hashes: lists, column, set, where, bundle, tile, perSheet } = options;
  const isNamed = on.length > 0 || lists !== undefined;
  const drawn = isNamed ? {} : { count: options.tokens * DRAWN_FOR_EACH_SHOWN, seed: options.seed ?? "palettes" };
  const choice = { hashes: lists, column, set, where, bundle, ...drawn };
  const { script, tokens: found } = await chooseHashes(on, choice, isNamed ? { most: MOST_TOKENS } : {});
  const tokens = isNamed ? found : mostVaried(script.shoal, found, options.tokens);
  const unknown = specimens.find(({ palette }) => !canPaint(script.shoal, palette.seed));
  if (unknown) throw new InputError(`${titleOf(script)} cannot paint the palette ${unknown.palette.seed}.`);
  const paths = await writePaletteSheets(specimens, {
    script,
    tokens,
    title: script.draft ? `${title}  \u00b7  ${nameOf(script)}` : title,
    out,
    tile,
    perSheet,
  });
  for (const path of paths) note(`Wrote ${path}`);
}
