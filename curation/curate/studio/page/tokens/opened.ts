// The tokens that an address names.
import { readHash } from "../../../../common/tokens/hash.ts";
import { hashOfSeed, isHashSeed } from "../../../../common/tokens/mintable.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { scriptNamedBy } from "../../../../common/web/page/address.ts";
import type { StudioState } from "../../protocol.ts";
import { findToken } from "../builds.ts";

/** Text is the reason why the token cannot be shown. */
function tokenIn(state: StudioState, address: URLSearchParams, parts: string[]): Token | string | undefined {
  const [text, of, hashSeed] = parts.map((part) => address.get(part));
  if (text === null) return undefined;
  const { hash, fault } = readHash(text);
  if (hash === undefined) return `The address names no token: ${fault}.`;
  const found = findToken(state, hash, scriptNamedBy(of));
  if (typeof found === "string") return found;
  return { ...found, hashSeed: isHashSeed(hashSeed) && hashOfSeed(hashSeed) === hash ? hashSeed : undefined };
}

const OPENED = ["token", "of", "hashSeed"];
const ifShown = (found?: Token | string): Token | undefined => (typeof found === "string" ? undefined : found);

export function openedToken(state: StudioState, address: URLSearchParams): Token | undefined {
  return ifShown(tokenIn(state, address, OPENED));
}

export function whyNotOpened(state: StudioState, address: URLSearchParams): string | undefined {
  const found = tokenIn(state, address, OPENED);
  return typeof found === "string" ? found : undefined;
}

/** The token of which the grid shows more. */
export function modelToken(state: StudioState, address: URLSearchParams): Token | undefined {
  return ifShown(tokenIn(state, address, ["near", "nearOf", "nearSeed"]));
}

export const NO_MODEL = { near: undefined, nearOf: undefined, nearSeed: undefined };
