// Encoders work best on many rows at a time.

const STRIP_BYTES = 1 << 20;

/** How many rows of RGB make a strip that is worth a write, and yet small beside a tile. */
export function stripHeight(width: number): number {
  return Math.ceil(STRIP_BYTES / (3 * width));
}

/** Gathers rows into strips of `height` rows. The last may be lower. */
export async function* inStrips(rows: AsyncIterable<Buffer>, height: number): AsyncGenerator<Buffer> {
  let strip: Buffer | undefined;
  let filled = 0;
  for await (const row of rows) {
    strip ??= Buffer.allocUnsafe(row.length * height);
    filled += row.copy(strip, filled);
    if (filled < strip.length) continue;
    yield strip;
    strip = undefined;
    filled = 0;
  }
  if (strip) yield strip.subarray(0, filled);
}
