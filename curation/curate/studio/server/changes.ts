// The changes that the page makes. The collection's store checks every field before it saves.
import { type Edit, judgePalettes, saveOwnPalette } from "../../../common/collection/edits.ts";
import { isOwn, LARGEST_RELEASE } from "../../../common/collection/format.ts";
import { InputError } from "../../../common/core/errors.ts";
import { wholeNumber } from "../../../common/core/numbers.ts";
import { normaliseHash } from "../../../common/tokens/hash.ts";
import { freshSeed } from "../../../common/tokens/series.ts";
import { exportMix } from "../../mix/export.ts";
import { findPalette, takenNames } from "../../palettes/lookup.ts";
import { exportSeedTable } from "../../palettes/table.ts";
import type { Changes, Saved, Uploads } from "../protocol.ts";
import type { Release } from "./release.ts";
import { Stars } from "./stars.ts";
import type { Undos } from "./undos.ts";
import type { Workshop } from "./workshop.ts";

type Changers = { [Name in keyof Changes]: (body: Changes[Name][0]) => Promise<Changes[Name][1]> };

type Uploaders = { [Name in keyof Uploads]: (query: URLSearchParams, bytes: Buffer) => Promise<Uploads[Name]> };

function textsIn(shares: unknown): string[] {
  if (Array.isArray(shares) && shares.every((share) => typeof share === "string")) return shares;
  throw new InputError('"shares" must be a list of texts.');
}

export function uploaders(workshop: Workshop, release: Release, undos: Undos): Uploaders {
  return {
    async preview(query, png): Promise<Uploads["preview"]> {
      const [script, hash] = [workshop.builds.script(query.get("build")), normaliseHash(query.get("hash") ?? "")];
      if (!(await release.previews.find(script, hash))) await release.previews.add(script, hash, png);
      return {};
    },

    async list(query, bytes): Promise<Uploads["list"]> {
      const { edit, text } = await release.load(bytes, query.get("name") ?? "the list");
      return { text, ticket: undos.ticketFor(edit), state: await workshop.state() };
    },
  };
}

export function changers(workshop: Workshop, release: Release, undos: Undos): Changers {
  const { collectionFile: file, by } = workshop.options;
  const stars = new Stars(workshop);

  async function save(edit: Promise<Edit>): Promise<Saved> {
    return { ticket: undos.ticketFor(await edit), state: await workshop.state() };
  }

  function needSource(): void {
    if (!workshop.hasSource) throw new InputError("Export needs the studio to run on a checkout's own script.");
  }

  return {
    async judge({ seed, colors, verdict, note }): Promise<Saved> {
      const palette = findPalette(seed, await workshop.collection(), workshop.script.shoal);
      if (String(colors) !== String(palette.colors)) {
        throw new InputError(`Seed ${seed} has other colours since the last build. Look at it again.`);
      }
      return save(judgePalettes(file, [palette], verdict, { by, note }));
    },

    async own({ seed, name, colors }): Promise<Saved> {
      if (typeof name !== "string" || (seed !== undefined && !isOwn(seed))) {
        throw new InputError("A palette of your own needs a name, and a seed's colours cannot be changed.");
      }
      const taken = takenNames(await workshop.collection(), workshop.script.shoal);
      return save(saveOwnPalette(file, { seed, name, colors }, { by, taken }));
    },

    star: (body): Promise<Saved> => save(stars.star(body)),
    unstar: (body): Promise<Saved> => save(stars.unstar(body)),
    order: (body): Promise<Saved> => save(stars.reorder(body)),
    move: (body): Promise<Saved> => save(stars.move(body)),
    insert: (body): Promise<Saved> => save(stars.insert(body)),
    place: (body): Promise<Saved> => save(release.place(body)),
    throwOut: async (body): Promise<Saved> => save(stars.throwOut((await release.select(body)).chosen)),
    ask: ({ shares }): Promise<Saved> => save(release.ask(textsIn(shares))),

    async compose({ count, seed }): Promise<Changes["compose"][1]> {
      const size = wholeNumber('"count"', 1, LARGEST_RELEASE)(String(count));
      workshop.jobs.start("compose", async (track) => {
        const { edit, text } = await release.compose(size, String(seed || freshSeed()), track);
        return { text, ticket: undos.ticketFor(edit) };
      });
      return { state: await workshop.state() };
    },

    async mix({ shares }): Promise<Changes["mix"][1]> {
      needSource();
      const texts = textsIn(shares);
      workshop.jobs.start("mix", async (track) => {
        const { fit } = await exportMix(file, texts, track);
        return { text: fit ? "The mix is in the script, which is now a draft." : "The mix is out of the script." };
      });
      return { state: await workshop.state() };
    },

    async stop(): Promise<Changes["stop"][1]> {
      workshop.jobs.stop();
      return { state: await workshop.state() };
    },

    async pin({ pinned }): Promise<Changes["pin"][1]> {
      workshop.pin(pinned);
      return { state: await workshop.state() };
    },

    undo: ({ ticket }): Promise<Saved> => save(undos.undo(ticket)),

    async export(): Promise<Changes["export"][1]> {
      needSource();
      const seeds = await exportSeedTable(await workshop.collection(), workshop.script.shoal);
      return { count: seeds.length, state: await workshop.state() };
    },
  };
}
