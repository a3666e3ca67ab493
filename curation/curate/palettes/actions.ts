// What each `shoal palettes` command does and prints.

import { existsSync } from "node:fs";
import { forgetPalettes, judgePalettes } from "../../common/collection/edits.ts";
import {
  type Collection,
  isOwn,
  keptVerdicts,
  nameKey,
  ownVerdicts,
  type Verdict,
} from "../../common/collection/format.ts";
import {
  collectionPath,
  existingCollectionPath,
  plannedCollectionPath,
  readCollection,
} from "../../common/collection/store.ts";
import { InputError } from "../../common/core/errors.ts";
import { counted, note, warn, withProgress } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { loadArtwork } from "../../common/script/artwork.ts";
import { loadScript } from "../../common/script/script.ts";
import { quote } from "../../common/tokens/hash.ts";
import { printGpl } from "./colours/gpl.ts";
import { readColors } from "./colours/read.ts";
import { canPaint, findPalette, loadPaletteSource, notASeed, type PaletteSource, paletteOf } from "./lookup.ts";
import { warnIfNamed } from "./named.ts";
import { type Candidate, type Proposal, type ProposeOptions, poolSize, proposePalettes } from "./propose.ts";
import { type Options, oneLine, type ShowOptions, showOnTokens } from "./show.ts";
import { keptSetFaults } from "./table.ts";

const toneOf = (dark: boolean): string => (dark ? "dark" : "light");
const keptCount = (collection: Collection): string => `${counted(keptVerdicts(collection).length, "palette")} kept`;

/** Each word is the name of an own palette, or one or more numbers. */
function parseSeeds(words: string[], collection: Collection, shoal: PaletteSource): number[] {
  const seeds = words.flatMap((word) => {
    const own = ownVerdicts(collection).find(({ name }) => nameKey(name) === nameKey(word));
    if (own) return own.seed;
    // "12,345" could be one seed or two.
    if (/^\d{1,2},\d{3}$/.test(word)) {
      throw new InputError(`Is ${word} one seed or two? Leave out the comma, or put a space for it.`);
    }
    const parts = word.split(/[\s,]+/).filter(Boolean);
    const bad = parts.length === 0 ? "" : parts.find((part) => !/^\d+$/.test(part));
    if (bad !== undefined) throw new InputError(notASeed(quote(bad), shoal));
    return parts.map(Number);
  });
  return [...new Set(seeds)];
}

export async function list(options: ShowOptions & { gpl?: boolean; hex?: boolean; dropped?: boolean }): Promise<void> {
  const file = existingCollectionPath(options.collection);
  const [collection, shoal] = await Promise.all([readCollection(file), loadPaletteSource(options.bundle)]);
  const wanted = options.dropped ? "dropped" : "kept";
  let rows = collection.palettes
    .filter(({ seed, verdict }) => verdict === wanted && canPaint(shoal, seed))
    .map((entry) => ({ ...paletteOf(entry, shoal), colors: entry.colors, by: entry.by, note: entry.note }));
  if (!existsSync(file) && !options.dropped) {
    note(`There is no ${file}, so these are the palettes in the script.`);
    const carrier = (await loadScript(options.bundle)).shoal;
    rows = carrier.palettes.map((seed) => ({ ...carrier.palette(seed), by: "", note: "" }));
  } else if (rows.length === 0) {
    note(existsSync(file) ? `No palette is ${wanted} in ${file}.` : `There is no ${file} yet.`);
  } else if (!options.dropped) {
    keptSetFaults(collection, shoal).forEach(warn);
  }

  if (options.out !== undefined && rows.length > 0) {
    const specimens = rows.map((row) => ({
      palette: findPalette(row.seed, collection, shoal),
      remark: oneLine(row.note),
    }));
    await showOnTokens(specimens, `${counted(rows.length, "palette")} ${wanted}`, options.out, options);
  }
  if (options.json) console.log(JSON.stringify(rows, null, 2));
  else if (options.gpl) process.stdout.write(printGpl(rows));
  else if (options.hex) for (const { colors } of rows) console.log(colors.join(" "));
  else if (rows.length > 0) {
    const cells = rows.map((row) =>
      [`${row.seed}`, row.name, toneOf(row.dark), row.colors.join(" "), row.by, row.note].map(oneLine),
    );
    console.log(formatTable([["seed", "name", "tone", "colours", "by", "note"], ...cells], [0]));
  }
}

function summarise({ generated, setAside }: Proposal): string {
  const reasons = [
    `${setAside.judged} judged`,
    `${setAside.tooClose} too close to one that you keep`,
    `${setAside.faint} with a colour lost on the ground`,
    ...(setAside.otherTone > 0 ? [`${setAside.otherTone} of the other tone`] : []),
  ];
  return `Generated ${counted(generated, "seed")}. Set aside: ${reasons.join(", ")}.`;
}

export async function propose(options: ShowOptions & ProposeOptions & { out: string; sheet: boolean }): Promise<void> {
  const like = options.like && (await readColors(options.like));
  const collection = await readCollection(plannedCollectionPath(options.collection));
  const shoal = await loadPaletteSource(options.bundle);
  if (like) note(`Looking for ${like.join(" ")}`);
  const proposal = await withProgress("Generating palettes", poolSize(shoal, options), ({ tick }) =>
    proposePalettes(shoal, collection, { ...options, like }, tick),
  );
  const { candidates } = proposal;
  note(summarise(proposal));
  if (candidates.length === 0) throw new Error("No candidate is left. Try a larger --count or another --seed.");

  const scoreName = like ? "off by" : "adds";
  const neighbour = ({ nearest }: Candidate): string =>
    nearest ? `${nearest.seed} ${oneLine(findPalette(nearest.seed, collection, shoal).name)}` : "none";
  if (options.sheet) {
    const specimens = candidates.map((candidate) => ({
      palette: candidate.palette,
      remark: `${scoreName} ${candidate.score.toFixed(3)}, nearest to ${neighbour(candidate)}`,
    }));
    await showOnTokens(
      specimens,
      like ? `Palettes like ${like.slice(0, 8).join(" ")}` : "Proposed palettes",
      options.out,
      options,
    );
  }
  if (options.json) {
    return console.log(
      JSON.stringify(
        candidates.map(({ palette, ...rest }) => ({ ...palette, ...rest })),
        null,
        2,
      ),
    );
  }
  const cells = candidates.map((candidate) => {
    const { seed, name, dark, colors } = candidate.palette;
    return [`${seed}`, name, toneOf(dark), candidate.score.toFixed(3), neighbour(candidate), colors.join(" ")];
  });
  console.log(formatTable([["seed", "name", "tone", scoreName, "nearest", "colours"], ...cells], [0, 3]));
}

export async function judge(
  words: string[],
  verdict: Verdict["verdict"],
  options: Options & { by?: string; note?: string; all?: boolean },
): Promise<void> {
  if (words.length === 0 && !options.all) throw new InputError("Name the palettes to drop, or give --all.");
  const shoal = await loadPaletteSource(options.bundle);
  const file = collectionPath(options.collection);
  const before = await readCollection(file);
  const grown = options.all ? keptVerdicts(before).flatMap(({ seed }) => (isOwn(seed) ? [] : seed)) : [];
  const seeds = new Set([...parseSeeds(words, before, shoal), ...grown]);
  const palettes = [...seeds].map((seed) => findPalette(seed, before, shoal));
  const { collection } = await judgePalettes(file, palettes, verdict, options);
  for (const { seed, name } of palettes) console.log(`${verdict} ${seed} ${oneLine(name)}`);
  note(`${keptCount(collection)} in ${file}.`);
  if (verdict === "kept") keptSetFaults(collection, shoal).forEach(warn);
  else await warnIfNamed(palettes.map(({ name }) => name));
  if (options.all) await adviseOnWild();
}

/** Whoever drops every grown palette expects to see none again. */
async function adviseOnWild(): Promise<void> {
  // A mistake in artwork.json is told by the next build.
  const wild = (await loadArtwork().catch(() => undefined))?.wild;
  if (!wild) return;
  const share = wild.toLocaleString("en-US", { style: "percent", maximumSignificantDigits: 3 });
  note(`${share} of tokens still take a wild palette. For none, write "wild": 0 in artwork.json.`);
}

export async function forget(words: string[], options: Options): Promise<void> {
  const file = collectionPath(options.collection);
  const before = await readCollection(file);
  const seeds = parseSeeds(words, before, await loadPaletteSource(options.bundle));
  const judged = new Set(before.palettes.map(({ seed }) => seed));
  const unknown = seeds.filter((seed) => !judged.has(seed));
  if (unknown.length > 0)
    throw new InputError(`${file} holds no verdict on ${unknown.join(" ")}. Nothing was changed.`);
  const { collection } = await forgetPalettes(file, seeds);
  for (const seed of seeds) console.log(`forgot ${seed}`);
  note(`${keptCount(collection)} in ${file}.`);
}
