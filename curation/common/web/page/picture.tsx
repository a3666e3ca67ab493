// A token's picture, painted by a worker while it is wanted.
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { MEASURED_WIDTH, type PaintJob } from "../paint/job.ts";
import { jobKey, type Painter, type Painting } from "../paint/painter.ts";
import { inFormat } from "./format.ts";
import { useTask } from "./hooks.ts";

/** Pictures come in few widths, so that one painting serves many places. */
const WIDTHS = [200, MEASURED_WIDTH, 600, 800, 1200, 1600, 2000];

/** The width to paint at for a picture that is shown this many CSS pixels wide. */
export function paintWidth(shown: number, least: number = MEASURED_WIDTH): number {
  return WIDTHS.find((width) => width >= Math.max(least, shown * devicePixelRatio)) ?? Math.max(...WIDTHS);
}

export interface Shown {
  painting?: Painting;
  /** `small` is the right picture at another size. `stale` is the same hash from another build, or with other choices. */
  standIn?: "small" | "stale";
}

export function useShown(painter: Painter | undefined, job: PaintJob, urgency: number): Shown {
  const [last, setLast] = useState<{ job: PaintJob; painter: Painter; painting: Painting }>();
  useTask(
    (signal) => painter?.paint(job, urgency, signal).then((painting) => setLast({ job, painter, painting })),
    [painter, jobKey(job), urgency],
  );

  const cached = painter?.cached(job);
  if (cached) return { painting: cached };
  if (last && last.painter === painter && jobKey({ ...last.job, width: job.width }) === jobKey(job)) {
    return { painting: last.painting, standIn: last.job.width === job.width ? undefined : "small" };
  }
  const otherSize = WIDTHS.flatMap((width) => painter?.cached({ ...job, width }) ?? []).pop();
  if (otherSize || last?.job.hash !== job.hash) return { painting: otherSize, standIn: "small" };
  return { painting: last.painting, standIn: "stale" };
}

/** The traits that a token's picture does not show, once that is painted. */
export const unmetIn = ({ painting, standIn }: Shown): string[] =>
  painting && standIn !== "stale" && "unmet" in painting ? painting.unmet : [];

export const NoPicture = ({ children }: { children: ComponentChildren }): JSX.Element => (
  <span class="picture">
    <span class="paint-fault">{children}</span>
  </span>
);

interface PaintedProps extends Shown {
  aspect: number;
  alt?: string;
  /** Its script is about to be replaced. */
  isOutdated?: boolean;
}

export function Painted({ painting, standIn, aspect, alt = "", isOutdated }: PaintedProps): JSX.Element {
  const stale = painting !== undefined && (standIn === "stale" || isOutdated);
  return (
    <span class={stale ? "picture stale" : "picture"} style={inFormat(aspect)} aria-busy={standIn !== undefined}>
      {painting?.url && <img src={painting.url} alt={alt} decoding="async" draggable={false} />}
      {painting && "isPlain" in painting && painting.isPlain && <span class="plain-picture">Plain: no WebGL</span>}
      {painting && "fault" in painting && <span class="paint-fault">Cannot paint this token: {painting.fault}</span>}
    </span>
  );
}
