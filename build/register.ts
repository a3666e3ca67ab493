// An edition is certain bytes. dist/editions.json says which. Any other script is a draft, whatever it calls itself.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";

export interface Sealed {
  edition: number;
  /** Of `dist/edition-N.min.js`. */
  sha256: string;
  /** The SHA-256s and marks of other scripts that were proved to give the same pictures. */
  aliases: string[];
}

export interface Identity {
  /** A draft has the number that sealing it would give, and so never a sealed edition's. */
  edition: number;
  /** A draft's id: the start of its SHA-256. */
  draft?: string;
}

export const REGISTER: string = "dist/editions.json";
/** Where every draft that is built is kept, under its id. */
export const DRAFTS: string = "dist/drafts";
export const ID_DIGITS: number = 8;
/** The two members of `shoal` that the build fills in. A minifier may end a line between them. */
const NUMBERING: RegExp = /\bedition:\s*(\d+),(\s*)mark:\s*"(\w*)"/;

export const sealedFile = (edition: number): string => `dist/edition-${edition}.min.js`;
export const sha256Of = (code: string): string => createHash("sha256").update(code).digest("hex");
export const idOf = (code: string): string => sha256Of(code).slice(0, ID_DIGITS);

/** The sealed editions, the oldest first. */
export function readRegister(root: string): Sealed[] {
  try {
    const register: Sealed[] = JSON.parse(readFileSync(join(root, REGISTER), "utf8").trim());
    const isSound = ({ edition, sha256, aliases }: Sealed, index: number): boolean =>
      edition === index + 1 && /^[\da-f]{64}$/.test(sha256) && aliases.every((alias) => /^[\da-f]+$/.test(alias));
    if (register.length === 0 || !register.every(isSound)) throw new Error("it does not list the editions in order");
    return register;
  } catch (error) {
    throw new Error(`Cannot read ${REGISTER} (${(error as Error).message}). Restore it from git, or install again.`);
  }
}

export const nextEdition = (register: Sealed[]): number => register.length + 1;

/** A script cannot hold its own SHA-256, so what its viewer saves is stamped with this digest of the rest of it. */
export const markOf = (code: string): string | undefined => NUMBERING.exec(code)?.[3] || undefined;

/** All that a file may know a script by. */
export const namesOf = (code: string): string[] => [sha256Of(code), markOf(code) ?? []].flat();

/** Whether `id`, a mark or the start of a SHA-256, is among these names. */
export const isAmong = (id: string, names: string[]): boolean =>
  id.length >= ID_DIGITS && names.some((name: string): boolean => name.startsWith(id));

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

/** @param claimed the script's own `shoal.edition`, if it is known */
export function identify(
  code: string,
  register: Sealed[],
  claimed: number = Number(NUMBERING.exec(code)?.[1]),
): Identity {
  const own = sha256Of(code);
  const isSealed = ({ edition, sha256, aliases }: Sealed): boolean =>
    edition === claimed && [sha256, ...aliases].includes(own);
  return register.some(isSealed) ? { edition: claimed } : { edition: nextEdition(register), draft: idOf(code) };
}
