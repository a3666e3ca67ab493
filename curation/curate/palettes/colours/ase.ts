// Adobe's Swatch Exchange format: a list of blocks, each with a type and a length.
import type { Color } from "culori";
import { fromLevels, pressFault, type Swatch } from "./swatch.ts";

const FIRST_BLOCK = 12;
const BLOCK_HEAD = 6;
const COLOR_BLOCK = 1;

function readColor(block: Buffer, label: string): Color {
  const afterName = 2 + block.readUInt16BE(0) * 2;
  // Adobe writes "Gray" and "LAB ", and other programs "GRAY" and "Lab ".
  const model = block
    .toString("latin1", afterName, afterName + 4)
    .replace(/\W/g, "")
    .toUpperCase();
  const value = (index: number): number => {
    const number = block.readFloatBE(afterName + 4 + index * 4);
    if (!Number.isFinite(number)) throw new RangeError("not a number");
    return number;
  };
  if (model === "RGB") return fromLevels([0, 1, 2].map(value), 1);
  if (model === "GRAY" || model === "GREY") return fromLevels([0, 0, 0].map(value), 1);
  // Adobe's lightness runs to 1. Some programs write it to 100.
  if (model === "LAB") return { mode: "lab", l: value(0) * (value(0) > 1 ? 1 : 100), a: value(1), b: value(2) };
  throw model === "CMYK" ? pressFault(label) : new RangeError("no colour model");
}

/** Throws a RangeError where the file is cut short or damaged. */
export function parseAse(bytes: Buffer, source: string): Swatch[] {
  const swatches: Swatch[] = [];
  let at = FIRST_BLOCK;
  for (let left = bytes.readUInt32BE(FIRST_BLOCK - 4); left > 0; left--) {
    const end = at + BLOCK_HEAD + bytes.readUInt32BE(at + 2);
    if (bytes.readUInt16BE(at) === COLOR_BLOCK) {
      const label = `${source}, swatch ${swatches.length + 1}`;
      swatches.push({ color: readColor(bytes.subarray(at + BLOCK_HEAD, end), label), label });
    }
    at = end;
  }
  return swatches;
}
