// Builds dist/, and reports what the script is, weighs and costs.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "jsonc-parser";
import { SCHEMA_FILE } from "./artwork/artwork.ts";
import { ARTWORK_PAGE, printPage } from "./artwork/page.ts";
import { printSchema } from "./artwork/schema.ts";
import { prepareArtwork } from "./artwork/source.ts";
import { tryTruth } from "./artwork/truth.ts";
import { describeUpdate } from "./artwork/update.ts";
import { keepDraft, tellPage } from "./drafts.ts";
import { packFxhash } from "./fxhash.ts";
import { builtFile, type Home } from "./home.ts";
import { chainFaults, describeSize } from "./limits.ts";
import { digestOrigin, isFresh, printRecord, RECORD, readFrom } from "./record.ts";
import { identifyCode, numberBuild, readRegister, sha256Of } from "./register.ts";
import { replaceFile } from "./replace.ts";
import { buildScript } from "./script.ts";

const figure = (value: number): string => Math.round(value).toLocaleString("en-US");

/** @param ifStale leaves a build that is fresh, as it is when several commands asked for one at once */
export const release = async (home: Home, ifStale: boolean = false): Promise<void> => {
  if (ifStale && isFresh(home)) return;
  const { root, shoal } = home;
  // Taken first, so that a file which is saved during the build leaves it stale.
  const sources = home.readSources?.();
  const origin = digestOrigin(home, sources);
  const register = readRegister(root);
  const prepared = sources && prepareArtwork(sources);
  const built = await buildScript(shoal, { standIns: prepared?.standIns });
  const code = numberBuild(built.code, register);
  const before = { origin: parse(readFrom(home, RECORD)) ?? {}, code: readFrom(home, builtFile(home)) };
  // A seal, or a new statement, leaves the script that has been tried already.
  const isTried = ifStale && code === before.code;
  const warnings = prepared && !isTried ? tryTruth(code, prepared.artwork) : [];
  for (const [folder, bytes] of prepared ? [] : [...built.bytesByFolder].sort()) {
    console.log(`${figure(bytes).padStart(7)}  ${folder}`);
  }
  console.log(describeSize(code.length));

  const faults = chainFaults(code);
  if (faults.length) throw new Error(`The script was not written: ${faults.join("; ")}.`);
  const { edition, draft } = identifyCode(code, register);
  mkdirSync(join(root, "dist"), { recursive: true });
  if (before.code) keepDraft(root, before.code);
  keepDraft(root, code);
  if (prepared) {
    const page = readFileSync(join(shoal, "index.html"), "utf8");
    replaceFile(join(root, ARTWORK_PAGE), printPage(page, prepared.artwork, register, draft));
    replaceFile(join(root, SCHEMA_FILE), printSchema(prepared.tables.palettes));
    warnings.push(describeUpdate(before, { origin, code }, register) ?? "");
  } else {
    tellPage(root, draft);
    replaceFile(join(root, "dist/fxhash.zip"), packFxhash(root, code));
  }
  replaceFile(join(root, builtFile(home)), code);
  replaceFile(join(root, RECORD), printRecord(origin, code));
  for (const warning of warnings.filter(Boolean)) console.error(`Warning: ${warning}`);
  console.log(`${draft ? `Draft ${draft}, not a sealed edition` : `Edition ${edition}`}. SHA-256 ${sha256Of(code)}`);
};
