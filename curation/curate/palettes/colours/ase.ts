// Adobe's Swatch Exchange format: a list of blocks, each with a type and a length.
import { formatHex, type Lab, toGamut } from "culori";
import { InputError } from "../../../common/core/errors.ts";
import { toHex } from "./hex.ts";

const FIRST_BLOCK = 12;
const BLOCK_HEAD = 6;
const COLOR_BLOCK = 1;

function readColor(block: Buffer, source: string): string {
  const afterName = 2 + block.readUInt16BE(0) * 2;
  const model = block.toString("latin1", afterName, afterName + 4).trim();
  const value = (index: number): number => {
    const number = block.readFloatBE(afterName + 4 + index * 4);
    if (!Number.isFinite(number)) throw new RangeError("not a number");
    return number;
  };
  const level = (index: number): number => Math.min(1, Math.max(0, value(index))) * 255;
  if (model === "RGB") return toHex([0, 1, 2].map(level));
  if (model === "Gray") return toHex([0, 0, 0].map(level));
  if (model === "LAB") {
    const lab: Lab = { mode: "lab", l: value(0) * 100, a: value(1), b: value(2) };
    return formatHex(toGamut("rgb", "oklch")(lab));
  }
  if (model !== "CMYK") throw new RangeError("no colour model");
  throw new InputError(`${source} holds CMYK swatches, whose look depends on a press. Convert them to RGB first.`);
}

export function parseAse(bytes: Buffer, source: string): string[] {
  const colors: string[] = [];
  try {
    let at = FIRST_BLOCK;
    for (let left = bytes.readUInt32BE(FIRST_BLOCK - 4); left > 0; left--) {
      const end = at + BLOCK_HEAD + bytes.readUInt32BE(at + 2);
      if (bytes.readUInt16BE(at) === COLOR_BLOCK) colors.push(readColor(bytes.subarray(at + BLOCK_HEAD, end), source));
      at = end;
    }
  } catch (error) {
    throw error instanceof RangeError
      ? new InputError(`${source} is a swatch file that is cut short or damaged.`)
      : error;
  }
  return colors;
}
