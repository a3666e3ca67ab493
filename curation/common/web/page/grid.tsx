import type { ComponentChildren, JSX, RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { heightInWidths } from "../../picture/size.ts";
import type { Token } from "../../tokens/token.ts";
import { hashKey, placeAmong, tokenKey } from "./address.ts";
import { inFormat } from "./format.ts";
import { useListener } from "./hooks.ts";
import { useKeys } from "./keys.ts";
import { tileOf } from "./tile.tsx";

const CAPTION_HEIGHT = 30;
/** Rows kept in the document above and below the window. */
const SPARE_ROWS = 2;

interface Layout {
  columns: number;
  gap: number;
  rowHeight: number;
  /** The rows in the window, from `top` up to but not including `bottom`. */
  top: number;
  bottom: number;
}

function measure(grid: HTMLElement, tileWidth: number, tallest: number): Layout {
  const { width, top } = grid.getBoundingClientRect();
  const gap = width < 600 ? 10 : 20;
  const columns = Math.max(1, Math.round((width + gap) / (tileWidth + gap)));
  const rowHeight = ((width - gap * (columns - 1)) / columns) * tallest + CAPTION_HEIGHT + gap;
  return {
    columns,
    gap,
    rowHeight,
    top: Math.max(0, Math.floor(-top / rowHeight)),
    bottom: Math.max(1, Math.ceil((innerHeight - top) / rowHeight)),
  };
}

function useLayout(grid: RefObject<HTMLElement>, tileWidth: number, tallest: number): Layout {
  const [layout, setLayout] = useState<Layout>({ columns: 1, gap: 0, rowHeight: 0, top: 0, bottom: 0 });
  const update = (): void => {
    const next = grid.current && measure(grid.current, tileWidth, tallest);
    setLayout((last) => (!next || JSON.stringify(last) === JSON.stringify(next) ? last : next));
  };
  useListener("scroll", update);
  useListener("resize", update);
  useLayoutEffect(() => {
    update();
    // A frame later, since the update changes the size of what is observed.
    const observer = new ResizeObserver(() => requestAnimationFrame(update));
    observer.observe(grid.current as HTMLElement);
    // What stands above the grid may grow.
    observer.observe(document.body);
    return () => observer.disconnect();
  }, [tileWidth, tallest]);
  return layout;
}

interface GridProps<Item> {
  items: Item[];
  /** The width that a tile should be near to, in CSS pixels. */
  tileWidth: number;
  /** The format of the script that draws an item. Every row has room for the tallest. */
  aspectOf(item: Item): number;
  /** Draws an item as a `Tile`. */
  children(item: Item, inView: boolean): ComponentChildren;
  /** The token in the large view. The grid follows it, so that closing the view lands on its tile. */
  follow?: Token;
  /** Called when the window nears the last item. */
  onNearEnd?: () => void;
}

/** A grid of any length, of which only the rows near the window are in the document. Arrow keys move about in it. */
export function Grid<Item extends Token>(props: GridProps<Item>): JSX.Element {
  const { items, tileWidth, aspectOf, children, follow, onNearEnd } = props;
  const grid = useRef<HTMLUListElement>(null);
  const tallest = items.reduce((most, item) => Math.max(most, heightInWidths(aspectOf(item))), 0);
  const { columns, gap, rowHeight, top, bottom } = useLayout(grid, tileWidth, tallest);
  const rows = Math.ceil(items.length / columns);
  const firstRow = Math.max(0, Math.min(top, rows) - SPARE_ROWS);
  const end = (bottom + SPARE_ROWS) * columns;

  useEffect(() => {
    if (end + SPARE_ROWS * columns >= items.length) onNearEnd?.();
  });

  const followed = follow && hashKey(follow);
  useEffect(() => {
    const row = follow ? Math.floor(placeAmong(items, follow) / columns) : -1;
    if (row < 0 || (row >= top && row < bottom)) return;
    const middle = (grid.current as HTMLElement).getBoundingClientRect().top + (row + 0.5) * rowHeight;
    scrollBy(0, middle - innerHeight / 2);
  }, [followed]);

  // An arrow that is pressed outside the grid leads into it.
  const enter = (): void => {
    const first = items[Math.min(top, rows - 1) * columns];
    if (first) tileOf(tokenKey(first))?.focus();
  };
  useKeys({ arrowleft: enter, arrowright: enter, arrowup: enter, arrowdown: enter }, !follow);

  const moveFocus = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (!step || event.altKey || event.metaKey || event.ctrlKey) return;
    const cells = [...(grid.current as HTMLElement).children];
    const next = cells[cells.findIndex((cell) => cell.contains(event.target as Node)) + step];
    event.preventDefault();
    next?.querySelector("a")?.focus({ preventScroll: true });
    next?.scrollIntoView({ block: "nearest" });
  };

  const style = {
    gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
    gridAutoRows: `${rowHeight}px`,
    columnGap: `${gap}px`,
    height: `${rows * rowHeight}px`,
    paddingTop: `${firstRow * rowHeight}px`,
  };
  return (
    <ul class="grid" ref={grid} style={style} onKeyDown={moveFocus} aria-label="Tokens">
      {items.slice(firstRow * columns, end).map((item, offset) => {
        const row = firstRow + Math.floor(offset / columns);
        const aspect = aspectOf(item);
        // A lower picture stands on the row's foot, so that the captions are in line. The share is of the cell's width.
        const cell = { ...inFormat(aspect), paddingTop: `${100 * (tallest - heightInWidths(aspect))}%` };
        return (
          <li key={tokenKey(item)} style={cell}>
            {children(item, row >= top && row < bottom)}
          </li>
        );
      })}
    </ul>
  );
}
