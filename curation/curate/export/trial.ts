// The script that an export would give, tried before anything is written.
import { cp, writeFile } from "node:fs/promises";
import { dirname, join, relative } from "node:path";
import { REGISTER } from "../../../build/register.ts";
import { messageOf } from "../../common/core/errors.ts";
import { makeFolder, PACKAGE_ROOT } from "../../common/core/files.ts";
import { withScratch } from "../../common/core/scratch.ts";
import { tidyFault } from "../../common/script/build.ts";
import type { Script } from "../../common/script/script.ts";
import { buildSource } from "../mix/export.ts";

/** A quick build of the source, with these texts in place of the files at their paths. */
export function buildTrial(tables: Record<string, string>): Promise<Script> {
  return withScratch(async ({ folder }) => {
    makeFolder(join(folder, dirname(REGISTER)));
    await cp(join(PACKAGE_ROOT, REGISTER), join(folder, REGISTER));
    await cp(join(PACKAGE_ROOT, "src"), join(folder, "src"), { recursive: true });
    for (const [path, text] of Object.entries(tables)) {
      await writeFile(join(folder, relative(PACKAGE_ROOT, path)), text);
    }
    return buildSource(undefined, folder).catch((error) => {
      throw new Error(`Nothing was exported, since the source does not build:\n${tidyFault(messageOf(error))}`);
    });
  });
}
