import { mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { afterEach, expect, test, vi } from "vitest";
import { writeWhole } from "../../../../curation/common/core/files.ts";
import { withFolder } from "../../../../curation/common/core/lock.ts";
import { scratchFolder } from "../../../support/cli.ts";

afterEach(() => vi.useRealTimers());

test("holders take turns, whether or not their work fails, and leave nothing behind", async () => {
  const [folder, steps] = [scratchFolder(), []];
  const hold = (fails) =>
    withFolder(folder, async () => {
      steps.push("in");
      await setTimeout(30);
      steps.push("out");
      if (fails) throw new Error("no luck");
    });
  const ends = await Promise.allSettled([true, false, false].map(hold));
  expect(ends.map(({ status }) => status)).toEqual(["rejected", "fulfilled", "fulfilled"]);
  expect([steps.join(" "), readdirSync(folder)]).toEqual(["in out in out in out", []]);
});

test("one who cannot wait is told which process to wait for, though that has not touched its lock", async () => {
  const folder = scratchFolder();
  await withFolder(folder, async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const second = withFolder(folder, async () => "taken", { briefly: true });
    await setTimeout(50);
    vi.setSystemTime(Date.now() + 60_000);
    await expect(second).rejects.toThrow(`process ${process.pid}, is working on ${folder}. Nothing was changed.`);
  });
});

test("a holder that lost its lock writes no more, and reports no success", async () => {
  const folder = scratchFolder();
  const file = join(folder, "print");
  writeFileSync(file, "the other's");
  const work = async () => {
    rmSync(join(folder, ".shoal.holder.lock"));
    await writeWhole(file, "mine").catch(() => {});
  };
  await expect(withFolder(folder, work)).rejects.toThrow("Another program took over");
  expect(readFileSync(file, "utf8")).toBe("the other's");
});

test("of several who find a killed process's lock, one at a time takes it over", async () => {
  for (let round = 0; round < 12; round++) {
    const folder = scratchFolder();
    mkdirSync(join(folder, ".shoal.lock"));
    utimesSync(join(folder, ".shoal.lock"), 1, 1);
    // Each starts a turn or two of the event loop after the last.
    const hold = async (_, place) => {
      for (let turn = 0; turn < place * (1 + (round % 3)); turn++) await new Promise(setImmediate);
      await withFolder(folder, () => setTimeout(5));
    };
    await Promise.all(Array.from({ length: 5 }, hold));
    expect(readdirSync(folder)).toEqual([]);
  }
});
