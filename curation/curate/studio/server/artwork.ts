// What the page may do to artwork.json. Each edit is checked, written and recorded while the source is locked.
import { ARTWORK_FILE, type Family } from "../../../../build/artwork/artwork.ts";
import type { Prepared } from "../../../../build/artwork/source.ts";
import { findWord } from "../../../../build/artwork/words.ts";
import { edit } from "../../../common/collection/store.ts";
import { InputError } from "../../../common/core/errors.ts";
import { writeWhole } from "../../../common/core/files.ts";
import { counted } from "../../../common/core/progress.ts";
import { withSource } from "../../../common/script/build.ts";
import { normaliseHash } from "../../../common/tokens/hash.ts";
import { Refusal } from "../../../common/web/server.ts";
import type { SourceChange } from "../../export/export.ts";
import { ARTWORK_FIELDS, type Changers, type Changes, DOUBTED, type Outcome } from "../protocol.ts";
import { tryEdit } from "./artwork-file.ts";
import { addFamily, putField, putValue, removeFamily } from "./artwork-text.ts";
import { asStarred } from "./designs.ts";
import {
  countDraftStars,
  describeUses,
  isMixed,
  renameInCollection,
  renameInTables,
  settingsLike,
} from "./families.ts";
import { BRIEFLY, type Deed } from "./history.ts";
import type { Workshop } from "./workshop.ts";

type ArtworkChange = "setting" | "value" | "addFamily" | "weighFamily" | "renameFamily" | "removeFamily";

/** What goes with an edit, once that is known to be sound. */
type Consequences = Omit<Deed, "edit"> & { rename?: [family: string, name?: string] };

function needTexts(fields: Record<string, unknown>): void {
  const [name] = Object.entries(fields).find(([, value]) => typeof value !== "string") ?? [];
  if (name) throw new InputError(`"${name}" must be a text.`);
}

const placeOf = (family: string, { artwork }: Prepared): number =>
  artwork.families.findIndex(({ name }) => findWord(family, [name]));

function describeValue({ family, trait, value, weight, instead }: Changes["value"]): string {
  const owner = family ?? "the artwork";
  if (instead !== undefined) return `Changed ${trait} from ${instead} to ${value} in ${owner}`;
  return weight === undefined ? `Removed ${trait}=${value} from ${owner}` : `Set ${trait}=${value} in ${owner}`;
}

export function artworkChangers(workshop: Workshop): Changers<ArtworkChange> {
  const file = workshop.options.collectionFile;

  async function write(sources: SourceChange[], rename: Consequences["rename"]): Promise<Deed["edit"]> {
    const written: SourceChange[] = [];
    try {
      for (const source of sources) {
        await writeWhole(source.path, source.to);
        written.push(source);
      }
      return rename && (await edit(file, (collection) => renameInCollection(collection, ...rename)));
    } catch (error) {
      for (const { path, from } of written) await writeWhole(path, from);
      throw error;
    }
  }

  async function save(
    change: (text: string, before: Prepared) => string,
    follow: (before: Prepared, after: Prepared) => Consequences | Promise<Consequences>,
  ): Promise<Outcome> {
    if (!workshop.artwork)
      throw new InputError("That needs the studio to run in an artwork's folder, without --bundle.");
    return withSource(async () => {
      const tried = await tryEdit(change);
      if (tried.change.from === tried.change.to) return {};
      const { rename, ...deed } = await follow(tried.before, tried.after);
      const sources = [...(rename ? await renameInTables(tried.before.tables, ...rename) : []), tried.change];
      return workshop.history.record({ ...deed, sources, edit: await write(sources, rename) });
    }, BRIEFLY);
  }

  return {
    async setting({ name, value }): Promise<Outcome> {
      if (!Object.hasOwn(ARTWORK_FIELDS, name) || value === undefined) {
        throw new InputError(`"name" must be a setting of ${ARTWORK_FILE}, and "value" what it becomes.`);
      }
      const isTyping = name !== "aspect" && name !== "controls";
      return save(
        (text) => putField(text, name, value),
        () => ({ label: `Changed the ${ARTWORK_FIELDS[name]}`, isTyping }),
      );
    },

    async value(change): Promise<Outcome> {
      const { family = "", trait, value, instead = "", weight } = change;
      needTexts({ family, trait, value, instead });
      return save(
        (text) => putValue(text, change),
        () => ({ label: describeValue(change), isTyping: weight !== undefined && !instead }),
      );
    },

    async addFamily({ name, like }): Promise<Outcome> {
      needTexts({ name });
      const script = workshop.builds.designer();
      const token = like && asStarred(script, { hash: normaliseHash(String(like.hash)), set: like.set });
      return save(
        (text, { artwork }) => addFamily(text, name, token ? settingsLike(script.shoal, token, artwork) : []),
        (_, { artwork: { families } }) => {
          const label = `Added the family ${(families.at(-1) as Family).name}`;
          const text = families.length === 1 ? `${label}. Until there is a second, every token is of it.` : `${label}.`;
          return { label, text };
        },
      );
    },

    async weighFamily({ family, weight }): Promise<Outcome> {
      needTexts({ family });
      return save(
        (text) => putField(text, "weight", weight ?? null, family),
        () => ({ label: `Changed the weight of ${family}`, isTyping: true }),
      );
    },

    async renameFamily({ family, name }): Promise<Outcome> {
      needTexts({ family, name });
      return save(
        (text) => putField(text, "name", name, family),
        async (before, after) => {
          const [from, to] = [before, after].map(({ artwork }) => artwork.families[placeOf(family, before)].name);
          const collection = await workshop.collection();
          const uses = describeUses(from, collection, before.tables);
          const stars = after.artwork.families.length > 1 ? countDraftStars(collection) : 0;
          const label = `Renamed ${from} to ${to}`;
          const remarks = [
            `${label}${uses && `, also in ${uses}`}.`,
            stars > 0 &&
              `A family's name decides which hashes get it, so look at the draft's ${counted(stars, "star")}.`,
          ];
          return { label, text: remarks.filter(Boolean).join(" "), isWarning: stars > 0, rename: [from, to] };
        },
      );
    },

    async removeFamily({ family, anyway }): Promise<Outcome> {
      needTexts({ family });
      return save(
        (text) => removeFamily(text, family),
        async (before) => {
          const { name } = before.artwork.families[placeOf(family, before)];
          if (isMixed(name, before.tables)) {
            throw new InputError(`The mix has a share of ${name}. Take that out in the Rarity view, and export it.`);
          }
          const uses = describeUses(name, await workshop.collection(), before.tables);
          if (uses && anyway !== true) {
            const advice = "With a weight of 0 no hash gets it, and it can still be chosen.";
            throw new Refusal(DOUBTED, `${name} is named by ${uses}, which would lose it. ${advice}`);
          }
          const label = `Removed the family ${name}`;
          return { label, text: `${label}${uses && `, also from ${uses}`}.`, rename: [name] };
        },
      );
    },
  };
}
