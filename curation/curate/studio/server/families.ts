// What else a family touches: the token that it is made from, and the stars, shares and tables that name it.
import { type Artwork, familiesOf, type Setting } from "../../../../build/artwork/artwork.ts";
import type { Tables } from "../../../../build/artwork/tables.ts";
import type { Choices, Shoal } from "../../../../src/api.ts";
import { orNothing } from "../../../common/collection/edits.ts";
import type { AskedShare, Collection, Pick as Star } from "../../../common/collection/format.ts";
import { counted } from "../../../common/core/progress.ts";
import { sealedEditions } from "../../../common/script/script.ts";
import { printJsonTable, readSource, tablePath } from "../../../common/script/tables.ts";
import { allChoices, type Designed, withChoices } from "../../../common/tokens/choices.ts";
import { traitsIfAny, traitsOf } from "../../../common/tokens/variants.ts";
import type { SourceChange } from "../../export/export.ts";

type Dealt = Pick<Setting, "trait" | "weights">;

/**
 * A token's choices, over the settings of its own family. What the family or the artwork may deal, and the choices
 * rule out, is left out: in the token that gave way.
 */
export function settingsLike(shoal: Shoal, token: Designed, artwork: Artwork): Dealt[] {
  const traits = traitsOf(shoal, token);
  const { Family, Palette, ...others } = allChoices(shoal, token);
  // No setting can name a wild palette.
  const choices = { ...others, ...(Palette && Palette !== "Wild" && { Palette }) };
  const parent = familiesOf(artwork).find(({ name }) => name === (traits.Family ?? ""));
  const inherited = (parent?.set ?? artwork.set).flatMap((setting): Dealt[] => {
    const { trait } = setting;
    if (trait in choices) return [];
    const weights = setting.weights.filter(
      ([value, weight]) => weight === 0 || traitsIfAny(shoal, { ...token, set: { ...token.set, [trait]: value } }),
    );
    if (artwork.set.includes(setting) && weights.length === setting.weights.length) return [];
    return [{ trait, weights: weights.some(([, weight]) => weight > 0) ? weights : [[traits[trait], 1]] }];
  });
  return [...inherited, ...Object.entries(choices).map(([trait, value]): Dealt => ({ trait, weights: [[value, 1]] }))];
}

/** A sealed edition keeps its families, and so its stars keep their names for them. */
const isOnDraft = ({ edition }: Star): boolean => !sealedEditions().includes(edition);
const asks = (family: string, { trait, value }: AskedShare): boolean => trait === "Family" && value === family;

export const countDraftStars = ({ picks }: Collection): number => picks.filter(isOnDraft).length;

export function isMixed(family: string, { mix }: Tables): boolean {
  return (mix ?? []).some((factor) => Array.isArray(factor) && factor[0] === "Family" && factor[1] === family);
}

/** As in "2 stars and 1 share". Empty where nothing names the family. */
export function describeUses(family: string, collection: Collection, { choices }: Tables): string {
  const { picks, releaseShares = [], mixShares = [] } = collection;
  const stars = picks.filter((star) => star.set?.Family === family && isOnDraft(star)).map(({ hash }) => hash);
  const counts = {
    star: stars.length,
    "exported design": Object.keys(choices).filter((hash) => choices[hash].Family === family && !stars.includes(hash))
      .length,
    share: [...releaseShares, ...mixShares].filter((share) => asks(family, share)).length,
  };
  const uses = Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : []));
  return new Intl.ListFormat("en-GB").format(uses);
}

function renameChoice(set: Choices | undefined, family: string, name?: string): Choices | undefined {
  if (set?.Family !== family) return set;
  const { Family, ...others } = set;
  return withChoices(name === undefined ? others : { ...set, Family: name }).set;
}

/** Without a new name, the stars let the family go and its shares are dropped. */
export function renameInCollection(collection: Collection, family: string, name?: string): Partial<Collection> {
  const rename = (shares?: AskedShare[]): AskedShare[] | undefined =>
    orNothing(shares?.flatMap((share) => (asks(family, share) ? (name ? { ...share, value: name } : []) : share)));
  return {
    picks: collection.picks.map((star) =>
      star.set?.Family === family && isOnDraft(star) ? { ...star, set: renameChoice(star.set, family, name) } : star,
    ),
    releaseShares: rename(collection.releaseShares),
    mixShares: rename(collection.mixShares),
  };
}

/** The same for what has been exported. It writes nothing. */
export async function renameInTables({ choices, mix }: Tables, family: string, name?: string): Promise<SourceChange[]> {
  const designs = Object.entries(choices).map(([hash, set]) => [hash, renameChoice(set, family, name)]);
  const renamed = {
    choices: Object.fromEntries(designs.filter(([, set]) => set)),
    mix:
      mix?.map((row) =>
        Array.isArray(row) && row[0] === "Family" && row[1] === family ? row.with(1, name ?? family) : row,
      ) ?? null,
  };
  const changes: SourceChange[] = [];
  for (const table of ["choices", "mix"] as const) {
    const [path, to] = [tablePath(table), printJsonTable(renamed[table])];
    if (to !== printJsonTable({ choices, mix }[table])) changes.push({ path, from: await readSource(path), to });
  }
  return changes;
}
