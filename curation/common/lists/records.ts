// What a list records of each token that may show whose it is: its features and its project.
import type { Traits } from "../../../src/api.ts";
import { PALETTE, PROJECT_SIZE, type Project, type Recorded } from "../tokens/token.ts";
import { featureUnder, holdsFeatures, isFeatureName, type Pair, readFeatures } from "./features.ts";
import { words } from "./names.ts";
import { readNumber } from "./numbers.ts";
import { PADDING } from "./printed.ts";
import { isHash, type Row, type Table } from "./table.ts";

/** Levels of a reply around a token's own fields. */
const WRAPPERS = /^((token|nft|node|raw|metadata|data|asset|normalized) )+(?=.)/;
/** The headings of each thing that tells a project, in `words`, the surest first. */
const HEADINGS = {
  contract: [/^((asset|smart|fa) )?contract( address)?$/, /^(token|collection) address$/],
  id: [/^(project|issuer|generative( token)?) id$/, /^generator uri$/, /^collection (id|slug)$/],
  name: [/^(project|issuer|generative token)( name| title)?$/, /^collection( name| title)?$/],
  /** Of a contract that many projects share, this names none of them. */
  contractName: [/^(contract (metadata )?(name|alias)|fa name)$/],
  title: [/^(name|title)$/],
  tokenId: [/^(id )?token ?id$/],
  /** With no contract to go by, this may be a database's. */
  anyId: [/^(id|identifier)$/],
};
const CONTRACT = /^(0x[\da-f]{40}|KT1\w{33})\b/i;
const TEZOS_HASH = /\bo[a-z\d]{50}\b/i;
const NUMBERED_TITLE = /^(.*\S)\s*#\d+$/s;
const BLANK = /^(-|nan|n\/a|null)?$/i;
/** A row with fewer cells cannot hold an edition's traits. */
const FEWEST_TRAITS = 12;

type CellReader = (cells: string[]) => string | undefined;

const blockOf = (id: number): string => String(Math.floor(id / PROJECT_SIZE));
const isFilled = (cell: string): boolean => !BLANK.test(cell);

/** Gives what a row of this table records, if anything. */
export function recordsOf({ headings, path }: Table): (row: Row) => Recorded | undefined {
  if (headings.length === 0) return withoutHeadings;
  const keys = headings.map((heading) => heading.trim().toLowerCase());
  const holders = path === undefined ? headings.flatMap((heading, at) => (holdsFeatures(heading) ? [at] : [])) : [];
  const single = headings.flatMap((heading, at) =>
    featureUnder(heading) ? [{ at, name: featureUnder(heading) }] : [],
  );
  const hasTraits = keys.includes(PALETTE);
  const projectOf = projectsOf(headings);
  return (row) => {
    const { cells } = row;
    const features = toTraits([
      ...(row.features ?? []),
      ...holders.flatMap((at) => readFeatures(cells[at]) ?? []),
      ...single.map(({ at, name = "" }): Pair => [name, cells[at]]),
    ]);
    const columns = hasTraits ? toTraits(keys.map((key, at) => [key, cells[at]])) : undefined;
    const project = projectOf(cells);
    return features || columns || project ? { features, columns, project } : undefined;
  };
}

/** A row of `traits` that was picked out from under its headings. */
function withoutHeadings({ cells, line }: Row): Recorded | undefined {
  const values = line?.includes("  ") ? line.trim().split(PADDING) : cells;
  return values.length < FEWEST_TRAITS ? undefined : { values };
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

function projectsOf(headings: string[]): (cells: string[]) => Project | undefined {
  const names = headings.map((heading) => [words(heading), words(heading).replace(WRAPPERS, "")]);
  const reader = (patterns: RegExp[], isRight: (cell: string) => boolean = isFilled): CellReader => {
    const places = patterns.flatMap((pattern) =>
      names.flatMap((forms, at) => (forms.some((form) => pattern.test(form)) ? [at] : [])),
    );
    return (cells) => cells[places.find((at) => isRight(cells[at] ?? "")) ?? -1];
  };
  const contractOf = reader(HEADINGS.contract, (cell) => CONTRACT.test(cell));
  const [idOf, nameOf, contractNameOf, titleOf, tokenIdOf, anyIdOf] = (
    ["id", "name", "contractName", "title", "tokenId", "anyId"] as const
  ).map((kind) => reader(HEADINGS[kind]));
  return (cells) => {
    const [tokenId, anyId = "", title] = [tokenIdOf(cells), anyIdOf(cells), titleOf(cells)];
    const contract = CONTRACT.exec(contractOf(cells) ?? tokenId ?? anyId)?.[0].toLowerCase();
    const isOnEthereum = contract ? contract.startsWith("0x") : !cells.some((cell) => TEZOS_HASH.test(cell));
    const number = isOnEthereum ? readNumber(contract ? (tokenId ?? anyId) : tokenId) : undefined;
    const block = number === undefined || (!contract && number < PROJECT_SIZE) ? undefined : blockOf(number);
    const marks = {
      contract,
      block,
      id: idOf(cells),
      name: nameOf(cells),
      stem: NUMBERED_TITLE.exec(title ?? "")?.[1],
    };
    const label =
      marks.name ?? marks.stem ?? contractNameOf(cells) ?? title ?? marks.id ?? contract ?? `project ${block}`;
    return Object.values(marks).some(Boolean) ? { label, marks } : undefined;
  };
}
