// On Art Blocks a token's hash is grown from a seed of 12 bytes, so only a hash whose seed is known can be chosen
// before it is minted. Pure, so a page can use it too.
import { sha256 } from "@noble/hashes/sha2.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { bytesToHex, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";

const SEED_BYTES = 12;
/** The contract hashes the seed as one word of this size, with zeros after it. */
const WORD_BYTES = 32;
/** To the contract, a seed of all zeros means that there is none. */
const HASH_SEED = /^0x(?!0{24})[0-9a-f]{24}$/i;

export interface MintableToken {
  hash: string;
  /** `0x` and 24 hex digits. */
  hashSeed: string;
}

export function isHashSeed(text: unknown): text is string {
  return typeof text === "string" && HASH_SEED.test(text);
}

/** The hash that Art Blocks' contract gives to a token with this seed. */
export function hashOfSeed(hashSeed: string): string {
  const word = new Uint8Array(WORD_BYTES);
  word.set(hexToBytes(hashSeed.slice(2)));
  return `0x${bytesToHex(keccak_256(word))}`;
}

/** Token number `index` of a seed's endless mintable series. Fixed for good: people note a seed to see it again. */
export function mintableToken(seed: string, index: number): MintableToken {
  const hashSeed = `0x${bytesToHex(sha256(utf8ToBytes(`mintable:${seed}:${index}`)).subarray(0, SEED_BYTES))}`;
  return { hash: hashOfSeed(hashSeed), hashSeed };
}
