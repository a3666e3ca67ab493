// The server keeps a small picture of each star, and judges the release by them. The page paints those that it lacks.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { type Designed, designedOf, tokenKey } from "../../../../common/tokens/choices.ts";
import { MEASURED_WIDTH } from "../../../../common/web/paint/job.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import type { Answers } from "../../protocol.ts";
import { infoOf } from "../builds.ts";
import { printQuery, queryOf, upload } from "../client.ts";
import { useMeasures } from "../measures.ts";
import { Picture } from "../picture.tsx";
import { type Session, useAnswer, useSession } from "../session.ts";

/** Gives whether the server has it now. The plain painter's picture is not the token's own, and is not sent. */
export async function sendPreview(
  { painters, complain }: Session,
  token: Designed,
  build: string,
  urgency: number,
  signal: AbortSignal,
): Promise<boolean> {
  const painting = await painters.get(build)?.paint({ ...designedOf(token), width: MEASURED_WIDTH }, urgency, signal);
  if (!painting || "fault" in painting || painting.isPlain) return false;
  return Boolean(await upload("preview", queryOf(token, build), painting.png).catch(complain));
}

export interface Review extends Omit<Answers["review"], "previewed"> {
  previewed: Set<string>;
  /** How many are still to be painted. The rest of the `missing` cannot be. */
  pending: number;
}

/** Nothing until the server has spoken of this edition's script. */
export function useReview(edition: number, stars: Designed[]): Review | undefined {
  const session = useSession();
  const { id: build = "", sha256 } = infoOf(session.state, { edition }) ?? {};
  const known = useRef<Answers["review"]>();
  const version = session.painters.has(build) ? `${build} ${sha256}` : undefined;
  const missingIn = (review?: Answers["review"]): Designed[] => {
    const hashes = new Set(review?.build === build ? review.missing : []);
    return stars.filter(({ hash }) => hashes.has(hash));
  };
  const [unpaintable] = useState(new Set<string>());
  const sent = useRef(0);
  // It renders again as the work goes on, which asks for a new review.
  useMeasures(missingIn(known.current), tokenKey, version, async (star, signal) => {
    if (!(await sendPreview(session, star, build, Urgency.background, signal))) unpaintable.add(build + tokenKey(star));
    sent.current++;
  });
  const answer = useAnswer("review", { edition }, `${sha256} ${sent.current} ${stars.map(tokenKey).sort()}`);
  known.current = answer;
  if (answer?.build !== build) return undefined;
  const pending = missingIn(answer).filter((star) => !unpaintable.has(build + tokenKey(star))).length;
  return { ...answer, previewed: new Set(answer.previewed), pending };
}

interface PreviewProps {
  token: Designed;
  build: string;
  /** Whether the server has it, once that is known. */
  isKept?: boolean;
  urgency?: number;
  /** Its width on the page, in CSS pixels. */
  shown?: number;
}

/** The server's picture, or else one that is painted here. */
export function Preview({
  token,
  build,
  isKept,
  urgency = Urgency.inView,
  shown = MEASURED_WIDTH,
}: PreviewProps): JSX.Element {
  const { state } = useSession();
  const [isLost, setLost] = useState(false);
  // One that was painted here stays, for a swap would blink, and only it can say that the source has moved on.
  const isLive = useRef(false);
  isLive.current ||= isKept === false || isLost || (build === state.build && state.buildFault !== undefined);
  if (isLive.current) return <Picture {...designedOf(token)} build={build} width={MEASURED_WIDTH} urgency={urgency} />;
  const isSmall = shown * devicePixelRatio <= MEASURED_WIDTH / 2;
  const address = `/preview?${printQuery(queryOf(token, build))}${isSmall ? "&small" : ""}`;
  return (
    <span class="picture" aria-busy={!isKept}>
      {isKept && <img src={address} alt="" decoding="async" draggable={false} onError={() => setLost(true)} />}
    </span>
  );
}
