// A page's state lives after the # of its address, so Back, reloads and links work, from file:// too.
import { createContext, type FunctionComponent, h, type JSX, render } from "preact";
import { useContext, useMemo, useState } from "preact/hooks";
import { linkValueOf, readLink } from "../../../../build/names.mjs";
import type { Token } from "../../tokens/token.ts";
import { useListener } from "./hooks.ts";

/** New values for parts of the address. `undefined` or an empty text removes the part. */
type Changes = Record<string, string | string[] | undefined>;

/** The parts of the address that belong to the large view. */
export const NO_TOKEN = { token: undefined, of: undefined, hashSeed: undefined, palette: undefined };

/** Those parts for a token. One of the page's own script names none. */
export function tokenParts({ hash, hashSeed, edition, ...script }: Token): Changes {
  return { token: hash, of: edition === undefined ? undefined : linkValueOf({ ...script, edition }), hashSeed };
}

/** The name of the script that a part of the address gives, whether or not there is such a script. */
export const scriptNamedBy = (of: string | null): string | undefined =>
  of ? (readLink(`#of=${of}`).name ?? of) : undefined;

/** Tells tokens apart: a page may hold one hash in two editions. */
export const tokenKey = ({ hash, edition, draft }: Token): string =>
  edition ? `${hash} of ${linkValueOf({ edition, draft })}` : hash;

const current = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

/** The present address with some parts changed, for an `href`. */
export function linkTo(changes: Changes): string {
  const address = current();
  for (const [name, values] of Object.entries(changes)) {
    address.delete(name);
    for (const value of [values ?? []].flat()) if (value) address.append(name, value);
  }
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
