// An artwork of its own format and title, from its folder to the chain and back.
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { HOSTILE_TITLE, initArtwork } from "../../../../support/artwork.ts";
import { readJson, usePracticeChain } from "../../../../support/chain.ts";
import { runShoal, scratchFolder } from "../../../../support/cli.ts";

const chain = usePracticeChain();
const setRatio = (text) => chain.engine.write("updateProjectAspectRatio", [chain.project, text]);

test("a wide artwork is sealed, sent, verified and listed, and is no script of any other folder", async () => {
  const settings = { title: HOSTILE_TITLE, aspect: "16:9", controls: false, wild: 0, set: { Size: "Monumental" } };
  const artwork = await initArtwork(join(scratchFolder(), "wide"), settings);
  const pass = async (...args) => {
    const ended = await artwork.shoal(args);
    expect(ended.code, ended.stdout + ended.stderr).toBe(0);
    return ended;
  };
  const onChain = (command, ...options) => pass("chain", command, ...chain.place(), ...options);
  const verify = async (...options) =>
    JSON.parse((await artwork.shoal(["chain", "verify", ...chain.place(), "--json", ...options])).stdout);
  await pass("compose", "--count", "2", "--seed", "wide");
  await pass("edition", "seal");
  const scriptId = readJson(artwork.root, "dist/editions.json")[0].sha256.slice(0, 8);
  const identity = { edition: 1, scriptId, artwork: HOSTILE_TITLE };

  const planned = await onChain("plan", "--curated", "--out", "plan");
  expect(planned.stdout).toContain(`${HOSTILE_TITLE}, edition 1, curated, 2 tokens`);
  expect(planned.stderr).not.toContain("Warning");
  expect(readJson(artwork.root, "plan/safe-1.json").meta.name).toContain(`${HOSTILE_TITLE} 1 of `);
  await onChain("send", "--curated", "--unlocked", "--out", "plan");
  expect((await chain.engine.read("projectScriptDetails", chain.project))[1]).toBe("1.77777778");
  await chain.shoal("buy", "--count", "2");

  await setRatio("1.78");
  const verified = await verify("--curated", "--pages", "1");
  expect(verified).toMatchObject({ passed: true, ...identity, warnings: [] });
  expect(verified.checks.map(({ result }) => result)).toEqual(["ok", "ok", "ok", "ok"]);
  const stars = readJson(artwork.root, "collection.json").picks;
  expect(JSON.parse((await onChain("tokens", "--json")).stdout)).toEqual(
    stars.map(({ hash }, number) => ({ hash, number, ...identity })),
  );

  // The ratio answers to the script on the chain, though another is named.
  await setRatio("0.8");
  expect((await verify("--bundle", "shoal-2")).checks[1]).toMatchObject({
    result: "FAILED",
    detail: 'The aspect ratio is "0.8", and should be 1.77777778.',
  });

  const outside = await chain.shoal("tokens");
  expect(outside.stderr).toContain("is no edition or draft that is here");
  expect(await runShoal(["traits", "--hashes", "-"], { input: outside.stdout })).toMatchObject({ code: 2, stdout: "" });
  const { checks } = JSON.parse((await chain.shoal("verify", "--json")).stdout);
  expect([checks[0].result, checks[1].result, checks[3].result]).toEqual(["FAILED", "not checked", "not checked"]);
  const replaced = await chain.shoal("send", "--unlocked", "--bundle", "edition-2");
  expect(replaced.stderr).toContain("is no edition or draft that is here, and this plan replaces it");

  expect(JSON.parse((await onChain("tokens", "--json")).stdout)[0]).toEqual({
    hash: stars[0].hash,
    number: 0,
    edition: 2,
  });
  expect((await onChain("plan", "--curated", "--out", "plan")).stderr).toContain(
    "is Shoal's edition 2, and this plan replaces it. To keep it, add --bundle shoal-2.",
  );

  const practice = artwork.start(["chain", "local", "--json"]);
  onTestFinished(async () => {
    practice.child.kill("SIGINT");
    await practice.ended;
  });
  await expect.poll(() => practice.output.stdout, { timeout: 60_000 }).toContain("\n");
  const { rpc, core } = JSON.parse(practice.output.stdout);
  const listed = await pass("chain", "tokens", "--rpc", rpc, "--core", core, "--project", "1");
  expect(listed.stderr).toContain(`project 1, ${JSON.stringify(HOSTILE_TITLE)}, of the core`);
}, 300_000);
