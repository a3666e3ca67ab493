// One zlib stream, packed on several cores. Each strip is packed by itself and ends on a whole byte, so they join.

import { promisify } from "node:util";
import { constants, deflateRaw } from "node:zlib";

/** Deflate with a window of 32 kB, at the fastest level. */
const HEADER = Buffer.of(0x78, 0x01);
const EMPTY_LAST_BLOCK = Buffer.of(0x03, 0x00);
/** As many as Node has threads for. */
const AT_ONCE = 4;
/** Paper's grain never repeats, so only runs are looked for. The usual level saves a quarter, in ten times the time. */
const PACKING = {
  level: constants.Z_BEST_SPEED,
  strategy: constants.Z_RLE,
  memLevel: constants.Z_MAX_MEMLEVEL,
  chunkSize: 1 << 20,
  finishFlush: constants.Z_SYNC_FLUSH,
};
const ADLER_MODULUS = 65_521;
/** The most bytes over which Adler's sums stay within 31 bits. */
const ADLER_RUN = 3800;

const pack = promisify(deflateRaw);

export async function* deflateStrips(strips: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const packing: Promise<Buffer>[] = [Promise.resolve(HEADER)];
  let checksum = 1;
  for await (const strip of strips) {
    const packed = pack(strip, PACKING);
    // An error is reported when its own turn comes.
    packed.catch(() => {});
    packing.push(packed);
    checksum = adler32(strip, checksum);
    if (packing.length > AT_ONCE) yield* packing.splice(0, 1);
  }
  yield* packing;
  const trailer = Buffer.alloc(4);
  trailer.writeUInt32BE(checksum);
  yield Buffer.concat([EMPTY_LAST_BLOCK, trailer]);
}

/** Node's zlib has this checksum, but does not hand it out. */
function adler32(bytes: Buffer, sofar: number): number {
  let low = sofar & 0xffff;
  let high = sofar >>> 16;
  for (let at = 0; at < bytes.length; ) {
    for (const end = Math.min(at + ADLER_RUN, bytes.length); at < end; at++) {
      low = (low + bytes[at]) | 0;
      high = (high + low) | 0;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}
