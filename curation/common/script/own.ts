// Which titles and scripts are those of the artwork in whose folder a command runs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "jsonc-parser";
import { readFrom } from "../../../build/record.ts";
import { readRegister } from "../../../build/register.ts";
import { InputError } from "../core/errors.ts";
import { BUILT, HOME, IN_ARTWORK } from "../core/home.ts";
import { fullNameOf } from "./identity.ts";
import { keptDrafts, runScript, type Script } from "./script.ts";

/** A kept draft never changes. */
const titlesOfDrafts = new Map<string, string | undefined>();

function titleOfDraft(file: string): string | undefined {
  if (!titlesOfDrafts.has(file)) titlesOfDrafts.set(file, titleIn(readFileSync(join(HOME.root, file), "utf8")));
  return titlesOfDrafts.get(file);
}

function titleIn(code: string): string | undefined {
  try {
    return runScript(code).artwork;
  } catch {
    return undefined;
  }
}

/** The present one first. A mistake in artwork.json stops none of this, since starring goes on meanwhile. */
function* ownTitles(): Generator<string | undefined> {
  if (!HOME.readSources) return;
  const title: unknown = parse(HOME.readSources().settings)?.title;
  if (typeof title === "string") yield title.trim();
  yield titleIn(readFrom(HOME, BUILT));
  for (const { artwork } of readRegister(HOME.root)) yield artwork;
  for (const file of keptDrafts()) yield titleOfDraft(file);
}

/** A title that this artwork has or has had. Outside an artwork there is none. */
export function findOwnTitle(fits: (title: string) => boolean = () => true): string | undefined {
  for (const title of ownTitles()) if (title && fits(title)) return title;
  return undefined;
}

export const isOwnTitle = (title: string): boolean => findOwnTitle((own) => own === title) !== undefined;

/** A star gives only the number of its edition, so the stars here can be on no other work's script. */
export function refuseStarsOn(script: Script): void {
  if (script.artwork ? isOwnTitle(script.artwork) : !IN_ARTWORK) return;
  const where = script.artwork ? "in that artwork's folder" : "outside this artwork's folder";
  throw new InputError(
    `The stars here are of ${findOwnTitle() ?? "Shoal"}, and that script is ${fullNameOf(script)}. Run the command ${where}.`,
  );
}
