// Where named tokens come from. A hash or a link is read here, and only a file loads the readers of files.
import { warn } from "../core/progress.ts";
import { isListLink, unfoldFavourites } from "../lists/favourites.ts";
import { tokenInLink } from "../lists/link.ts";
import { doubtAboutLink } from "../lists/link-doubt.ts";
import { isPaddedNumber, readHash } from "../tokens/hash.ts";
import type { ReadToken } from "../tokens/token.ts";
import type * as Files from "./files.ts";

const files = (): Promise<typeof Files> => import("./files.ts");

/** Hashes, tokens' links, and the paths or patterns of pictures and saved pages. */
export async function readArguments(texts: string[]): Promise<ReadToken[]> {
  const tokens: ReadToken[] = [];
  for (const text of await expandArguments(texts)) {
    const { hash } = readHash(text);
    if (hash && isPaddedNumber(hash)) warn(`${hash} looks like a number padded with zeros, and not a token's hash.`);
    const token = hash
      ? tokenInLink(hash, text, `Argument ${tokens.length + 1}`)
      : await (await files()).readTokenFile(text);
    const doubt = hash && doubtAboutLink(text, token);
    if (doubt) warn(`${doubt}.`);
    tokens.push(token);
  }
  return tokens;
}

/** The arguments with each pattern replaced by its files, and each link to a list by its tokens: one for each token. */
export async function expandArguments(given: string[]): Promise<string[]> {
  const texts = given.flatMap((text) => (isListLink(text) ? unfoldFavourites(text).split("\n") : text));
  return texts.every((text) => readHash(text).hash) ? texts : texts.flatMap((await files()).expandArgument);
}

export const readLists: typeof Files.readLists = async (paths, options) =>
  paths.length === 0 ? [] : (await files()).readLists(paths, options);

export const readUpload: typeof Files.readUpload = async (...upload) => (await files()).readUpload(...upload);
