// A release keeps its artwork's odds.
import { expect, test } from "vitest";
import { runScript } from "../../../../curation/common/script/script.ts";
import { chooseMany } from "../../../../curation/curate/compose/choose.ts";
import { Pool } from "../../../../curation/curate/compose/pool.ts";
import { buildArtwork, OWN_PALETTES } from "../../../support/artwork.ts";

test("in an artwork, compose makes neither a wild palette nor a rare family commoner", async () => {
  const families = [
    { name: "Rare", weight: 1, set: { View: "Far" } },
    { name: "Usual", weight: 11 },
  ];
  const { shoal } = runScript(await buildArtwork({ wild: 0.03, families }, { palettes: OWN_PALETTES }));
  const pool = await Pool.open(shoal, "tide");
  const candidates = await pool.shortlist([], 120, (_label, _total, work) => work({ tick() {} }));
  const counts = [24, 120].map((size) => {
    const chosen = chooseMany(candidates, pool.quotas([], size), [], size).map(({ traits }) => traits);
    return [chosen.filter(({ Palette }) => Palette === "Wild"), chosen.filter(({ Family }) => Family === "Rare")].map(
      ({ length }) => length,
    );
  });
  expect(counts).toEqual([
    [0, 2],
    [3, 10],
  ]);
});
