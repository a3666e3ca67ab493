// What `shoal rarity` reports: shares over many tokens, ranks among them, and what an edition may lack.
import type { Traits } from "../../../src/api.ts";
import { startProgress } from "../core/progress.ts";
import type { Script } from "../script/script.ts";
import { drawnBy } from "../tokens/details.ts";
import { withUnlisted } from "../tokens/optional.ts";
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
export type Groups = { script: Script; tokens: Token[] }[];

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

/** Tokens that were counted, and those among or beside them that were ranked. */
export interface Count {
  population: Groups;
  rarity: Rarity;
  ranks?: Ranked[];
}

export function countAndRank(population: Groups, asked?: Groups): Count {
  const rarity = countTraits(traitsOf(population, "Counting"));
  return { population, rarity, ranks: asked && rankTokens(rarity, population, asked) };
}

export function takeCensus(script: Script, hashes: string[]): Rarity {
  return countAndRank([{ script, tokens: hashes.map((hash) => ({ hash })) }]).rarity;
}

/** Ranks the `asked` tokens among the `counted` ones, of which `rarity` is the census. They need not be among them. */
function rankTokens(rarity: Rarity, counted: Groups, asked: Groups): Ranked[] {
  const rankOf = rankAmong(Array.from(traitsOf(counted, "Ranking"), (traits) => rarityScore(rarity, traits)));
  const rank = (token: Token, script: Script): Ranked => {
    const own = withUnlisted(script.shoal.traits(token.hash, token.set), Object.keys(rarity.traits));
    const score = rarityScore(rarity, own);
    const traits = Object.entries(own)
      .map(([trait, value]) => ({ trait, value, share: shareOf(rarity, trait, value) }))
      .sort((a, b) => a.share - b.share);
    return { ...drawnBy(token, script), rank: Math.min(rankOf(score), rarity.total), score, traits };
  };
  const ranked = asked.flatMap(({ script, tokens }) => tokens.map((token) => rank(token, script)));
  return ranked.sort((a, b) => b.score - a.score);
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
      for (const { hash, set } of tokens) {
        yield script.shoal.traits(hash, set);
        progress.tick();
      }
    }
  } finally {
    progress.stop();
  }
}
