import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { launchBrowser } from "../../../../curation/common/browser/launch.ts";
import { scratchFolder } from "../../../support/cli.ts";

let said = "";

beforeEach(() => {
  said = "";
  vi.spyOn(process, "getuid").mockReturnValue(1000);
  vi.spyOn(process.stderr, "write").mockImplementation((text) => {
    said += text;
    return true;
  });
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** A browser that dies at its start. Gives the function that tells, for each start, whether the sandbox was on. */
function standIn(script: string) {
  const folder = scratchFolder();
  const [path, log] = [join(folder, "browser"), join(folder, "starts")];
  writeFileSync(path, `#!/bin/sh\necho "$*" >> "${log}"\nexec >&2\n${script}`, { mode: 0o755 });
  vi.stubEnv("PUPPETEER_EXECUTABLE_PATH", path);
  return () =>
    readFileSync(log, "utf8")
      .trim()
      .split("\n")
      .map((flags) => !flags.includes("--no-sandbox"));
}

test.each([
  ["echo 'libnss3.so: cannot open shared object file'; exit 127", /exit code 127\. It said:\nlibnss3.so: cannot open/],
  [
    "echo '[1:ERROR:bus.cc] noise'; echo '[1:FATAL:a.cc:1] Out of sandbox memory'; seq 99; exit 1",
    /said:\nOut of sandbox memory$/,
  ],
  ["kill -SEGV $$", /it ended with SIGSEGV\.$/],
])("a failed start gives the browser's own reason, and keeps the sandbox: %s", async (script, reason) => {
  const sandboxed = standIn(script);
  await expect(launchBrowser()).rejects.toThrow(reason);
  expect([sandboxed(), said]).toEqual([[true], ""]);
});

test.each([
  "No usable sandbox! If you are on Ubuntu",
  "Failed to move to new namespace: PID namespaces supported",
  "The SUID sandbox helper binary was found, but is not configured",
])("after %j the browser is started without one, and that is said once", async (words) => {
  const sandboxed = standIn(`case "$*" in *--no-sandbox*) echo further;; *) echo '[1:FATAL:a.cc] ${words}';; esac`);
  await expect(launchBrowser()).rejects.toThrow(/further$/);
  await expect(launchBrowser()).rejects.toThrow(/further$/);
  expect(sandboxed()).toEqual([true, false, false]);
  expect(said.match(/runs without one/g)).toHaveLength(1);
});

test("a browser that the system cannot run is an error like any other", async () => {
  standIn("");
  writeFileSync(process.env.PUPPETEER_EXECUTABLE_PATH, "#!/no/such/shell\n");
  await expect(launchBrowser()).rejects.toThrow("the system cannot run it");
});
