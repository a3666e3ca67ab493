import type { Command } from "commander";
import { InputError } from "../../common/core/errors.ts";
import { HAS_SOURCE } from "../../common/core/home.ts";
import { warn } from "../../common/core/progress.ts";
import { build } from "../../common/script/build.ts";
import { loadBuilt } from "../../common/script/script.ts";
import { findUnexported } from "../../curate/export/unexported.ts";

export function register(program: Command): void {
  program
    .command("build")
    .description("build the script from artwork.json and what has been exported, and say what it costs")
    .addHelpText("after", "\nOther commands build when they need to.\n\nExample:\n  shoal build")
    .action(async () => {
      if (!HAS_SOURCE)
        throw new InputError("There is no artwork.json here or above. Start an artwork with: shoal init");
      process.stdout.write(await build(false));
      const unexported = await findUnexported({}, await loadBuilt());
      if (unexported) warn(unexported);
    });
}
