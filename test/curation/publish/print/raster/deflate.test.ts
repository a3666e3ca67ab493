import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { deflateStrips } from "../../../../../curation/publish/print/raster/deflate.ts";

test("strips that are packed apart unpack as one stream, with its checksum", async () => {
  // Long runs of 255 are what would carry the checksum's sums too far.
  const strip = fc.oneof(
    fc.uint8Array({ minLength: 1 }).map((bytes) => Buffer.from(bytes)),
    fc.integer({ min: 1, max: 70_000 }).map((length) => Buffer.alloc(length, 255)),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(strip, { maxLength: 9 }), async (strips) => {
      expect(inflateSync(await buffer(deflateStrips(Readable.from(strips)))).equals(Buffer.concat(strips))).toBe(true);
    }),
    { seed: 1, numRuns: 60 },
  );
});
