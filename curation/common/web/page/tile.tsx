import type { ComponentChildren, JSX } from "preact";
import { type Token, tokenLabel } from "../../tokens/token.ts";
import { go, linkTo, tokenKey, tokenParts } from "./address.ts";

interface TileProps {
  token: Token;
  /** Shown at the caption's right. */
  aside?: ComponentChildren;
  /** The picture. */
  children: ComponentChildren;
}

export function tileOf(key: string): HTMLElement | undefined {
  return [...document.querySelectorAll<HTMLElement>(".tile")].find((tile) => tile.dataset.key === key);
}

/** A token in the grid, which leads to its large view. */
export function Tile({ token, aside, children }: TileProps): JSX.Element {
  // The link is for a new tab. It may predate the last change of address, so a plain click asks afresh.
  const open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(tokenParts(token));
  };
  return (
    <a class="tile" href={linkTo(tokenParts(token))} data-hash={token.hash} data-key={tokenKey(token)} onClick={open}>
      {children}
      <span class="caption spread">
        <span class="hash clipped">{tokenLabel(token)}</span>
        <span class="aside">{aside}</span>
      </span>
    </a>
  );
}
