import type { Command } from "commander";
import { addTokenOptions, chooseTokens, type TokenOptions } from "../../common/choosing/choose.ts";
import { InputError } from "../../common/core/errors.ts";
import { wholeNumber } from "../../common/core/numbers.ts";
import { allowsOwnDriver, type SoftwareOption, softwareOption } from "../../common/devices/option.ts";
import { groupByEdition } from "../../common/script/editions.ts";
import { quote } from "../../common/tokens/hash.ts";
import { USUAL_THUMBNAIL, VECTORS, type VectorName } from "../../publish/gallery/catalogue.ts";

interface GalleryOptions extends TokenOptions, SoftwareOption {
  out: string;
  title?: string;
  tile?: number;
  downloads?: VectorName[];
  explore?: boolean;
  url?: string;
}

/** The page holds every token's traits, at about a quarter of a kilobyte each. */
const MOST_TOKENS = 10_000;

const HELP = `
The site opens on the first token of the list.

Examples:
  shoal gallery --hashes mine.csv --title "Our Shoals" --out site
  shoal gallery --hashes collection.json --explore --url https://example.org/strata --out site`;

export function register(program: Command): void {
  addTokenOptions(program.command("gallery").description("write a static site that shows a set of tokens"))
    .requiredOption("--out <dir>", "the site's folder")
    .option("--title <text>", "the site's name (default: the work's title)")
    .option(
      "--tile <px>",
      `a thumbnail's width (default: ${USUAL_THUMBNAIL} at 4:5, or the same area)`,
      wholeNumber("--tile", 60, 1600),
    )
    .option("--downloads <formats>", "also offer svg, plot or svg,plot; PNG is always offered", readVectors)
    .option("--explore", "add a page on which visitors generate and design tokens of their own")
    .option("--url <address>", "where the site will be, so that chats show a preview of its links", readUrl)
    .addOption(softwareOption())
    .addHelpText("after", HELP)
    .action(writeGallery);
}

function readVectors(text: string, earlier: VectorName[] = []): VectorName[] {
  const names = text.toLowerCase().split(/\s*,\s*/);
  const unknown = names.find((name) => name !== "png" && !Object.hasOwn(VECTORS, name));
  if (unknown !== undefined) throw new InputError(`--downloads takes svg, plot or svg,plot, not ${quote(unknown)}.`);
  return (Object.keys(VECTORS) as VectorName[]).filter((name) => names.includes(name) || earlier.includes(name));
}

/** The address of the site's folder, which ends in a slash. */
function readUrl(text: string): string {
  const url = /^https?:\/\//i.test(text.trim()) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.search || url.hash || url.username || url.password) {
    throw new InputError(
      `--url takes the address of the site's folder, such as https://example.org/strata, with no ?, # or password. ${quote(text)} is not one.`,
    );
  }
  return url.origin + url.pathname.replace(/(\/index\.html?|\/*)$/, "/");
}

async function writeGallery(named: string[], options: GalleryOptions): Promise<void> {
  const { tokens } = await chooseTokens(named, options, { most: MOST_TOKENS });
  const groups = await groupByEdition(tokens, options.bundle);
  const { writeSite } = await import("../../publish/gallery/site.ts");
  const { out: folder, title, tile: thumbnailWidth, downloads: vectors = [], explore, url } = options;
  console.log(
    await writeSite({
      groups,
      folder,
      title,
      thumbnailWidth,
      vectors,
      explore,
      url,
      ownDriver: allowsOwnDriver(options),
    }),
  );
}
