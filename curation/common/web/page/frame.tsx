// What surrounds the pictures: the header with its tabs, and the filters beside a grid.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { linkTo, NO_TOKEN } from "./address.ts";

interface HeaderProps {
  title: ComponentChildren;
  /** The first is shown when the address names none. */
  views: string[];
  view: string;
  children?: ComponentChildren;
}

export function viewOf(address: URLSearchParams, views: string[]): string {
  return views.find((view) => view.toLowerCase() === address.get("view")) ?? views[0];
}

export function Header({ title, views, view, children }: HeaderProps): JSX.Element {
  useEffect(() => void scrollTo(0, 0), [view]);
  return (
    <header class="header">
      <h1>{title}</h1>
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
      <div class="header-end">{children}</div>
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
  const [unfolded, setUnfolded] = useState(false);
  return (
    <main class="browser">
      <button type="button" class="skip" onClick={focusGrid}>
        Skip to the tokens
      </button>
      <div class="tools">
        <button type="button" class="fold" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
          Filters
        </button>
        {tools}
      </div>
      <aside class={unfolded ? "filters unfolded" : "filters"} aria-label="Filters">
        {filters}
      </aside>
      <div class="wall">
        <div class="summary">{summary}</div>
        {children}
      </div>
    </main>
  );
}
