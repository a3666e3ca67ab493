// Many stars at once: choosing them, and what can be done to them.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Token } from "../../../../common/tokens/token.ts";
import { Button, PlainButton } from "../../../../common/web/page/buttons.tsx";
import { whole } from "../../../../common/web/page/figures.ts";
import type { Move } from "./order.ts";

export interface Selected {
  /** In the release's order. */
  hashes: string[];
  has(hash: string): boolean;
  /** With `isRange`, all from the one that was toggled last. */
  toggle(place: number, isRange: boolean): void;
  set(hashes: string[]): void;
}

export function useSelected(stars: Token[]): Selected {
  const [chosen, setChosen] = useState(new Set<string>());
  const anchor = useRef<string>();
  const all = stars.map(({ hash }) => hash);
  const toggle = (place: number, isRange: boolean): void => {
    const last = isRange ? all.indexOf(anchor.current ?? "") : -1;
    const from = last < 0 ? place : last;
    const range = new Set(all.slice(Math.min(from, place), Math.max(from, place) + 1));
    anchor.current = all[place];
    setChosen(new Set(all.filter((hash) => (range.has(hash) ? !chosen.has(all[place]) : chosen.has(hash)))));
  };
  return {
    hashes: all.filter((hash) => chosen.has(hash)),
    has: (hash) => chosen.has(hash),
    toggle,
    set: (hashes) => setChosen(new Set(hashes)),
  };
}

/** The stars, and what the wall and the bar can do to them. */
export interface Hanging {
  /** Each with its `number`. */
  stars: Token[];
  selected: Selected;
  move: Move;
  throwOut(hashes: string[]): void;
}

export function SelectionBar({ stars, selected: { hashes, set }, move, throwOut }: Hanging): JSX.Element {
  const submit = (event: JSX.TargetedEvent<HTMLFormElement>): void => {
    event.preventDefault();
    move(hashes, Number(new FormData(event.currentTarget).get("to")));
    // A field swallows the keys, and the next may be U.
    event.currentTarget.querySelector<HTMLElement>("[type=submit]")?.focus();
  };
  return (
    <form class="selection row" aria-label="The selected tokens" onSubmit={submit}>
      <span role="status">{whole(hashes.length)} selected</span>
      <PlainButton onClick={() => set(stars.map(({ hash }) => hash))}>All</PlainButton>
      <PlainButton onClick={() => set([])}>None</PlainButton>
      <span class="row">
        <input name="to" type="number" aria-label="The number to move to" placeholder="to #" min={0} required />
        <button type="submit">Move</button>
        <Button shortcut="X" onClick={() => throwOut(hashes)}>
          Throw out
        </Button>
      </span>
    </form>
  );
}
