// No shell on Windows expands `prints/*.png`, so it is done here, with the two wildcards that Windows knows.
import { existsSync } from "node:fs";
import { isAbsolute, parse, relative, resolve } from "node:path";
import { convertPathToPattern, globSync } from "tinyglobby";
import { InputError } from "./errors.ts";

/** The paths that a pattern matches, in order. Any other path, and one that exists as it is written, stays as it is. */
export function expandPattern(pattern: string): string[] {
  if (!/[*?]/.test(pattern) || existsSync(pattern)) return [pattern];
  // From any other folder, a pattern that leaves it and comes back would miss that folder's own files.
  const { root } = parse(resolve(pattern));
  // Brackets are common in the names of folders, and stand for themselves.
  const glob = convertPathToPattern(resolve(pattern).slice(root.length)).replace(/\\([*?])/g, "$1");
  const found = globSync(glob, { cwd: root, absolute: true, caseSensitiveMatch: false, expandDirectories: false });
  if (found.length === 0) throw new InputError(`No file matches ${pattern}.`);
  return found.sort().map((path) => (isAbsolute(pattern) ? path : relative("", path)));
}
