// The colours of a command line: each value is a palette file, or is typed.
import { existsSync, statSync } from "node:fs";
import { InputError } from "../../../common/core/errors.ts";
import { readInput } from "../../../common/core/files.ts";
import { warn } from "../../../common/core/progress.ts";
import { quote, unwrap } from "../../../common/tokens/hash.ts";
import { KINDS, LARGEST_FILE, parseFile } from "./file.ts";
import { type Found, settle } from "./swatch.ts";
import { LINK } from "./text/items.ts";
import { isColorName, isHex } from "./text/notation.ts";
import { parseText } from "./text/parse.ts";

const FILE_ENDING = /\.[a-z]{2,8}$/i;
const ONE_NUMBER = /^[\d.]{1,5}%?,?$/;

function isFile(value: string): boolean {
  if (isHex(value) || value.toLowerCase().search(LINK) === 0) return false;
  if (!existsSync(value)) return FILE_ENDING.test(value);
  return !isColorName(value) || statSync(value).isFile();
}

async function readFile(path: string): Promise<Found> {
  if (existsSync(path) && statSync(path).size > LARGEST_FILE) {
    throw new InputError(`${path} is over ${LARGEST_FILE / 1e6} MB, which no palette is. ${KINDS}`);
  }
  const found = parseFile(await readInput(path), path);
  if (found.swatches.length === 0) throw new InputError(`${path} holds no colour, so it is not a palette. ${KINDS}`);
  return found;
}

/**
 * Values are read together: a shell splits `238 172 160` in three, and it takes several hex colours of eight digits to
 * tell which end is the opacity.
 */
function readTyped(values: string[]): Found {
  const parts = values.map((value) => {
    if (ONE_NUMBER.test(value)) return `${value} `;
    // A word that is a value by itself is no other colour's name.
    return isColorName(value) || isHex(value) ? `;colour: ${value};` : `;${value};`;
  });
  return parseText(`,${parts.join("")}`, { isTyped: true });
}

/** The distinct colours of these values, as `#rrggbb`. It warns of whatever it changes or leaves out. */
export async function readColors(values: string[]): Promise<string[]> {
  const found: Found[] = [];
  let typed: string[] = [];
  for (const value of values) {
    if (isFile(unwrap(value))) {
      found.push(readTyped(typed), await readFile(unwrap(value)));
      typed = [];
    } else typed.push(value.trim());
  }
  const { colors, notes } = settle([...found, readTyped(typed)]);
  notes.forEach(warn);
  if (colors.length > 0) return colors;
  const given = values.join(" ").trim();
  throw new InputError(
    `${given ? `${quote(given)} holds no colour` : "No colour was given"}. In a shell, put quotes around a #.`,
  );
}

/** The one colour of an option, if it was given. */
export async function readOne(flag: string, text?: string): Promise<string | undefined> {
  if (text === undefined) return undefined;
  const colors = await readColors([text]);
  if (colors.length > 1) throw new InputError(`--${flag} takes one colour, not ${colors.length}.`);
  return colors[0];
}
