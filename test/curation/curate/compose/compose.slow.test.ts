import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { chooseTokens } from "../../../../curation/common/choosing/choose.ts";
import { askShares, pickToken, throwOut } from "../../../../curation/common/collection/edits.ts";
import { readCollection } from "../../../../curation/common/collection/store.ts";
import { sceneDigest } from "../../../../curation/common/picture/digest.ts";
import { loadEdition, runScript } from "../../../../curation/common/script/script.ts";
import { fileStem } from "../../../../curation/common/tokens/choices.ts";
import { hashOfSeed, mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { chooseMany } from "../../../../curation/curate/compose/choose.ts";
import { Pool } from "../../../../curation/curate/compose/pool.ts";
import { setQuotas } from "../../../../curation/curate/compose/quotas.ts";
import { WIDE } from "../../../../curation/curate/shares/shares.ts";
import { scratchFolder, startShoal } from "../../../support/cli.ts";
import { writeToyScript } from "../../../support/toy-script.ts";
import { VARIED_TOY } from "../../../support/varied-toy.ts";

const toy = runScript(VARIED_TOY);
const SHARES = ["--share", "Size=Monumental:20", "--share", "palette=ink: 7:10"];
const countOf = (tokens, trait, value) => tokens.filter(({ hash }) => toy.shoal.traits(hash)[trait] === value).length;
const hashesOf = (tokens) => tokens.map(({ hash }) => hash);

function workplace(code = VARIED_TOY) {
  const folder = scratchFolder();
  const [file, cache] = [join(folder, "collection.json"), join(folder, "cache")];
  const files = ["--collection", file, "--bundle", writeToyScript(folder, code)];
  const start = (...args) => startShoal(["compose", ...args, ...files], { env: { SHOAL_CACHE: cache } });
  const previews = () =>
    existsSync(join(cache, "previews-1"))
      ? readdirSync(join(cache, "previews-1")).flatMap((name) =>
          /\.part$/.test(name) ? [] : join(cache, "previews-1", name),
        )
      : [];
  const stars = async () => (await readCollection(file)).picks;
  return { folder, file, cache, start, previews, stars, compose: (...args) => start(...args).ended };
}

test("a release meets its shares, has no weak token and no twins, is spread, and is the same with --json", async () => {
  const { folder, file, compose, stars, previews } = workplace();
  const printed = await compose("--count", "60", "--seed", "a", "--json", ...SHARES);
  const tokens = JSON.parse(printed.stdout);
  expect(existsSync(file)).toBe(false);
  expect(Object.keys(tokens[0])).toEqual(["hash", "hashSeed", "edition", "draft", "traits"]);
  expect(tokens.map(({ hashSeed }) => hashOfSeed(hashSeed))).toEqual([...new Set(hashesOf(tokens))]);
  expect([tokens.length, countOf(tokens, "Size", "Monumental"), countOf(tokens, "Palette", "Ink: 7")]).toEqual([
    60, 12, 6,
  ]);

  const endingIn = (digit, names) => names.filter((name) => name.endsWith(digit)).length;
  expect([endingIn("0", hashesOf(tokens)), endingIn("1", hashesOf(tokens))]).toEqual([0, 1]);
  expect(Math.min(endingIn("0", previews()), endingIn("1", previews()) - 1), "some were turned down").toBeGreaterThan(
    0,
  );
  expect(previews().length).toBeLessThan(80);

  const others = [...Array(32).keys()].flatMap((ink) => (ink === 7 ? [] : countOf(tokens, "Palette", `Ink: ${ink}`)));
  expect([Math.min(...others), Math.max(...others)]).toEqual([1, 2]);
  // As generated, it is 41%.
  expect(countOf(tokens, "Form", "Form0")).toBeLessThanOrEqual(18);
  const clash = (one, other) => one.Form === other?.Form || one.Palette === other?.Palette;
  expect(tokens.filter(({ traits }, place) => clash(traits, tokens[place + 1]?.traits))).toEqual([]);
  const strengthOf = (hash) =>
    JSON.parse(
      readFileSync(
        previews().find((path) => path.endsWith(hash)),
        "latin1",
      ).split("\n")[0],
    ).strength;
  expect(strengthOf(tokens[0].hash)).toBe(Math.max(...hashesOf(tokens).map(strengthOf)));

  const starred = await compose("--count", "60", "--seed", "a", ...SHARES);
  const record = { edition: toy.edition, scriptId: toy.id };
  expect(await stars()).toEqual(
    tokens.map(({ hash, hashSeed }) => ({
      hash,
      hashSeed,
      note: "",
      digest: sceneDigest(toy.shoal.scene(hash)),
      ...record,
    })),
  );
  writeFileSync(join(folder, "list"), starred.stdout);
  const read = await chooseTokens([], { hashes: [join(folder, "list")], bundle: join(folder, "toy.js") });
  expect(read.tokens).toMatchObject(tokens.map(({ hash, hashSeed }, number) => ({ hash, hashSeed, number })));
});

test("it builds round the stars, keeps the saved shares, and never brings back what was thrown out", async () => {
  const { folder, file, start, compose, stars } = workplace();
  const own = [0, 1, 2].map((index) => ({ ...mintableToken("own", index), edition: toy.edition, note: `${index}` }));
  const older = { hash: own[0].hash, edition: 1, note: "of another edition" };
  for (const star of [older, ...own]) await pickToken(file, star);
  await compose("--count", "20", "--seed", "b", ...SHARES);
  const [first, ...release] = await stars();
  expect([first, release[0], release.length]).toEqual([older, own[0], 20]);
  expect(release.filter(({ note }) => note)).toEqual(own);

  const thrown = release.filter(({ note }) => !note).slice(0, 8);
  await throwOut(file, thrown);
  const listed = await chooseTokens([], { hashes: [file], bundle: join(folder, "toy.js") }, { keepRepeats: true });
  expect(
    listed.tokens.map(({ hash }) => hash),
    "the file is still a list of its stars alone",
  ).toEqual(hashesOf(await stars()));
  const refill = start("--count", "20", "--seed", "b");
  await vi.waitFor(() => expect(refill.output.stderr).toContain("Keeping the release's shares"), 60_000);
  const edited = [{ trait: "View", value: "Far", percent: 10 }];
  await askShares(file, "releaseShares", edited);
  await refill.ended;
  expect((await readCollection(file)).releaseShares, "shares that were edited while it ran").toEqual(edited);
  const after = (await stars()).slice(1);
  expect(hashesOf(after).filter((hash) => hashesOf(thrown).includes(hash))).toEqual([]);
  expect([after.length, countOf(after, "Size", "Monumental"), countOf(after, "Palette", "Ink: 7")]).toEqual([20, 4, 2]);

  await pickToken(file, { ...mintableToken("own", 3), edition: toy.edition, note: "", scriptId: "0123abcd" });
  const crowded = await compose("--count", "22", "--share", "Size=Monumental:0");
  expect(crowded.stderr).toMatch(/Of your own stars, #\d+: chosen on another script/);
  expect(crowded.stderr).toContain("Size=Monumental:0 could not be met beside the stars that were there");
});

test("a star counts with its choices, and a hash that the script designs is never added", async () => {
  const designing = (designs) => `${VARIED_TOY}
    const dealt = shoal.traits;
    shoal.values = { Palette: ["Ink: 7"] };
    shoal.designs = ${JSON.stringify(designs)};
    shoal.traits = (hash, set) => ({ ...dealt(hash), ...(set?.Palette && set) });
    shoal.scene = (hash, palette, set) => ({ traits: shoal.traits(hash, set), shapes: [] });`;
  const words = ["--count", "10", "--seed", "a", "--json", ...SHARES];
  const proposed = JSON.parse((await workplace().compose(...words)).stdout);
  const [own, ...unstarred] = proposed.filter(({ traits }) => traits.Palette !== "Ink: 7");
  const set = { Palette: "Ink: 7" };
  const { file, compose, previews } = workplace(
    designing(Object.fromEntries(unstarred.map(({ hash }) => [hash, set]))),
  );
  await pickToken(file, { ...own, set, note: "" });

  const tokens = JSON.parse((await compose(...words)).stdout);
  expect(tokens.filter(({ traits }) => traits.Palette === "Ink: 7")).toMatchObject([{ hash: own.hash, set }]);
  expect(hashesOf(tokens).filter((hash) => hashesOf([own, ...unstarred]).includes(hash))).toEqual([own.hash]);
  expect(previews().filter((path) => path.includes(own.hash))).toEqual([
    expect.stringContaining(fileStem({ ...own, set })),
  ]);
});

test("Ctrl-C changes no star, and the next run paints only the rest, for the same release", async () => {
  const slow = VARIED_TOY.replace("const pen", "for (const end = Date.now() + 150; Date.now() < end; );\n const pen");
  const { file, start, compose, previews, stars } = workplace(slow);
  const run = start("--count", "20", "--seed", "c");
  await vi.waitFor(() => expect(previews().length).toBeGreaterThan(3), { timeout: 60_000 });
  run.child.kill("SIGINT");
  expect(await run.ended).toMatchObject({
    code: 130,
    stdout: "",
    stderr: expect.stringContaining("No star was changed"),
  });
  expect(existsSync(file)).toBe(false);

  const [cutShort, ...whole] = previews();
  truncateSync(cutShort, statSync(cutShort).size - 1);
  const ages = () => [cutShort, ...whole].map((path) => statSync(path).mtimeMs);
  const before = ages();
  await compose("--count", "20", "--seed", "c");
  expect(ages().map((age, place) => age === before[place])).toEqual([false, ...whole.map(() => true)]);

  const unbroken = workplace();
  mkdirSync(unbroken.cache);
  writeFileSync(join(unbroken.cache, "previews-1"), "in the way");
  expect((await unbroken.compose("--count", "20", "--seed", "c")).stderr).toContain("cannot be saved for next time");
  expect(hashesOf(await stars())).toEqual(hashesOf(await unbroken.stars()));
});

test("it gives up on a script whose every picture is weak", async () => {
  const { file, compose } = workplace(VARIED_TOY.replace("hash.at(-1)", "0"));
  expect(await compose("--count", "10")).toMatchObject({ code: 1, stderr: expect.stringContaining("Only 0 of 10") });
  expect(existsSync(file)).toBe(false);
});

test("100 real tokens meet wide exactly, in every form and 98 palettes, also when one with no like is turned down", async () => {
  const pool = await Pool.open((await loadEdition(2)).shoal, "d");
  const candidates = await pool.shortlist(WIDE, 100, (_label, _total, work) => work({ tick() {} }));
  const quotas = setQuotas(WIDE, pool.expected(WIDE), 100);
  const missesOf = (tokens) =>
    WIDE.filter(
      ({ trait, value, percent }) => tokens.filter(({ traits }) => traits[trait] === value).length !== percent,
    );
  const chosen = chooseMany(candidates, quotas, [], 100);
  const traits = chosen.map(({ traits }) => traits);
  expect(missesOf(chosen)).toEqual([]);
  // A hundred as dealt have about 76 palettes.
  expect(["Form", "Palette"].map((trait) => new Set(traits.map((own) => own[trait])).size)).toEqual([15, 98]);

  const [failed, ...painted] = chosen;
  const kindOf = ({ traits }) => `${WIDE.map(({ trait, value }) => traits[trait] === value)}`;
  const left = candidates.filter((token) => !chosen.includes(token) && kindOf(token) !== kindOf(failed));
  const mended = chooseMany(left, quotas, [], 100, painted);
  expect([missesOf(mended), mended.filter((token) => !painted.includes(token)).length]).toEqual([[], 2]);
});
