// A page's state lives after the # of its address, so Back, reloads and links work, from file:// too.
import { createContext, type FunctionComponent, h, type JSX, render } from "preact";
import { useContext, useMemo, useState } from "preact/hooks";
import { linkValueOf, readLink } from "../../../../build/names.mjs";
import type { Choices } from "../../../../src/api.ts";
import { linkChoices, listChoices } from "../../tokens/choices.ts";
import type { Token } from "../../tokens/token.ts";
import { condition, splitCondition } from "../facets.ts";
import { useListener } from "./hooks.ts";

/** New values for parts of the address. `undefined` or an empty text removes the part. */
type Changes = Record<string, string | string[] | undefined>;

/** The parts of the address that belong to the large view. */
export const NO_TOKEN = { token: undefined, of: undefined, hashSeed: undefined, set: undefined, palette: undefined };

/** Choices as an address or a query holds them: `Trait=Value`, once for each. */
export const choiceParts = (set?: Choices): string[] => listChoices(set).map((choice) => condition(...choice));

/** The choices of the open token, or those in another part, as they were written. */
export const openChoices = (address: URLSearchParams, part: string = "set"): [trait: string, value: string][] =>
  address.getAll(part).filter(Boolean).map(splitCondition);

/** Those that are made for all the grid's tokens. To change them, give `gridSet`. */
export const gridChoices = (address: URLSearchParams): string[] =>
  address.getAll(address.has("token") ? "gridSet" : "set").filter(Boolean);

/** Those parts for a token. One of the page's own script names none. */
export function tokenParts({ hash, hashSeed, edition, set, ...script }: Token): Changes {
  const of = edition === undefined ? undefined : linkValueOf({ ...script, edition });
  return { token: hash, of, hashSeed, set: choiceParts(set) };
}

/** The name of the script that a part of the address gives, whether or not there is such a script. */
export const scriptNamedBy = (of: string | null): string | undefined =>
  of ? (readLink(`#of=${of}`).name ?? of) : undefined;

/**
 * The same for all the designs of one hash in one edition. A page that shows several works, whose editions have the same
 * numbers, gives each token its `work`.
 */
export const hashKey = ({ hash, edition, draft, work }: Token & { work?: string }): string =>
  edition ? `${hash} of ${linkValueOf({ edition, draft })}${work ? ` of ${work}` : ""}` : hash;

/** Tells tokens apart: a page may hold one hash in two editions, and with other choices. */
export const tokenKey = (token: Token): string => hashKey(token) + linkChoices(token.set);

/** Where a token stands in a list, or else the one that it was designed from. -1 for neither. */
export function placeAmong(tokens: Token[], token: Token): number {
  const placeBy = (keyOf: typeof tokenKey): number => tokens.map(keyOf).indexOf(keyOf(token));
  const own = placeBy(tokenKey);
  return own < 0 ? placeBy(hashKey) : own;
}

const current = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

/** The present address with some parts changed, for an `href`. */
export function linkTo(changes: Changes): string {
  const address = current();
  const write = (parts: Changes): void => {
    for (const [name, values] of Object.entries(parts)) {
      address.delete(name);
      for (const value of [values ?? []].flat()) if (value) address.append(name, value);
    }
  };
  // A command draws a link's `token` with its `set`, so the grid's choices have that name only while no token is open.
  if (!address.has("token")) write({ gridSet: gridChoices(address), set: undefined });
  write(changes);
  if (!address.has("token")) write({ set: address.getAll("gridSet"), gridSet: undefined });
  // These come last, so that an address which is cut short among its choices is seen to lack them.
  write({ of: address.getAll("of"), hashSeed: address.getAll("hashSeed") });
  return `#${address.toString().replaceAll("%3D", "=")}`;
}

/** Moves to a new state, from which Back returns. */
export function go(changes: Changes): void {
  // Not `location.hash`, which scrolls to the top when the address becomes empty.
  history.pushState(null, "", linkTo(changes));
  announce();
}

/** Moves to another list of tokens, and to its top. */
export function goToList(changes: Changes): void {
  go(changes);
  scrollTo(0, 0);
}

/** Changes the state without adding to the history: for small steps that Back should pass over. */
export function adjust(changes: Changes): void {
  history.replaceState(null, "", linkTo(changes));
  announce();
}

// The browser announces only the moves that the visitor makes.
function announce(): void {
  dispatchEvent(new Event("hashchange"));
}

const Address = createContext(current());

/** Fills the document with a page, all of whose parts see one address. */
export function startPage(Page: FunctionComponent): void {
  function Root(): JSX.Element {
    const [hash, setHash] = useState(location.hash);
    useListener("hashchange", () => setHash(location.hash));
    const value = useMemo(() => new URLSearchParams(hash.slice(1)), [hash]);
    return h(Address.Provider, { value }, h(Page, {}));
  }
  render(h(Root, {}), document.body);
}

export const useAddress = (): URLSearchParams => useContext(Address);
