import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { HASHES, standIn } from "../../../support/stand-in.ts";
import { writeToyScript } from "../../../support/toy-script.ts";

function check(code, ...options) {
  const folder = scratchFolder();
  const noEngines = { SHOAL_FIREFOX: `${folder}/firefox`, SHOAL_JSC: `${folder}/jsc` };
  return runShoal(["check", "--bundle", writeToyScript(folder, code), ...HASHES, ...options], { env: noEngines });
}

test("a sound script passes every check that can be made, and the others say so", async () => {
  const { code, stdout } = await check(standIn());
  expect(stdout).toContain(`SHA-256  ${createHash("sha256").update(standIn()).digest("hex")}\n`);
  expect(stdout.match(/^not checked +\w+/gm).map((line) => line.split(/ +/).pop())).toEqual([
    "zip",
    "abxprint",
    "firefox",
    "jsc",
  ]);
  expect(stdout).toContain("18 passed, 0 failed, 4 not checked.");
  expect(code).toBe(0);
});

test("a failure exits with 1, and does not stop the later checks", async () => {
  const { code, stdout } = await check(standIn("Left", "<!--"), "--only", "nudged, Size", "--json");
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
  const { code, stdout } = await check(standIn(), "--only", "firefox", "--json");
  expect([code, JSON.parse(stdout).passed]).toEqual([1, false]);
});

test.each([
  [["--only", "speed"], 'There is no check "speed". Choose from: size, abxtext, zip,'],
  [["--zip", "nowhere.zip"], "Cannot read nowhere.zip"],
])("%s is refused before any check", async (options, words) => {
  expect(await check(standIn(), ...options)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});
