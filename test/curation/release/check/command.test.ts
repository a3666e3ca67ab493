import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { runHere } from "../../../support/in-process.ts";
import { checkScript, HASHES, standIn } from "../../../support/stand-in.ts";
import { writeToyScript } from "../../../support/toy-script.ts";

function check(run, code, ...options) {
  const folder = scratchFolder();
  const noEngines = { SHOAL_FIREFOX: `${folder}/firefox`, SHOAL_JSC: `${folder}/jsc` };
  return run(["check", "--bundle", writeToyScript(folder, code), ...HASHES, ...options], { env: noEngines });
}

test("a failure exits with 1, and does not stop the later checks", async () => {
  const { code, stdout } = await check(runShoal, standIn("Left", "<!--"), "--only", "nudged, Size", "--json");
  expect(JSON.parse(stdout)).toMatchObject({
    passed: false,
    checks: [
      { id: "size", result: "failed" },
      { id: "nudged", result: "passed" },
    ],
  });
  expect(code).toBe(1);
});

test("a run in which nothing could be checked is no pass", async () => {
  const { code, stdout } = await check(runHere, standIn(), "--only", "firefox", "--json");
  expect([code, JSON.parse(stdout).passed]).toEqual([1, false]);
});

test.each([
  [["--only", "speed"], 'There is no check "speed". Choose from: size, abxtext, zip,'],
  [["--zip", "nowhere.zip"], "Cannot read nowhere.zip"],
])("%s is refused before any check", async (options, words) => {
  expect(await check(runHere, standIn(), ...options)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});

test.each([
  ["test.html", ["--bundle", "edition-1"], "edition 1 does neither"],
  ["test.html", ["--only", "size"], "cannot be used with"],
  ["test.html", ["--count", "25"], "at most 24 tokens"],
  [HASHES[0], [], "the name of an HTML file"],
])("--devices %s %j is refused, and writes nothing", async (name, options, words) => {
  const file = join(scratchFolder(), name);
  const { code, stderr } = await runHere(["check", "--devices", file, ...options]);
  expect([code, stderr, existsSync(file)]).toEqual([2, expect.stringContaining(words), false]);
});

test("size passes a script of any size, and counts its chunks", async () => {
  expect(await checkScript("size", standIn().padEnd(24_510))).toMatch(/^passed: 24,510 bytes in 1 chunk:/);
  expect(await checkScript("size", standIn().padEnd(49_021))).toMatch(/^passed: 49,021 bytes in 3 chunks:/);
});
