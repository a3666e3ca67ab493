// A token as a user names it. Pure, so a page can use it too.
import { shortHash } from "./hash.ts";

export interface Token {
  hash: string;
  /** The edition that its stamp or its star names. A bare hash has none. */
  edition?: number;
  /** Its number in the collection, where its list gives one. */
  number?: number;
  /** The 12 bytes from which Art Blocks' contract makes this hash, where they are known. */
  hashSeed?: string;
}

/** What a caption calls a token: "#12", or else the ends of its hash. */
export function tokenLabel({ hash, number }: Token): string {
  return number === undefined ? shortHash(hash) : `#${number}`;
}
