// GIMP's palette format, which Inkscape, Krita and Aseprite read and write too, and JASC's, which is much like it.
import type { Palette } from "../../../../src/api.ts";
import { InputError } from "../../../common/core/errors.ts";
import { fromLevels, type Swatch } from "./swatch.ts";

const HEADER = "GIMP Palette";
const HEADERS = /^\s*(GIMP Palette|JASC-PAL)[ \t]*$/im;
/** Blank lines, comments, the header of a joined file, and fields such as `Name:` and `Columns:`. */
const NOT_A_COLOR = /^($|#|[a-z]+\s*:|GIMP Palette$|JASC-PAL$)/i;
/** Red, green and blue. What follows is a name, or an opacity and a name. */
const COLOR = /^(\d+)\s+(\d+)\s+(\d+)(?:\s+(\d+))?(?:\s|$)/;

export const isChannelList = (text: string): boolean => HEADERS.test(text);

/** `source` names the file in messages. */
export function parseChannelList(text: string, source: string): Swatch[] {
  const isJasc = /JASC-PAL/i.test(text);
  // Elsewhere a fourth number is the start of a name.
  const hasOpacity = isJasc || /^\s*Channels\s*:\s*RGBA/im.test(text);
  return text.split("\n").flatMap((untrimmed, index) => {
    const line = untrimmed.trim();
    const label = `${source}, line ${index + 1}`;
    // JASC's version and count stand alone on their lines.
    if (NOT_A_COLOR.test(line) || (isJasc && /^\d+$/.test(line))) return [];
    const [red, green, blue, opacity] = COLOR.exec(line)?.slice(1).map(Number) ?? [];
    if (![red, green, blue].every((channel) => channel <= 255)) {
      const found = JSON.stringify(line.slice(0, 60));
      throw new InputError(`${label}: expected three numbers from 0 to 255, but found ${found}.`);
    }
    return { color: fromLevels([red, green, blue], 255, hasOpacity && opacity < 255 ? opacity / 255 : 1), label };
  });
}

function roleOf(index: number, count: number): string {
  return ["paper", "water"][index] ?? (index === count - 1 ? "accent" : `ink ${index - 1}`);
}

/** One file for all the palettes, each colour named by its palette and role. */
export function printGpl(palettes: Palette[]): string {
  const rows = palettes.flatMap(({ seed, name, colors }) =>
    colors.map((color, index) => {
      const channels = [...Buffer.from(color.slice(1), "hex")].map((channel) => String(channel).padStart(3));
      return `${channels.join(" ")}\t${name.replace(/\p{Cc}+/gu, " ")} (${seed}) ${roleOf(index, colors.length)}`;
    }),
  );
  return [HEADER, "Name: Shoal", "#", ...rows, ""].join("\n");
}
