import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Palette } from "../../../../src/api.ts";
import { isOwn } from "../../../common/collection/format.ts";
import { inFormat } from "../../../common/web/page/format.ts";
import { useTask } from "../../../common/web/page/hooks.ts";
import { MEASURED_WIDTH, type PaintJob } from "../../../common/web/paint/job.ts";
import { jobKey, type Painting } from "../../../common/web/paint/painter.ts";
import type { StudioState } from "../protocol.ts";
import { aspectOn, findBuild } from "./builds.ts";
import { useSession } from "./session.ts";

/** Pictures come in few widths, so that one painting serves many places. */
const WIDTHS = [200, MEASURED_WIDTH, 600, 800, 1200, 1600, 2000];

/** The width to paint at for a picture that is shown this many CSS pixels wide. */
export function paintWidth(shown: number, least: number = MEASURED_WIDTH): number {
  return WIDTHS.find((width) => width >= Math.max(least, shown * devicePixelRatio)) ?? Math.max(...WIDTHS);
}

interface Wanted extends PaintJob {
  palette?: Palette;
  urgency: number;
  /** By default, the present one. */
  build?: string;
}

interface Shown {
  painting?: Painting;
  /** `small` is the right picture at another size. `stale` is the same hash from another build, or with other choices. */
  standIn?: "small" | "stale";
}

/** A script knows an own palette only as it was last exported, and an artwork's may grow none. They get the colours. */
export function paletteToPaint(palette: Palette | undefined, state: StudioState, build?: string): PaintJob["palette"] {
  if (!palette) return undefined;
  const { seed, name, dark, colors } = palette;
  return isOwn(seed) || findBuild(state, build)?.artwork !== undefined ? { seed, name, dark, colors } : seed;
}

export function usePainting({ urgency, build: asked, ...wanted }: Wanted): Shown {
  const { state, painters } = useSession();
  const job = { ...wanted, palette: paletteToPaint(wanted.palette, state, asked) };
  const build = asked ?? state.build;
  const painter = painters.get(build);
  const [last, setLast] = useState<{ job: PaintJob; build: string; painting: Painting }>();
  useTask(
    (signal) => painter?.paint(job, urgency, signal).then((painting) => setLast({ job, build, painting })),
    [painter, jobKey(job), urgency],
  );

  const cached = painter?.cached(job);
  if (cached) return { painting: cached };
  if (last?.build === build && jobKey({ ...last.job, width: job.width }) === jobKey(job)) {
    return { painting: last.painting, standIn: last.job.width === job.width ? undefined : "small" };
  }
  const otherSize = WIDTHS.map((width) => painter?.cached({ ...job, width })).findLast(Boolean);
  if (otherSize || last?.job.hash !== job.hash) return { painting: otherSize, standIn: "small" };
  return { painting: last.painting, standIn: "stale" };
}

export const NoPicture = ({ children }: { children: ComponentChildren }): JSX.Element => (
  <span class="picture">
    <span class="paint-fault">{children}</span>
  </span>
);

export function Picture({ alt = "", ...wanted }: Wanted & { alt?: string }): JSX.Element {
  const { state } = useSession();
  const { build, building, buildFault } = state;
  const { painting, standIn } = usePainting(wanted);
  const script = findBuild(state, wanted.build);
  if (wanted.set && script && !script.values) {
    return <NoPicture>{script.title} takes no choices, so it cannot show this design.</NoPicture>;
  }
  const sourceHasMoved = (wanted.build ?? build) === build && (building || buildFault !== undefined);
  const stale = painting !== undefined && (standIn === "stale" || sourceHasMoved);
  return (
    <span
      class={stale ? "picture stale" : "picture"}
      style={inFormat(aspectOn(state, wanted.build))}
      aria-busy={standIn !== undefined}
    >
      {painting?.url && <img src={painting.url} alt={alt} decoding="async" draggable={false} />}
      {painting && "isPlain" in painting && painting.isPlain && <span class="plain-picture">Plain: no WebGL</span>}
      {painting && "fault" in painting && <span class="paint-fault">Cannot paint this token: {painting.fault}</span>}
    </span>
  );
}

/** In place of the picture of a star from an edition that is not here. */
export function NoScript({ edition }: { edition?: number }): JSX.Element {
  return (
    <NoPicture>Its script is not here: there is no edition {edition}, and the source builds no draft of it.</NoPicture>
  );
}

/** The traits that a token's picture does not show, once that is painted. */
export function useUnmet(wanted: Wanted): string[] {
  const { painting, standIn } = usePainting(wanted);
  return painting && standIn !== "stale" && "unmet" in painting ? painting.unmet : [];
}

/** Has a picture painted before it is wanted. */
export function Preload(wanted: Wanted): null {
  usePainting(wanted);
  return null;
}
