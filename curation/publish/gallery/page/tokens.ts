// The site's tokens, each ranked among those of its own edition.
import type { Traits } from "../../../../src/api.ts";
import { countTraits, rankAmong, rarityScore } from "../../../common/rarity/rarity.ts";
import { fullNameOf, identityOf, namerAmong } from "../../../common/script/identity.ts";
import { withChoices } from "../../../common/tokens/choices.ts";
import type { Token as Named } from "../../../common/tokens/token.ts";
import { type SiteData, thumbnailPath } from "../catalogue.ts";

export interface Token extends Named {
  /** An artwork's title, in a gallery of several works. */
  work?: string;
  /** What its files are called. */
  name: string;
  /** Its script's place in the kit. */
  source: number;
  /** Its width over its height. */
  aspect: number;
  thumbnail: string;
  /** In a gallery of several editions, the edition is among them, to filter by. */
  traits: Traits;
  /** 1 is the rarest. */
  rank: number;
  rankedAmong: number;
}

export const catalogue = (globalThis as unknown as SiteData).shoalCatalogue;
export const isMixed = catalogue.sources.length > 1;
export const isOfSeveralWorks = new Set(catalogue.sources.map(({ artwork }) => artwork)).size > 1;

export const narrowest = Math.min(...catalogue.sources.map(({ aspect }) => aspect));

const nameAmong = namerAmong(catalogue.sources);
export const scriptNameOf = ({ source }: Token): string => nameAmong(catalogue.sources[source]);

export const tokens: Token[] = catalogue.rows.map(({ hash, set, number, name = hash, source, values }) => {
  const script = catalogue.sources[source];
  const { look, aspect, traitNames, edition, draft, artwork } = script;
  const traits = Object.fromEntries(traitNames.map((trait, column) => [trait, values[column]]));
  if (isOfSeveralWorks) traits.Edition = fullNameOf(script);
  else if (isMixed) traits.Edition = draft ? `Draft ${draft}` : `${edition}`;
  return {
    hash,
    ...withChoices(set),
    number,
    ...identityOf(script),
    work: isOfSeveralWorks ? artwork : undefined,
    name,
    source,
    aspect,
    thumbnail: thumbnailPath(name, look),
    traits,
    rank: 0,
    rankedAmong: 0,
  };
});

// An edition with more traits would otherwise pass for the rarer one.
for (const source of catalogue.sources.keys()) {
  const peers = tokens.filter((token) => token.source === source);
  const shares = countTraits(peers.map(({ traits }) => traits));
  const scores = peers.map(({ traits }) => rarityScore(shares, traits));
  const rankOf = rankAmong(scores);
  for (const [place, token] of peers.entries()) {
    token.rank = rankOf(scores[place]);
    token.rankedAmong = peers.length;
  }
}

export const allTraits = tokens.map(({ traits }) => traits);
export const rarity = countTraits(allTraits);
