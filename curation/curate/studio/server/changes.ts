// The changes that the page makes. The collection's store checks every field before it saves.
import { judgePalettes, saveOwnPalette } from "../../../common/collection/edits.ts";
import { isOwn, LARGEST_RELEASE } from "../../../common/collection/format.ts";
import { withStars } from "../../../common/collection/store.ts";
import { InputError } from "../../../common/core/errors.ts";
import { wholeNumber } from "../../../common/core/numbers.ts";
import { counted } from "../../../common/core/progress.ts";
import { withSource } from "../../../common/script/build.ts";
import { normaliseHash } from "../../../common/tokens/hash.ts";
import { freshSeed } from "../../../common/tokens/series.ts";
import { exportMix } from "../../mix/export.ts";
import { FACTOR_TABLE, readSource } from "../../mix/factors.ts";
import { findPalette, takenNames } from "../../palettes/lookup.ts";
import { exportSeedTable, SEED_TABLE } from "../../palettes/table.ts";
import type { Changes, Direction, Outcome, Uploads } from "../protocol.ts";
import { BRIEFLY, type Deed } from "./history.ts";
import type { Release } from "./release.ts";
import { Stars } from "./stars.ts";
import type { Workshop } from "./workshop.ts";

/** The route adds the state to each answer. */
type Changers = { [Name in keyof Changes]: (body: Changes[Name]) => Promise<Outcome> | Promise<void> };

type Uploaders = { [Name in keyof Uploads]: (query: URLSearchParams, bytes: Buffer) => Promise<Uploads[Name]> };

function textsIn(shares: unknown): string[] {
  if (Array.isArray(shares) && shares.every((share) => typeof share === "string")) return shares;
  throw new InputError('"shares" must be a list of texts.');
}

/** Taking back what was done to a candidate puts it on the table again. */
const judging = (seed: number): Deed["address"] => ({ from: { candidate: [`${seed}`] }, to: { candidate: [] } });

export function uploaders(workshop: Workshop, release: Release): Uploaders {
  return {
    async preview(query, png): Promise<Uploads["preview"]> {
      const [script, hash] = [workshop.builds.script(query.get("build")), normaliseHash(query.get("hash") ?? "")];
      if (!(await release.previews.find(script, hash))) await release.previews.add(script, hash, png);
      return {};
    },

    async list(query, bytes): Promise<Uploads["list"]> {
      const outcome = workshop.history.record(await release.load(bytes, query.get("name") ?? "the list"));
      return { ...outcome, state: await workshop.state() };
    },
  };
}

export function changers(workshop: Workshop, release: Release): Changers {
  const { history, jobs } = workshop;
  const { collectionFile: file, by } = workshop.options;
  const stars = new Stars(workshop);
  const record = async (deed: Promise<Deed>): Promise<Outcome> => history.record(await deed);

  function needSource(): void {
    if (!workshop.hasSource) throw new InputError("Export needs the studio to run on a checkout's own script.");
  }

  async function exportPalettes(): Promise<Deed & { count: number }> {
    const collection = await workshop.collection();
    const from = await readSource(SEED_TABLE);
    const { length: count } = await exportSeedTable(collection, workshop.script.shoal);
    const source = { path: SEED_TABLE, from, to: await readSource(SEED_TABLE) };
    const label = `Exported ${counted(count, "palette")}`;
    const warning = collection.mixShares ? " That may move the shares of your mix: look at Rarity." : "";
    return { label, text: `${label}. The script is being rebuilt.${warning}`, source, count };
  }

  async function reverse(direction: Direction, ticket?: string): Promise<Outcome> {
    const isJobLast = ticket === undefined && jobs.startedAfter(history.next(direction)?.time ?? 0);
    if (isJobLast) throw new InputError("What you did last is still at work. Wait for it, or stop it.");
    return history.reverse(direction, ticket);
  }

  return {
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

    star: (body): Promise<Outcome> => record(stars.star(body)),
    unstar: (body): Promise<Outcome> => record(stars.unstar(body)),
    order: (body): Promise<Outcome> => record(stars.reorder(body)),
    move: (body): Promise<Outcome> => record(withStars(file, () => stars.move(body), BRIEFLY)),
    insert: (body): Promise<Outcome> => record(stars.insert(body)),
    place: (body): Promise<Outcome> => record(release.place(body)),
    throwOut: async (body): Promise<Outcome> => record(stars.throwOut(await release.select(body))),
    ask: ({ shares }): Promise<Outcome> => record(release.ask(textsIn(shares))),

    async steer({ from, to }): Promise<Outcome> {
      const address = { from: { share: textsIn(from) }, to: { share: textsIn(to) } };
      return history.record({ label: "Changed the shares of the mix", address });
    },

    async compose({ count, seed }): Promise<void> {
      const size = wholeNumber('"count"', 1, LARGEST_RELEASE)(String(count));
      jobs.start("compose", (track) =>
        withStars(file, () => release.compose(size, String(seed || freshSeed()), track), BRIEFLY),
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
          source: { path: FACTOR_TABLE, from: earlierTable, to: table },
          address: { from: { share: fit ? texts : ["none"] }, to: { share: [] } },
        };
      });
    },

    async export(): Promise<Outcome> {
      needSource();
      const { count, ...deed } = await withSource(exportPalettes, BRIEFLY);
      return { ...history.record(deed), count };
    },

    stop: async (): Promise<void> => jobs.stop(),
    pin: async ({ pinned }): Promise<void> => workshop.pin(pinned),
    undo: ({ ticket }): Promise<Outcome> => reverse("undo", ticket),
    redo: (): Promise<Outcome> => reverse("redo"),
    forget: async ({ direction }): Promise<void> => history.forget(direction),
  };
}
