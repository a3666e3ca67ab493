// Puts a release in an order in which neighbours differ.
import type { Traits } from "../../../src/api.ts";
import { distanceWithin } from "../../common/picture/twins.ts";
import type { Preview } from "./previews.ts";
import { LEADING_TRAITS } from "./quotas.ts";

export interface Hung extends Preview {
  traits: Traits;
}

/** What it costs to hang two side by side that share a form or a palette. */
const CLASH = 100;
/** The artist's own neighbours are parted only to end a clash. */
const PARTING = 10;
/** Neighbours nearer than this in colour, in levels, echo each other. Asking for more would give a chequerboard. */
const ECHO = 70;
/** And so do those that share more than this part of their traits. */
const KINSHIP = 0.6;

export const clashes = (one: Traits, other: Traits): number =>
  LEADING_TRAITS.filter((trait) => trait in one && one[trait] === other[trait]).length;

function costOfPair(one: Hung, other?: Hung): number {
  if (!other) return 0;
  const names = Object.keys(one.traits);
  const shared = names.filter((trait) => one.traits[trait] === other.traits[trait]).length / names.length;
  const distance = distanceWithin(one.likeness.colour, other.likeness.colour, ECHO);
  return clashes(one.traits, other.traits) * CLASH + Math.max(0, 1 - distance / ECHO) + Math.max(0, shared - KINSHIP);
}

/** The stars keep their order, and the first stays #0. With none, #0 is the strongest. */
export function hang<Token extends Hung>(stars: Token[], added: Token[]): Token[] {
  const strongest = added.reduce((most, token) => (token.strength > most.strength ? token : most), added[0]);
  const wall = stars.length > 0 ? [...stars] : [strongest];
  const isStar = new Set(stars);
  /** What is saved by parting each token from the next. */
  const savings = wall.map((token, place) => {
    const next = wall[place + 1];
    return costOfPair(token, next) - (isStar.has(next) ? PARTING : 0);
  });
  const insert = (token: Token): void => {
    let best = { place: 0, cost: Number.POSITIVE_INFINITY, costs: [0, 0] };
    // From the end, so that it keeps its turn where that costs nothing.
    for (let place = wall.length - 1, after = 0; place >= 0; place--) {
      const before = costOfPair(token, wall[place]);
      const cost = before + after - savings[place];
      if (cost < best.cost) best = { place, cost, costs: [before, after] };
      after = before;
    }
    wall.splice(best.place + 1, 0, token);
    savings.splice(best.place, 1, ...best.costs);
  };
  for (const token of added) if (token !== wall[0]) insert(token);
  return wall;
}
