// What `shoal palettes add` and `edit` do and print.
import type { Palette } from "../../../src/api.ts";
import { type OwnPalette, saveOwnPalette } from "../../common/collection/edits.ts";
import { nameKey, ownVerdicts } from "../../common/collection/format.ts";
import { collectionPath, readCollection } from "../../common/collection/store.ts";
import { InputError } from "../../common/core/errors.ts";
import { note, warn } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { quote } from "../../common/tokens/hash.ts";
import { readColors, readOne } from "./colours/read.ts";
import { loadPaletteSource, paletteOf, takenNames } from "./lookup.ts";
import { warnIfNamed } from "./named.ts";
import { lostInks, proposeRoles, type Roles, toColors, toRoles } from "./roles.ts";
import { oneLine, type ShowOptions, showOnTokens } from "./show.ts";

interface OwnOptions extends ShowOptions, Partial<Record<keyof Roles | "by" | "note" | "rename", string>> {}

async function givenRoles({ paper, water, ramp, accent }: OwnOptions): Promise<Partial<Roles>> {
  const roles = {
    paper: await readOne("paper", paper),
    water: await readOne("water", water),
    ramp: ramp === undefined ? undefined : await readColors([ramp]),
    accent: await readOne("accent", accent),
  };
  return Object.fromEntries(Object.entries(roles).filter(([, value]) => value));
}

async function save(own: OwnPalette, options: OwnOptions): Promise<void> {
  const shoal = await loadPaletteSource(options.bundle);
  const file = collectionPath(options.collection);
  const taken = takenNames(await readCollection(file), shoal);
  const { saved } = await saveOwnPalette(file, own, { ...options, taken });
  const palette: Palette = paletteOf(saved, shoal);
  const roles = toRoles(palette.colors);
  console.log(`${saved.verdict} ${palette.seed} ${oneLine(palette.name)}`);
  console.log(formatTable(Object.entries(roles).map(([role, colors]) => [`  ${role}`, [colors].flat().join(" ")])));
  lostInks(roles).forEach(warn);
  note(`Saved in ${file}. It reaches the script with: shoal export`);
  if (options.out !== undefined) await showOnTokens([{ palette, remark: "" }], palette.name, options.out, options);
}

export async function add(name: string, values: string[], options: OwnOptions): Promise<void> {
  const roles = proposeRoles(await readColors(values), await givenRoles(options));
  await save({ name, colors: toColors(roles) }, options);
}

export async function edit(name: string, values: string[], options: OwnOptions): Promise<void> {
  const file = collectionPath(options.collection);
  const own = ownVerdicts(await readCollection(file));
  const earlier =
    own.find((entry) => nameKey(entry.name) === nameKey(name)) ?? own.find(({ seed }) => `${seed}` === name);
  if (!earlier) throw new InputError(`${file} holds no palette of your own that is named or numbered ${quote(name)}.`);
  const [before, given] = [toRoles(earlier.colors), await givenRoles(options)];
  const roles =
    values.length > 0
      ? proposeRoles(await readColors(values), { paper: before.paper, ...given })
      : { ...before, ...given };
  await save({ seed: earlier.seed, name: options.rename ?? earlier.name, colors: toColors(roles) }, options);
  if (nameKey(options.rename ?? earlier.name) !== nameKey(earlier.name)) await warnIfNamed([earlier.name]);
}
