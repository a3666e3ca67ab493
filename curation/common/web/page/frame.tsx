// What surrounds the pictures: the header with its tabs, and the filters beside a grid.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { linkTo, NO_TOKEN, useAddress } from "./address.ts";
import { Button } from "./buttons.tsx";

interface HeaderProps {
  title?: ComponentChildren;
  views: string[];
  /** The one on show, which need not have a tab. */
  view: string;
  /** By default a tab keeps the filters. */
  hrefOf?(view: string): string;
  children?: ComponentChildren;
}

const keepingFilters = (view: string): string => linkTo({ ...NO_TOKEN, view });

/** The first is shown when the address names none. */
export function useView(views: string[]): string {
  const address = useAddress();
  return views.find((view) => view.toLowerCase() === address.get("view")) ?? views[0];
}

export function Header({ title, views, view, hrefOf = keepingFilters, children }: HeaderProps): JSX.Element {
  useEffect(() => void scrollTo(0, 0), [view]);
  return (
    <header class="header">
      {title && <h1 class="clipped">{title}</h1>}
      <nav aria-label="Views">
        {views.map((name) => (
          <a key={name} href={hrefOf(name.toLowerCase())} aria-current={name === view ? "page" : undefined}>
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
  const [isOpen, setOpen] = useState(false);
  return (
    <main class={isOpen ? "browser unfolded" : "browser"}>
      <Button class="skip" onClick={focusGrid}>
        Skip to the tokens
      </Button>
      <div class="tools row">
        <Button class="fold" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Filters
        </Button>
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
