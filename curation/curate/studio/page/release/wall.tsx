import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { PICTURE_HEIGHT } from "../../../../common/picture/size.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { tokenKey } from "../../../../common/web/page/address.ts";
import { Tile, tileOf } from "../../../../common/web/page/tile.tsx";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import { buildOf } from "../builds.ts";
import { NoScript, Picture, paintWidth } from "../picture.tsx";
import { useSession } from "../session.ts";
import { useHasChanged } from "../tokens/stars.ts";

const [NARROWEST, WIDEST] = [110, 300];
/** The share of the window that the pictures may fill, if all are to be seen at once. */
const WALL_SHARE = 0.42;

function tileWidthFor(count: number): number {
  const width = Math.sqrt((innerWidth * innerHeight * WALL_SHARE) / count / PICTURE_HEIGHT);
  return Math.round(Math.min(WIDEST, Math.max(NARROWEST, width)));
}

export function StarPicture({ star, shown }: { star: Token; shown: number }): JSX.Element {
  const build = buildOf(useSession().state, star);
  if (!build) return <NoScript edition={star.edition} />;
  return <Picture hash={star.hash} build={build} width={paintWidth(shown)} urgency={Urgency.inView} />;
}

/** All the stars at once. Each moves by dragging, by its buttons, or by Shift and an arrow. */
export function Wall({ stars, move }: { stars: Token[]; move(from: number, to: number): void }): JSX.Element {
  const hasChanged = useHasChanged();
  const [drag, setDrag] = useState<{ from: number; over: number }>();
  const width = tileWidthFor(stars.length);

  // An element that is moved within the page loses the focus.
  const focused = useRef<HTMLElement>();
  useLayoutEffect(() => {
    focused.current?.focus();
    focused.current = undefined;
  }, [stars.map(tokenKey).join()]);
  const step = (from: number, by: number): void => {
    if (!stars[from + by]) return;
    focused.current = document.activeElement as HTMLElement;
    move(from, from + by);
  };

  const item = (star: Token, place: number): JSX.Element => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!by || event.altKey || event.metaKey || event.ctrlKey) return;
      event.preventDefault();
      if (event.shiftKey) step(place, by);
      else if (stars[place + by]) tileOf(tokenKey(stars[place + by]))?.focus();
    };
    const onDragOver = (event: DragEvent): void => {
      if (!drag) return;
      event.preventDefault();
      if (drag.over !== place) setDrag({ ...drag, over: place });
    };
    const onDrop = (event: DragEvent): void => {
      event.preventDefault();
      if (drag) move(drag.from, place);
    };
    const side = drag && Math.sign(place - drag.from);
    const fault = (hasChanged(star) && "changed") || (!star.hashSeed && "no seed");
    const button = (by: number, when: string, sign: string): JSX.Element => (
      <button
        type="button"
        aria-label={`Move #${place} ${when}`}
        aria-disabled={!stars[place + by]}
        onClick={() => step(place, by)}
      >
        {sign}
      </button>
    );
    return (
      <li
        key={tokenKey(star)}
        data-drop={drag?.over === place ? side : undefined}
        onDragStart={() => setDrag({ from: place, over: place })}
        onDragEnd={() => setDrag(undefined)}
        {...{ onKeyDown, onDragOver, onDrop }}
      >
        <Tile token={star} aside={fault && <span class="alarm">{fault}</span>}>
          <StarPicture star={star} shown={width} />
        </Tile>
        <span class="movers">
          {button(-1, "earlier", "←")}
          {button(1, "later", "→")}
        </span>
      </li>
    );
  };
  return (
    <ol class="release-wall" style={{ "--tile": `${width}px` }} aria-label="The release, in order">
      {stars.map(item)}
    </ol>
  );
}
