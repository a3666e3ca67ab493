// The tables that `shoal export` and `shoal mix` have written into an artwork's folder.
import * as v from "valibot";
import type { Choices, Palette } from "../../src/api.ts";
import { CURATED, findPalette } from "../../src/palette/deal.ts";
import type { Mix } from "../../src/traits/values.ts";
import { ArtworkError, EXPORTED, type Sources, type TableName } from "./artwork.ts";

export interface Tables {
  palettes: Palette[];
  choices: Record<string, Choices>;
  mix: Mix | null;
}

const COLOURS = v.pipe(v.array(v.pipe(v.string(), v.regex(/^#[\da-f]{6}$/i))), v.minLength(4));
const PALETTE = v.object({
  seed: v.pipe(v.number(), v.integer()),
  name: v.string(),
  dark: v.boolean(),
  colors: COLOURS,
});
const SHAPES: Record<TableName, v.GenericSchema> = {
  palettes: v.pipe(v.array(PALETTE), v.nonEmpty()),
  choices: v.record(v.string(), v.record(v.string(), v.string())),
  mix: v.nullable(v.tupleWithRest([v.number()], v.tuple([v.string(), v.string(), v.number()]))),
};

/** An artwork that has exported nothing has Shoal's palettes, no choices and no mix. */
export function readTables(sources: Sources): Tables {
  const read = <Name extends TableName>(name: Name): Tables[Name] | undefined => {
    const text = sources[name];
    if (text === undefined) return undefined;
    const { success, output } = v.safeParse(v.pipe(v.string(), v.parseJson(), SHAPES[name]), text);
    if (success) return output as Tables[Name];
    const command = name === "mix" ? "shoal mix --refit, or shoal mix --clear" : "shoal export";
    throw new ArtworkError(`${EXPORTED[name]} is damaged. Restore it from git, or write it again with: ${command}`);
  };
  return {
    palettes: read("palettes") ?? CURATED.map(findPalette),
    choices: read("choices") ?? {},
    mix: read("mix") ?? null,
  };
}
