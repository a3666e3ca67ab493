// What surrounds the pictures: the header with its tabs, and the filters beside a grid.
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { linkTo, NO_TOKEN, useAddress } from "./address.ts";
import { Button, FoldButton } from "./buttons.tsx";

interface HeaderProps {
  title: ComponentChildren;
  /** The first is shown when the address names none. */
  views: string[];
  children?: ComponentChildren;
}

export function useView(views: string[]): string {
  const address = useAddress();
  return views.find((view) => view.toLowerCase() === address.get("view")) ?? views[0];
}

export function Header({ title, views, children }: HeaderProps): JSX.Element {
  const view = useView(views);
  useEffect(() => void scrollTo(0, 0), [view]);
  return (
    <header class="header">
      <h1 class="clipped">{title}</h1>
      <nav aria-label="Views">
        {views.map((name) => (
          <a
            key={name}
            href={linkTo({ ...NO_TOKEN, view: name.toLowerCase() })}
            aria-current={name === view ? "page" : undefined}
          >
            {name}
          </a>
        ))}
      </nav>
      <div class="header-end quiet">{children}</div>
    </header>
  );
}

interface BrowserProps {
  filters: ComponentChildren;
  tools: ComponentChildren;
  /** A line that says what the grid holds. */
  summary: ComponentChildren;
  children: ComponentChildren;
}

function focusGrid(): void {
  document.querySelector<HTMLElement>(".grid a")?.focus();
}

/** Filters beside a grid, or on a phone folded away above it. */
export function TokenBrowser({ filters, tools, summary, children }: BrowserProps): JSX.Element {
  return (
    <main class="browser">
      <Button class="skip" onClick={focusGrid}>
        Skip to the tokens
      </Button>
      <div class="tools row">
        <FoldButton class="fold">Filters</FoldButton>
        {tools}
      </div>
      <aside class="filters scrolls" aria-label="Filters">
        {filters}
      </aside>
      <div class="wall">
        <div class="summary row quiet">{summary}</div>
        {children}
      </div>
    </main>
  );
}

/** On a phone a toolbar keeps to one line, and these wait behind its `FoldButton` of the class `more`. */
export const Extra = ({ children }: { children: ComponentChildren }): JSX.Element => (
  <span class="extra">{children}</span>
);
