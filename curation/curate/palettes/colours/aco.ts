// Photoshop's swatches: a version, a count, and for each colour its space and four numbers. Version 2 adds a name.
import { InputError } from "../../../common/core/errors.ts";
import { fromLevels, pressFault, type Swatch } from "./swatch.ts";

const HEAD = 4;
const ENTRY = 10;
const [RGB, HSB, LAB, GREY] = [0, 1, 7, 8];
const INKS: Record<number, string> = {
  2: "CMYK",
  3: "Pantone",
  4: "Focoltone",
  5: "Trumatch",
  6: "Toyo",
  9: "CMYK",
  10: "HKS",
};
const FULL = 0xffff;
/** Some programs write a level of 255 as ff00, where Photoshop writes ffff. */
const FULL_IN_HIGH_BYTE = 0xff00;
const FULL_INK = 10_000;
const GREY_DOUBT = "is a share of black ink, whose exact grey depends on Photoshop's colour settings";

export const isAco = (bytes: Buffer): boolean => bytes[0] === 0 && (bytes[1] === 1 || bytes[1] === 2);

function entriesOf(bytes: Buffer): Buffer[] {
  const [version, count] = [bytes.readUInt16BE(0), bytes.readUInt16BE(2)];
  // Version 2 follows version 1 and repeats its colours, so it is needed only where that is empty.
  if (version === 1 && count === 0 && bytes[HEAD + 1] === 2) return entriesOf(bytes.subarray(HEAD));
  let at = HEAD;
  return Array.from({ length: count }, () => {
    const entry = bytes.subarray(at, at + ENTRY);
    at += ENTRY + (version === 2 ? 4 + bytes.readUInt32BE(at + ENTRY) * 2 : 0);
    if (at > bytes.length) throw new RangeError("cut short");
    return entry;
  });
}

/** Throws a RangeError where the file is cut short or damaged. */
export function parseAco(bytes: Buffer, source: string): Swatch[] {
  const entries = entriesOf(bytes);
  const hasLowBytes = entries.some((entry) => entry.readUInt16BE(0) === RGB && entry[3] + entry[5] + entry[7] > 0);
  return entries.map((entry, index): Swatch => {
    const label = `${source}, swatch ${index + 1}`;
    const [space, x, y, z] = [0, 2, 4, 6].map((at) => entry.readUInt16BE(at));
    if (space === RGB) return { label, color: fromLevels([x, y, z], hasLowBytes ? FULL : FULL_IN_HIGH_BYTE) };
    if (space === HSB) return { label, color: { mode: "hsv", h: (x / FULL) * 360, s: y / FULL, v: z / FULL } };
    if (space === GREY) return { label, color: fromLevels(Array(3).fill(FULL_INK - x), FULL_INK), doubt: GREY_DOUBT };
    if (space === LAB) {
      return {
        label,
        color: { mode: "lab", l: x / 100, a: entry.readInt16BE(4) / 100, b: entry.readInt16BE(6) / 100 },
      };
    }
    if (INKS[space]) throw pressFault(label, INKS[space]);
    throw new InputError(`${label} is in a colour space that is not known (${space}). Save the swatches as RGB.`);
  });
}
