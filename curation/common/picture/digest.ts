// Short marks by which a change to a token shows. Pure, so a page can use it too.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Scene } from "../../../src/api.ts";

const DIGITS = 16;
/** Named, so that neither the order of a scene's fields nor a private one counts. */
const DRAWN = ["palette", "shapes", "colors", "square", "x", "y", "r", "dx", "dy", "fused", "cuts"];

export function digestOf(content: string | Uint8Array): string {
  return bytesToHex(sha256(typeof content === "string" ? utf8ToBytes(content) : content)).slice(0, DIGITS);
}

/** Stands for a token's traits, colours and shapes. It is the same on every machine. */
export function sceneDigest({ traits, palette, shapes }: Scene): string {
  return digestOf(JSON.stringify(Object.entries(traits).sort()) + JSON.stringify({ palette, shapes }, DRAWN));
}

/** A collection may hold a longer or a shorter digest. */
export function hasDigest(scene: Scene, digest: string): boolean {
  return sceneDigest(scene).startsWith(digest.slice(0, DIGITS));
}
