// What `shoal rarity` reports: shares over many tokens, ranks among them, and what an edition may lack.
import type { Shoal, Traits } from "../../../src/api.ts";
import { startProgress } from "../core/progress.ts";
import type { Identity } from "../script/identity.ts";
import { drawnBy } from "../tokens/details.ts";
import type { Token } from "../tokens/token.ts";
import { chanceOfNone, countTraits, type Rarity, rankAmong, rarityScore, shareOf } from "./rarity.ts";

export interface Ranked extends Token {
  /** 1 is the rarest of the tokens counted. */
  rank: number;
  /** In bits. */
  score: number;
  /** The rarest value first. */
  traits: { trait: string; value: string; share: number }[];
}

/** Tokens, with the script of each one's edition. */
export type Groups = { script: Identity & { shoal: Shoal }; tokens: Token[] }[];

interface Absence {
  trait: string;
  value: string;
  share: number;
  /** The chance that no token of the edition has this value. */
  chance: number;
}

export interface Forecast {
  size: number;
  /** How many values the edition will lack, on average. */
  expectedMissing: number;
  /** The values at risk, the likeliest to be missing first. */
  atRisk: Absence[];
}

/** A smaller chance of never appearing is not worth a line. */
export const WORTH_TELLING = 0.05;

export function takeCensus(script: Groups[number]["script"], hashes: string[]): Rarity {
  return countGroups([{ script, tokens: hashes.map((hash) => ({ hash })) }]);
}

export function countGroups(groups: Groups): Rarity {
  return countTraits(traitsOf(groups, "Counting"));
}

/** Ranks the `asked` tokens among the `counted` ones, of which `rarity` is the census. They need not be among them. */
export function rankTokens(rarity: Rarity, counted: Groups, asked: Groups): Ranked[] {
  const rankOf = rankAmong(Array.from(traitsOf(counted, "Ranking"), (traits) => rarityScore(rarity, traits)));
  return asked
    .flatMap(({ script, tokens }) =>
      tokens.map((token) => ({ token: drawnBy(token, script), own: script.shoal.traits(token.hash) })),
    )
    .map(({ token, own }) => {
      const score = rarityScore(rarity, own);
      const traits = Object.entries(own).map(([trait, value]) => ({
        trait,
        value,
        share: shareOf(rarity, trait, value),
      }));
      return {
        ...token,
        rank: Math.min(rankOf(score), rarity.total),
        score,
        traits: traits.sort((a, b) => a.share - b.share),
      };
    })
    .sort((a, b) => b.score - a.score);
}

export function forecastEdition(rarity: Rarity, size: number): Forecast {
  const absences = Object.entries(rarity.traits).flatMap(([trait, values]) =>
    Object.entries(values).map(([value, { share }]) => ({ trait, value, share, chance: chanceOfNone(share, size) })),
  );
  return {
    size,
    expectedMissing: absences.reduce((sum, { chance }) => sum + chance, 0),
    atRisk: absences.filter(({ chance }) => chance >= WORTH_TELLING).sort((a, b) => b.chance - a.chance),
  };
}

/** One at a time, so that a million tokens' traits are never held at once. */
function* traitsOf(groups: Groups, label: string): Generator<Traits> {
  const progress = startProgress(
    label,
    groups.reduce((sum, { tokens }) => sum + tokens.length, 0),
  );
  try {
    for (const { script, tokens } of groups) {
      for (const { hash } of tokens) {
        yield script.shoal.traits(hash);
        progress.tick();
      }
    }
  } finally {
    progress.stop();
  }
}
