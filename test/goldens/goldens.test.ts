// One golden is painted here. goldens.slow.test.ts paints them all.
import { expect, test } from "vitest";
import { coveringTokens } from "../support/tokens.ts";
import { ADVICE, useGoldens } from "./compare.ts";
import { goldenHashes, newest } from "./goldens.ts";

const { shoal } = newest;
const matchesGolden = useGoldens();

test("the goldens cover every value of every trait but the palette", () => {
  const valuesOf = (hashes) =>
    new Set(hashes.flatMap((hash) => Object.entries({ ...shoal.traits(hash), Palette: "" }).map(String)));
  expect(valuesOf(goldenHashes()), ADVICE).toEqual(valuesOf(coveringTokens(undefined, shoal)));
});

test("a real browser paints a token as its golden shows it", async () => {
  expect(await matchesGolden(goldenHashes()[0]), ADVICE).toBe(true);
});
