// The server keeps a small picture of each star, and judges the release by them. The page paints those that it lacks.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { MEASURED_WIDTH } from "../../../../common/web/paint/job.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import type { Answers } from "../../protocol.ts";
import { infoOf } from "../builds.ts";
import { upload } from "../client.ts";
import { useMeasures } from "../measures.ts";
import { Picture } from "../picture.tsx";
import { type Session, useAnswer, useSession } from "../session.ts";

/** Gives whether the server has it now. The plain painter's picture is not the token's own, and is not sent. */
export async function sendPreview(
  { painters, complain }: Session,
  { hash, build }: { hash: string; build: string },
  urgency: number,
  signal: AbortSignal,
): Promise<boolean> {
  const painting = await painters.get(build)?.paint({ hash, width: MEASURED_WIDTH }, urgency, signal);
  if (!painting || "fault" in painting || painting.isPlain) return false;
  return Boolean(await upload("preview", { hash, build }, painting.png).catch(complain));
}

export interface Review extends Omit<Answers["review"], "previewed"> {
  previewed: Set<string>;
  /** How many are still to be painted. The rest of the `missing` cannot be. */
  pending: number;
}

/** Nothing until the server has spoken of this edition's script. */
export function useReview(edition: number, hashes: string[]): Review | undefined {
  const session = useSession();
  const { id: build = "", sha256 } = infoOf(session.state, { edition }) ?? {};
  const known = useRef<Answers["review"]>();
  const version = session.painters.has(build) ? `${build} ${sha256}` : undefined;
  const missing = known.current?.build === build ? known.current.missing : [];
  const [unpaintable] = useState(new Set<string>());
  const sent = useRef(0);
  // It renders again as the work goes on, which asks for a new review.
  useMeasures(missing, String, version, async (hash, signal) => {
    if (!(await sendPreview(session, { hash, build }, Urgency.background, signal))) unpaintable.add(build + hash);
    sent.current++;
  });
  const answer = useAnswer("review", { edition }, `${sha256} ${sent.current} ${hashes.toSorted()}`);
  known.current = answer;
  if (answer?.build !== build) return undefined;
  const pending = answer.missing.filter((hash) => !unpaintable.has(build + hash)).length;
  return { ...answer, previewed: new Set(answer.previewed), pending };
}

interface PreviewProps {
  hash: string;
  build: string;
  /** Whether the server has it, once that is known. */
  isKept?: boolean;
  urgency?: number;
  /** Its width on the page, in CSS pixels. */
  shown?: number;
}

/** The server's picture, or else one that is painted here. */
export function Preview({
  hash,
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
  if (isLive.current) return <Picture hash={hash} build={build} width={MEASURED_WIDTH} urgency={urgency} />;
  const isSmall = shown * devicePixelRatio <= MEASURED_WIDTH / 2;
  const address = `/preview?${new URLSearchParams({ build, hash })}${isSmall ? "&small" : ""}`;
  return (
    <span class="picture" aria-busy={!isKept}>
      {isKept && <img src={address} alt="" decoding="async" draggable={false} onError={() => setLost(true)} />}
    </span>
  );
}
