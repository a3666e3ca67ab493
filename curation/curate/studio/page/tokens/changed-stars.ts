// A star records its picture twice: the scene, which is the same everywhere, and the pixels, which also show a change
// to the painting but can be compared only in the browser that made them.
import type { Pick } from "../../../../common/collection/format.ts";
import { digestOf } from "../../../../common/picture/digest.ts";
import { MEASURED_WIDTH } from "../../../../common/web/paint/job.ts";
import { type Painter, Urgency } from "../../../../common/web/paint/painter.ts";
import { useMeasures } from "../measures.ts";
import { useSession } from "../session.ts";

function graphicsCard(): string {
  const gl = document.createElement("canvas").getContext("webgl");
  const card = gl?.getParameter(gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  gl?.getExtension("WEBGL_lose_context")?.loseContext();
  return String(card);
}

let device: string | undefined;

function deviceDigest(): string {
  device ??= digestOf(navigator.userAgent + graphicsCard());
  return device;
}

export async function pixelsOf(
  painter: Painter,
  hash: string,
  urgency: number,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const painting = await painter.paint({ hash, width: MEASURED_WIDTH }, urgency, signal);
  return "fault" in painting ? undefined : painting.pixels;
}

/** A star's `look`. */
export async function lookOf(...order: Parameters<typeof pixelsOf>): Promise<string | undefined> {
  const pixels = await pixelsOf(...order);
  return pixels && deviceDigest() + pixels;
}

async function hasChanged(painter: Painter, { hash, digest, look }: Pick, signal: AbortSignal): Promise<boolean> {
  const study = await painter.study(hash, Urgency.background, signal);
  if ("fault" in study || study.digest !== digest) return true;
  if (!look?.startsWith(deviceDigest())) return false;
  return (await lookOf(painter, hash, Urgency.background, signal)) !== look;
}

const recordOf = ({ hash, digest, look }: Pick): string => `${hash} ${digest} ${look}`;

/** The hashes of the present edition's stars that the script now draws otherwise than when they were starred. */
export function useChangedStars(): Set<string> {
  const { state, painter } = useSession();
  const stars = state.picks.filter(({ edition, digest }) => edition === state.edition && digest);
  const { values } = useMeasures(stars, recordOf, painter && state.build, (star, signal) =>
    hasChanged(painter as Painter, star, signal),
  );
  return new Set(stars.filter((star) => values.get(recordOf(star))).map(({ hash }) => hash));
}
