import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { longestLine } from "../../build/limits.ts";
import { buildScript } from "../../build/script.ts";
import { scratchFolder } from "../support/cli.ts";

describe("a build", () => {
  function project(source) {
    const root = scratchFolder();
    mkdirSync(join(root, "src"));
    writeFileSync(join(root, "src/main.ts"), source);
    return root;
  }
  const resultOf = (code) => JSON.parse(runInNewContext(`${code}\n;JSON.stringify(result)`));

  test("shortens a private property, and none that is read as text or by the language", async () => {
    const { code } = await buildScript(
      project(`interface Own { privately: number; Form: string; 4: string; result: 1; quoted: 1; keyed: 1; flags: 1 }
        const own: Own = { privately: Date.now(), Form: "Halo", 4: "four", result: 1, quoted: 1, keyed: 1, flags: 1 };
        const table: Record<string, number> = { keyed: 2 };
        (globalThis as Record<string, unknown>).result = [own, "quoted" in own, table, /a/g.flags];`),
    );
    expect(code).not.toContain("privately");
    expect(resultOf(code)).toMatchObject([{ Form: "Halo", 4: "four" }, true, { keyed: 2 }, "g"]);
  });

  test("has no line that ABX would refuse, even with one very long string", async () => {
    const seeds = "abc".repeat(20_000);
    const { code } = await buildScript(project(`globalThis.result = "${seeds}";`));
    expect(longestLine(code)).toBeLessThan(22_000);
    expect(resultOf(code)).toBe(seeds);
  });

  test.each([true, false])("names the file and line of a fault (quick: %s)", async (quick) => {
    await expect(buildScript(project("\nlet = ;"), { quick })).rejects.toThrow("src/main.ts:2:");
  });
});
