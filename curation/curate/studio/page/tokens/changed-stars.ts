// A star records its picture twice: the scene, which is the same everywhere, and the pixels, which also show a change
// to the painting but can be compared only in the browser that made them, or by painting with its script again.
import { nameOfDriver } from "../../../../common/browser/driver.ts";
import { type Pick, scriptIdOf } from "../../../../common/collection/format.ts";
import { digestOf } from "../../../../common/picture/digest.ts";
import { type Designed, designedOf, linkChoices } from "../../../../common/tokens/choices.ts";
import { hashKey } from "../../../../common/web/page/address.ts";
import { MEASURED_WIDTH } from "../../../../common/web/paint/job.ts";
import { type Painter, Urgency } from "../../../../common/web/paint/painter.ts";
import type { BuildInfo } from "../../protocol.ts";
import { asToken, designOn, infoOf } from "../builds.ts";
import { useMeasures } from "../measures.ts";
import { type Session, useSession } from "../session.ts";

function graphicsCard(): string {
  const gl = document.createElement("canvas").getContext("webgl");
  const card = nameOfDriver(gl);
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
  token: Designed,
  urgency: number,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const painting = await painter.paint({ ...designedOf(token), width: MEASURED_WIDTH }, urgency, signal);
  // The plain picture says nothing of what the shaders paint.
  return "fault" in painting || painting.isPlain ? undefined : painting.pixels;
}

/** A star's `look`. */
export async function lookOf(...order: Parameters<typeof pixelsOf>): Promise<string | undefined> {
  const pixels = await pixelsOf(...order);
  return pixels && deviceDigest() + pixels;
}

const isChosenOn = (star: Pick, build?: BuildInfo): boolean =>
  build?.scriptIds.includes(scriptIdOf(star) ?? "") ?? false;

async function hasChanged({ state, painters }: Session, star: Pick, signal: AbortSignal): Promise<boolean> {
  const { digest, look } = star;
  const painter = painters.get(infoOf(state, star)?.id ?? "");
  if (!painter) return false;
  const study = await painter.study(star, Urgency.background, signal);
  if ("fault" in study || (digest && study.digest !== digest)) return true;
  // A star that names no script is judged by its scene alone: its pixels may be from one that rounded otherwise.
  if (!scriptIdOf(star)) return false;
  const ownBuild = state.others.find((build) => isChosenOn(star, build))?.id ?? "";
  const own = painters.get(ownBuild);
  const paint = (by: Painter, build?: string): Promise<string | undefined> =>
    lookOf(by, designOn(state, star, build), Urgency.background, signal);
  const then = own ? await paint(own, ownBuild) : look?.startsWith(deviceDigest()) && look;
  return typeof then === "string" && then !== (await paint(painter));
}

const recordOf = ({ hash, set, edition, digest, look, scriptId }: Pick): string =>
  [hash, linkChoices(set), edition, digest, look, scriptId].join();

/** The `hashKey` of the stars that their edition, or the draft, draws otherwise than when they were starred. */
export function useChangedStars(): Set<string> {
  const session = useSession();
  const { state, painter, painters } = session;
  const stars = state.picks.filter(
    (star) => (star.digest || scriptIdOf(star)) && !isChosenOn(star, infoOf(state, star)),
  );
  const version = painter && [state.build, ...painters.keys()].join();
  const { values } = useMeasures(stars, recordOf, version, (star, signal) => hasChanged(session, star, signal));
  return new Set(stars.filter((star) => values.get(recordOf(star))).map((star) => hashKey(asToken(state, star))));
}
