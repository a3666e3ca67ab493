// What a list records of each token that may show whose it is: its features and its project.
import type { Traits } from "../../../src/api.ts";
import { PALETTE, PROJECT_SIZE, type Project, type Recorded } from "../tokens/token.ts";
import { FEWEST_TRAITS } from "./edition.ts";
import { featureUnder, holdsFeatures, isFeatureName, type Pair, readFeatures } from "./features.ts";
import { BLANK, CONTRACT, type Fields } from "./fields.ts";
import { readNumber } from "./numbers.ts";
import { PADDING } from "./printed.ts";
import { type Column, isHash, once, type Row } from "./table.ts";

const TEZOS_HASH = /\bo[a-z\d]{50}\b/i;
const NUMBERED_TITLE = /^(.*\S)\s*#\d+$/s;

const kindOf = once(({ heading }: Column) => ({
  isHolder: holdsFeatures(heading),
  feature: featureUnder(heading),
  isPalette: heading.trim().toLowerCase() === PALETTE,
}));

/** Undefined where the row records nothing. */
export function recordOf(row: Row, fields: Fields): Recorded | undefined {
  const { cells, columns, remark } = row;
  if (remark !== undefined) {
    // It may be a row of `traits` that was picked out from under its headings.
    const values = cells.length === 1 ? remark.trim().split(PADDING) : cells;
    return values.length < FEWEST_TRAITS ? undefined : { values };
  }
  const inCells = cells.flatMap((cell, at): Pair[] => {
    const { isHolder, feature } = kindOf(columns[at]);
    return feature ? [[feature, cell]] : (isHolder && readFeatures(cell)) || [];
  });
  const features = toTraits([...(row.features ?? []), ...inCells]);
  const hasTraits = cells.some((_, at) => kindOf(columns[at]).isPalette);
  const traits = hasTraits ? toTraits(cells.map((cell, at) => [columns[at].heading, cell])) : undefined;
  const project = projectOf(fields, cells);
  return features || traits || project ? { features, columns: traits, project } : undefined;
}

function toTraits(pairs: Pair[]): Traits | undefined {
  let traits: Traits | undefined;
  for (const [name, value] of pairs) {
    const text = typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
    if (BLANK.test(text) || !isFeatureName(name) || isHash(text)) continue;
    traits ??= {};
    traits[name.trim().toLowerCase()] = text;
  }
  return traits;
}

export function projectOf(fields: Fields, cells: string[]): Project | undefined {
  const { tokenId, id = "", title } = fields;
  const contract = CONTRACT.exec(fields.contract ?? tokenId ?? id)?.[0].toLowerCase();
  const isOnEthereum = contract ? contract.startsWith("0x") : !cells.some((cell) => TEZOS_HASH.test(cell));
  // With no contract to go by, an `id` may be a database's.
  const number = isOnEthereum ? readNumber(contract ? (tokenId ?? id) : tokenId) : undefined;
  const hasBlock = number !== undefined && (contract !== undefined || number >= PROJECT_SIZE);
  const marks = {
    contract,
    block: hasBlock ? String(Math.floor(number / PROJECT_SIZE)) : undefined,
    id: fields.projectId ?? fields.collectionId,
    name: fields.project ?? fields.collection,
    stem: NUMBERED_TITLE.exec(title ?? "")?.[1],
  };
  const label = marks.name ?? marks.stem ?? title ?? fields.contractName ?? marks.id ?? contract;
  if (!Object.values(marks).some(Boolean)) return undefined;
  return { label: label ?? `project ${marks.block}`, marks, title };
}
