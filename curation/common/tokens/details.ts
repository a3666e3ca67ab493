// What every list that a command prints says of a token beside its hash, so that the next command reads the same one.

import { formatTable } from "../core/table.ts";
import { bundleOf, type Identity, identityOf } from "../script/identity.ts";
import { choicesCell } from "./choices.ts";
import { type Token, tokenLabel } from "./token.ts";

/** A row of a list, by its headings. */
export type Cells = Record<string, string | undefined>;

/** The token as this script draws it. */
export const drawnBy = ({ draft, scriptId, artwork, ...token }: Token, script: Identity): Token & Identity => ({
  ...token,
  ...identityOf(script),
});

export function detailsOf(token: Token): Cells {
  const { number, edition, hashSeed, draft, scriptId, artwork, set } = token;
  return {
    number: number === undefined ? undefined : tokenLabel(token),
    edition: edition?.toString(),
    hashSeed,
    draft,
    scriptId,
    script: edition === undefined ? undefined : bundleOf({ edition, draft, scriptId, artwork }),
    set: set && choicesCell(set),
    artwork,
  };
}

/**
 * The headings of the details, with a command's `own` after the seed. Programs count columns, so the edition keeps its
 * released place where the tokens came with one, and otherwise follows all the others.
 */
export function detailHeadings(given: Token[], own: string[] = []): string[] {
  return given.some(({ edition }) => edition !== undefined)
    ? ["number", "edition", "hashSeed", ...own, "draft", "scriptId", "set", "artwork"]
    : ["number", "hashSeed", ...own, "edition", "draft", "scriptId", "set", "artwork"];
}

/** A printed row ends in its script's name, any choices and any title, which it keeps when `grep` takes it out. */
export function rowHeadings(given: Token[], own?: string[]): string[] {
  return detailHeadings(given, own).map((heading) => (heading === "scriptId" ? "script" : heading));
}

/** Headings, then the rows. A column is there if some row has something in it. */
export function tabulate(headings: string[], rows: Cells[]): string[][] {
  const filled = headings.filter((heading) => rows.some((row) => row[heading]));
  return [filled, ...rows.map((row) => filled.map((heading) => row[heading] || "-"))];
}

/** The plainest list, for the end of a report that is otherwise prose. */
export function listTokens(tokens: Token[]): string {
  const rows = tokens.map((token) => ({ hash: token.hash, ...detailsOf(token) }));
  return formatTable(tabulate(["hash", ...rowHeadings(tokens)], rows));
}
