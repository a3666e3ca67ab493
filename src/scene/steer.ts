// Steers an open mint by dealing again, so that every token of a mix is one that the script gives without it.
import { canonical, digest, toShare } from "../maths/random.ts";
import { MIX } from "../traits/factors.ts";
import type { Factor, Mix } from "../traits/values.ts";
import { dealDesign, traitsOf } from "./design.ts";

/** The last try stands, so that no hash can keep a page waiting. No mix leaves that to over one hash in a million. */
const MOST_TRIES: number = 1000;
/** Unlike every salt of `Chance`, so that whether a deal stands says nothing of its picture. */
const SALT: number = 100;

const isAccepted = (hash: string, [chance, ...factors]: Mix): boolean => {
  const traits = traitsOf(dealDesign(hash));
  const weigh = (product: number, [trait, value, factor]: Factor): number =>
    traits[trait] === value ? product * factor : product;
  return toShare(digest(hash, SALT)) < factors.reduce(weigh, chance);
};

export const dealAgain = (hash: string, mix: Mix): string => {
  let dealt = hash;
  for (let tries = 1; tries < MOST_TRIES && !isAccepted(dealt, mix); tries++) dealt = `${tries}/${hash}`;
  return dealt;
};

/** Each frame of a motion asks again. */
let last: [asked: string, dealt: string] | undefined;

/** The text from which a hash's token is made. With no mix, the build leaves all of this out. */
export const steer = (hash: string): string => {
  if (!MIX) return hash;
  if (last?.[0] !== hash) last = [hash, dealAgain(canonical(hash), MIX)];
  return last[1];
};
