// A picture from one of the studio's builds.
import type { JSX } from "preact";
import type { Palette } from "../../../../src/api.ts";
import { isOwn } from "../../../common/collection/format.ts";
import { NoPicture, Painted, type Shown, unmetIn, useShown } from "../../../common/web/page/picture.tsx";
import type { PaintJob } from "../../../common/web/paint/job.ts";
import type { StudioState } from "../protocol.ts";
import { aspectOn, findBuild } from "./builds.ts";
import { useSession } from "./session.ts";

interface Wanted extends PaintJob {
  palette?: Palette;
  urgency: number;
  /** By default, the present one. */
  build?: string;
}

/** A script knows an own palette only as it was last exported, and an artwork's may grow none. They get the colours. */
export function paletteToPaint(palette: Palette | undefined, state: StudioState, build?: string): PaintJob["palette"] {
  if (!palette) return undefined;
  const { seed, name, dark, colors } = palette;
  return isOwn(seed) || findBuild(state, build)?.artwork !== undefined ? { seed, name, dark, colors } : seed;
}

export function usePainting({ urgency, build, ...wanted }: Wanted): Shown {
  const { state, painters } = useSession();
  const job = { ...wanted, palette: paletteToPaint(wanted.palette, state, build) };
  return useShown(painters.get(build ?? state.build), job, urgency);
}

export const hasSourceMoved = (state: StudioState, build: string = state.build): boolean =>
  build === state.build && (state.building || state.buildFault !== undefined);

export function Picture({ alt, ...wanted }: Wanted & { alt?: string }): JSX.Element {
  const { state } = useSession();
  const { build, set } = wanted;
  const shown = usePainting(wanted);
  const script = findBuild(state, build);
  if (set && script && !script.values) {
    return <NoPicture>{script.title} takes no choices, so it cannot show this design.</NoPicture>;
  }
  return <Painted {...shown} alt={alt} aspect={aspectOn(state, build)} isOutdated={hasSourceMoved(state, build)} />;
}

/** In place of the picture of a star from an edition that is not here. */
export function NoScript({ edition }: { edition?: number }): JSX.Element {
  return (
    <NoPicture>Its script is not here: there is no edition {edition}, and the source builds no draft of it.</NoPicture>
  );
}

export const useUnmet = (wanted: Wanted): string[] => unmetIn(usePainting(wanted));

/** Has a picture painted before it is wanted. */
export function Preload(wanted: Wanted): null {
  usePainting(wanted);
  return null;
}
