// What artwork.json holds, and where an artwork's files lie. Pure, so a page can use it too.
import type { Weights } from "../../src/settings.ts";

export const ARTWORK_FILE: string = "artwork.json";
export const SCHEMA_FILE: string = "dist/artwork.schema.json";
/** What `shoal export` and `shoal mix` write. A checkout has the same three tables in src/. */
export const EXPORTED: Record<TableName, string> = {
  palettes: "exported/palettes.json",
  choices: "exported/choices.json",
  mix: "exported/mix.json",
};

export type TableName = "palettes" | "choices" | "mix";

/** The text of each file that an artwork is built from. A table that is missing has none. */
export type Sources = { settings: string } & Partial<Record<TableName, string>>;

/** One trait of a `set`, as the script spells it. A value with a weight of 0 is never dealt, and can be chosen. */
export interface Setting {
  trait: string;
  weights: Weights;
  line: number;
}

export interface Family {
  name: string;
  weight: number;
  set: Setting[];
  line: number;
}

export interface Artwork {
  title: string;
  artist: string;
  statement: string;
  licence: string;
  link: string;
  /** Width over height. */
  aspect: number;
  wild: number;
  set: Setting[];
  families: Family[];
  owner: string[];
  controls: boolean;
}

export const NARROWEST: number = 9 / 16;
export const WIDEST: number = 16 / 9;
export const LONGEST: Record<"title" | "artist" | "statement" | "licence" | "link" | "name", number> = {
  title: 100,
  artist: 200,
  statement: 10_000,
  licence: 200,
  link: 2000,
  name: 60,
};
export const MOST_FAMILIES: number = 64;
export const HEAVIEST: number = 1_000_000;
export const LARGEST_FILE: number = 1_000_000;

export const EXPORT_FIRST: string = "If you have just added or renamed it, run: shoal export";

/** What is wrong in one of an artwork's files, a line for each mistake. It is the artist's to mend. */
export class ArtworkError extends Error {
  override name = "ArtworkError";
}

/** Each family with the artwork's own settings under its own. An artwork that names none has one with no name. */
export function familiesOf({ set, families }: Artwork): Family[] {
  return (families.length > 0 ? families : [{ name: "", weight: 1, set: [], line: 1 }]).map((family) => ({
    ...family,
    set: [...set.filter(({ trait }) => !family.set.some((own) => own.trait === trait)), ...family.set],
  }));
}

export const dealtValues = ({ weights }: Setting): string[] =>
  weights.flatMap(([value, weight]) => (weight > 0 ? value : []));
