// What a site will hold: its scripts, and each token with the one that draws it.
import { createHash } from "node:crypto";
import type { Traits } from "../../../src/api.ts";
import { unitInWidths } from "../../common/picture/size.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import type { EditionGroup } from "../../common/script/editions.ts";
import { byAge, slugOf } from "../../common/script/identity.ts";
import type { Script } from "../../common/script/script.ts";
import type { Token } from "../../common/tokens/token.ts";
import { type Credits, creditsOf } from "../print/credits.ts";
import { fileNamer } from "../print/editions.ts";
import { FOLDERS, USUAL_THUMBNAIL } from "./catalogue.ts";

export const LOOK_DIGITS = 8;
const COVER_IN_THUMBNAILS = 3;
const WIDEST_COVER = 2000;

interface PlannedScript extends Script {
  credits?: Credits;
  thumbnailWidth: number;
  look: string;
  path: string;
}

export interface Entry extends Token {
  /** What its files are called. */
  name: string;
  traits: Traits;
  script: PlannedScript;
}

export interface Plan {
  /** The newest edition's first, and an artwork's before Shoal's. */
  scripts: PlannedScript[];
  /** In the order of the list. */
  entries: Entry[];
  /** The first token, which the site opens on. */
  cover: { entry: Entry; look: string; width: number };
}

const lookOf = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, LOOK_DIGITS);

export async function planSite(groups: EditionGroup<Token>[], askedWidth?: number): Promise<Plan> {
  const nameOf = fileNamer(groups);
  const newestFirst = groups.toSorted((a, b) => byAge(b.script, a.script));
  const credits = await Promise.all(newestFirst.map(({ script }) => creditsOf(script)));
  const listed: Entry[] = [];
  const scripts = newestFirst.map(({ script: own, tokens, places }, rank): PlannedScript => {
    const thumbnailWidth = askedWidth ?? Math.round(USUAL_THUMBNAIL / unitInWidths(aspectOf(own.shoal)));
    const look = lookOf(`${thumbnailWidth} ${own.code}`);
    const path = `${FOLDERS.code}/${rank === 0 ? "shoal" : `${slugOf(own)}.${look}`}.min.js`;
    const script = { ...own, credits: credits[rank], thumbnailWidth, look, path };
    for (const [index, { hash, set, number, hashSeed }] of tokens.entries()) {
      const traits = own.shoal.traits(hash, set);
      listed[places[index]] = { hash, set, number, hashSeed, name: nameOf({ hash, set }, own), traits, script };
    }
    return script;
  });
  // A bare hash and a print of the newest edition are one token.
  const names = new Set<string>();
  const [entry] = listed;
  const width = Math.min(WIDEST_COVER, COVER_IN_THUMBNAILS * entry.script.thumbnailWidth);
  const cover = { entry, look: lookOf(`${entry.name} ${entry.script.look}`), width };
  return { scripts, entries: listed.filter(({ name }) => !names.has(name) && names.add(name)), cover };
}
