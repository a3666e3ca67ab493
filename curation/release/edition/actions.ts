// What `shoal edition` does and prints.
import { keepDraft } from "../../../build/drafts.ts";
import { moveStars } from "../../common/collection/move.ts";
import { existingCollectionPath, readCollection, withStars } from "../../common/collection/store.ts";
import { InputError } from "../../common/core/errors.ts";
import { HAS_SOURCE, HOME, IN_ARTWORK } from "../../common/core/home.ts";
import { counted, note } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { withSource } from "../../common/script/build.ts";
import { fullNameOf, nameOf, slugOf, titleOf } from "../../common/script/identity.ts";
import { refuseStarsOn } from "../../common/script/own.ts";
import { loadEdition, loadScript, type Script, sealedEditions } from "../../common/script/script.ts";
import { describeKeeping, revise, type Sealing, seal } from "./seal.ts";
import { acceptChanges, listStars, reviewStars, settleRenamed, settleStars, summarise } from "./stars.ts";

interface Options {
  collection?: string;
  bundle?: string;
}

const USUAL_COMPARED = 100;

export async function list({ collection, json }: Options & { json?: boolean }): Promise<void> {
  const { picks } = await readCollection(existingCollectionPath(collection));
  const describe = ({
    edition,
    draft,
    scriptId,
    artwork,
    sha256,
    code,
  }: Script): Record<string, string | number | undefined> => {
    const stars = picks.filter((pick) => pick.edition === edition).length;
    return { edition, draft, ...(artwork && { scriptId, artwork }), bytes: code.length, stars, sha256 };
  };
  const editions = await Promise.all(sealedEditions().map(loadEdition));
  const build = await loadScript();
  if (json) return console.log(JSON.stringify({ editions: editions.map(describe), build: describe(build) }, null, 2));

  const rows = [...editions, ...(build.draft ? [build] : [])].map((script) => {
    const { bytes = 0, stars } = describe(script);
    return [slugOf(script), bytes.toLocaleString("en-US"), `${stars}`, script.sha256];
  });
  console.log(formatTable([["name", "bytes", "stars", "SHA-256"], ...rows], [1, 2]));
  console.log(`\nThe build is ${(IN_ARTWORK ? fullNameOf : nameOf)(build)}${build.draft ? "" : ", which is sealed"}.`);
  if (!build.draft) return;
  const advice = [
    ["shoal edition move", "moves another edition's stars onto it"],
    ["shoal edition seal", `makes it edition ${build.edition}`],
    ["shoal edition seal --revise", `makes it edition ${editions.length}'s script, if no picture differs`],
  ];
  // With nothing sealed, there is nothing to move from or to revise.
  console.log(formatTable(editions.length > 0 ? advice : [advice[1]]).replace(/^/gm, "  "));
}

/** @param findUnexported says what the build lacks of the collection's palettes and choices */
export async function sealDraft(
  options: Options & { revise?: boolean; count?: number },
  findUnexported: (options: Options) => Promise<string | undefined>,
): Promise<void> {
  if (options.count !== undefined && !options.revise) throw new InputError("--count goes with --revise.");
  const file = existingCollectionPath(options.collection);
  if (!HAS_SOURCE)
    throw new InputError("Only a checkout or an artwork can seal an edition. Start an artwork with: shoal init");
  async function sealOrRevise(): Promise<Sealing> {
    // A revision can change no palette, and no choice.
    if (options.revise) return revise(file, options.count ?? USUAL_COMPARED);
    const unexported = await findUnexported(options);
    if (unexported) throw new InputError(`Nothing was sealed, since ${unexported}`);
    return seal(file);
  }
  const sealing = await withSource(() => withStars(file, sealOrRevise));
  const { script, stars } = sealing;
  console.log(
    `${IN_ARTWORK ? `${fullNameOf(script)},` : titleOf(script)} is ${sealing.evidence ? `revised, with ${sealing.evidence}` : "sealed"}.`,
  );
  console.log(`Script   ${script.file}\nSHA-256  ${script.sha256}`);
  if (stars.length > 0) console.log(`With it came ${summarise(stars)}`);
  const behind = (await readCollection(file)).picks.filter(({ edition }) => edition < script.edition).length;
  if (behind > 0 && !options.revise) {
    note(`Left on earlier editions, with their pictures: ${counted(behind, "star")}.`);
    note("shoal edition move brings them onto this one, which may draw them otherwise.");
  }
  note(`Keep it with: ${await describeKeeping(`${options.revise ? "Revise" : "Seal"} edition ${script.edition}`)}`);
}

async function otherEdition(file: string, script: Script): Promise<number> {
  const { picks } = await readCollection(file);
  const others = [...new Set(picks.map(({ edition }) => edition))].filter((edition) => edition !== script.edition);
  if (others.length === 1) return others[0];
  throw new InputError(
    others.length === 0
      ? `${file} holds no star to move onto ${nameOf(script)}.`
      : `${file} holds stars of editions ${others.sort((a, b) => a - b).join(" and ")}. Say which to move with --from.`,
  );
}

export function move(options: Options & { from?: number }): Promise<void> {
  const file = existingCollectionPath(options.collection);
  return withStars(file, () => moveOnto(file, options));
}

async function moveOnto(file: string, options: Options & { from?: number }): Promise<void> {
  const script = await loadScript(options.bundle);
  refuseStarsOn(script);
  const from = options.from ?? (await otherEdition(file, script));
  // The stars are about to name it.
  if (HAS_SOURCE) keepDraft(HOME.root, script.code);
  const { count, restated } = await moveStars(file, from, script);
  note(`Moved ${counted(count, "star")} onto ${nameOf(script)}.`);
  await settleRenamed(file, restated, script);
  const reviewed = await reviewStars(file, script);
  await settleStars(file, reviewed, script);
  console.log(listStars(reviewed, script));
  note(`${titleOf(script)} has ${summarise(reviewed)}`);
  if (reviewed.some(({ change }) => change) && sealedEditions().includes(from)) {
    note(`To move its stars back: shoal edition move --from ${script.edition} --bundle edition-${from}`);
  }
}

export function stars(options: Options & { accept?: boolean }): Promise<void> {
  const file = existingCollectionPath(options.collection);
  return options.accept ? withStars(file, () => review(file, options)) : review(file, options);
}

async function review(file: string, options: Options & { accept?: boolean }): Promise<void> {
  const script = await loadScript(options.bundle);
  refuseStarsOn(script);
  const reviewed = await reviewStars(file, script);
  if (reviewed.length === 0) {
    throw new InputError(
      `${file} holds no star of ${nameOf(script)}. shoal edition move brings those of another edition.`,
    );
  }
  const changed = reviewed.flatMap(({ star, change }) => (change ? star : []));
  if (options.accept) await acceptChanges(file, changed, script);
  console.log(listStars(reviewed, script));
  if (options.accept)
    note(
      `Took ${counted(changed.length, "changed star")} as ${nameOf(script)} draws ${changed.length === 1 ? "it" : "them"}.`,
    );
  else note(`${titleOf(script)} has ${summarise(reviewed)}`);
}
