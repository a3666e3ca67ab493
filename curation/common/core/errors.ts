import { ArtworkError } from "../../../build/artwork/artwork.ts";

/** A user's mistake: the command line prints the message alone and exits with 2. Any other error exits with 1. */
export class InputError extends Error {
  override name = "InputError";
}

export const FAILURE = 1;
export const BAD_INPUT = 2;

export const isBadInput = (error: unknown): boolean => error instanceof InputError || error instanceof ArtworkError;
export const exitCodeOf = (error: unknown): number => (isBadInput(error) ? BAD_INPUT : FAILURE);

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is a file, not a folder",
  EEXIST: "a file stands where a folder is needed",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
  ENAMETOOLONG: "the name is too long",
};

const DISK_FAULTS: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "your quota on the disk is used up",
  EFBIG: "the file is larger than this system allows",
};

export function messageOf(error: unknown): string {
  // Not `instanceof`: an error from the token's script belongs to another realm.
  return String((error as Partial<Error> | undefined)?.message ?? error);
}

/** Puts a file system error in plain words. A wrong path is the user's mistake; a full disk is not. */
export function fileError(verb: string, path: string, error: unknown): Error {
  const { code = "" } = error as NodeJS.ErrnoException;
  const fault = FILE_FAULTS[code];
  const message = `Cannot ${verb} ${path}: ${fault ?? DISK_FAULTS[code] ?? messageOf(error)}.`;
  return fault ? new InputError(message) : new Error(message, { cause: error });
}
