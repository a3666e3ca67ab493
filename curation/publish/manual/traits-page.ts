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
import { type Designed, findClash } from "../../common/tokens/choices.ts";
import { UNDEALT } from "../../common/tokens/left-out.ts";
import { isOptional, OPTIONAL, OPTIONAL_TRAITS, unlistedValue } from "../../common/tokens/optional.ts";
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
/** The values that are never dealt are chosen for the first such token, which has all that they change. */
const SUITED: Traits = { View: "Middle", Company: "Alone", Size: "Bold", Break: "Band to dust", Start: "Anywhere" };
/** Embers need a collapse. */
const BESIDE: Record<string, Traits> = { Accent: { Collapse: "Fall" } };
/** Of a trait with more values than this, one row is shown, and no shares: their differences are chance. */
const MOST_SHOWN = 20;

const INTRODUCTION = `# Traits

Use this page to find the values for a [choice](art.md#choices) or for [an artwork's odds](artwork.md#set-the-odds). This
command counts how often Shoal's own script gives each value, and the results stand under the pictures:

\`\`\`sh
npx shoal rarity --count ${COUNT} --seed ${SEED}
\`\`\`

No picture was picked for its looks. A value that has no percentage appears only if you ask for it.
[The art](art.md#from-hash-to-picture) explains bodies, streams and the ground.`;

type Shown = Designed & { value: string };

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
  const isLike = (hash: string, wanted: Traits): boolean => {
    const traits = shoal.traits(hash);
    return Object.keys(wanted).every((trait) => traits[trait] === wanted[trait]);
  };
  let next = 0;
  const nextWith = (wanted: Traits): string => {
    for (let tried = 0; tried < COUNT; tried++) {
      const hash = hashes[next++ % COUNT];
      if (isLike(hash, wanted)) return hash;
    }
    throw new Error(`No token of the series has ${JSON.stringify(wanted)}.`);
  };

  /** One token in each value that is never dealt. */
  const withUndealt = (trait: string): Shown[] => {
    const values = UNDEALT[trait]?.filter((value) => shoal.values?.[trait]?.includes(value)) ?? [];
    if (values.length === 0) return [];
    const takesAll = (hash: string): boolean =>
      isLike(hash, { ...SUITED, ...ALIKE[trait] }) &&
      values.every((value) => !findClash(shoal, { hash, set: { ...BESIDE[trait], [trait]: value } }));
    const hash = hashes.find(takesAll);
    if (!hash) throw new Error(`No token of the series takes every value of ${trait}.`);
    const usual = isOptional(trait) ? [OPTIONAL[trait][0]] : [];
    return [...usual, ...values].map((value) => ({ value, hash, set: { ...BESIDE[trait], [trait]: value } }));
  };
  for (const trait of [...Object.keys(rarity.traits), ...OPTIONAL_TRAITS.filter((name) => shoal.values?.[name])]) {
    if (!MEANINGS[trait]) throw new Error(`Describe the trait ${trait} in curation/publish/manual/meanings.ts.`);
    const values = valuesByShare(rarity, trait);
    const dealt = values.length > MOST_SHOWN ? values.slice(0, COLUMNS) : values;
    const shown: Shown[] = [
      ...dealt.map(({ value }) => ({ value, hash: nextWith({ ...ALIKE[trait], [trait]: value }) })),
      ...withUndealt(trait),
    ];
    const undealt = shown.filter(({ set, value }) => set && value !== unlistedValue(trait)).map(({ value }) => value);
    const shares = values.map(({ value, share }) => `${value}: ${percent(share)}`).join(", ");
    const remarks = [
      shares && values.length <= MOST_SHOWN && `${shares}.`,
      isOptional(trait) && `The default is \`${trait}=${unlistedValue(trait)}\`, which a token usually does not list.`,
      !isOptional(trait) && undealt.length > 0 && `Off by default: ${undealt.join(", ")}.`,
    ].filter(Boolean);
    const zoom = ALIKE[trait] ? 2 : 1;
    const layout = {
      tileWidth: TILE * zoom,
      tileHeight: heightInPixels(TILE * zoom, aspectOf(shoal)),
      columns: COLUMNS / zoom,
    };
    const tiles = await pages.map(shown, async (page, { value, ...token }) => ({
      image: await paintThumbnail(page, token, layout.tileWidth),
      labels: [value],
    }));
    const name = `trait-${trait.toLowerCase()}`;
    pictures.set(name, await pages.use((page) => composeSheet(page, tiles, layout)));
    sections.push(
      `## ${trait}`,
      MEANINGS[trait],
      `![${trait}: ${shown.map(({ value }) => value).join(", ")}](pictures/${name}.webp)`,
      ...(remarks.length > 0 ? [remarks.join(" ")] : []),
    );
  }
  return { markdown: `${sections.join("\n\n")}\n`, pictures };
}
