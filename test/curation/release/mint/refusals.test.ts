// What `mint` does before it needs the chain. The rehearsal itself is in test/system/.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { claimFolder } from "../../../../curation/release/mint/folder.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { runHere } from "../../../support/in-process.ts";
import { standIn } from "../../../support/stand-in.ts";
import { writeToyScript } from "../../../support/toy-script.ts";

function mint(run, code, ...options) {
  const folder = scratchFolder();
  const env = { SHOAL_CHAIN: join(folder, "my $chain") };
  return run(["mint", "--bundle", writeToyScript(folder, code), ...options], { env });
}

test("without the chain packages it prints the line that installs them, with the folder as text", async () => {
  const { code, stderr } = await mint(runShoal, standIn());
  expect(stderr).toMatch(/^ {2}npm install --prefix '\S+my \$chain' .*@artblocks\/contracts@[\d.]+ .*solc@[\d.]+$/m);
  expect(code).toBe(1);
});

test.each([
  ["a script that would break its page", `${standIn()}"</script>"`, [], "cannot go on chain"],
  ["a list for an open mint", standIn(), ["--hashes", "list.txt"], "--hashes goes with --curated"],
  [
    "a price with a comma",
    standIn(),
    ["--gwei", "0,5"],
    '--gwei takes a number from 0 to 100000, such as 0.5, not "0,5"',
  ],
])("refuses %s", async (_, script, options, words) => {
  expect(await mint(runHere, script, ...options)).toMatchObject({ code: 2, stderr: expect.stringContaining(words) });
});

test("replaces an earlier rehearsal's files, and nobody else's", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "hashes.txt"), "my favourites");
  expect(() => claimFolder(folder)).toThrow("hashes.txt is not from a rehearsal");
  writeFileSync(join(folder, "report.json"), '{ "sales": 3 }');
  expect(() => claimFolder(folder)).toThrow("report.json is not from a rehearsal");
  expect(readFileSync(join(folder, "hashes.txt"), "utf8")).toBe("my favourites");
  writeFileSync(join(folder, "report.json"), '{ "coreVersion": "v3.2.4" }');
  expect(() => claimFolder(folder)).not.toThrow();
});
