import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addStars } from "../../../../curation/common/collection/edits.ts";
import { runScript } from "../../../../curation/common/script/script.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { askedCounts } from "../../../../curation/curate/compose/quotas.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { writeToyScript } from "../../../support/toy-script.ts";
import { VARIED_TOY } from "../../../support/varied-toy.ts";

test("counts are whole, and never more than the release", () => {
  const shares = [33.4, 33.3, 33.3].map((percent, value) => ({ trait: "A", value: `${value}`, percent }));
  expect([askedCounts(shares, 2), askedCounts(shares, 10)]).toEqual([
    [1, 1, 0],
    [4, 3, 3],
  ]);
});

test.each([
  [["--count", "2"], "3 stars"],
  [["--count", "30", "--share", "View=Far:60", "--share", "Size=Bold:60"], "View=Far never comes with Size=Bold"],
])("compose %j is refused, and changes nothing", async (args, cause) => {
  const folder = scratchFolder();
  const file = join(folder, "collection.json");
  const { edition } = runScript(VARIED_TOY);
  await addStars(
    file,
    [0, 1, 2].map((index) => ({ ...mintableToken("own", index), edition, note: "" })),
  );
  const before = readFileSync(file, "utf8");
  const files = ["--collection", file, "--bundle", writeToyScript(folder, VARIED_TOY)];
  expect(await runShoal(["compose", ...args, ...files])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(readFileSync(file, "utf8")).toBe(before);
});
