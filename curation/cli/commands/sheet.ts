import { basename } from "node:path";
import type { Command } from "commander";
import { addTokenOptions, chooseTokens, type TokenOptions } from "../../common/choosing/choose.ts";
import { findTrait } from "../../common/choosing/where.ts";
import { InputError } from "../../common/core/errors.ts";
import { prepareOutput, writeWhole } from "../../common/core/files.ts";
import { wholeNumber } from "../../common/core/numbers.ts";
import { counted, note } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { allowsOwnDriver, type SoftwareOption, softwareOption } from "../../common/devices/option.ts";
import { unitInWidths } from "../../common/picture/size.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import { groupByEdition } from "../../common/script/editions.ts";
import { fullNameAll } from "../../common/script/identity.ts";
import { loadScript, type Script } from "../../common/script/script.ts";
import type { ShownToken } from "../../common/sheet/contact.ts";
import { detailsOf, drawnBy, rowHeadings, tabulate } from "../../common/tokens/details.ts";

interface SheetCommandOptions extends TokenOptions, SoftwareOption {
  out: string;
  tile?: number;
  columns?: number;
  worst?: number;
  squint?: boolean;
  labels?: string;
  against?: string;
}

/** At 4:5. Another format gets the same area. */
const USUAL_TILE = 280;
const MOST_TILES = 1000;
const MOST_MEASURED = 100_000;

export function register(program: Command): void {
  addTokenOptions(program.command("sheet").description("paint a labelled contact sheet, and list its hashes"))
    .requiredOption("--out <file.png>", "the sheet to write")
    .option("--worst <n>", "show only the n weakest, the weakest first", wholeNumber("--worst", 1, MOST_TILES))
    .option("--against <bundle>", "put each token beside its picture from another build, or from edition-1")
    .option("--squint", "blur the pictures, so that only their masses show")
    .option(
      "--tile <px>",
      `the width of each picture (default: ${USUAL_TILE} at 4:5, or the same area)`,
      wholeNumber("--tile", 48, 2000),
    )
    .option("--columns <n>", "pictures in a row; with --against, pairs", wholeNumber("--columns", 1, MOST_TILES))
    .option("--labels <traits>", "the traits under each picture, such as Motif,Field")
    .addOption(softwareOption())
    .addHelpText(
      "after",
      "\nExamples:\n  shoal sheet --count 24 --seed tide --out sheet.png\n" +
        "  shoal sheet --count 12 --against edition-1 --out changes.png\n" +
        "  shoal sheet --count 200 --worst 12 --squint --out weakest.png",
    )
    .action(writeSheet);
}

async function writeSheet(named: string[], options: SheetCommandOptions): Promise<void> {
  const { out, tile, columns, worst, squint, set = [], where = [] } = options;
  if (!/\.png$/i.test(out)) throw new InputError(`A sheet is a PNG file, so --out must end in .png, unlike ${out}.`);
  const { tokens, seed } = await chooseTokens(named, options, { most: worst ? MOST_MEASURED : MOST_TILES });
  const groups = await groupByEdition(tokens, options.bundle);
  const against =
    options.against === undefined
      ? undefined
      : { script: await loadScript(options.against), name: basename(options.against) };
  const scripts = [...groups, ...(against ? [against] : [])].map(({ script }) => script);
  const labels = options.labels?.split(",").flatMap((name) => (name ? findLabel(scripts, name.trim()) : []));
  prepareOutput(out);

  const all = counted(tokens.length, "token");
  const title = [
    fullNameAll(groups.map(({ script }) => script)),
    worst ? `The ${Math.min(worst, tokens.length)} weakest of ${all}` : all,
    against && `each beside ${against.name}`,
    seed && `${options.mintable ? "mintable, " : ""}seed ${seed}`,
    ...set.map((choice) => `set ${choice}`),
    ...where,
  ];
  const { makeSheet } = await import("../../common/sheet/contact.ts");
  const { png, shown } = await makeSheet(groups, {
    tileWidth: tile ?? Math.round(USUAL_TILE / unitInWidths(Math.min(...scripts.map(({ shoal }) => aspectOf(shoal))))),
    title: title.filter(Boolean).join("  \u00b7  "),
    columns,
    worst,
    squint,
    labels,
    against,
    ownDriver: allowsOwnDriver(options),
  });
  await writeWhole(out, png);
  console.log(listTiles(shown));
  if (against)
    note(`Differing from ${against.name}: ${shown.filter(({ changed }) => changed).length} of ${shown.length}`);
  note(`Wrote ${out}`);
}

/** A trait's name as the first script that has it writes it. */
function findLabel([first, ...others]: Script[], name: string): string {
  try {
    return findTrait(first.shoal, name);
  } catch (error) {
    if (others.length === 0) throw error;
    return findLabel(others, name);
  }
}

function listTiles(shown: ShownToken[]): string {
  const cells = shown.map((token, index) => ({
    tile: String(index + 1),
    hash: token.hash,
    detail: token.weakness?.detail.toFixed(1),
    structure: token.weakness?.structure.toFixed(1),
    ...detailsOf(drawnBy(token, token.script)),
    changed: token.changed === undefined ? undefined : token.changed ? "yes" : "no",
  }));
  const rows = tabulate(["tile", "hash", "detail", "structure", ...rowHeadings(shown, ["changed"])], cells);
  return formatTable(rows, [0, rows[0].indexOf("detail"), rows[0].indexOf("structure")]);
}
