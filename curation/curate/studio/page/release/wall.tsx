import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { unitInWidths } from "../../../../common/picture/size.ts";
import { designedOf } from "../../../../common/tokens/choices.ts";
import { type Token, tokenLabel } from "../../../../common/tokens/token.ts";
import { tokenKey } from "../../../../common/web/page/address.ts";
import { SignButton } from "../../../../common/web/page/buttons.tsx";
import { Grid } from "../../../../common/web/page/grid.tsx";
import { paintWidth } from "../../../../common/web/page/picture.tsx";
import { Tile } from "../../../../common/web/page/tile.tsx";
import { MEASURED_WIDTH } from "../../../../common/web/paint/job.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import { aspectOn, buildOf } from "../builds.ts";
import { DesignedMark } from "../design/mark.tsx";
import { NoScript, Picture } from "../picture.tsx";
import { useSession } from "../session.ts";
import { useUnmetTraits } from "../tokens/sifting.ts";
import { pickOf, useHasChanged } from "../tokens/stars.ts";
import { Preview, type Review } from "./previews.tsx";
import type { Hanging } from "./selection.tsx";

const [NARROWEST, WIDEST] = [120, 300];
/** The share of the window that the pictures may fill, if all are to be seen at once. */
const WALL_SHARE = 0.42;
/** So few are soon painted, and so may be sharper than their previews. */
const FEW = 24;

function tileWidthFor(count: number, aspect: number): number {
  const width = Math.sqrt(((innerWidth * innerHeight * WALL_SHARE) / count) * aspect);
  const unit = unitInWidths(aspect);
  return Math.round(Math.min(WIDEST / unit, Math.max(NARROWEST, width)));
}

interface WallProps extends Hanging {
  review?: Review;
  twins: Token[][];
  /** The token in the large view. */
  follow?: Token;
}

/** The stars in order. One moves by dragging, its buttons, or Shift and an arrow, and a selection moves with it. */
export function Wall({ stars, review, twins, selected, follow, move, throwOut }: WallProps): JSX.Element {
  const { state } = useSession();
  const hasChanged = useHasChanged();
  const unmetTraits = useUnmetTraits(stars).values;
  const [drag, setDrag] = useState<{ from: number; over: number }>();
  const aspectOf = (star: Token): number => aspectOn(state, buildOf(state, star));
  const width = tileWidthFor(stars.length, stars[0] ? aspectOf(stars[0]) : state.present.aspect);
  const groupOf = ({ hash }: Token): string[] => (selected.has(hash) ? selected.hashes : [hash]);

  // An element that is moved within the page loses the focus.
  const focused = useRef<HTMLElement>();
  useLayoutEffect(() => {
    focused.current?.focus();
    focused.current = undefined;
  }, [stars.map(tokenKey).join()]);
  const step = (star: Token, by: number): void => {
    const group = groupOf(star);
    focused.current = document.activeElement as HTMLElement;
    move(group, stars.findIndex(({ hash }) => hash === group[0]) + by);
  };
  const drop = (from: number, onto: number): void => {
    const group = new Set(groupOf(stars[from]));
    const ahead = stars.slice(0, onto > from ? onto + 1 : onto).filter(({ hash }) => !group.has(hash));
    move([...group], ahead.length);
  };

  const faultOf = (star: Token): string | false | undefined => {
    const twin = twins.find((pair) => pair.includes(star))?.find((other) => other !== star);
    const isWeak = review?.weak.includes(star.hash);
    const unmet = unmetTraits.get(tokenKey(star))?.join(", ");
    return (
      (hasChanged(star) && "changed") ||
      (unmet && `${unmet} not shown`) ||
      (!star.hashSeed && "no seed") ||
      (isWeak && "weak") ||
      (twin && `like ${tokenLabel(twin)}`)
    );
  };

  const picture = (star: Token, inView: boolean): JSX.Element => {
    const build = buildOf(state, star);
    if (!build) return <NoScript edition={star.edition} />;
    const job = { build, urgency: inView && !follow ? Urgency.inView : Urgency.next };
    if (stars.length <= FEW && paintWidth(width) > MEASURED_WIDTH)
      return <Picture {...designedOf(star)} {...job} width={paintWidth(width)} />;
    const isKnown = review?.previewed.has(star.hash) || review?.missing.includes(star.hash);
    return (
      <Preview token={star} {...job} shown={width} isKept={isKnown ? review?.previewed.has(star.hash) : undefined} />
    );
  };

  const item = (star: Token, inView: boolean): JSX.Element => {
    const place = Number(star.number);
    const onKeyDown = (event: KeyboardEvent): void => {
      const by = event.shiftKey ? { ArrowLeft: -1, ArrowRight: 1 }[event.key] : undefined;
      if ((!by && event.key !== " ") || event.altKey || event.metaKey || event.ctrlKey) return;
      event.preventDefault();
      event.stopPropagation();
      if (by) step(star, by);
      else selected.toggle(place, event.shiftKey);
    };
    const onDragOver = (event: DragEvent): void => {
      if (!drag) return;
      event.preventDefault();
      if (drag.over !== place) setDrag({ ...drag, over: place });
    };
    const onDrop = (event: DragEvent): void => {
      event.preventDefault();
      if (drag) drop(drag.from, place);
      // The dragged tile may have been scrolled out of the page, and then hears no end.
      setDrag(undefined);
    };
    const onDragStart = (): void => setDrag({ from: place, over: place });
    const onDragEnd = (): void => setDrag(undefined);
    const fault = faultOf(star);
    const note = pickOf(state, star)?.note;
    const noted = note && (
      <span class="starred" title={note}>
        <span class="clipped">{note}</span>
      </span>
    );
    const aside = (
      <>
        <DesignedMark token={star} />
        {fault ? <span class="alarm">{fault}</span> : noted}
      </>
    );

    return (
      // biome-ignore lint/a11y/noStaticElementInteractions: the events bubble up from the tile's link
      <div
        class={selected.has(star.hash) ? "hung selected" : "hung"}
        data-star={star.hash}
        data-drop={drag?.over === place ? Math.sign(place - drag.from) : undefined}
        onDragEnter={onDragOver}
        {...{ onKeyDown, onDragStart, onDragEnd, onDragOver, onDrop }}
      >
        <Tile token={star} aside={aside}>
          {picture(star, inView)}
        </Tile>
        {/* Keys do the same, so Tab passes these by. */}
        <span class="movers" data-once>
          <SignButton sign="←" tabIndex={-1} title={`Move #${place} earlier`} onClick={() => step(star, -1)} />
          <SignButton sign="→" tabIndex={-1} title={`Move #${place} later`} onClick={() => step(star, 1)} />
          <SignButton sign="×" tabIndex={-1} title={`Throw out #${place}`} onClick={() => throwOut([star.hash])} />
        </span>
        <label class="selector">
          <input
            type="checkbox"
            tabIndex={-1}
            aria-label={`Select #${place}`}
            checked={selected.has(star.hash)}
            onClick={({ shiftKey }) => selected.toggle(place, shiftKey)}
          />
        </label>
      </div>
    );
  };
  return (
    <div class={selected.hashes.length > 0 ? "release-wall selecting" : "release-wall"}>
      <Grid items={stars} tileWidth={width} aspectOf={aspectOf} follow={follow}>
        {item}
      </Grid>
    </div>
  );
}
