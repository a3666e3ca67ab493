// The tokens that an address names.
import { withChoices } from "../../../../common/tokens/choices.ts";
import { readHash } from "../../../../common/tokens/hash.ts";
import { hashOfSeed, isHashSeed } from "../../../../common/tokens/mintable.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { splitCondition } from "../../../../common/web/facets.ts";
import { gridChoices, openChoices, scriptNamedBy, useAddress } from "../../../../common/web/page/address.ts";
import { findToken, infoOf, readChoices } from "../builds.ts";
import { useSession } from "../session.ts";

export interface Opened extends Token {
  /** Why it lacks the choices that the address makes. */
  refusal?: string;
}

/** Text is the reason why the token cannot be shown. */
function useTokenIn([setPart, ...parts]: string[]): Opened | string | undefined {
  const { state } = useSession();
  const address = useAddress();
  const [text, of, hashSeed] = parts.map((part) => address.get(part));
  if (text === null) return undefined;
  const { hash, fault } = readHash(text);
  if (hash === undefined) return `The address names no token: ${fault}.`;
  const found = findToken(state, hash, scriptNamedBy(of));
  if (typeof found === "string") return found;
  const given = openChoices(address, setPart);
  const build = infoOf(state, found);
  // With no script to hold them against they stand as they are, so that its star is still found.
  const choices = build ? readChoices(build, given) : withChoices(Object.fromEntries(given));
  return {
    ...found,
    ...choices,
    hashSeed: isHashSeed(hashSeed) && hashOfSeed(hashSeed) === hash ? hashSeed : undefined,
  };
}

const OPENED = ["set", "token", "of", "hashSeed"];
const ifShown = (found?: Opened | string): Opened | undefined => (typeof found === "string" ? undefined : found);

export const useOpenedToken = (): Opened | undefined => ifShown(useTokenIn(OPENED));

export function useWhyNotOpened(): string | undefined {
  const found = useTokenIn(OPENED);
  return typeof found === "string" ? found : undefined;
}

/** The token of which the grid shows more. */
export const useModelToken = (): Token | undefined => ifShown(useTokenIn(["nearSet", "near", "nearOf", "nearSeed"]));

export const NO_MODEL = { near: undefined, nearOf: undefined, nearSeed: undefined, nearSet: undefined };

/** What is chosen for all the grid's tokens. */
export const useGridChoices = (): ReturnType<typeof readChoices> =>
  readChoices(useSession().state.present, gridChoices(useAddress()).map(splitCondition));
