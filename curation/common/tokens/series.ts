import { createHash, randomBytes } from "node:crypto";

/** Hash number `index` of a seed's endless series. Fixed for good: people note a seed to see its tokens again. */
export function seededHash(seed: string, index: number): string {
  return `0x${createHash("sha256").update(`${seed}:${index}`).digest("hex")}`;
}

export function seededHashes(seed: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => seededHash(seed, index));
}

export function freshSeed(): string {
  return randomBytes(4).toString("hex");
}
