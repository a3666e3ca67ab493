// What a site lets its visitors choose.
import { takeCensus } from "../../common/rarity/census.ts";
import type { Script } from "../../common/script/script.ts";
import { seededHashes } from "../../common/tokens/series.ts";
import type { Exploring } from "./catalogue.ts";

/** A value of one token in a thousand is then missed in one site of 20,000. */
const SAMPLE = 10_000;

/**
 * An artwork that names the traits which owners may choose offers those. Any other offers the values that it deals, so
 * that nothing which the artist has left out can be had.
 */
export function planExploring(script: Script): Exploring {
  const { values = {}, designs, artwork } = script.shoal;
  const { total, traits: dealt } = takeCensus(script, seededHashes("rarity", SAMPLE));
  const owners = artwork?.owner ?? [];
  const offered = Object.entries(values).map(([trait, all]): [string, string[]] => {
    if (owners.length > 0) return [trait, owners.includes(trait) ? all : []];
    return [trait, all.filter((value) => Object.hasOwn(dealt[trait] ?? {}, value))];
  });
  const varied = Object.entries(dealt).filter(([, shares]) => Object.keys(shares).length > 1);
  return {
    values: Object.fromEntries(offered.filter(([, choices]) => choices.length > 1)),
    designs,
    rarity: { total, traits: Object.fromEntries(varied) },
  };
}
