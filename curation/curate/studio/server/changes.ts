// The changes that the page makes. The collection's store checks every field before it saves.
import { randomUUID } from "node:crypto";
import { type Edit, judgePalettes, saveOwnPalette } from "../../../common/collection/edits.ts";
import { isOwn } from "../../../common/collection/format.ts";
import { InputError } from "../../../common/core/errors.ts";
import { findPalette, takenNames } from "../../palettes/lookup.ts";
import { exportSeedTable } from "../../palettes/table.ts";
import type { Changes, Saved } from "../protocol.ts";
import { Stars } from "./stars.ts";
import type { Workshop } from "./workshop.ts";

/** Each undo holds only the entries that its edit replaced. */
const MOST_UNDOS = 2000;

type Changers = { [Name in keyof Changes]: (body: Changes[Name][0]) => Promise<Changes[Name][1]> };

export function changers(workshop: Workshop): Changers {
  const { collectionFile: file, by } = workshop.options;
  const stars = new Stars(workshop);
  const undos = new Map<string, Edit["undo"]>();

  async function save(edit: Promise<Edit>): Promise<Saved> {
    const ticket = randomUUID();
    undos.set(ticket, (await edit).undo);
    if (undos.size > MOST_UNDOS) undos.delete(undos.keys().next().value as string);
    return { ticket, state: await workshop.state() };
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

    async pin({ pinned }): Promise<Changes["pin"][1]> {
      workshop.pin(pinned);
      return { state: await workshop.state() };
    },

    undo({ ticket }): Promise<Saved> {
      const undo = undos.get(ticket);
      if (!undo) throw new InputError("That can no longer be undone: it is too long ago, or the studio was restarted.");
      return save(undo());
    },

    async export(): Promise<Changes["export"][1]> {
      if (!workshop.hasSource) throw new InputError("Export needs the studio to run on a checkout's own script.");
      const seeds = await exportSeedTable(await workshop.collection(), workshop.script.shoal);
      return { count: seeds.length, state: await workshop.state() };
    },
  };
}
