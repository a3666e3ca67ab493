// No shell on Windows expands `prints/*.png`, so it is done here, with the two wildcards that Windows knows.
import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import { convertPathToPattern, globSync } from "tinyglobby";
import { InputError } from "./errors.ts";

/** The paths that a pattern matches, in order. Any other path, and one that exists as it is written, stays as it is. */
export function expandPattern(pattern: string): string[] {
  if (!/[*?]/.test(pattern) || existsSync(pattern)) return [pattern];
  // Brackets are common in the names of folders, and stand for themselves.
  const glob = convertPathToPattern(pattern).replace(/\\([*?])/g, "$1");
  const options = { absolute: isAbsolute(pattern), caseSensitiveMatch: false, expandDirectories: false };
  const found = globSync(glob, options).sort();
  if (found.length === 0) throw new InputError(`No file matches ${pattern}.`);
  return found;
}
