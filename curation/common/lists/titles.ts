// An artwork's title stands beside its script's id. It may say anything, so it is taken out before a row is read.
import { NAME_WITH_ID } from "../../../build/names.mjs";
import { FEWEST_TRAITS } from "./edition.ts";
import { BLANK, fieldsOf } from "./fields.ts";
import { type Column, once, type Row, type Table } from "./table.ts";

/** Other people's lists have this column too, but no script's id beside it. */
const TITLE_HEADING = /^(script\.)?artwork$/i;
/** In a collection file. */
const STARS_HEADING = "starredIn";
const WHOLE_NAME = RegExp(`^${NAME_WITH_ID}$`, "i");
const CHOICES = String.raw`(?:-|\p{L}+=\S*)`;
/** A printed row without its headings. One of Shoal's own editions, in the same table, has a dash for a title. */
const PRINTED_TITLE = RegExp(
  String.raw`(?<=\s${NAME_WITH_ID}(?: {2,}${CHOICES})?) {2,}(?!${CHOICES}(?: {2}|\s*$))(\S.*)$|(?<=\sedition-\d+ {2,}${CHOICES}) {2,}-\s*$`,
  "iu",
);
const HAS_CHOICE = /\p{L} ?=/u;
/** What a spreadsheet would otherwise run is written with this mark before it. */
const ESCAPED_FORMULA = /^'(?=[=+@-])/;
/** In a row of `traits --csv` only the other id and the choices may stand between an id and the title. */
const MOST_AFTER_ID = 3;

const isTitleColumn = once(({ heading }: Column) => heading === STARS_HEADING || TITLE_HEADING.test(heading));

/** Moves each row's title from its cells to its `artwork`. */
export function takeTitles(tables: Table[]): void {
  for (const { columns, rows } of tables) {
    const column = columns.find(isTitleColumn);
    for (const row of rows) {
      if (row.remark === undefined) takeCell(row, column ? headedPlace(row, column) : -1);
      else if (row.cells.length > FEWEST_TRAITS) takeCell(row, unheadedPlace(row));
      else takePrinted(row, row.remark);
    }
  }
}

function headedPlace(row: Row, column: Column): number {
  const { scriptId, draft } = fieldsOf(row);
  const isOurs =
    column.heading === STARS_HEADING || scriptId || draft || row.cells.some((cell) => WHOLE_NAME.test(cell));
  return isOurs ? row.columns.indexOf(column) : -1;
}

function unheadedPlace({ cells }: Row): number {
  const last = cells.length - 1;
  const before = cells.slice(-1 - MOST_AFTER_ID, last).findLast((cell) => cell && !HAS_CHOICE.test(cell));
  return /^[\da-f]{8}$/.test(before ?? "") && !HAS_CHOICE.test(cells[last]) ? last : -1;
}

function takeCell(row: Row, at: number): void {
  if (at < 0 || BLANK.test(row.cells[at])) return;
  row.artwork = row.cells[at].replace(ESCAPED_FORMULA, "");
  row.cells = row.cells.with(at, "");
  if (row.remark !== undefined) row.remark = row.cells.join(" ");
}

function takePrinted(row: Row, remark: string): void {
  const found = /edition-|draft-/.test(remark) ? PRINTED_TITLE.exec(remark) : null;
  if (!found || HAS_CHOICE.test(found[0])) return;
  row.artwork = found[1]?.trim();
  row.remark = remark.slice(0, found.index);
}
