import { existsSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { runShoal, scratchFolder, startShoal } from "../../../support/cli.ts";
import { readPng } from "../../../support/print.ts";
import { lightTokens } from "../../../support/tokens.ts";
import { writeToyScript } from "../../../support/toy-script.ts";

const hashes = lightTokens(3);

describe("shoal render", () => {
  it("renders a list, then only what is missing or cut short, and takes its own files as hashes", async () => {
    const out = join(scratchFolder(), "my prints");
    const paths = hashes.map((hash) => join(out, `${hash}.png`));
    const options = ["--width", "80", "--out", out, "--bundle", writeToyScript(scratchFolder())];
    const render = (list: string[]) => runShoal(["render", "--hashes", "-", ...options], { input: list.join("\n") });

    expect(await render(hashes.slice(0, 2))).toMatchObject({ code: 0, stdout: `${paths[0]}\n${paths[1]}\n` });
    const whole = readFileSync(paths[1]);
    const { ino } = statSync(paths[0]);
    truncateSync(paths[1], whole.length - 100);

    const { code, stdout, stderr } = await render(hashes);
    expect({ code, stdout }).toEqual({ code: 0, stdout: `${paths.join("\n")}\n` });
    expect(stderr).toMatch(/Keeping 1 file .*\nReplacing 1 file /);
    expect(statSync(paths[0]).ino).toBe(ino);
    expect(readFileSync(paths[1]).equals(whole)).toBe(true);
    expect(readPng(paths[2])).toMatchObject({ width: 80, height: 100 });
    expect(readdirSync(out).sort()).toEqual(paths.map((path) => basename(path)).sort());

    const forced = await runShoal(["render", paths[0], "--force", ...options]);
    expect(forced).toMatchObject({ code: 0, stdout: `${paths[0]}\n` });
    expect(statSync(paths[0]).ino).not.toBe(ino);
  });

  it("says which edition draws a hash alone, and takes a format by its file's ending", async () => {
    const out = scratchFolder();
    const { stdout, stderr } = await runShoal(["render", hashes[0], "--width", "80", "--format", "jpg", "--out", out]);
    expect(stdout).toBe(`${join(out, hashes[0])}.jpg\n`);
    expect(stderr).toMatch(/^Used Shoal, edition 2, for 1 hash with no script named\./m);
  });

  it("leaves the earlier file and no half-written one after Ctrl-C", async () => {
    const out = scratchFolder();
    const path = join(out, `${hashes[0]}.png`);
    writeFileSync(path, "an earlier print");
    const { child, ended } = startShoal(["render", hashes[0], "--width", "12000", "--out", out]);
    try {
      await vi.waitUntil(() => readdirSync(out).some((name) => name.endsWith(".part")), { timeout: 60_000 });
    } finally {
      child.kill("SIGINT");
    }
    expect((await ended).code).toBe(130);
    expect(readdirSync(out)).toEqual([basename(path)]);
    expect(readFileSync(path, "utf8")).toBe("an earlier print");
  });

  it("clears away what a killed run left of a file, once that file is made", async () => {
    const folder = scratchFolder();
    const drafts = () => readdirSync(folder).filter((name) => name.endsWith(".part"));
    const args = ["render", hashes[0], "--format", "plot", "--out", folder];
    const { child, ended } = startShoal(args);
    try {
      await vi.waitUntil(() => drafts().length > 0, { timeout: 60_000, interval: 5 });
    } finally {
      child.kill("SIGKILL");
    }
    await ended;
    expect(drafts()).toHaveLength(1);
    expect((await runShoal(args)).code).toBe(0);
    expect(readdirSync(folder)).toEqual([`${hashes[0]}.plot.svg`]);
  });

  it("refuses a size over the limit before it makes anything", async () => {
    const out = join(scratchFolder(), "out");
    const { code, stderr } = await runShoal(["render", hashes[0], "--size", "800x1000cm", "--out", out]);
    expect(code).toBe(2);
    expect(stderr).toMatch(/^error: 94,488 x 118,110 px is too large: the limit is 60,000 px/);
    expect(existsSync(out)).toBe(false);
  });
});
