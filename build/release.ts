// Builds dist/, and reports what the script is, weighs and costs.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { keepDraft, tellPage } from "./drafts.ts";
import { packFxhash } from "./fxhash.ts";
import { chainFaults, describeSize } from "./limits.ts";
import { BUILT, digestSource, isFresh, printRecord, RECORD } from "./record.ts";
import { identifyCode, numberBuild, readRegister, sha256Of } from "./register.ts";
import { replaceFile } from "./replace.ts";
import { buildScript } from "./script.ts";

const figure = (value: number): string => Math.round(value).toLocaleString("en-US");

/** @param ifStale leaves a build that is fresh, as it is when several commands asked for one at once */
export const release = async (root: string, ifStale: boolean = false): Promise<void> => {
  if (ifStale && isFresh(root)) return;
  // Taken first, so that a file which is saved during the build leaves it stale.
  const source = digestSource(root);
  const register = readRegister(root);
  const built = await buildScript(root);
  const code = numberBuild(built.code, register);
  for (const [folder, bytes] of [...built.bytesByFolder].sort()) console.log(`${figure(bytes).padStart(7)}  ${folder}`);
  console.log(describeSize(code.length));

  const faults = chainFaults(code);
  if (faults.length) throw new Error(`The script was not written: ${faults.join("; ")}.`);
  const { edition, draft } = identifyCode(code, register);
  const path = join(root, BUILT);
  if (existsSync(path)) keepDraft(root, readFileSync(path, "utf8"));
  keepDraft(root, code);
  tellPage(root, draft);
  replaceFile(path, code);
  replaceFile(join(root, "dist/fxhash.zip"), packFxhash(root, code));
  replaceFile(join(root, RECORD), printRecord(source, code));
  console.log(`${draft ? `Draft ${draft}, not a sealed edition` : `Edition ${edition}`}. SHA-256 ${sha256Of(code)}`);
};
