// What the device test said of this machine's driver, kept so that it is not asked at each command.
import { createHash } from "node:crypto";
import { mkdir, readFile, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { array, type InferOutput, object, optional, parse, string } from "valibot";
import { cacheFolder } from "../core/cache.ts";
import { messageOf } from "../core/errors.ts";
import { writeWhole } from "../core/files.ts";
import { warn } from "../core/progress.ts";

const VERDICT = object({
  /** None where the machine has no driver of its own. */
  driver: optional(object({ name: string(), flags: array(string()) })),
  /** None where it passed. */
  fault: optional(string()),
});

export type Verdict = InferOutput<typeof VERDICT>;

const DAY_MS = 86_400_000;
/** A driver may be updated under the same name. Looking for one takes only a moment. */
const KEPT_DAYS = { tested: 30, none: 1 };

/** One file for each script and each version of a browser. */
export async function verdictFile(browser: string, sha256: string): Promise<string> {
  const { size, mtimeMs } = await stat(browser);
  const key = createHash("sha256").update(JSON.stringify([browser, size, mtimeMs, sha256]));
  return join(cacheFolder(), "drivers-1", `${key.digest("hex").slice(0, 16)}.json`);
}

/** A file that is missing, damaged or old is as none. */
export async function readVerdict(file: string): Promise<Verdict | undefined> {
  try {
    const verdict = parse(VERDICT, JSON.parse(await readFile(file, "utf8")));
    const days = (Date.now() - (await stat(file)).mtimeMs) / DAY_MS;
    return days < KEPT_DAYS[verdict.driver ? "tested" : "none"] ? verdict : undefined;
  } catch {
    return undefined;
  }
}

export async function keepVerdict(file: string, verdict: Verdict): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeWhole(file, `${JSON.stringify(verdict, null, 2)}\n`);
  } catch (error) {
    warn(
      `the result of the driver's test cannot be saved for next time (${messageOf(error)}). SHOAL_CACHE names another folder.`,
    );
  }
}
