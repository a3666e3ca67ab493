// An artwork is Shoal's source with a few files written afresh: its settings, its tables, and nothing for what it cannot show.
import type { Palette } from "../../src/api.ts";
import { SEED_COUNT } from "../../src/palette/grow.ts";
import { VALUES } from "../../src/scene/choices.ts";
import type * as Usual from "../../src/settings.ts";
import { stemOf } from "../names.mjs";
import { NEVER_DEFINED, type StandIns, TABLE_FILES } from "../stand-ins.ts";
import { printValue } from "../text.ts";
import { type Artwork, familiesOf, type Setting, type Sources } from "./artwork.ts";
import { readArtwork } from "./read.ts";
import { findListed, findShown } from "./shown.ts";
import { readTables, type Tables } from "./tables.ts";

export interface Prepared {
  artwork: Artwork;
  tables: Tables;
  standIns: StandIns;
}

/** Up to about this many grown palettes take fewer bytes as their colours than the grower does. */
const MOST_SPELLED_OUT: number = 60;

/** These work out their tables as they load, so no minifier would drop them. */
const WITHOUT_GROWER: StandIns = {
  "src/palette/natural/grow.ts": "export const growNatural = undefined;",
  "src/palette/printed/families.ts": "export const FAMILIES = [];",
};

const printModule = (exports: object): string =>
  Object.entries(exports)
    .map(([name, value]) => `export const ${name} = ${printValue(value)};\n`)
    .join("");

const byName = ([one]: [string, unknown], [other]: [string, unknown]): number => (one < other ? -1 : 1);

/** Without the values that are never dealt. In one order, so that an editor which sorts the file changes no byte. */
const toSettings = (set: Setting[]): Usual.Settings =>
  set
    .map(({ trait, weights }): Usual.Settings[0] => [trait, weights.filter(([, weight]) => weight > 0).sort(byName)])
    .sort(byName);

/**
 * Throws an ArtworkError where one of the artwork's files has a mistake.
 * @param isWhole keeps every value, for a script that must answer for choices which are not exported yet
 */
export function prepareArtwork(sources: Sources, isWhole: boolean = false): Prepared {
  const tables = readTables(sources);
  const artwork = readArtwork(sources.settings, tables.palettes);
  const grown = tables.palettes.filter(({ seed }) => seed < SEED_COUNT);
  const grows = artwork.wild > 0 || grown.length > MOST_SPELLED_OUT;
  const mayShow = isWhole ? (): boolean => true : findShown(artwork, tables);
  const materials = VALUES.Material.filter((material) => !mayShow("Material", material));
  const leftOut = [...materials, ...(mayShow("Finish", "Bare") ? [] : ["Bare"])];
  const settings: typeof Usual = {
    TITLE: artwork.title,
    // By that word the tools know an artwork's picture that has lost its stamp.
    FILE_STEM: `${stemOf(artwork.title)}-edition`,
    ASPECT: artwork.aspect,
    WILD_SHARE: artwork.wild,
    GROWS_PALETTES: grows,
    HAS_CONTROLS: artwork.controls,
    LEFT_OUT: leftOut.length > 0 ? leftOut : undefined,
    HAS_SEAMS: mayShow("Seams"),
    HAS_COLLAPSE: mayShow("Collapse"),
    HAS_SHADE: mayShow("Shade"),
    HAS_GAPS: mayShow("Gaps"),
    HAS_THREADS: mayShow("Threads"),
    HAS_ACCENT: mayShow("Accent"),
    HAS_LINES: mayShow("Break", "Lines") || mayShow("Break", "Lines to dust"),
    HAS_CONCENTRIC: mayShow("Fill", "Concentric"),
    ALWAYS_LISTED: findListed(artwork),
    FAMILIES: familiesOf({ ...artwork, set: [] }).map(({ name, weight, set }) => [name, weight, toSettings(set)]),
    COMMON_SET: toSettings(artwork.set),
    OWNER: artwork.owner.length > 0 ? artwork.owner : undefined,
  };
  const standIns: StandIns = {
    "src/settings.ts": printModule(settings),
    [TABLE_FILES.palettes]: printModule({
      KEPT_SEEDS: grows ? grown.map(({ seed }) => seed) : [],
      OWN_PALETTES: tables.palettes.filter((palette: Palette) => !grows || !grown.includes(palette)),
    }),
    [TABLE_FILES.choices]: printModule({ DESIGNS: tables.choices }),
    [TABLE_FILES.mix]: printModule({ MIX: tables.mix }),
  };
  const defines = { CUT: settings.HAS_SEAMS, CONCENTRIC: settings.HAS_CONCENTRIC, BARE: !leftOut.includes("Bare") };
  standIns[NEVER_DEFINED] = Object.entries(defines)
    .flatMap(([name, isUsed]) => (isUsed ? [] : name))
    .join("|");
  if (!grows) Object.assign(standIns, WITHOUT_GROWER);
  for (const file of materials.map(stemOf)) {
    standIns[`src/painters/glsl/${file}.glsl`] = "";
    standIns[`src/painters/plain/${file}.ts`] = "export default undefined;";
  }
  return { artwork, tables, standIns };
}
