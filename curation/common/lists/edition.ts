// Which script a list states for each token. Marketplaces have an "Edition" too, for a copy's number, so a figure is
// followed in Shoal's own form, ignored where it is known to count copies, and otherwise kept for a question.
import { isShared, readName, SCRIPT_NAME } from "../../../build/names.mjs";
import { IN_ARTWORK } from "../core/home.ts";
import { SHOAL_EDITIONS, sealedEditions } from "../script/script.ts";
import { type ReadToken, statedBy } from "../tokens/token.ts";
import { type Fields, fieldsOf } from "./fields.ts";
import { editionMentioned, mentionsScript, nameMentioned, readFigure } from "./mentions.ts";
import { type Column, once, type Row, titleAbove } from "./table.ts";

type Stated = Pick<ReadToken, "edition" | "origin">;

interface Claim {
  /** A script's name or id, where it can mean nothing else. */
  script?: string;
  /** A script that a remark or a cell speaks of by its id. */
  mention?: string;
  figure?: number;
  /** The figure stands where Shoal writes an edition. */
  isOwnForm?: boolean;
  /** The script's name stands as Shoal prints it: beside its figure, or in that one's place. */
  isPrinted?: boolean;
}

const ID = /^[\da-f]{8,64}$/i;
const WHOLE_NAME = RegExp(`^${SCRIPT_NAME}$`, "i");
const NAME_IN_PATH = RegExp(`^\\S*?\\b(${SCRIPT_NAME})\\b\\S*$`, "i");
/** A printed row ends in its script. That follows a hash, a figure or padding, as a remark's last word does not. */
const BEFORE_SCRIPT = /(?:\s|\s(?:#?\d+|-|yes|no)|[\da-f]{8}|\w{51})/;
export const ROW_SCRIPT = RegExp(`\\s(?<=${BEFORE_SCRIPT.source}\\s)(${SCRIPT_NAME})\\s*$`, "i");
const FIGURE_AND_NAME = /\s(\d+)\s(?:.*\s)?edition-\1\s*$/;
/** A row of `traits --csv` has more cells than this, and ends in its edition and any id. */
export const FEWEST_TRAITS = 12;
const ROW_ID = /\s\d{1,2}\s+(?:(?:0x\w{24}|-)\s+){0,2}([\da-f]{8})[\s-]*$/;
/** The line says nothing else after its hash. */
const OWN_LINE = /[a-z\d]{51}["'`]?[\s,;:|([\u2013\u2014-]+edition[\s:=-]*\d+[\s.)\]]*$/i;
const OWN_FIELD = /^((script|data)\.)?edition$/;
const OWN_HASHES = /^(hash(es)?)?$/;
/** No checkout is this many editions ahead of another. */
const EDITIONS_AHEAD = 10;

/** One for each row. `column` holds their hashes. */
export function readEditions(rows: Row[], fields: Fields[], column: Column, warnings: string[]): Stated[] {
  const own = rows.map((row, at) => claimOf(row, fields[at]));
  const above = rows.map(({ parent }) => parent && nearestClaim(parent));
  const [ofOwn, ofAbove] = [own, above].map((claims) => judgeAmong(claims, OWN_HASHES.test(column.heading)));
  function statedIn({ at: line, remark, hasOwnTraits }: Row, at: number): Stated {
    const { figure, isOwnForm, script = above[at]?.script } = own[at] ?? {};
    const digest = isOwnForm ? fields[at].digest : undefined;
    if (isOwnForm && (script || digest || hasOwnTraits)) return statedBy(figure, script, digest);
    const stated = (own[at] && ofOwn({ ...own[at], script })) ?? (above[at] && ofAbove(above[at]));
    if (!stated && isOwnForm && remark)
      warnings.push(`line ${line} says edition ${figure}, which is taken for a copy's`);
    return stated ?? {};
  }
  return rows.map((row, at) => {
    const artwork = titleAbove(row);
    const { figure, script, isPrinted } = own[at] ?? {};
    if (artwork === undefined) return withDoubt(statedIn(row, at), script, isPrinted);
    const { edition = figure, origin } = statedIn(row, at);
    const isDraft = fields[at].draft !== undefined || script?.startsWith("draft-");
    const draft = isDraft && origin?.script && { script: `draft-${origin.script}` };
    return { ...(edition !== undefined && { edition }), origin: { ...origin, ...draft, artwork } };
  });
}

/** Shoal writes an artwork's edition with its id. So a number alone is Shoal's edition, unless a person wrote it. */
function withDoubt(stated: Stated, name: string = "", isPrinted?: boolean): Stated {
  if (!IN_ARTWORK || stated.edition === undefined || stated.origin?.script || isPrinted) return stated;
  return readName(name)?.isShoals ? stated : { ...stated, origin: { ...stated.origin, isUnsure: true } };
}

/** Gives what a claim states, since a figure's meaning shows among the others of its list. */
function judgeAmong(claims: (Claim | undefined)[], isOwnList: boolean): (claim: Claim) => Stated | undefined {
  const figures = claims.flatMap((claim) => (claim?.script ? [] : (claim?.figure ?? [])));
  const sealed = figures.length > 0 ? Math.max(sealedEditions().length, SHOAL_EDITIONS.length) : 0;
  const isNoEdition = (figure: number): boolean => figure === 0 || figure > sealed + EDITIONS_AHEAD;
  const [hasCopies, neverRepeats] = [figures.some(isNoEdition), new Set(figures).size === figures.length];
  return ({ script, mention, figure = 0, isOwnForm }) => {
    if (script) return statedBy(isOwnForm ? figure : undefined, script);
    if (mention) return { origin: { stated: mention } };
    const isOwn = isOwnForm === true && isOwnList && !hasCopies;
    // Serial numbers outnumber the editions. Shoal's own list may also hold the next one.
    const isSerial = neverRepeats && (hasCopies || figures.length > sealed + Number(isOwn));
    if (isSerial || isNoEdition(figure)) return undefined;
    return isOwn ? { edition: figure } : { origin: { stated: `edition-${figure}` } };
  };
}

const nearestClaim: (row: Row) => Claim | undefined = once(
  (row) => claimOf(row, fieldsOf(row)) ?? (row.parent && nearestClaim(row.parent)),
);

/** Undefined where the row says nothing of scripts. Of each kind of claim, the most exact comes first. */
function claimOf({ cells, columns, features, remark = "" }: Row, fields: Fields): Claim | undefined {
  const ownField = cells[columns.findIndex(({ heading }) => OWN_FIELD.test(heading))];
  const inRemark = editionMentioned(remark);
  const words = [remark, ...cells].filter(mentionsScript).join(" | ");
  const ownFigure = figureIn(ownField) ?? (inRemark !== undefined && OWN_LINE.test(remark) ? inRemark : undefined);
  const script =
    [fields.scriptId, fields.draft].find((id) => id && (ID.test(id) || ownFigure !== undefined)) ??
    cells.find((cell) => WHOLE_NAME.test(cell)) ??
    (readName(fields.script ?? "")?.isShoals ? fields.script : undefined) ??
    ID.exec(fields.script ?? "")?.[0] ??
    NAME_IN_PATH.exec(fields.script?.replace(" ", "-") ?? "")?.[1] ??
    ROW_SCRIPT.exec(remark)?.[1] ??
    (cells.length > FEWEST_TRAITS ? ROW_ID.exec(remark)?.[1] : undefined);
  const figure =
    ownFigure ??
    figureIn(fields.edition ?? fields.script) ??
    figureIn(features?.find(([name]) => /\bedition( n[ou]\w*)?$/i.test(name))?.[1]) ??
    editionMentioned(words) ??
    versionIn(fields, columns);
  const mention = nameMentioned(words);
  if (!script && !mention && figure === undefined) return undefined;
  const isPrinted = script !== undefined && (ownField !== undefined || FIGURE_AND_NAME.test(remark));
  return { script: script?.toLowerCase(), mention, figure, isOwnForm: ownFigure !== undefined, isPrinted };
}

/** A contract and a JSON reply have versions too, so only a table's counts, and only if it may be one of Shoal's own. */
function versionIn({ version }: Fields, [column]: Column[]): number | undefined {
  const figure = version && column.table.path === undefined ? figureIn(version) : undefined;
  return figure && isShared(figure) ? figure : undefined;
}

const figureIn = (value: unknown): number | undefined =>
  readFigure(String(value ?? "").replace(/^(edition|ed\.?|v)?[\s:=#-]*|(?<=\d)(st|nd|rd|th)$/gi, ""));
