import { pngStampChunks, type Stamp } from "../../curation/common/stamps/stamp.ts";

/** The signature and the IHDR chunk. */
const PNG_HEADER_BYTES = 33;

/** A whole PNG with the stamp put in. */
export function stampPng(png: Uint8Array, stamp: Stamp) {
  return Buffer.concat([png.subarray(0, PNG_HEADER_BYTES), pngStampChunks(stamp), png.subarray(PNG_HEADER_BYTES)]);
}
