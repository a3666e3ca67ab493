import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../../common/core/errors.ts";
import {
  allChoices,
  areSameChoices,
  carriedChoices,
  describeChoices,
  designedOf,
} from "../../../common/tokens/choices.ts";
import { KeyButton } from "../../../common/web/page/buttons.tsx";
import { whole } from "../../../common/web/page/figures.ts";
import { useSettled } from "../../../common/web/page/hooks.ts";
import { LargeView, TraitTable } from "../../../common/web/page/large-view.tsx";
import { useZoom } from "../../../common/web/page/zoom/zoom.ts";
import type { Painter } from "../../../common/web/paint/painter.ts";
import { pagePath } from "../catalogue.ts";
import { Byline } from "./about.tsx";
import { Downloads } from "./downloads.tsx";
import { painterOf } from "./kit.ts";
import { shareLink } from "./links.ts";
import { type Live, useLive } from "./live.ts";
import { Share } from "./share.tsx";
import { SlideshowButton } from "./slideshow.tsx";
import { catalogue, isMixed, rarity, scriptNameOf, type Token } from "./tokens.ts";

/** A token is run only once the visitor rests on it, so that stepping through many stays quick. */
const REST_MS = 200;

/** The thumbnail at once, and the token's own page over it as soon as that has its picture. */
function LiveToken({ token, live: { frame, readiness } }: { token: Token; live: Live }): JSX.Element {
  const isRested = useSettled(REST_MS);
  return (
    <div class="picture" aria-busy={!readiness}>
      <img src={token.thumbnail} alt="" />
      {isRested && <iframe ref={frame} src={pagePath(token.name)} title="The live token" tabIndex={-1} />}
    </div>
  );
}

function usePainter(token: Token, wanted: boolean): { painter?: Painter; fault?: string } {
  const [last, setLast] = useState<{ source: number; painter?: Painter; fault?: string }>();
  const { source } = token;
  useEffect(() => {
    if (!wanted) return;
    painterOf(token).then(
      (painter) => setLast({ source, painter }),
      (error) => setLast({ source, fault: messageOf(error) }),
    );
  }, [source, wanted]);
  return last?.source === source ? last : {};
}

/** What was chosen for a designed token, and whether its hash alone gives it. */
function Chosen({ token }: { token: Token }): JSX.Element | null {
  const script = catalogue.sources[token.source];
  const choices = allChoices(script, token);
  const isCarried = areSameChoices(choices, carriedChoices(script, token.hash));
  if (isCarried && Object.keys(choices).length === 0) return null;
  return (
    <p class="chosen">
      Designed with {describeChoices({ ...token.set, ...choices })}.{" "}
      {!isCarried && <span class="quiet">The hash does not hold these choices, so share the link.</span>}
    </p>
  );
}

export function TokenView({ token, among }: { token: Token; among: Token[] }): JSX.Element {
  const { name, source, traits, rank, rankedAmong } = token;
  const { swims, hasControls, credits } = catalogue.sources[source];
  const live = useLive(name, hasControls);
  const zoom = useZoom(name, token.aspect);
  const { painter, fault } = usePainter(token, zoom.zoomed !== undefined);
  const replay = (): void => {
    zoom.reset();
    live.replay();
  };

  const picture = <LiveToken key={name} token={token} live={live} />;
  const ofAll = (count: number): string => `${whole(count)} of ${whole(rarity.total)}`;
  return (
    <LargeView
      token={token}
      among={among}
      traits={traits}
      picture={picture}
      link={token.set && shareLink(token)}
      byline={credits && <Byline {...credits} />}
      // A sharp still would cover the motion.
      painter={live.isMoving ? undefined : painter}
      {...{ zoom, subject: designedOf(token) }}
    >
      <Chosen token={token} />
      <section>
        <div class="motions threes">
          {hasControls && (
            <>
              <KeyButton shortcut="A" pressed={live.swims} onClick={live.toggleSwim}>
                {swims ? "Swim" : "Animate"}
              </KeyButton>
              <KeyButton shortcut="R" onClick={replay}>
                Replay
              </KeyButton>
            </>
          )}
          <SlideshowButton />
        </div>
        {live.hindrance && (
          <p class="alarm" role="status">
            {live.hindrance}
          </p>
        )}
        {hasControls && !swims && <p class="quiet">Edition 1 cannot swim: only its ground moves.</p>}
        <p class="quiet">
          Your browser paints this picture from its hash{token.set && " and its choices"}. Scroll or pinch to look
          closer, or <a href={pagePath(name)}>open it alone</a>.
        </p>
        {fault && <p class="alarm">Cannot sharpen the picture: {fault}.</p>}
      </section>
      <Share link={shareLink(token)} />
      <Downloads key={name} token={token} />
      <section>
        <header class="spread">
          <h3>Traits</h3>
          <span class="quiet rank">
            Rarity rank {whole(rank)} of {whole(rankedAmong)} {isMixed ? `from ${scriptNameOf(token)}` : "here"}
          </span>
        </header>
        <TraitTable traits={traits} figure={(trait, value) => ofAll(rarity.traits[trait][value].count)} />
      </section>
    </LargeView>
  );
}
