// What a collection file must hold, and the reading of its text.
import * as v from "valibot";
import { InputError } from "../core/errors.ts";
import { isChoices, isPlainlyChoices } from "../tokens/choices.ts";
import { readHash } from "../tokens/hash.ts";
import {
  type Collection,
  FORMAT_VERSION,
  FORMAT_WITHOUT_CHOICES,
  isOwn,
  isSeed,
  LAST_NUMBER,
  LONGEST_NAME,
  LONGEST_NOTE,
  MOST_INKS,
  nameKey,
  ownVerdicts,
  pickKey,
  verdictKey,
} from "./format.ts";

/** The paper, the water and the accent. */
const BESIDE_THE_RAMP = 3;

const text = (expected: string, holds: (text: string) => boolean): v.GenericSchema<string> =>
  v.pipe(v.string(expected), v.check(holds, expected));
const isColorList = (list: unknown): boolean =>
  Array.isArray(list) &&
  list.length > 2 &&
  list.every((color) => typeof color === "string" && /^#[0-9a-f]{6}$/.test(color));
const isCounted = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 1;

const NOTE = text(`text of at most ${LONGEST_NOTE} characters`, (note) => note.length <= LONGEST_NOTE);

const VERDICT = v.object({
  seed: v.custom<number>(isSeed, `a whole number from 0 to ${LAST_NUMBER}`),
  verdict: v.picklist(["kept", "dropped"], '"kept" or "dropped"'),
  colors: v.custom<string[]>(isColorList, "three or more of #rrggbb"),
  by: text("the name of who judged", (by) => by.trim() !== "" && by.length <= LONGEST_NOTE),
  note: NOTE,
});

const OWN_VERDICT = v.object({
  ...VERDICT.entries,
  name: text(
    `text of 1 to ${LONGEST_NAME} characters`,
    (name) => name.trim() !== "" && [...name].length <= LONGEST_NAME,
  ),
  colors: v.pipe(
    VERDICT.entries.colors,
    v.check(
      ({ length }) => length > BESIDE_THE_RAMP && length <= BESIDE_THE_RAMP + MOST_INKS,
      `a paper, a water, 1 to ${MOST_INKS} inks and an accent`,
    ),
  ),
});

/** The fields of a pick that came with format 2. */
const PICK_EXTRAS = {
  hashSeed: v.optional(text("0x and 24 lower-case hex digits", (seed) => /^0x[0-9a-f]{24}$/.test(seed))),
  digest: v.optional(text("8 to 64 lower-case hex digits", (digest) => /^[0-9a-f]{8,64}$/.test(digest))),
  look: v.optional(text("32 lower-case hex digits", (look) => /^[0-9a-f]{32}$/.test(look))),
};

const PICK = v.object({
  hash: text("0x and 64 lower-case hex digits, or a Tezos hash", (hash) => readHash(hash).hash === hash),
  edition: v.custom<number>(isCounted, "a whole number from 1"),
  note: NOTE,
  ...PICK_EXTRAS,
  set: v.optional(v.custom(isChoices, 'traits with their values, as in { "Shape": "Squares" }')),
});

const SHARE = v.object({
  trait: v.string("text"),
  value: v.string("text"),
  percent: v.custom<number>((value) => typeof value === "number" && value >= 0 && value <= 100, "from 0 to 100"),
});

/** An entry of each list that a file may lack. */
const OPTIONAL_LISTS = {
  releaseShares: SHARE,
  mixShares: SHARE,
  thrownOut: text("16 lower-case hex digits", (key) => /^[0-9a-f]{16}$/.test(key)),
};

const ENTRIES = v.object({
  palettes: v.array(v.lazy((entry) => (isOwn(Number(Object(entry).seed)) ? OWN_VERDICT : VERDICT))),
  picks: v.array(PICK),
  ...Object.fromEntries(Object.entries(OPTIONAL_LISTS).map(([name, entry]) => [name, v.optional(v.array(entry))])),
});

function describe({ path, type, message }: v.BaseIssue<unknown>): string {
  const [list, index, field] = (path ?? []).map(({ key }) => key);
  if (index === undefined) return `"${list}" must be a list`;
  const entry = `entry ${Number(index) + 1} of "${list}"`;
  if (field === undefined) return `${entry} must be ${type === "object" ? "an object" : message}`;
  return `in ${entry}, "${field}" ${type === "object" ? "is missing" : `must be ${message}`}`;
}

function refuseRepeats(list: string, keys: string[]): void {
  const seen = new Set<string>();
  for (const key of keys) {
    if (seen.has(key)) throw new InputError(`"${list}" holds ${key} twice`);
    seen.add(key);
  }
}

/** Throws, naming the first fault, unless these entries can be saved and read back. */
export function checkCollection(collection: Collection): void {
  const { issues } = v.safeParse(ENTRIES, collection, { abortEarly: true });
  if (issues) throw new InputError(describe(issues[0]));
  refuseRepeats("palettes", collection.palettes.map(verdictKey));
  refuseRepeats("picks", collection.picks.map(pickKey));
  refuseRepeats(
    "palettes",
    ownVerdicts(collection).map(({ name }) => `the name ${JSON.stringify(nameKey(name))}`),
  );
}

/** Each format let the artist add any field to a star. One whose name has since been taken moves aside, unless it fits. */
function moveAside({ picks }: Collection, name: string, fits: (value: unknown) => boolean, format: number): void {
  for (const pick of Array.isArray(picks) ? picks : []) {
    const fields: Record<string, unknown> = Object(pick);
    if (fields[name] === undefined || fits(fields[name])) continue;
    fields[`${name} (format ${format})`] = fields[name];
    delete fields[name];
  }
}

function migrate(collection: Collection): Collection {
  const { format } = collection;
  if (format === FORMAT_VERSION) return collection;
  for (const [name, schema] of format === 1 ? Object.entries(PICK_EXTRAS) : []) {
    moveAside(collection, name, (value) => v.is(schema, value), format);
  }
  moveAside(collection, "set", isPlainlyChoices, format);
  return { ...collection, format: FORMAT_WITHOUT_CHOICES };
}

/** The artist may have used one of these names for something else. Such a field moves aside. */
function withOwnFieldsAside(collection: Collection): Collection {
  const fields: Record<string, unknown> = Object(collection);
  for (const [name, entry] of Object.entries(OPTIONAL_LISTS)) {
    const list = fields[name] ?? [];
    // A share with a slip in it is ours still, and is refused.
    const isEntry = (one: unknown): boolean => v.is(entry, one) || (entry === SHARE && "percent" in Object(one));
    const isOurs = Array.isArray(list) && (list.length === 0 || list.some(isEntry));
    if (isOurs && fields[name] !== null) continue;
    fields[`${name} (your own)`] = fields[name];
    delete fields[name];
  }
  return collection;
}

/** Reads any format up to the present one, and gives the present one. */
export function parseCollection(source: string): Collection {
  if (/^<{7} /m.test(source)) throw new InputError("it holds an unresolved merge conflict");
  let data: Collection;
  try {
    data = JSON.parse(source);
  } catch (error) {
    throw new InputError(source.trim() ? `it is not valid JSON (${(error as Error).message})` : "it is empty");
  }
  if (!isCounted(data?.format)) throw new InputError('it has no "format" version');
  if (data.format > FORMAT_VERSION) {
    throw new InputError(`it has format ${data.format}, from a newer Shoal; this one reads up to ${FORMAT_VERSION}`);
  }
  const collection = withOwnFieldsAside(migrate(data));
  checkCollection(collection);
  return collection;
}
