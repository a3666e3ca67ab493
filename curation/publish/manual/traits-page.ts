// docs/traits.md: each trait's values in pictures, with their measured shares.
import type { Traits } from "../../../src/api.ts";
import type { PagePool } from "../../common/browser/page-pool.ts";
import { percent } from "../../common/core/table.ts";
import { heightInPixels } from "../../common/picture/size.ts";
import { paintThumbnail } from "../../common/picture/thumbnail.ts";
import { takeCensus } from "../../common/rarity/census.ts";
import { valuesByShare } from "../../common/rarity/rarity.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import type { Script } from "../../common/script/script.ts";
import { composeSheet } from "../../common/sheet/compose.ts";
import { seededHashes } from "../../common/tokens/series.ts";
import { MEANINGS } from "./meanings.ts";

const SEED = "traits";
const COUNT = 50_000;
const TILE = 168;
const COLUMNS = 6;
/** The ground's traits are quiet. They are shown at twice the size, on tokens that are otherwise alike. */
const ALIKE: Record<string, Traits> = {
  Ground: { View: "Far", Finish: "Engraved", Tone: "Dark", Frame: "Bleed" },
  Finish: { View: "Middle", Company: "Alone", Ground: "Turbulence", Tone: "Light", Frame: "Bleed" },
};
/** Of a trait with more values than this, one row is shown, and no shares: their differences are chance. */
const MOST_SHOWN = 20;

const INTRODUCTION = `# Traits

Each picture is the next token of one series that has the value: none is chosen for its looks.
${Object.keys(ALIKE).join(" and ")} are shown on tokens that are otherwise alike.
The shares are those of \`shoal rarity --count ${COUNT} --seed ${SEED}\`. \`npm run pictures\` writes this page.`;

interface TraitsPage {
  markdown: string;
  /** PNGs, by their names in docs/pictures. */
  pictures: Map<string, Buffer>;
}

export async function makeTraitsPage(script: Script, pages: PagePool): Promise<TraitsPage> {
  const { shoal } = script;
  const hashes = seededHashes(SEED, COUNT);
  const rarity = takeCensus(script, hashes);
  const sections = [INTRODUCTION];
  const pictures = new Map<string, Buffer>();
  let next = 0;
  const nextWith = (wanted: Traits): string => {
    for (let tried = 0; tried < COUNT; tried++) {
      const hash = hashes[next++ % COUNT];
      const traits = shoal.traits(hash);
      if (Object.keys(wanted).every((trait) => traits[trait] === wanted[trait])) return hash;
    }
    throw new Error(`No token of the series has ${JSON.stringify(wanted)}.`);
  };

  for (const trait in rarity.traits) {
    if (!MEANINGS[trait]) throw new Error(`Describe the trait ${trait} in curation/publish/manual/meanings.ts.`);
    const values = valuesByShare(rarity, trait);
    const shown = values.length > MOST_SHOWN ? values.slice(0, COLUMNS) : values;
    const tokens = shown.map(({ value }) => ({ value, hash: nextWith({ ...ALIKE[trait], [trait]: value }) }));
    const zoom = ALIKE[trait] ? 2 : 1;
    const layout = {
      tileWidth: TILE * zoom,
      tileHeight: heightInPixels(TILE * zoom, aspectOf(shoal)),
      columns: COLUMNS / zoom,
    };
    const tiles = await pages.map(tokens, async (page, { value, hash }) => ({
      image: await paintThumbnail(page, { hash }, layout.tileWidth),
      labels: [value],
    }));
    const name = `trait-${trait.toLowerCase()}`;
    pictures.set(name, await pages.use((page) => composeSheet(page, tiles, layout)));
    sections.push(
      `## ${trait}`,
      MEANINGS[trait],
      `![Tokens with ${trait}: ${shown.map(({ value }) => value).join(", ")}](pictures/${name}.webp)`,
      ...(values.length > MOST_SHOWN
        ? []
        : [`${values.map(({ value, share }) => `${value}: ${percent(share)}`).join(", ")}.`]),
    );
  }
  return { markdown: `${sections.join("\n\n")}\n`, pictures };
}
