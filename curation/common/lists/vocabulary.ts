// The traits and values that the scripts at hand can choose, by which choices are told from another list's "set".
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sealedFile } from "../../../build/register.ts";
import { PACKAGE_ROOT } from "../core/files.ts";
import { BUILT, HOME } from "../core/home.ts";
import { runScript, type Script, SHOAL_EDITIONS, sealedEditions } from "../script/script.ts";
import type { Pair } from "./features.ts";

/** A misspelt trait is known by this much of its start, if its value is sound. */
const START_LETTERS = 2;

const plain = (word: unknown): string => String(word).trim().normalize().toLowerCase();

export class Vocabulary {
  private known?: Map<string, Set<string>>;

  /** @param open a script that was named */
  constructor(private readonly open?: Script) {}

  /** Whether all of these are traits, or one is a trait with its value. A card's set has a size too, among other fields. */
  speaksOfTraits(pairs: Pair[]): boolean {
    const isChoice = ([name, value]: Pair): boolean =>
      [...this.values].some(
        ([trait, values]) => trait.startsWith(plain(name).slice(0, START_LETTERS)) && values.has(plain(value)),
      );
    return pairs.length > 0 && (pairs.every(([name]) => this.values.has(plain(name))) || pairs.some(isChoice));
  }

  /** Whether a text has a trait and then one of its values, whatever is between them, as "Shape Squares" has. */
  holdsChoice(text: string): boolean {
    const words = plain(text).split(/[^\p{L}\d]+/u);
    return words.some((word, at) =>
      [words[at + 1], `${words[at + 1]} ${words[at + 2]}`].some((value) => this.values.get(word)?.has(value)),
    );
  }

  /** Most lists never ask, and so load no script. */
  private get values(): Map<string, Set<string>> {
    if (this.known) return this.known;
    this.known = new Map();
    const own = [BUILT, ...sealedEditions().map(sealedFile)].map((file) => join(HOME.root, file));
    // An artwork's script may leave out values that a list of Shoal's tokens has.
    const paths = new Set([...own, ...SHOAL_EDITIONS.map((edition) => join(PACKAGE_ROOT, sealedFile(edition)))]);
    const scripts = [...paths].filter(existsSync).map((path) => runScript(readFileSync(path, "utf8"), path));
    for (const [trait, values] of [this.open, ...scripts].flatMap((one) => Object.entries(one?.shoal.values ?? {}))) {
      this.known.set(plain(trait), new Set([...(this.known.get(plain(trait)) ?? []), ...values.map(plain)]));
    }
    return this.known;
  }
}
