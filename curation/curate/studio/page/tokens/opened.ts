// The tokens that an address names.
import { readHash } from "../../../../common/tokens/hash.ts";
import { hashOfSeed, isHashSeed } from "../../../../common/tokens/mintable.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { scriptNamedBy, useAddress } from "../../../../common/web/page/address.ts";
import { findToken } from "../builds.ts";
import { useSession } from "../session.ts";

/** Text is the reason why the token cannot be shown. */
function useTokenIn(parts: string[]): Token | string | undefined {
  const { state } = useSession();
  const address = useAddress();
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

export const useOpenedToken = (): Token | undefined => ifShown(useTokenIn(OPENED));

export function useWhyNotOpened(): string | undefined {
  const found = useTokenIn(OPENED);
  return typeof found === "string" ? found : undefined;
}

/** The token of which the grid shows more. */
export const useModelToken = (): Token | undefined => ifShown(useTokenIn(["near", "nearOf", "nearSeed"]));

export const NO_MODEL = { near: undefined, nearOf: undefined, nearSeed: undefined };
