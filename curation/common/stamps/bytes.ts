// A file or a buffer, read in pieces: a print may be larger than memory.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";

export interface Bytes {
  size: number;
  /** Gives fewer than `length` at the end. */
  read(at: number, length: number): Buffer;
}

export function bytesOf(buffer: Buffer): Bytes {
  return { size: buffer.length, read: (at, length) => buffer.subarray(at, at + length) };
}

export function withFileBytes<Result>(path: string, work: (bytes: Bytes) => Result): Result {
  const file = openSync(path, "r");
  const read = (at: number, length: number): Buffer => {
    const piece = Buffer.allocUnsafe(length);
    return piece.subarray(0, readSync(file, piece, 0, length, at));
  };
  try {
    return work({ size: fstatSync(file).size, read });
  } finally {
    closeSync(file);
  }
}
