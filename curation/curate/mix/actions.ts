// `shoal mix`
import { collectionPath, existingCollectionPath, readCollection } from "../../common/collection/store.ts";
import { InputError, messageOf } from "../../common/core/errors.ts";
import { HAS_SOURCE } from "../../common/core/home.ts";
import { counted, note, warn, withProgress } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { buildIfStale, withSource } from "../../common/script/build.ts";
import { nameOf } from "../../common/script/identity.ts";
import { loadBuilt } from "../../common/script/script.ts";
import { movedValues } from "../shares/moved.ts";
import { conditionOf, printShare } from "../shares/shares.ts";
import { exportMix, type Mix, makeMix } from "./export.ts";
import { sourceHolds } from "./factors.ts";

interface MixOptions {
  share?: string[];
  clear?: boolean;
  refit?: boolean;
  collection?: string;
}

const MOVERS_SHOWN = 10;

function describeMix({ shares, sample, fit }: Mix): string {
  if (!sample || !fit) return "There is no mix: no hash is rerolled.";
  const [dealt, mixed] = [sample.weigh(), sample.weigh(fit.weights())];
  const rows = [...shares, ...movedValues(dealt, mixed, shares).slice(0, MOVERS_SHOWN)].map((share, place) => [
    conditionOf(share),
    place < shares.length ? `${shares[place].percent}%` : "-",
    ...[dealt, mixed].map(({ traits }) => `${(traits[share.trait][share.value].share * 100).toFixed(1)}%`),
  ]);
  const table = formatTable([["value", "asked", "unmixed", "mixed"], ...rows], [1, 2, 3]);
  return `${table}\n\nA token takes ${fit.heaviest.toFixed(1)} rolls on average.`;
}

async function savedShares({ collection }: MixOptions): Promise<string[]> {
  return ((await readCollection(existingCollectionPath(collection))).mixShares ?? []).map(printShare);
}

async function warnIfUnlike({ table, fit }: Mix): Promise<void> {
  if (await sourceHolds(table)) return;
  warn(
    fit
      ? "the script's factors are not those that these shares need now. Fit them again with: shoal mix --refit"
      : "the script holds a mix of which this collection file knows nothing. Take it out with: shoal mix --clear",
  );
}

/** A change to the forms, the odds or the palettes moves the shares that the factors give, for good once sealed. */
export async function warnOfStaleMix(options: MixOptions): Promise<void> {
  if (!HAS_SOURCE) return;
  const shares = await savedShares(options);
  await makeMix(shares, withProgress).then(warnIfUnlike, (error) =>
    warn(`the mix no longer fits the source. ${messageOf(error)}`),
  );
}

export async function mix(options: MixOptions): Promise<void> {
  if (!HAS_SOURCE)
    throw new InputError("A mix goes into the script's source, so it needs a checkout, or an artwork: see shoal init.");
  if (!options.share && !options.clear && !options.refit) {
    const saved = await makeMix(await savedShares(options), withProgress);
    console.log(describeMix(saved));
    return warnIfUnlike(saved);
  }
  await withSource(() => changeMix(options));
}

async function changeMix(options: MixOptions): Promise<void> {
  const texts = options.refit ? await savedShares(options) : (options.share ?? []);
  if (options.refit && texts.length === 0) throw new InputError("The collection file holds no mix. Name its --share.");
  console.log(describeMix(await exportMix(collectionPath(options.collection), texts, withProgress)));
  await buildIfStale("Building the script.");
  const built = await loadBuilt();
  const { picks } = await readCollection(collectionPath(options.collection));
  const stars = built.draft ? picks.filter(({ edition }) => edition === built.edition).length : 0;
  if (stars > 0)
    warn(`the draft has ${counted(stars, "star")}, and a mix changes most pictures. See which: shoal edition stars`);
  note(`The build is ${nameOf(built)}.${built.draft ? " Look at a sheet, and then: shoal edition seal" : ""}`);
}
