import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { rankAmong } from "../../../curation/common/rarity/rarity.ts";
import { identityOf } from "../../../curation/common/script/identity.ts";
import { loadScript } from "../../../curation/common/script/script.ts";
import { seededHashes } from "../../../curation/common/tokens/series.ts";
import { runShoal, scratchFolder } from "../../support/cli.ts";
import { toyHash, writeToyScript } from "../../support/toy-script.ts";

const SPIRAL = toyHash("00");

test("traits prints the built script's traits as JSON, and reads its own JSON back as CSV", async () => {
  const script = await loadScript();
  const tokens = seededHashes("tide", 3).map((hash) => ({
    hash,
    ...identityOf(script),
    traits: script.shoal.traits(hash),
  }));
  const json = await runShoal(["traits", "--count", "3", "--seed", "tide", "--json"]);
  expect(json).toMatchObject({ code: 0, stderr: script.draft ? expect.stringContaining(script.draft) : "" });
  expect(JSON.parse(json.stdout)).toEqual(tokens);
  const csv = await runShoal(["traits", "--hashes", "-", "--csv"], { input: json.stdout });
  expect(parse(csv.stdout, { columns: true })).toEqual(
    tokens.map(({ traits, ...token }) => ({ ...token, ...traits, edition: `${token.edition}` })),
  );
});

test.each(["--release", "--edition"])(
  "rarity ranks a list, and %s forecasts from the odds, not from it",
  async (flag) => {
    const list = [toyHash("01"), toyHash("02"), toyHash("03"), toyHash("f0")];
    const bundle = writeToyScript(scratchFolder());
    const { stdout } = await runShoal(["rarity", ...list, flag, "20", "--json", "--bundle", bundle]);
    const { total, traits, ranks, edition } = JSON.parse(stdout);
    expect(total).toBe(4);
    expect(traits.Shape).toEqual({ Circles: { count: 3, share: 0.75 }, Squares: { count: 1, share: 0.25 } });
    expect(ranks[0]).toMatchObject({ hash: list[3], score: 2 });
    expect(ranks.map(({ rank }) => rank)).toEqual([1, 2, 2, 2]);
    expect(edition.atRisk).toMatchObject([{ value: "Spiral", chance: expect.closeTo((31 / 32) ** 20, 1) }]);
  },
);

test("rarity ranks a lone hash among 100,000", async () => {
  const { stdout } = await runShoal(["rarity", SPIRAL, "--bundle", writeToyScript(scratchFolder())]);
  expect(stdout).toContain("Rank 1 of 100,000 tokens");
  expect(stdout).toMatch(/Motif +Spiral +3\.\d\d%/);
});

test("a rank is one more than the number of rarer tokens", () => {
  expect([9, 5, 4, 3, 1].map(rankAmong([3, 5, 1, 3]))).toEqual([1, 1, 2, 2, 4]);
});

test("traits and rarity give each token its own edition and its number", async () => {
  const [first, newest] = [(await loadScript("edition-1")).shoal, (await loadScript()).shoal];
  const input = JSON.stringify([
    { hash: SPIRAL, edition: 1, number: 12 },
    { hash: SPIRAL, number: 13 },
  ]);
  const table = await runShoal(["traits", "--hashes", "-"], { input });
  expect(table.stdout).toContain("#12");
  const again = await runShoal(["traits", "--hashes", "-", "--json"], { input: table.stdout });
  expect(JSON.parse(again.stdout)).toEqual([
    { hash: SPIRAL, edition: 1, number: 12, traits: first.traits(SPIRAL) },
    { hash: SPIRAL, ...identityOf(await loadScript()), number: 13, traits: newest.traits(SPIRAL) },
  ]);

  const ranked = await runShoal(["rarity", "--rank", `?hash=${SPIRAL}&edition=1`, "--count", "50", "--json"]);
  const { traits, ranks } = JSON.parse(ranked.stdout);
  expect(Object.keys(traits)).toEqual(Object.keys(first.traits(SPIRAL)));
  expect(Object.fromEntries(ranks[0].traits.map(({ trait, value }) => [trait, value]))).toEqual(first.traits(SPIRAL));
  expect((await runShoal(["rarity", "--hashes", "-"], { input: `#12 ${SPIRAL}` })).stdout).toContain(`#12 ${SPIRAL}`);
});
