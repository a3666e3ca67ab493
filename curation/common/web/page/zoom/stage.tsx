import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { PaintJob } from "../../paint/job.ts";
import { type Painter, Urgency } from "../../paint/painter.ts";
import { Button, SignButton } from "../buttons.tsx";
import { whole } from "../figures.ts";
import { inFormat } from "../format.ts";
import { useTimeout } from "../hooks.ts";
import { isDeepest, STEP, useGestures } from "./gestures.ts";
import { visiblePart } from "./placing.ts";
import type { Zoom } from "./zoom.ts";

/** The hand is at rest when it has not moved for this long. */
const REST_MS = 120;

export interface StageProps {
  zoom: Zoom;
  /** What the picture shows, and who paints it. Without a painter the picture is only magnified. */
  subject: Pick<PaintJob, "hash" | "set" | "palette">;
  painter?: Painter;
  children: ComponentChildren;
}

interface Sharp extends ReturnType<typeof visiblePart> {
  url?: string;
  fault?: string;
}

/** The part that was in view when the hand last rested, painted at that size. `done` while it is the part in view. */
function useSharp({ zoom: { zoomed }, subject, painter }: StageProps): { sharp?: Sharp; done: boolean } {
  const [last, setLast] = useState<{ sharp: Sharp; painter: Painter; of: string; for: Zoom["zoomed"] }>();
  const of = JSON.stringify(subject);
  const sharpen = async (signal: AbortSignal): Promise<void> => {
    if (!zoomed || !painter) return;
    const part = visiblePart(zoomed.placing, zoomed.viewport);
    const painting = await painter.paint({ ...subject, ...part }, Urgency.large, signal);
    setLast({ sharp: { ...part, ...painting }, painter, of, for: zoomed });
  };
  useTimeout(REST_MS, sharpen, [zoomed, painter, of]);
  if (!zoomed) return { done: true };
  return last?.of === of && last.painter === painter
    ? { sharp: last.sharp, done: last.for === zoomed }
    : { done: false };
}

/** Lays a painted part over the picture as that now lies, on whole screen pixels so that nothing is resampled. */
function placeOf({ width, crop }: Sharp, { placing, viewport }: NonNullable<Zoom["zoomed"]>): JSX.CSSProperties {
  const { ratio } = viewport;
  const scale = Math.round(placing.width * ratio) / width;
  return {
    left: `${(Math.round(placing.x * ratio) + crop.left * scale) / ratio}px`,
    top: `${(Math.round(placing.y * ratio) + crop.top * scale) / ratio}px`,
    width: `${(crop.width * scale) / ratio}px`,
    height: `${(crop.height * scale) / ratio}px`,
  };
}

function magnification({ placing, viewport: { fitted } }: NonNullable<Zoom["zoomed"]>): string {
  return `translate(${placing.x - fitted.x}px, ${placing.y - fitted.y}px) scale(${placing.width / fitted.width})`;
}

/** A picture to lean into. It is magnified at once, and painted afresh when the hand rests. */
export function Stage(props: StageProps): JSX.Element {
  const { zoom, children } = props;
  const { zoomed, move, reset } = zoom;
  const { sharp, done } = useSharp(props);
  return (
    <div class="stage" style={inFormat(zoom.aspect)}>
      <div ref={zoom.element} class={zoomed ? "viewport zoomed" : "viewport"} aria-busy={!done} {...useGestures(zoom)}>
        <div class="fitted">
          <div class="magnified" style={{ transform: zoomed ? magnification(zoomed) : "none" }}>
            {children}
          </div>
        </div>
        {zoomed && sharp?.url && <img class="sharp" src={sharp.url} alt="" style={placeOf(sharp, zoomed)} />}
      </div>
      <div class="zoom-tools">
        {sharp?.fault && <span class="figure alarm">Cannot sharpen: {sharp.fault}</span>}
        <span class="figure zoom-width">
          {zoomed && `${whole(Math.round(zoomed.placing.width * zoomed.viewport.ratio))} px wide`}
        </span>
        <SignButton sign="−" aria-label="Zoom out" aria-disabled={!zoomed} onClick={() => move(1 / STEP)} />
        <SignButton sign="+" aria-label="Zoom in" aria-disabled={isDeepest(zoom)} onClick={() => move(STEP)} />
        <Button aria-disabled={!zoomed} onClick={reset}>
          Fit
        </Button>
      </div>
    </div>
  );
}
