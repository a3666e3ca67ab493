// Projects that hold a released script which is not the present one, and `chain script`.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sha256Of } from "../../../../../build/register.ts";
import { curated, usePracticeChain } from "../../../../support/chain.ts";
import { runShoal, scratchFolder } from "../../../../support/cli.ts";
import { FIRST_REVISION, SECOND_REVISION, ZERO_TOKEN } from "../../../../support/released.ts";

const chain = usePracticeChain();
const EARLIER = /an earlier revision of edition 2.* known faults: .*zero byte/;
const ended = (code, words) => ({ code, stderr: expect.stringMatching(words) });
const chunksOf = ({ transactions }) => transactions.filter((step) => /Script$/.test(step.function));
const upload = async (bundle) =>
  expect(await chain.shoal("send", "--unlocked", "--bundle", bundle)).toMatchObject({ code: 0 });

/** As a release did that knew nothing of the fault. */
async function seedZeroToken() {
  const { options } = curated(1, "release", [ZERO_TOKEN, ...curated(1, "more").tokens]);
  const plan = await chain.plan(...options);
  await chain.sendAll(plan.transactions.filter(({ description }) => !description.includes("chunk")));
  return { options, plan };
}

test.each([
  ["first", FIRST_REVISION],
  ["second", SECOND_REVISION],
])("the %s revision stays in a curated release that it shows rightly, until that is asked", async (_name, bundle) => {
  const { options } = curated(2);
  await upload(bundle);
  const plan = await chain.plan(...options);
  expect([chunksOf(plan), plan.stderr]).toEqual([[], expect.stringMatching(EARLIER)]);
  await chain.sendAll(plan.transactions);
  await chain.shoal("buy");
  expect(await chain.shoal("verify", ...options)).toMatchObject({
    ...ended(0, EARLIER),
    stdout: expect.stringMatching(/pages +ok.*\n\n.*approved, with an earlier revision of its script\./),
  });
  const { sha256, held } = JSON.parse((await chain.shoal("verify", ...options, "--pages", "0", "--json")).stdout);
  expect([held, sha256 === held]).toEqual([sha256Of(readFileSync(bundle, "utf8")), false]);
  expect(await chain.shoal("tokens")).toMatchObject({
    ...ended(0, EARLIER),
    stdout: expect.stringContaining("edition-2"),
  });

  expect(await chain.shoal("verify", ...options, "--replace", "--pages", "0")).toMatchObject({ code: 1 });
  const asked = await chain.plan(...options, "--replace");
  expect(asked.stderr).not.toContain("changes every picture");
  await chain.sendAll(asked.transactions);
  expect(await chain.shoal("verify", ...options, "--pages", "0")).toMatchObject({ code: 0, stderr: "" });
  expect((await chain.plan(...options, "--bundle", bundle)).stderr).toContain("their pages are broken while");
});

test("it fails an open release and is replaced, unless that is sold out with no such hash", async () => {
  await upload(FIRST_REVISION);
  for (const [options, verdict] of [
    [[], "NOT what was approved"],
    [["--bundle", FIRST_REVISION], "can show a WRONG picture"],
  ]) {
    expect(await chain.shoal("verify", ...options)).toMatchObject({
      ...ended(1, /earlier revision.*The release is open/),
      stdout: expect.stringContaining(verdict),
    });
  }
  expect(chunksOf(await chain.plan())).toHaveLength(4);
  await chain.sendAll((await chain.plan(...curated(1).options)).transactions);
  await chain.shoal("buy");
  await chain.shoal("send", "--unlocked", "--open");
  expect(await chain.shoal("verify", "--pages", "0")).toMatchObject(ended(0, EARLIER));
});

test("it fails for a chosen hash that starts with a zero byte, whose page is right once it is replaced", async () => {
  await upload(SECOND_REVISION);
  const { options, plan } = await seedZeroToken();
  expect([chunksOf(plan).length, plan.stderr]).toEqual([4, expect.stringContaining("token #1, 0x00e790af")]);
  await chain.shoal("buy", "--count", "3");
  expect(await chain.shoal("verify", ...options, "--pages", "1")).toMatchObject({
    ...ended(1, EARLIER),
    stdout: expect.stringMatching(/pages +FAILED +Token #1: /),
  });
  expect(await chain.shoal("tokens")).toMatchObject(ended(0, /For #1, the chain's own page shows another picture/));
  await chain.shoal("send", "--unlocked", ...options);
  expect(await chain.shoal("verify", ...options)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("3 of 3 minted"),
  });
});

test("edition 1 is warned of in an open release, and refused such a token in a curated one", async () => {
  await upload("edition-1");
  const first = ["--bundle", "edition-1"];
  const open = /Warning: .*edition 1.*The release is open.*cannot be fixed/;
  expect(await chain.shoal("verify", ...first)).toMatchObject(ended(0, open));
  expect((await chain.plan(...first)).stderr).toMatch(open);
  expect((await chain.plan()).stderr).toContain("this plan replaces it. To keep it, add --bundle edition-1.");
  const { options } = await seedZeroToken();
  expect(await chain.shoal("plan", "--out", scratchFolder(), ...first, ...options)).toMatchObject(
    ended(2, /#1, 0x00e790af/),
  );
  expect(await chain.shoal("verify", ...first, ...options)).toMatchObject(ended(1, /#1, 0x00e790af/));
});

test("chain script saves the bytes for --bundle, runs nothing, and replaces no other file", async () => {
  const out = join(scratchFolder(), "held.js");
  const save = (...options) => chain.shoal("script", "--out", out, ...options);
  expect(await save()).toMatchObject(ended(2, /holds no script/));
  const stranger = 'const shoal = "é魚"; for (;;);';
  await chain.engine.write("addProjectScript", [chain.project, stranger]);
  expect(await save()).toMatchObject(ended(0, /only if you trust/));
  expect(readFileSync(out, "utf8")).toBe(stranger);

  await upload(FIRST_REVISION);
  writeFileSync(out, "my notes");
  expect([await save(), readFileSync(out, "utf8")]).toMatchObject([ended(2, /--force/), "my notes"]);
  expect((await save("--force")).stdout).toMatch(EARLIER);
  expect([readFileSync(out).equals(readFileSync(FIRST_REVISION)), (await save()).code]).toEqual([true, 0]);
  expect(await runShoal(["traits", ZERO_TOKEN.hash, "--bundle", out])).toMatchObject({ code: 0 });
});
