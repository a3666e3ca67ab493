import { expect, test } from "vitest";
import { ADVICE, useGoldens } from "./compare.ts";
import { goldenHashes, newest } from "./goldens.ts";

const matchesGolden = useGoldens();

test.each(goldenHashes())("%s looks as it did", async (hash) => expect(await matchesGolden(hash), ADVICE).toBe(true));

/** `time` moves only the ground, which a crowded token hides. */
const showsItsGround = (hash) => newest.shoal.traits(hash).View === "Far";

test.each([{ progress: 0.9 }, { time: 0.3 }, { left: 1 }])("a picture with %o would not pass", async (options) => {
  expect(await matchesGolden(goldenHashes().find(showsItsGround), options)).toBe(false);
});
