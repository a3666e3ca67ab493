// The curation that is committed: the collection file, the seed table and the built script must tell one story.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { isOwn, keptVerdicts } from "../../../../curation/common/collection/format.ts";
import { collectionPath, readCollection } from "../../../../curation/common/collection/store.ts";
import { loadScript } from "../../../../curation/common/script/script.ts";
import { paletteDistance, toTones } from "../../../../curation/curate/palettes/distance.ts";
import { paletteOf } from "../../../../curation/curate/palettes/lookup.ts";
import { TOO_CLOSE } from "../../../../curation/curate/palettes/nearest.ts";
import { driftedSeeds, printSeedTable, SEED_TABLE } from "../../../../curation/curate/palettes/table.ts";

const { shoal } = await loadScript();
const collection = await readCollection(collectionPath());
const kept = keptVerdicts(collection).map(({ seed }) => seed);

test("each kept seed still gives the colours that were judged", () => {
  expect(kept).not.toEqual([]);
  expect(driftedSeeds(collection, shoal), "look at these again, then keep or drop them").toEqual([]);
});

test("the seed table and the built script hold the kept seeds, and no others", () => {
  const palettes = keptVerdicts(collection).map((verdict) => paletteOf(verdict, shoal));
  expect(readFileSync(SEED_TABLE, "utf8"), "run: shoal palettes export").toBe(printSeedTable(palettes));
  expect([...shoal.palettes], "run: npm run build").toEqual(kept.toSorted((a, b) => a - b));
});

test("each grown palette has a name of its own that can be said", () => {
  const names = shoal.palettes.filter((seed) => !isOwn(seed)).map((seed) => shoal.palette(seed).name);
  expect(new Set([...names, "Wild"]).size).toBe(names.length + 1);
  for (const name of names) expect(name).toMatch(/^[A-Z][a-z]+$/);
});

test("no two grown palettes are too close", () => {
  const grown = kept.filter((seed) => !isOwn(seed));
  const tones = grown.map((seed) => toTones(shoal.palette(seed).colors));
  const crowded = grown.filter((_seed, index) =>
    tones.some((other, at) => at !== index && paletteDistance(tones[index], other) < TOO_CLOSE),
  );
  expect(crowded, "drop one of each pair").toEqual([]);
});
