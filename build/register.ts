// The register of sealed editions, dist/editions.json, and the number and the mark that the build writes into a script.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ARTWORK_FILE } from "./artwork/artwork.ts";
import { ID_DIGITS, type Identity, identify, nextEdition, type Sealed } from "./names.mjs";

export const REGISTER: string = "dist/editions.json";
/** Where every draft that is built is kept, under its id. */
export const DRAFTS: string = "dist/drafts";
/** The two members of `shoal` that the build fills in. A minifier may end a line between them. */
const NUMBERING: RegExp = /\bedition:\s*(\d+),(\s*)mark:\s*"(\w*)"/;

export const sealedFile = (edition: number): string => `dist/edition-${edition}.min.js`;
export const sha256Of = (code: string): string => createHash("sha256").update(code).digest("hex");
export const idOf = (code: string): string => sha256Of(code).slice(0, ID_DIGITS);

/** The sealed editions, the oldest first. An artwork begins with none. */
export function readRegister(root: string): Sealed[] {
  const isArtwork = existsSync(join(root, ARTWORK_FILE));
  if (isArtwork && ![REGISTER, sealedFile(1)].some((file) => existsSync(join(root, file)))) return [];
  try {
    const register: Sealed[] = JSON.parse(readFileSync(join(root, REGISTER), "utf8").trim());
    const isSound = ({ edition, sha256, aliases }: Sealed, index: number): boolean =>
      edition === index + 1 && /^[\da-f]{64}$/.test(sha256) && aliases.every((alias) => /^[\da-f]+$/.test(alias));
    const isWhole = isArtwork || register.length > 0;
    if (!isWhole || !register.every(isSound)) throw new Error("it does not list the editions in order");
    return register;
  } catch (error) {
    const advice = `Restore it from git${isArtwork ? "" : ", or install again"}.`;
    throw new Error(`Cannot read ${REGISTER} (${(error as Error).message}). ${advice}`);
  }
}

/** A script cannot hold its own SHA-256, so what its viewer saves is stamped with this digest of the rest of it. */
export const markOf = (code: string): string | undefined => NUMBERING.exec(code)?.[3] || undefined;

/** All that a file may know a script by. */
export const digestsOf = (code: string): string[] => [sha256Of(code), markOf(code) ?? []].flat();

/** The script with its edition's number and its mark filled in. */
export function numberScript(code: string, edition: number): string {
  const marked = (mark: string): string => code.replace(NUMBERING, `edition:${edition},$2mark:"${mark}"`);
  return marked(idOf(marked("")));
}

/** As the sealed edition whose very bytes it would then be, or else as the next, so that sealing changes no byte. */
export function numberBuild(code: string, register: Sealed[]): string {
  const sealed = register.find(
    ({ edition, sha256 }: Sealed): boolean => sha256Of(numberScript(code, edition)) === sha256,
  );
  return numberScript(code, sealed?.edition ?? nextEdition(register));
}

/**
 * @param claimed the script's own `shoal.edition`, if it is known
 * @param artwork its title, if it is an artwork's
 */
export function identifyCode(
  code: string,
  register: Sealed[],
  claimed: number = Number(NUMBERING.exec(code)?.[1]),
  artwork?: string,
): Identity {
  return identify(sha256Of(code), claimed, register, artwork);
}
