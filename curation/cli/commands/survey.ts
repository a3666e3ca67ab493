import type { Command } from "commander";
import { addTokenOptions, chooseHashes, type TokenOptions } from "../../common/choosing/choose.ts";
import { allowsOwnDriver, type SoftwareOption, softwareOption } from "../../common/devices/option.ts";
import { identityOf, titleOf } from "../../common/script/identity.ts";
import { reportSurvey } from "../../curate/survey/report.ts";
import { survey } from "../../curate/survey/survey.ts";
import { untrueTraits } from "../../curate/survey/truth.ts";

const USUAL_COUNT = 2000;
/** Every token is compared with every other. */
const MOST_SURVEYED = 20_000;

export function register(program: Command): void {
  addTokenOptions(program.command("survey"))
    .description("look for weak pictures, near duplicates, repeated layouts and untrue traits in 2,000 fresh tokens")
    .option("--json", "print the figures as JSON")
    .addOption(softwareOption())
    .addHelpText("after", "\nIt exits with 1 on finding any.\n\nExample:\n  shoal survey --count 500 --seed tide")
    .action(async (named: string[], options: TokenOptions & SoftwareOption & { json?: boolean }): Promise<void> => {
      const rules = { defaultCount: USUAL_COUNT, most: MOST_SURVEYED };
      const { script, tokens, seed } = await chooseHashes(named, options, rules);
      const found = await survey(script, tokens, untrueTraits, { ownDriver: allowsOwnDriver(options) });
      console.log(
        options.json
          ? JSON.stringify({ seed, ...identityOf(script), ...found }, null, 2)
          : `${titleOf(script)}\n\n${reportSurvey(found)}`,
      );
      if (!found.passed) process.exitCode = 1;
    });
}
