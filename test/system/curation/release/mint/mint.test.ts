// The rehearsal, on a real local chain. It needs the chain packages: `shoal mint` prints how to install them.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { countChunks } from "../../../../../build/limits.ts";
import { identityOf } from "../../../../../curation/common/script/identity.ts";
import { loadScript } from "../../../../../curation/common/script/script.ts";
import { mintableToken } from "../../../../../curation/common/tokens/mintable.ts";
import { pictureFault } from "../../../../../curation/release/check/pictures.ts";
import { withAnvil } from "../../../../../curation/release/local/anvil.ts";
import { findChainPackages } from "../../../../../curation/release/local/packages.ts";
import { runShoal, scratchFolder, startShoal } from "../../../../support/cli.ts";
import { fullSize, painting, standIn } from "../../../../support/stand-in.ts";
import { writeToyScript } from "../../../../support/toy-script.ts";

/** Resolves when the chain that printed its address in `log` no longer listens there. */
function chainIsGone(log) {
  const port = Number(/chain on 127\.0\.0\.1:(\d+)/.exec(log)[1]);
  const knock = () => {
    const socket = connect(port, "127.0.0.1");
    return once(socket, "connect").then(
      () => void socket.destroy(),
      ({ code }) => code,
    );
  };
  return expect.poll(knock, { timeout: 10_000 }).toBe("ECONNREFUSED");
}

test("rehearses the built script, and leaves files that the other commands read", async () => {
  const out = scratchFolder();
  const { code, stdout, stderr } = await runShoal(["mint", "--count", "2", "--gwei", "2.5", "--out", out, "--json"]);
  expect(code, stdout + stderr).toBe(0);
  await chainIsGone(stderr);

  const script = await loadScript();
  const { passed, uploads, tokens } = JSON.parse(stdout);
  expect([passed, uploads.plain.identical, uploads.compressed.identical]).toEqual([true, true, true]);
  // Stored code costs 200 gas a byte.
  expect(uploads.plain.gas).toBeGreaterThan(200 * script.code.length);
  expect(uploads.compressed.gas).toBeLessThan(uploads.plain.gas);
  expect(tokens.map(({ id, gas, eth }) => [id, gas, eth])[0]).toEqual([0, 166_118, 0.000415295]);

  const pairs = tokens.flatMap(({ hash }) => [`${hash}.html`, `${hash}.png`]);
  expect(readdirSync(out).sort()).toEqual(
    [...pairs, "calls.json", "chunks", "hashes.txt", "report.json", "sheet.png"].sort(),
  );
  const fewest = countChunks(script.code.length);
  const chunks = Array.from({ length: fewest }, (_, at) =>
    readFileSync(join(out, `chunks/plain-${at + 1}.txt`), "utf8"),
  );
  expect([uploads.plain.chunks, chunks.join("") === script.code]).toEqual([fewest, true]);
  for (const { hash } of tokens) {
    const html = readFileSync(join(out, `${hash}.html`), "utf8");
    expect(html).toContain(`"hash":"${hash}"`);
    expect(html).toContain(`<script>${script.code}</script>`);
  }
  const listed = await runShoal(["traits", "--json", "--hashes", join(out, "hashes.txt")]);
  expect(JSON.parse(listed.stdout)).toEqual(
    tokens.map(({ hash, traits }, number) => ({ hash, number, ...identityOf(script), traits })),
  );
});

test("mints the chosen tokens in order from a compressed upload, and leaves the calls that did it", async () => {
  const out = scratchFolder();
  const chosen = [2, 0].map((index) => mintableToken("release", index));
  // The built script's compressed upload has just been found identical to its plain one.
  const bundle = writeToyScript(scratchFolder(), fullSize());
  const options = ["--curated", "--hashes", "-", "--compressed", "--bundle", bundle, "--out", out, "--json"];
  const { code, stdout, stderr } = await runShoal(["mint", ...options], { input: JSON.stringify(chosen) });
  expect(code, stdout + stderr).toBe(0);
  const { uploads, tokens } = JSON.parse(stdout);
  expect(tokens).toMatchObject(chosen.map((token) => ({ ...token, faults: [] })));
  const calls = JSON.parse(readFileSync(join(out, "calls.json"), "utf8"));
  expect(calls.map((call) => call.function)).toEqual([
    ...Array(uploads.compressed.chunks).fill("addProjectScriptCompressed"),
    "setHashSeedSetterContract",
    "toggleProjectUseAssignedHashSeed",
    "preSetHashSeed",
    "preSetHashSeed",
  ]);
  expect(calls.at(-1).arguments).toEqual(["<core>", "<project * 1000000 + 1>", chosen[1].hashSeed]);
  expect(calls.at(-1).gas).toBeCloseTo(47_100, -3);
});

test("fails a script whose page on chain shows another picture and traits, and keeps both pictures", async () => {
  const out = scratchFolder();
  const onChain = "if (location.protocol === 'data:') pen.fillStyle = 'red'";
  const faulty = painting(onChain).replace("$features = traits(hash)", '$features = { Side: "Up" }');
  const bundle = writeToyScript(out, fullSize(faulty));
  const { code, stdout } = await runShoal(["mint", "--count", "1", "--compressed", "--bundle", bundle, "--out", out]);
  expect(stdout).toContain("selling the compressed upload");
  expect(stdout).toMatch(/FAILED: the page reports other traits .*; the page's picture differs from the render/);
  expect(code).toBe(1);
  const hash = readFileSync(join(out, "hashes.txt"), "utf8").trim();
  const [page, render] = [".page.png", ".png"].map((suffix) => readFileSync(join(out, hash + suffix)));
  expect(pictureFault(page, render)).toBeDefined();
});

test("Ctrl-C stops the chain, and leaves no temporary file", async () => {
  const [folder, temporary] = [scratchFolder(), scratchFolder()];
  const options = ["--count", "1000", "--bundle", writeToyScript(folder, standIn())];
  const { child, output, ended } = startShoal(["mint", ...options], { env: { TMPDIR: temporary } });
  await expect.poll(() => output.stderr, { timeout: 60_000 }).toContain("Started a local chain");
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ code: 130, stdout: "", stderr: expect.not.stringContaining("error") });
  await chainIsGone(output.stderr);
  // The compiled tools are kept there on purpose.
  expect(readdirSync(temporary).filter((name) => /^shoal-(?!programs-)/.test(name))).toEqual([]);
});

test("an error stops the chain", async () => {
  let kept: string;
  const work = withAnvil(findChainPackages(), async ({ url, rpc }) => {
    kept = url;
    await rpc("no_such_method");
  });
  await expect(work).rejects.toThrow("Method not found");
  await chainIsGone(`chain on ${new URL(kept).host}`);
});
