// What a row says beside its hash. Every field that Shoal reads from a list has its headings here.
import { isHashSeed } from "../tokens/mintable.ts";
import { words } from "./names.ts";
import { type Column, once, type Row } from "./table.ts";

export const CONTRACT = /^(0x[\da-f]{40}|KT1\w{33})\b/i;
export const BLANK = /^(-|nan|n\/a|null)?$/i;

/** The headings of each field, in `words`. */
const HEADINGS = {
  edition: /(^| )[e\u00e9]dition( (number|no|nr))?$|^ed$/,
  version: /^((shoal|script) )?version$/,
  script: /^(script|bundle)( name)?$/,
  scriptId: /^(script )?script ?(id|sha ?256)$/,
  draft: /^(script )?draft$/,
  digest: /^digest$/,
  hashSeed: /^hash ?seed$/,
  number: /^(invocation|iteration|(token ?)?number)$/,
  title: /^(name|title)$/,
  tokenId: /^(id )?token ?id$/,
  /** A number that may be a database's own. */
  serial: /^(token|key|id|no|nr)$/,
  id: /^(id|identifier)$/,
  contract: /^((asset|smart|fa) )?contract( address)?$|^(token|collection) address$/,
  /** Of a contract that many projects share, this names none of them. */
  contractName: /^(contract (metadata )?(name|alias)|fa name)$/,
  projectId: /^((project|issuer|generative( token)?) id|generator uri)$/,
  project: /^(project|issuer|generative token)( name| title)?$/,
  collectionId: /^collection (id|slug)$/,
  collection: /^collection( name| title)?$/,
};

export type Field = keyof typeof HEADINGS;
export type Fields = Partial<Record<Field, string>>;

/** Where one heading has several meanings, the value tells. */
const VALUES: Partial<Record<Field, (cell: string) => boolean>> = {
  contract: (cell) => CONTRACT.test(cell),
  hashSeed: isHashSeed,
  serial: (cell) => /^\W*\d|#\d/.test(cell) && !/^0x[\da-f]{40}$|^0x(?!0{24})[\da-f]{64}$/i.test(cell),
};
/** Levels of a reply around a token's own fields. `project.name` and `owner.id` are not among them. */
const WRAPPERS = /^((token|nft|node|raw|metadata|data|asset|normalized) )+(?=.)/;

const fieldsUnder = once(({ heading }: Column): Field[] => {
  const name = heading === "#" ? "no" : words(heading);
  const fits = (form: RegExp): boolean => form.test(name) || form.test(name.replace(WRAPPERS, ""));
  return (Object.keys(HEADINGS) as Field[]).filter((field) => fits(HEADINGS[field]));
});

/** The first value that a row has for each field. */
export function fieldsOf({ columns, cells }: Row): Fields {
  const fields: Fields = {};
  for (const [at, cell] of cells.entries()) {
    for (const field of fieldsUnder(columns[at])) {
      if (!BLANK.test(cell) && VALUES[field]?.(cell) !== false) fields[field] ??= cell;
    }
  }
  return fields;
}
