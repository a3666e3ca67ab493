// Chooses the driver that a command paints with: the machine's own once it has passed the device test, or else software.
// The test takes as long as many prints, so only a job that would win that time back sets it off.

import { readRegister } from "../../../build/register.ts";
import { type Driver, DriverChanged, DriverError, SOFTWARE } from "../browser/driver.ts";
import { findBrowser } from "../browser/find.ts";
import { PACKAGE_ROOT } from "../core/files.ts";
import { note, type Track, warn, withProgress } from "../core/progress.ts";
import { isFirstEdition } from "../script/abilities.ts";
import { loadShoalEdition, type Script } from "../script/script.ts";
import { alwaysTestsDriver } from "./option.ts";
import { keepVerdict, readVerdict, type Verdict, verdictFile } from "./verdicts.ts";

export interface DriverWish {
  /** Whether the machine's own driver may paint. */
  ownDriver?: boolean;
  track?: Track;
}

/** How much is to be painted. */
export interface Workload {
  pictures: number;
  /** In each, where that may be more than `LEAST_PIXELS`. */
  pixels?: number;
}

interface Choice {
  driver: Driver;
  /** Why it is software, where the machine's own was wanted. */
  reason?: string;
}

/** A smaller picture gains as much, since its shapes cost the same. */
const LEAST_PIXELS = 1_000_000;
/** Painting these with Mesa, and not with software WebGL, saves about the time that the test takes. */
const PIXELS_THAT_REPAY = 300_000_000;

/** A command may paint in several steps, and says each thing once. */
const said = new Set<string>();
/** Those that have given up in this process. */
const failed = new Set<string | undefined>();

/**
 * Runs `work` with one driver for all of `scripts`. If the machine's own gives up, `work` is run again from its start
 * with software WebGL. So it must be safe to repeat, and no file is painted by two.
 */
export async function withDriver<Result>(
  scripts: Script[],
  wish: DriverWish & Workload,
  work: (driver: Driver) => Promise<Result>,
): Promise<Result> {
  if (!wish.ownDriver) return work(announce({ driver: SOFTWARE }));
  for (let isStale = false; ; isStale = true) {
    const driver = announce(await choose(scripts, isStale, wish));
    try {
      return await work(driver);
    } catch (error) {
      if (driver === SOFTWARE || !(error instanceof DriverError)) throw error;
      if (isStale || !(error instanceof DriverChanged)) failed.add(driver.name);
      warn(`${error.message} What is not finished is painted again.`);
    }
  }
}

function announce({ driver, reason }: Choice): Driver {
  const words = `Painting with ${driver.name ?? "software WebGL"}${reason ? `: ${reason}` : ""}.`;
  if (!said.has(words)) note(words);
  said.add(words);
  return driver;
}

const softwareSince = (reason: string): Choice => ({ driver: SOFTWARE, reason });

function isWorthTesting({ pictures, pixels = 0 }: Workload): boolean {
  return alwaysTestsDriver() || pictures * Math.max(pixels, LEAST_PIXELS) >= PIXELS_THAT_REPAY;
}

/**
 * A draft goes by the verdict on Shoal's newest edition, or each save would cost a test. That has every shader, and
 * an artwork's own edition may lack one that its draft has.
 */
async function scriptsToTest(scripts: Script[]): Promise<Script[]> {
  const sealed = scripts.filter(({ draft }) => !draft);
  if (sealed.length < scripts.length) sealed.push(await loadShoalEdition(readRegister(PACKAGE_ROOT).length));
  return [...new Map(sealed.map((script) => [script.sha256, script])).values()];
}

async function choose(scripts: Script[], isStale: boolean, wish: DriverWish & Workload): Promise<Choice> {
  if (scripts.some(({ shoal }) => isFirstEdition(shoal))) return softwareSince("edition 1 has no device test");
  const found = await findBrowser();
  if (found.isPackaged) return softwareSince("the packaged browser has no other. An installed Chrome may be faster");
  let chosen = SOFTWARE;
  for (const script of await scriptsToTest(scripts)) {
    const file = await verdictFile(found.path, script.sha256);
    const kept = await readVerdict(file);
    const isTrusted = kept && (!isStale || failed.has(kept.driver?.name));
    if (!isTrusted && !isWorthTesting(wish))
      return softwareSince("for so small a job, testing the machine's own driver would take longer");
    const { driver, fault } = isTrusted ? kept : await test(script, file, wish.track ?? withProgress);
    if (!driver) return softwareSince("this machine has no driver of its own");
    if (fault)
      return softwareSince(`${driver.name} failed the device test (${fault}). Delete ${file} to test it again`);
    if (failed.has(driver.name)) return softwareSince(`${driver.name} gave up`);
    chosen = driver;
  }
  return { driver: chosen };
}

async function test(script: Script, file: string, track: Track): Promise<Verdict> {
  const { findFault, findOwnDriver } = await import("./trial.ts");
  const driver = await findOwnDriver(await findBrowser());
  if (driver) note(`${driver.name} takes the device test first, and the result is saved. --software skips this.`);
  const verdict = { driver, fault: driver && (await findFault(driver, script, track)) };
  await keepVerdict(file, verdict);
  return verdict;
}
