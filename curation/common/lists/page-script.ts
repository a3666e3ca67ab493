// Which script a saved page runs, and the tokens of a gallery's pages. No page's code is run.
import { markOf, sha256Of } from "../../../build/register.ts";
import { InputError } from "../core/errors.ts";
import { parseOrNot } from "../core/json.ts";
import { leadingValue } from "../core/jsonc.ts";
import { type Designed, isChoices } from "../tokens/choices.ts";
import type { Chosen, ReadToken } from "../tokens/token.ts";

/** How the script, once minified, begins to define `shoal`. */
const SCRIPT_EDITION = /[{,]\s*edition:\s*(\d+),/;
const IS_ARTWORK = /\bartwork:\s*\{\s*wild:/;
const ESCAPE = /\\(?:(x[\da-f]{2}|u[\da-f]{4}|u\{[\da-f]{1,5}\})|(.))/gi;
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
  const artwork = IS_ARTWORK.test(code) ? { artwork: titleIn(code) } : {};
  const origin = { script: markOf(code) ?? sha256Of(code), ...artwork };
  return { edition: Number(SCRIPT_EDITION.exec(text)?.[1]), origin };
}

/** The minifier leaves it in place, or in a constant. It serves only for a message. */
function titleIn(code: string): string {
  const constant = /\btitle:([\w$]+),\s*aspect:/.exec(code)?.[1].replaceAll("$", "\\$");
  const before = constant ? `[\\s,;]${constant}=` : "\\btitle:";
  const [, , text = "untitled"] = RegExp(`${before}(["'\`])((?:\\\\.|[^\\\\])*?)\\1`).exec(code) ?? [];
  return text.replace(ESCAPE, (_, digits?: string, mark?: string) =>
    digits ? String.fromCodePoint(Number.parseInt(digits.replace(/^[ux]|[{}]/g, ""), 16)) : `${mark}`,
  );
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
  sources: { edition: number; draft?: string; scriptId?: string; artwork?: string; traitNames: string[] }[];
  rows: (Designed & { number?: number; hashSeed?: string; source: number; values: string[] })[];
}

/** Undefined where no script is a gallery's whole catalogue. */
export function readCatalogue(scripts: string[]): ReadToken[] | undefined {
  try {
    const { sources, rows }: Catalogue = JSON.parse(
      scripts.map((code) => CATALOGUE.exec(code)?.[1]).find(Boolean) ?? "",
    );
    return rows.map(({ source, values, hash, set, number, hashSeed }) => {
      const { edition, draft, scriptId, artwork, traitNames } = sources[source];
      const traits = Object.fromEntries(traitNames.map((name, at) => [name, values[at]]));
      return {
        hash,
        ...(set && { set }),
        edition,
        ...(number !== undefined && { number }),
        ...(hashSeed && { hashSeed }),
        origin: {
          script: artwork && draft ? `draft-${draft}` : (draft ?? scriptId),
          ...(artwork && { artwork }),
          traits,
        },
      };
    });
  } catch {
    return undefined;
  }
}
