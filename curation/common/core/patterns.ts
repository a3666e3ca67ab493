// No shell on Windows expands `prints/*.png`, so it is done here, with the two wildcards that Windows knows.
import { existsSync, readdirSync } from "node:fs";
import { join, parse, sep } from "node:path";
import { InputError } from "./errors.ts";

const WILDCARD = /[*?]/;
const SEPARATORS = sep === "/" ? /\/+/ : /[\\/]+/;

/** The paths that a pattern matches, in order. Any other path, and one that exists as it is written, stays as it is. */
export function expandPattern(pattern: string): string[] {
  if (!WILDCARD.test(pattern) || existsSync(pattern)) return [pattern];
  const { root } = parse(pattern);
  let paths = [root];
  for (const part of pattern.slice(root.length).split(SEPARATORS)) {
    paths = paths.flatMap((folder) => namesLike(part, folder).map((name) => join(folder, name)));
  }
  const found = paths.filter((path) => existsSync(path));
  if (found.length === 0) throw new InputError(`No file matches ${pattern}.`);
  return found;
}

function namesLike(part: string, folder: string): string[] {
  if (!WILDCARD.test(part)) return [part];
  const literal = part.replace(/[.+^${}()|[\]\\]/g, "\\$&");
  const like = new RegExp(`^${literal.replaceAll("?", ".").replace(/\*+/g, ".*")}$`, "isu");
  // As in a shell, hidden files are left out: macOS puts a "._" file beside each picture on a shared disk.
  const isShown = (name: string): boolean => part.startsWith(".") || !name.startsWith(".");
  try {
    return readdirSync(folder || ".")
      .filter((name) => isShown(name) && like.test(name))
      .sort();
  } catch {
    return [];
  }
}
