// The tokens that an address names.
import { readHash } from "../../../../common/tokens/hash.ts";
import { hashOfSeed, isHashSeed } from "../../../../common/tokens/mintable.ts";
import type { Token } from "../../../../common/tokens/token.ts";

function tokenIn(text: string | null, of: string | null, hashSeed: string | null): Token | undefined {
  const { hash } = readHash(text ?? "");
  if (!hash) return undefined;
  const edition = /^[1-9]\d*$/.test(of ?? "") ? Number(of) : undefined;
  return { hash, edition, hashSeed: isHashSeed(hashSeed) && hashOfSeed(hashSeed) === hash ? hashSeed : undefined };
}

export function openedToken(address: URLSearchParams): Token | undefined {
  return tokenIn(address.get("token"), address.get("of"), address.get("hashSeed"));
}

/** The token of which the grid shows more. */
export function modelToken(address: URLSearchParams): Token | undefined {
  return tokenIn(address.get("near"), address.get("nearOf"), address.get("nearSeed"));
}

export const NO_MODEL = { near: undefined, nearOf: undefined, nearSeed: undefined };
