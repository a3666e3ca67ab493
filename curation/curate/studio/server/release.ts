// What the page may ask about a release.
import { setImmediate } from "node:timers/promises";
import { outKey } from "../../../common/collection/format.ts";
import { apartness } from "../../../common/picture/twins.ts";
import type { Designed } from "../../../common/tokens/choices.ts";
import { traitsIfAny } from "../../../common/tokens/variants.ts";
import { findOffers, type Offer } from "../../compose/offers.ts";
import type { Answers } from "../protocol.ts";
import type { Workshop } from "./workshop.ts";

/** So many stars are compared before the server answers what is waiting. */
const SLICE = 100;

export async function review(workshop: Workshop, edition: number): Promise<Answers["review"]> {
  const build = workshop.builds.ofEdition(edition);
  const stars = await workshop.starsOf(edition);
  const seen = build ? await workshop.previews.findAll(build.script, stars) : [];
  const twins: Answers["review"]["twins"] = [];
  for (const [place, { hash, likeness }] of seen.entries()) {
    for (const earlier of seen.slice(0, place)) {
      const apart = apartness(earlier.likeness, likeness);
      if (apart < 1) twins.push({ pair: [earlier.hash, hash], apart });
    }
    if (place % SLICE === SLICE - 1) await setImmediate();
  }
  const previewed = new Set(seen.map(({ hash }) => hash));
  return {
    build: build?.id,
    previewed: [...previewed],
    missing: stars.flatMap(({ hash }) => (previewed.has(hash) ? [] : hash)),
    weak: seen.flatMap(({ hash, strength }) => (strength < 1 ? hash : [])),
    twins: twins.sort((a, b) => a.apart - b.apart),
  };
}

export async function offers(workshop: Workshop, thrown: Designed, place: number, passed: string[]): Promise<Offer[]> {
  const { script, previews } = workshop;
  const { shoal } = workshop.builds.designer();
  const { releaseShares: shares = [], thrownOut = [] } = await workshop.collection();
  const stars = await workshop.starsOf(script.edition);
  const gap = {
    shares,
    place,
    present: stars.map((star) => traitsIfAny(shoal, star) ?? {}),
    previews: await previews.findAll(script, stars),
    thrown: traitsIfAny(shoal, thrown) ?? {},
    spent: new Set([...thrownOut, ...passed, ...stars.map(({ hash }) => outKey(hash))]),
  };
  return findOffers(await workshop.pool(), gap, (hash) => previews.find(script, { hash }));
}
