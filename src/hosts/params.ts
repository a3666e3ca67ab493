// Art Blocks' PostParams, as pairs of texts.

import type { Dependency } from "../api.ts";

/** The page from the chain gives a text as its UTF-8 bytes, one to a character. Art Blocks' server gives the text. */
const readingsOf = (given: string): string[] => {
  try {
    return [given, decodeURIComponent(escape(given))];
  } catch {
    return [given];
  }
};

/** Each key with each way to read its value. */
export const readParams = (assets?: Dependency[]): string[][] =>
  (Array.isArray(assets) ? assets : [])
    .flatMap((asset: Dependency): [string, unknown][] =>
      typeof asset?.data === "object" ? Object.entries(asset.data ?? {}) : [],
    )
    .flatMap(([key, given]: [string, unknown]): string[][] =>
      typeof given === "string" ? readingsOf(given).map((text: string): string[] => [key, text]) : [],
    );
