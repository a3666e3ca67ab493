import { type Command, Option } from "commander";
import { addTokenOptions, chooseTokens, type TokenOptions } from "../../common/choosing/choose.ts";
import { InputError } from "../../common/core/errors.ts";
import { wholeNumber } from "../../common/core/numbers.ts";
import { counted, note } from "../../common/core/progress.ts";
import { allowsOwnDriver, type SoftwareOption, softwareOption } from "../../common/devices/option.ts";
import { groupByEdition } from "../../common/script/editions.ts";
import { fullNameOf } from "../../common/script/identity.ts";
import { loadScript } from "../../common/script/script.ts";
import type { Token } from "../../common/tokens/token.ts";
import { parseCrop } from "../../publish/print/crop.ts";
import { FILM_LIMIT } from "../../publish/print/film/h264.ts";
import { parseBytes } from "../../publish/print/film/limit.ts";
import {
  checkWishes,
  DEFAULTS,
  FILLS,
  FORMATS,
  LOOP_SECONDS,
  MOST_DPI,
  MOST_PENS,
  MOST_PIXELS_A_SIDE,
  MOST_TIFF_PIXELS,
  MOTIONS,
  type Wishes,
} from "../../publish/print/order.ts";
import { parseLength, parseMargin, parseSize } from "../../publish/print/paper.ts";

interface RenderOptions extends TokenOptions, SoftwareOption, Wishes {
  out: string;
  force?: boolean;
}

const MOST_FILES = 100_000;
const FORMAT_OF_ENDING = new Map(Object.entries({ jpg: "jpeg", tif: "tiff" }));

const COVER_ADVICE =
  "A replay starts on the bare ground, which a site may take for its cover. When you post it, pick its last frame.";

const HELP = `
Each picture has its script's format. A --size of another shape gets a border, or is filled with --crop.
A named paper lies on its side for a wide picture, unless you say A3-portrait or A3-landscape.
For --crop the picture is 1 wide, and so 1.25 high at 4:5, 1 at 1:1 and 0.5625 at 16:9.
A file has at most ${MOST_PIXELS_A_SIDE.toLocaleString("en-US")} px on either side, and a TIFF ${(MOST_TIFF_PIXELS / 1e6).toLocaleString("en-US")} megapixels.
An MP4 lasts ${LOOP_SECONDS} seconds, and has at most ${FILM_LIMIT}.
A file or a star is drawn by the script that made it, unless --bundle says otherwise.
A token with choices is <hash>-set-<digest>.png, so one hash may have several files.
Run the same command again to go on where it stopped.

Examples:
  shoal render --count 3 --seed tide --out prints
  shoal render --hashes mine.csv --size 40x50cm --dpi 300 --format tiff --out prints
  shoal render --count 1 --seed tide --set Shape=Squares --out prints
  shoal render --count 1 --format mp4 --max-size 10MB --out films
  shoal render --count 1 --format mp4 --size 1920x1080px --crop --out screens
  shoal render --count 1 --format mp4 --motion replay --size 1080x1920px --border black --out launch
  shoal render --count 1 --crop 0.4,0.5,0.2,0.2 --width 2000 --out details
  shoal render --count 1 --format plot --fill hatch --size A3 --margin 2cm --pens 3 --out plots`;

/** A format may be named by its file's ending too. */
function formatOption(): Option {
  const option = new Option("--format <format>", "the kind of file (default: png)").choices(FORMATS);
  const check = option.parseArg as (name: string) => string;
  return option.argParser((name) => check(FORMAT_OF_ENDING.get(name) ?? name));
}

export function register(program: Command): void {
  addTokenOptions(
    program.command("render").description("render tokens as PNG, JPEG, TIFF or SVG, for a pen plotter, or as a film"),
  )
    .requiredOption("--out <dir>", "the folder for <hash>.png, .jpg, .tif, .svg, .plot.svg or .mp4")
    .addOption(formatOption())
    .option(
      "--width <px>",
      `the file's width in pixels (default: the picture's shorter side is ${DEFAULTS.side}, and a film's ${DEFAULTS.filmSide})`,
      (text) => wholeNumber("--width", 1, MOST_PIXELS_A_SIDE)(text.replace(/px$/i, "")),
    )
    .option(
      "--size <size>",
      "the paper or the screen, instead of --width: 40x50cm, 16x20in, A3, A3-landscape, 1920x1080px",
      parseSize,
    )
    .option("--dpi <n>", `pixels to the inch (default: ${DEFAULTS.dpi})`, wholeNumber("--dpi", 1, MOST_DPI))
    .option(
      "--margin <length>",
      `the least border on each side: 2cm, 1in, 40px (default: 0, and ${DEFAULTS.plotMargin}mm for a plot)`,
      parseMargin,
    )
    .option(
      "--border <colour>",
      'the border\'s colour: white, "#1a1a1a", "rgb(26 26 26)" (default: the token\'s paper)',
    )
    .option(
      "--crop [x,y,w,h]",
      "only this part, in fractions of the picture's width; alone, the largest middle part that fills --size",
      parseCrop,
    )
    .addOption(
      new Option(
        "--motion <motion>",
        "what a film shows: the shapes swimming in a loop, or being laid down (default: swim)",
      ).choices(MOTIONS),
    )
    .option("--max-size <bytes>", "the most that a film may weigh: 10MB, 500kB", parseBytes)
    .addOption(new Option("--fill <fill>", "how a plot draws its shapes (default: outline)").choices(FILLS))
    .option(
      "--pens <n>",
      `the most pens that a plot may use (default: ${DEFAULTS.pens})`,
      wholeNumber("--pens", 1, MOST_PENS),
    )
    .option("--pen-width <length>", `the width of the pen's line (default: ${DEFAULTS.penWidth}mm)`, (text) =>
      parseLength("--pen-width", text),
    )
    .option("--white-paper", "darken a plot's light inks, so that a dark token shows on white paper")
    .option("--pen-files", "also write each pen of a plot to a file of its own, as saxi's command line needs")
    .option("--force", "render again the files that are already finished")
    .addOption(softwareOption())
    .addHelpText("after", HELP)
    .action(render);
}

async function readBorder(text: string): Promise<string | undefined> {
  const { readOne } = await import("../../curate/palettes/colours/read.ts");
  return readOne("border", text).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.message}\n--border is the border's colour, and --margin its width.`);
  });
}

async function noteAssumedScript(tokens: Token[]): Promise<void> {
  const bare = tokens.filter(({ edition }) => edition === undefined).length;
  if (bare === 0) return;
  // --bundle would also redraw the tokens that do name their script.
  const advice = bare === tokens.length ? " If that is the wrong script, add --bundle." : "";
  note(`Used ${fullNameOf(await loadScript())}, for ${counted(bare, "hash", "hashes")} with no script named.${advice}`);
}

async function render(named: string[], options: RenderOptions): Promise<void> {
  checkWishes(options);
  const border = options.border === undefined ? undefined : await readBorder(options.border);
  const { tokens } = await chooseTokens(named, options, { most: MOST_FILES });
  const groups = await groupByEdition(tokens, options.bundle);
  const { renderEditions } = await import("../../publish/print/editions.ts");
  const paths = await renderEditions(groups, {
    wishes: { ...options, border },
    folder: options.out,
    force: options.force,
    ownDriver: allowsOwnDriver(options),
  });
  console.log(paths.join("\n"));
  if (options.bundle === undefined && options.count === undefined) await noteAssumedScript(tokens);
  if (options.motion === "replay") note(COVER_ADVICE);
}
