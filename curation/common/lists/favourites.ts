// A visitor's favourites as links: one for each token, or one for them all. Pure, so a page can use it too.
import type { Choices } from "../../../src/api.ts";
import { InputError } from "../core/errors.ts";
import { type Designed, tokenKey } from "../tokens/choices.ts";
import { hashOfSeed, isHashSeed } from "../tokens/mintable.ts";

export interface Favourite extends Designed {
  hashSeed?: string;
  /** Its script, as a link names it. */
  of: string;
}

const LIST_LINK = /([^\s"'<>()[\],;#]*)#(view=favourites&kept=[\w%&=.~+-]*)/g;

/** The script and the seed come last, so a link that has lost a choice at its end cannot be minted. */
export const favouriteParts = ({ of, hashSeed, ...token }: Favourite): string =>
  `token=${tokenKey(token)}&of=${of}${hashSeed ? `&hashSeed=${hashSeed}` : ""}`;

/** What follows the # in a token's link. */
export const favouriteAddress = (favourite: Favourite): string => `view=explore&${favouriteParts(favourite)}`;

/** The same for a list. A seed gives its hash, which is therefore left out. The count at the end shows that it is whole. */
export function listAddress(favourites: Favourite[]): string {
  const kept = favourites.map((one) => favouriteParts(one).replace(one.hashSeed ? /^token=\w+&/ : /^$/, ""));
  return `view=favourites${kept.map((parts) => `&kept=${encodeURIComponent(parts)}`).join("")}&count=${kept.length}`;
}

/** Undefined where the parts name no token and script. */
export function readFavourite(parts: string): Favourite | undefined {
  const address = new URLSearchParams(parts);
  const [seed, of] = [address.get("hashSeed"), address.get("of")];
  const hashSeed = isHashSeed(seed) ? seed : undefined;
  const hash = hashSeed ? hashOfSeed(hashSeed) : address.get("token");
  const choices = address.getAll("set").map((choice) => /(.*?)=(.*)/s.exec(choice)?.slice(1) ?? [choice, "?"]);
  const set: Choices | undefined = choices.length > 0 ? Object.fromEntries(choices) : undefined;
  return hash && /^\w+$/.test(hash) && of && /^[\w-]+$/.test(of) ? { hash, set, hashSeed, of } : undefined;
}

/** Throws an InputError where the link has been cut short or damaged. */
export function readListAddress(address: URLSearchParams): Favourite[] {
  const favourites = address.getAll("kept").map(readFavourite);
  if (favourites.length === Number.parseInt(address.get("count") ?? "", 10) && favourites.every(Boolean)) {
    return favourites as Favourite[];
  }
  throw new InputError(
    "This link to a list of favourites is cut short or damaged. Ask for it again, or for the list as a file.",
  );
}

export const isListLink = (text: string): boolean => text.includes("view=favourites");

/** The text with each link to a list replaced by its tokens' own links, one to a line. */
export function unfoldFavourites(text: string): string {
  if (!isListLink(text)) return text;
  if (!/kept=|token=/.test(text)) {
    throw new InputError(
      "This is the address of a visitor's own Favourites page, and holds no tokens. Ask for the link that is beside Copy there.",
    );
  }
  return text.replace(LIST_LINK, (_, site: string, address: string) =>
    readListAddress(new URLSearchParams(address))
      .map((favourite) => `${site}#${favouriteAddress(favourite)}`)
      .join("\n"),
  );
}
