import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../../curation/common/core/files.ts";
import { duration } from "../../../curation/common/core/progress.ts";
import { runShoal, scratchFolder, startShoal } from "../../support/cli.ts";
import { toyHash, toyScript, writeToyScript } from "../../support/toy-script.ts";

test.each([
  [["traits", "0x12"], "too short by 62 digits"],
  [["traits", "--count", "1.5"], "--count takes a whole number from 1 to 1,000,000"],
  [["traits", "--colour"], "unknown option"],
])("bad input exits with 2 and no stack trace: %j", async (args, message) => {
  const { code, stdout, stderr } = await runShoal(args);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("a failure exits with 1", async () => {
  const bundle = writeToyScript(scratchFolder(), `${toyScript()} shoal.traits = () => { throw Error("broken"); };`);
  expect(await runShoal(["traits", toyHash("0"), "--bundle", bundle])).toEqual({
    code: 1,
    stdout: "",
    stderr: "error: broken\n",
  });
});

test.each(["--csv", "--json"])("output that a file cannot take whole is a failure: %s", (format) => {
  const cwd = scratchFolder();
  const args = ["traits", "--count", "20000", "--seed", "a", "--bundle", writeToyScript(cwd), format];
  // The limit lies within the one write, as a disk's end does.
  const limited = ['ulimit -f 1000; exec "$@" >out', "sh", process.execPath, join(PACKAGE_ROOT, "curation/bin.mjs")];
  const { status, stderr } = spawnSync("sh", ["-c", ...limited, ...args], { cwd, encoding: "utf8" });
  expect(status).toBe(1);
  expect(stderr).toContain("error: Cannot write all of standard output: the file is larger than this system allows.");
});

test.each([
  [["traits", toyHash("0")], 0],
  [["check", toyHash("0"), "--only", "nudged"], 1],
])("a closed pipe is quiet, and makes no pass of an unfinished check: %j", async (args, code) => {
  const { child, ended } = startShoal([...args, "--bundle", writeToyScript(scratchFolder())]);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code, stderr: "" });
});

test("durations read as people say them", () => {
  expect([200, 59_500, 125_000, 3_900_000].map(duration)).toEqual(["1 s", "1 min 0 s", "2 min 5 s", "1 h 5 min"]);
});
