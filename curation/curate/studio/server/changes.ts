// The changes that the page makes. The collection's store checks every field before it saves.
import { askShares, judgePalettes, saveOwnPalette } from "../../../common/collection/edits.ts";
import { isOwn, keptVerdicts, LARGEST_RELEASE } from "../../../common/collection/format.ts";
import { withStars } from "../../../common/collection/store.ts";
import { InputError } from "../../../common/core/errors.ts";
import { wholeNumber } from "../../../common/core/numbers.ts";
import { counted, type Track } from "../../../common/core/progress.ts";
import { allowsOwnDriver } from "../../../common/devices/option.ts";
import { withSource } from "../../../common/script/build.ts";
import { nameOf } from "../../../common/script/identity.ts";
import { freshSeed } from "../../../common/tokens/series.ts";
import { composeRelease, starRelease, starredChoicesOn } from "../../compose/compose.ts";
import { exportCollection } from "../../export/export.ts";
import { describeLeftBehind } from "../../export/unexported.ts";
import { exportMix } from "../../mix/export.ts";
import { FACTOR_TABLE } from "../../mix/factors.ts";
import { findPalette, paletteOf, takenNames } from "../../palettes/lookup.ts";
import { resolveShares } from "../../shares/resolve.ts";
import { printShare } from "../../shares/shares.ts";
import { type Changers, type Direction, NO_EXPORT, type Outcome } from "../protocol.ts";
import { artworkChangers } from "./artwork.ts";
import { BRIEFLY, type Deed } from "./history.ts";
import { starChangers } from "./stars.ts";
import type { Workshop } from "./workshop.ts";

function textsIn(shares: unknown): string[] {
  if (Array.isArray(shares) && shares.every((share) => typeof share === "string")) return shares;
  throw new InputError('"shares" must be a list of texts.');
}

/** Taking back what was done to a candidate puts it on the table again. */
const judging = (seed: number): Deed["address"] => ({ from: { candidate: [`${seed}`] }, to: { candidate: [] } });

/** Names what differs, so that one step of the history can be told from the next. */
function describeChange(owner: string, before: string[], after: string[]): string {
  const added = after.filter((share) => !before.includes(share));
  const [first, ...more] = added.length > 0 ? added : before.filter((share) => !after.includes(share));
  const named = more.length > 0 ? `${first} and ${more.length} more` : (first ?? "the shares");
  return `${added.length > 0 ? "Set" : "Removed"} ${named} in the ${owner}`;
}

export function changers(workshop: Workshop): Changers {
  const { history, jobs } = workshop;
  const { collectionFile: file, by } = workshop.options;

  function needSource(): void {
    if (!workshop.hasSource) throw new InputError(NO_EXPORT);
  }

  async function exportAll(): Promise<Outcome> {
    const { script, sources, edits, moved } = await exportCollection(file, { wait: BRIEFLY });
    const count = script.shoal.palettes.length;
    const designed = Object.keys(script.shoal.designs ?? {}).length;
    const choices = designed > 0 ? ` and the choices of ${counted(designed, "star")}` : "";
    const label = `Exported ${counted(count, "palette")}${choices}`;
    const remarks = [
      `${label}.`,
      moved && `Your stars have moved onto ${nameOf(script)}.`,
      ...(script.draft ? describeLeftBehind(await workshop.collection(), script) : []),
      (await workshop.collection()).mixShares && "That may move the shares of your mix: look at Rarity.",
      script.draft && "Next, make it an edition: npx shoal edition seal",
    ];
    const draft = moved && script.draft ? script.edition : undefined;
    const text = remarks.filter(Boolean).join(" ");
    return { ...history.record({ label, text, sources, edit: edits, draft }), count };
  }

  async function compose(count: number, seed: string, track: Track): Promise<Deed> {
    const build = workshop.builds.present;
    const collection = await workshop.collection();
    const whole = workshop.builds.makerOf(build.script, starredChoicesOn(collection, build.script));
    const brief = { script: build.script, whole, collection, count, seed, ownDriver: allowsOwnDriver() };
    const release = await composeRelease(brief, workshop.previews, track);
    // By now a quick build has been minified, and its stars belong to the result.
    workshop.keep(build.script);
    const label = `Composed ${counted(release.added.length, "token")}`;
    return { edit: await starRelease(file, release, build.script), label, text: `${label} from seed ${seed}.` };
  }

  async function reverse(direction: Direction, ticket?: string): Promise<Outcome> {
    const isJobLast = ticket === undefined && jobs.startedAfter(history.next(direction)?.time ?? 0);
    if (isJobLast) throw new InputError("What you did last is still at work. Wait for it, or stop it.");
    return history.reverse(direction, ticket);
  }

  return {
    ...starChangers(workshop),
    ...artworkChangers(workshop),

    async judge({ seed, colors, verdict, note }): Promise<Outcome> {
      const palette = findPalette(seed, await workshop.collection(), workshop.script.shoal);
      if (String(colors) !== String(palette.colors)) {
        throw new InputError(`Seed ${seed} has other colours since the last build. Look at it again.`);
      }
      const edit = await judgePalettes(file, [palette], verdict, { by, note });
      const label = `${verdict === "kept" ? "Kept" : "Dropped"} ${palette.name}`;
      return history.record({ label, edit, address: judging(seed) });
    },

    async skip({ seed }): Promise<Outcome> {
      const { name } = findPalette(seed, await workshop.collection(), workshop.script.shoal);
      return history.record({ label: `Skipped ${name}`, skipped: seed, address: judging(seed) });
    },

    async dropGrown(): Promise<Outcome> {
      const grown = keptVerdicts(await workshop.collection()).filter(({ seed }) => !isOwn(seed));
      if (grown.length === 0) throw new InputError("You keep no generated palette.");
      const palettes = grown.map((verdict) => paletteOf(verdict, workshop.script.shoal));
      const edit = await judgePalettes(file, palettes, "dropped", { by });
      const label = `Dropped ${counted(grown.length, "generated palette")}`;
      const isWild = Boolean(workshop.script.shoal.artwork?.wild);
      const advice = isWild
        ? " Some tokens still get wild palettes, until you set their share to 0 in the Artwork view."
        : "";
      return history.record({ edit, label, text: `${label}. Export takes them out of the script.${advice}` });
    },

    async own({ seed, name, colors }): Promise<Outcome> {
      if (typeof name !== "string" || (seed !== undefined && !isOwn(seed))) {
        throw new InputError("A palette of your own needs a name, and a seed's colours cannot be changed.");
      }
      const taken = takenNames(await workshop.collection(), workshop.script.shoal);
      const { saved, ...edit } = await saveOwnPalette(file, { seed, name, colors }, { by, taken });
      const earlier = edit.before.palettes.find((verdict) => verdict.seed === seed) ?? saved;
      const label = earlier.name === saved.name ? `Saved ${saved.name}` : `Renamed ${earlier.name} to ${saved.name}`;
      const to = { candidate: [`${saved.seed}`] };
      const address = { from: earlier === saved ? { candidate: [] } : to, to };
      const text = `${label}. Export puts it in the script.`;
      return { ...history.record({ label, text, edit, address }), address: to };
    },

    async ask({ shares: texts }): Promise<Outcome> {
      const shares = resolveShares(textsIn(texts), (await workshop.pool()).sample);
      const edit = await askShares(file, "releaseShares", shares);
      const label = describeChange(
        "release",
        (edit.before.releaseShares ?? []).map(printShare),
        shares.map(printShare),
      );
      if (shares.length > 0) return history.record({ edit, label });
      return history.record({ edit, label: "Cleared the shares of the release", text: "The shares are cleared." });
    },

    async steer({ from, to }): Promise<Outcome> {
      const address = { from: { share: textsIn(from) }, to: { share: textsIn(to) } };
      return history.record({ label: describeChange("mix", address.from.share, address.to.share), address });
    },

    async compose({ count, seed }): Promise<void> {
      const size = wholeNumber('"count"', 1, LARGEST_RELEASE)(String(count));
      jobs.start("compose", (track) =>
        withStars(file, () => compose(size, String(seed || freshSeed()), track), BRIEFLY),
      );
    },

    async mix({ shares }): Promise<void> {
      needSource();
      const texts = textsIn(shares);
      jobs.start("mix", async (track) => {
        const { fit, edit, table, earlierTable } = await withSource(() => exportMix(file, texts, track), BRIEFLY);
        return {
          label: fit ? "Exported the mix" : "Took the mix out",
          text: fit ? "The mix is in the script, which is now a draft." : "The mix is out of the script.",
          edit,
          sources: [{ path: FACTOR_TABLE, from: earlierTable, to: table }],
          address: { from: { share: fit ? texts : ["none"] }, to: { share: [] } },
        };
      });
    },

    async export(): Promise<Outcome> {
      needSource();
      return workshop.whileExporting(exportAll);
    },

    async pin({ pinned }): Promise<void> {
      workshop.builds.pin(pinned ? workshop.script : undefined);
      workshop.announce();
    },

    stop: async (): Promise<void> => jobs.stop(),
    undo: ({ ticket }): Promise<Outcome> => reverse("undo", ticket),
    redo: (): Promise<Outcome> => reverse("redo"),
    forget: async ({ direction }): Promise<void> => history.forget(direction),
  };
}
