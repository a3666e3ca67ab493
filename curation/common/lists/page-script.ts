// Which script a saved page runs, and the tokens of a gallery's pages. No page's code is run.
import { markOf, sha256Of } from "../../../build/register.ts";
import { InputError } from "../core/errors.ts";
import { parseOrNot } from "../core/json.ts";
import { leadingValue } from "../core/jsonc.ts";
import { type Designed, isChoices } from "../tokens/choices.ts";
import type { Chosen, ReadToken } from "../tokens/token.ts";

/** How the script, once minified, begins to define `shoal`. */
const SCRIPT_EDITION = /[{,]\s*edition:\s*(\d+),/;
/** From the first bracket of the function that wraps a script to its last, whatever a host has put around it. */
const WRAPPED_SCRIPT = /\(\(\)=>\{[\s\S]*\}\)\(\);?/;
/** Art reads its token, or draws. */
const ART = /\btokenData\s*[.[]|=\s*tokenData\b|\b(createCanvas|getContext|WebGLRenderer)\s*\(/;
const CATALOGUE = /^globalThis\.shoalCatalogue = (.*);\s*$/s;
/** A designed token's own page has its choices beside its hash. */
const DESIGNED_DATA = /\btokenData\s*=\s*(?=\{[^}]{0,200}\bset["']?\s*:\s*\{)/;

/** @param scripts the text of each script in the page or beside it */
export function findPageScript(scripts: string[]): Pick<ReadToken, "edition" | "origin"> {
  const text = scripts.find((code) => SCRIPT_EDITION.test(code));
  if (text === undefined) return {};
  const code = (WRAPPED_SCRIPT.exec(text)?.[0] ?? text).replaceAll("\r\n", "\n");
  return { edition: Number(SCRIPT_EDITION.exec(text)?.[1]), origin: { script: markOf(code) ?? sha256Of(code) } };
}

/** Whether a live view holds another project's art. Every build of Shoal defines `shoal`. */
export function runsOtherScript(scripts: string[]): boolean {
  return scripts.some((code) => ART.test(code)) && !scripts.some((code) => /\bshoal\b/.test(code));
}

/** The choices of a page that shows one token. Throws an InputError with a clause. */
export function findPageChoices(scripts: string[]): Chosen {
  const code = scripts.find((text) => DESIGNED_DATA.test(text));
  if (code === undefined) return {};
  const [, data] = code.split(DESIGNED_DATA);
  const { set } = Object(parseOrNot(data.slice(0, leadingValue(data).length)));
  if (isChoices(set)) return { set };
  throw new InputError("the choices in its tokenData are damaged");
}

interface Catalogue {
  sources: { edition: number; draft?: string; scriptId?: string; traitNames: string[] }[];
  rows: (Designed & { number?: number; hashSeed?: string; source: number; values: string[] })[];
}

/** Undefined where no script is a gallery's whole catalogue. */
export function readCatalogue(scripts: string[]): ReadToken[] | undefined {
  try {
    const { sources, rows }: Catalogue = JSON.parse(
      scripts.map((code) => CATALOGUE.exec(code)?.[1]).find(Boolean) ?? "",
    );
    return rows.map(({ source, values, hash, set, number, hashSeed }) => {
      const { edition, draft, scriptId, traitNames } = sources[source];
      const traits = Object.fromEntries(traitNames.map((name, at) => [name, values[at]]));
      return {
        hash,
        ...(set && { set }),
        edition,
        ...(number !== undefined && { number }),
        ...(hashSeed && { hashSeed }),
        origin: { script: draft ?? scriptId, traits },
      };
    });
  } catch {
    return undefined;
  }
}
