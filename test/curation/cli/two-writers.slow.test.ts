// Two commands on one collection, source or folder, each in a process of its own.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readCollection } from "../../../curation/common/collection/store.ts";
import { withFolder } from "../../../curation/common/core/lock.ts";
import { copyCheckout } from "../../support/checkout.ts";
import { runShoal, scratchFolder, startShoal } from "../../support/cli.ts";
import { toyHash, writeToyScript } from "../../support/toy-script.ts";
import { VARIED_TOY } from "../../support/varied-toy.ts";
import { MIXABLE_ART } from "../curate/mix/mixable-art.ts";

const PATIENCE = { timeout: 60_000, interval: 5 };
const codesOf = (ends) => ends.map(({ code, stderr }) => code && stderr);

test("two of compose leave one release, which both print", async () => {
  const folder = scratchFolder();
  const file = join(folder, "collection.json");
  const files = ["--collection", file, "--bundle", writeToyScript(folder, VARIED_TOY)];
  const ends = await Promise.all(
    ["a", "b"].map((seed) => runShoal(["compose", "--count", "2", "--seed", seed, ...files])),
  );
  expect(codesOf(ends)).toEqual([0, 0]);
  const starred = (await readCollection(file)).picks.map(({ hash }) => hash).sort();
  expect(ends.map(({ stdout }) => stdout.match(/0x\w{64}/g).sort())).toEqual([starred, starred]);
});

test("two of gallery leave one whole site", async () => {
  const folder = scratchFolder();
  const site = join(folder, "site");
  const options = ["--tile", "60", "--out", site, "--bundle", writeToyScript(folder)];
  const ends = await Promise.all(
    ["a", "b"].map((seed) => runShoal(["gallery", "--count", "6", "--seed", seed, ...options])),
  );
  expect(codesOf(ends)).toEqual([0, 0]);
  const listed = readFileSync(join(site, "shoal/catalogue.js"), "utf8")
    .match(/0x\w{64}/g)
    .sort();
  const hashesIn = (part) => readdirSync(join(site, part)).map((name) => name.split(".")[0]);
  expect([hashesIn("thumbnails"), hashesIn("tokens")]).toEqual([listed, listed]);
});

test("two of mix each report the draft of their own share, and leave the source and the collection alike", async () => {
  const { root, shoal, builtId, writeMain } = copyCheckout(scratchFolder());
  writeMain(MIXABLE_ART);
  const tones = ["Dark", "Light"];
  const ends = await Promise.all(tones.map((tone) => shoal(["mix", "--share", `Tone=${tone}:100`])));
  expect(codesOf(ends)).toEqual([0, 0]);
  const drafts = ends.map(({ stderr }) => /The build is draft (\w+)/.exec(stderr)[1]);
  const dealtBy = async (id) => (await shoal(["traits", "--count", "9", "--csv", "--bundle", `draft-${id}`])).stdout;
  const dealt = await Promise.all(drafts.map(dealtBy));
  expect(dealt.map((list) => [...new Set(list.match(/Dark|Light/g))])).toEqual([["Dark"], ["Light"]]);
  const { mixShares } = await readCollection(join(root, "curation/collection.json"));
  expect(mixShares.map(({ value }) => value)).toEqual([tones[drafts.indexOf(builtId())]]);
});

function render(folder: string, out: string) {
  return startShoal(["render", toyHash("00"), "--width", "40", "--out", out, "--bundle", writeToyScript(folder)]);
}

test("render says whom it waits for, and writes only when that one is done", async () => {
  const [folder, out] = [scratchFolder(), scratchFolder()];
  const { ended } = await withFolder(out, async () => {
    const waiting = render(folder, out);
    await vi.waitUntil(() => waiting.output.stderr.includes(`process ${process.pid}, is working on ${out}`), PATIENCE);
    expect(readdirSync(out).filter((name) => !name.endsWith(".lock"))).toEqual([]);
    return waiting;
  });
  expect([(await ended).code, readdirSync(out)]).toEqual([0, [`${toyHash("00")}.png`]]);
});

test.each(["SIGINT", "SIGKILL"] as const)("after %s the next writer goes on, and no lock is left", async (signal) => {
  const [folder, out] = [scratchFolder(), scratchFolder()];
  const { child, ended } = render(folder, out);
  await vi.waitUntil(() => existsSync(join(out, ".shoal.holder.lock")), PATIENCE).finally(() => child.kill(signal));
  await ended;
  expect(readdirSync(out)).toHaveLength(signal === "SIGKILL" ? 2 : 0);
  await withFolder(out, async () => {}, { briefly: true });
  expect(readdirSync(out)).toEqual([]);
});
