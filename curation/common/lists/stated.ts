// An edition that a list states outside Shoal's own form, where the word may as well mean a copy's or a token's number.
import { sealedEditions } from "../script/script.ts";
import type { ReadToken } from "../tokens/token.ts";
import { words } from "./names.ts";
import { readNumber } from "./numbers.ts";
import type { Column, Row } from "./table.ts";

type Stated = Pick<ReadToken, "edition" | "origin">;

/** "Edition 1 of 50" and "edition 1/1" count copies. */
export const EDITION_REMARK = /\bedition[\s:=#-]*(\d{1,15})\b(?!\s*(?:\/|of\s+\d))/i;
/** The line says nothing else after its hash. */
const ONLY_EDITION = /[a-z\d]{51}["'`]?[\s,;:([\u2013\u2014-]+edition[\s:=-]*\d+[\s.)\]]*$/i;
const EDITION_HEADING = /(^| )edition( (number|no|nr))?$/;
const BEFORE_FIGURE = /^(edition)?[\s#-]*/i;

export const isEditionHeading = (heading: string): boolean => EDITION_HEADING.test(words(heading));

/** One for each row: `edition` where it is beyond doubt, and `origin.stated` where it only could be Shoal's. */
export function findStated({ table: { headings, rows } }: Column, warnings: string[]): (Stated | undefined)[] {
  const sealed = sealedEditions();
  const remarks = rows.map(({ line, cells }) => line ?? (headings.length === 0 ? cells.join(" ") : ""));
  const inRemarks = remarks.map((remark) => readNumber(EDITION_REMARK.exec(remark)?.[1]));
  const fields = [
    ...headings.flatMap((heading, at) =>
      isEditionHeading(heading) ? [rows.map(({ cells }) => figureIn(cells[at]))] : [],
    ),
    rows.map(amongFeatures),
    inRemarks,
  ].filter((figures) => !isSerial(figures, sealed));

  return rows.map((row, at) => {
    const edition = inRemarks[at];
    if (edition !== undefined && ONLY_EDITION.test(remarks[at])) {
      if (sealed.includes(edition)) return { edition };
      warnings.push(`${row.place(0)} says edition ${edition}, which is not sealed here, so it is taken for a remark`);
    }
    const stated = fields.map((figures) => figures[at]).find((figure) => sealed.includes(figure ?? 0));
    return stated === undefined ? undefined : { origin: { stated } };
  });
}

const figureIn = (value: unknown): number | undefined => readNumber(String(value ?? "").replace(BEFORE_FIGURE, ""));

function amongFeatures({ features }: Row): number | undefined {
  return figureIn(features?.find(([name]) => /edition/i.test(name) && isEditionHeading(name))?.[1]);
}

/** Serial numbers do not repeat, and pass the last edition. */
function isSerial(figures: (number | undefined)[], sealed: number[]): boolean {
  const given = figures.filter((figure) => figure !== undefined);
  return given.some((figure) => !sealed.includes(figure)) && new Set(given).size === given.length;
}
