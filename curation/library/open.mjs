// The library on any edition's script. Plain JavaScript, so that a program needs no loader to use it.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { compileFunction } from "node:vm";
import { identify } from "../../build/names.mjs";

const HASH = /^(?:(?:0[xX])?[0-9a-fA-F]{64}|o[1-9A-HJ-NP-Za-km-z]{50})$/;

/**
 * The script makes a token of any text, so a mistyped hash would pass in silence for another token.
 * @param {unknown} hash
 * @returns {string}
 */
function checked(hash) {
  if (typeof hash === "string" && HASH.test(hash)) return hash;
  const given = typeof hash === "string" ? JSON.stringify(hash) : typeof hash;
  throw new TypeError(`Expected a hash (64 hex digits, or 51 base58 characters from "o"), but got ${given}.`);
}

/** @param {unknown} value */
const isRecord = (value) => Object.prototype.toString.call(value) === "[object Object]";

/**
 * In this place `map` passes an index, and a Set's `forEach` the hash again. Neither is a choice.
 * @param {string} hash
 * @param {unknown} set
 * @param {import("../../src/api.ts").Shoal} shoal
 * @returns {import("../../src/api.ts").Choices | undefined}
 */
function checkedChoices(hash, set, { values, edition }) {
  if (set === undefined || set === null || typeof set === "number" || set === hash) return undefined;
  if (!isRecord(set)) {
    throw new TypeError(`Expected choices such as { Shape: "Squares" }, but got ${Object(set).constructor.name}.`);
  }
  if (Object.keys(set).length === 0) return undefined;
  // Such a script would ignore them, and give another token.
  if (!values) throw new RangeError(`Edition ${edition} takes no choices.`);
  return /** @type {import("../../src/api.ts").Choices} */ (set);
}

/** @param {string} file */
const readDist = (file) => readFileSync(new URL(`../../dist/${file}`, import.meta.url), "utf8");

/** @param {number} edition */
export function openEdition(edition) {
  const library = openLibrary(`edition-${edition}.min.js`);
  if (library.edition === edition && !library.draft) return library;
  throw new Error(`dist/edition-${edition}.min.js is not the script that was sealed as edition ${edition}.`);
}

/** @param {string} file A script in dist/. */
export function openLibrary(file) {
  const code = readDist(file);
  const sha256 = createHash("sha256").update(code).digest("hex");
  // The script gets a `globalThis` of its own: it leaves the program's alone, and finds no document to draw in.
  const world = {};
  compileFunction(code, ["globalThis"])(world);
  /** @type {import("../../src/api.ts").Shoal} */
  const shoal = world.shoal;
  return {
    ...identify(sha256, shoal.edition, JSON.parse(readDist("editions.json"))),
    /** @type {(hash: string, set?: unknown) => import("../../src/api.ts").Traits} */
    traits: (hash, set) => shoal.traits(checked(hash), checkedChoices(hash, set, shoal)),
    /** @type {(hash: string, set?: unknown, more?: unknown) => import("../../src/api.ts").Scene} */
    scene(hash, set, more) {
      // A page's `shoal.scene` takes the choices third, where `map` passes its array.
      if (isRecord(more)) throw new TypeError('Give the choices second, as in scene(hash, { Shape: "Squares" }).');
      return shoal.scene(checked(hash), undefined, checkedChoices(hash, set, shoal));
    },
  };
}
