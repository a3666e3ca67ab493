// A token as a user names it. Pure, so a page can use it too.
import { readName } from "../../../build/names.mjs";
import type { Dependency, Traits } from "../../../src/api.ts";
import type { Designed } from "./choices.ts";
import { shortHash } from "./hash.ts";

export interface Token extends Designed {
  /** The edition that its stamp, its list or its star names. A bare hash has none. */
  edition?: number;
  /** The id of the draft that draws it, if no sealed edition does. */
  draft?: string;
  /** The id of the edition that draws it, if that is an artist's own. */
  scriptId?: string;
  /** The title of the artwork whose script draws it. Without one, edition 1 or 2 is Shoal's own. */
  artwork?: string;
  /** Its number in the collection, where its list gives one. */
  number?: number;
  /** The 12 bytes from which Art Blocks' contract makes this hash, where they are known. */
  hashSeed?: string;
}

/** What a file records of the picture that it meant, beside an edition's number, which any script could claim. */
export interface Origin {
  /** Any name that `readName` reads: a SHA-256 or its start, a mark, `edition-2`, `edition-3-ID` or `draft-ID`. */
  script?: string;
  /** The title of the artwork whose script it is. */
  artwork?: string;
  /** Shoal did not write its number, which in an artwork's folder may be that artwork's edition or Shoal's. */
  isUnsure?: boolean;
  traits?: Traits;
  /** Of the scene. */
  digest?: string;
  /** The name of a script that the file may or may not mean. Unless features decide, the user is asked. */
  stated?: string;
  /** The file, for messages. */
  file?: string;
}

/** Choices as they were read, before a script has spelled them. */
export interface Chosen extends Pick<Designed, "set"> {
  /** For messages: a file, perhaps with a line. */
  chosenAt?(): string;
  /** The marks that followed one trait's value. They may end a sentence, or a palette's name. */
  punctuation?: { trait: string; marks: string };
}

/** A token as it was read, before its script is found. */
export interface ReadToken extends Token, Chosen {
  origin?: Origin;
  /** What its saved page hands to the script beside the hash. An owner's choices are among them. */
  assets?: Dependency[] | "damaged";
  /** Those that a list records, and that its script gives as dealt or as an owner chose. */
  features?: Traits;
  /** Whether its file shows all the choices that it has, as a picture or a page does. Unset where that is not known. */
  isAsMade?: boolean;
}

/** The project that a list puts a token in. */
export interface Project {
  /** For messages. It is a stranger's text. */
  label: string;
  /** `block` is Art Blocks' number of it, from the token's id, and `stem` what the token's title has before "#12". */
  marks: { contract?: string; block?: string; id?: string; name?: string; stem?: string };
  /** The token's own. */
  title?: string;
}

/** What a list or a page records that may show whose a token is. Names are in lower case. */
export interface Recorded {
  features?: Traits;
  /** All the cells of a table that has traits among its columns. */
  columns?: Traits;
  /** The cells of a long row with no headings. */
  values?: string[];
  project?: Project;
  runsOtherScript?: boolean;
  /** For messages. */
  file?: string;
}

/** A token as it was read, before other projects' are left out. */
export interface ListedToken extends ReadToken {
  record?: Recorded;
}

/** Every edition has this trait, so it shows that a table's columns are traits. */
export const PALETTE = "palette";
export const MOST_TOKENS = 1_000_000;

/** Art Blocks' id of a token is its project's number times this, plus its own. */
export const PROJECT_SIZE = 1_000_000;

export const numberOf = (id: number): number => id % PROJECT_SIZE;

/** A stated edition, script's name and scene's digest, as a token holds them. A plain name is only an edition. */
export function statedBy(figure?: number, name?: string, digest?: string): Pick<ReadToken, "edition" | "origin"> {
  const edition = figure ?? readName(name ?? "")?.edition;
  const script = name === `edition-${edition}` ? undefined : name?.replace("draft-", "");
  const origin = { ...(script && { script }), ...(digest && { digest }) };
  return { ...(edition !== undefined && { edition }), ...((script || digest) && { origin }) };
}

/** What a caption calls a token: "#12", or else the ends of its hash. */
export function tokenLabel({ hash, number }: Token): string {
  return number === undefined ? shortHash(hash) : `#${number}`;
}
