// The tokens one after another, each painted for the whole screen.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { unitInWidths } from "../../../common/picture/size.ts";
import { designedOf } from "../../../common/tokens/choices.ts";
import { tokenLabel } from "../../../common/tokens/token.ts";
import { kindInPalette } from "../../../common/web/facets.ts";
import { adjust, go, tokenParts, useAddress } from "../../../common/web/page/address.ts";
import { Button, CloseButton, KeyButton, SignButton } from "../../../common/web/page/buttons.tsx";
import { Dialog } from "../../../common/web/page/dialog.tsx";
import { whole } from "../../../common/web/page/figures.ts";
import { inFormat } from "../../../common/web/page/format.ts";
import { useTask, useTimeout } from "../../../common/web/page/hooks.ts";
import { useKeys } from "../../../common/web/page/keys.ts";
import { Urgency } from "../../../common/web/paint/painter.ts";
import { pagePath } from "../catalogue.ts";
import { useIdleBar } from "./idle.ts";
import { painterOf } from "./kit.ts";
import { useReadiness } from "./live.ts";
import { fillScreen, keepAwake } from "./screen.ts";
import { catalogue, type Token } from "./tokens.ts";

const USUAL_SECONDS = 10;
const MOST_SECONDS = 86_400;
/** A slide fades in for this long, in gallery.css. */
const FADE_MS = 1200;
/** Safari's limit for a canvas of 4:5. */
const WIDEST = 3600;

export function SlideshowButton(): JSX.Element {
  return (
    <KeyButton shortcut="F" onClick={() => go({ slideshow: `${USUAL_SECONDS}` })}>
      Slideshow
    </KeyButton>
  );
}

/** The address of a token's picture at the screen's size, or else of its thumbnail. */
async function pictureOf(token: Token, urgency: number, signal: AbortSignal): Promise<string> {
  const fitted = Math.min(Math.max(screen.width, innerWidth), Math.max(screen.height, innerHeight) * token.aspect);
  const widest = Math.floor(WIDEST / unitInWidths(token.aspect));
  const job = { ...designedOf(token), width: Math.min(widest, Math.round(fitted * devicePixelRatio)) };
  const painter = await painterOf(token).catch(() => undefined);
  return (await painter?.paint(job, urgency, signal))?.url ?? token.thumbnail;
}

const canSwim = ({ source }: Token): boolean => catalogue.sources[source].swims;

/** The token's own page, laid over its picture when it is ready. It begins as that picture, so nothing jumps. */
function Swimming({ token }: { token: Token }): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  return (
    <iframe
      ref={frame}
      class="swimming"
      style={inFormat(token.aspect)}
      src={`${pagePath(token.name)}#swim`}
      title="The token, swimming"
      tabIndex={-1}
      aria-hidden
      aria-busy={!useReadiness(frame, token.name)}
    />
  );
}

export function Slideshow({ among, token }: { among: Token[]; token: Token }): JSX.Element {
  const address = useAddress();
  const seconds = Math.min(Math.max(Number(address.get("slideshow")) || USUAL_SECONDS, 1), MOST_SECONDS);
  const place = among.indexOf(token);
  const neighbour = (by: number): Token => among[(place + by + among.length) % among.length] ?? token;
  const step = (by: number) => (): void => adjust(tokenParts(neighbour(by)));
  const close = (): void => adjust({ slideshow: undefined, swim: undefined });
  const [paused, setPaused] = useState(false);
  const { isIdle, handlers } = useIdleBar(paused);
  const pause = (): void => setPaused(!paused);
  const swims = !/^(0|false|no|off)$/i.test(address.get("swim") ?? "no");
  const swim = (): void => adjust({ swim: swims ? undefined : "1" });
  const remote = { enter: swim, " ": pause, mediaplaypause: pause, mediaplay: pause, mediapause: pause };
  useKeys({ arrowleft: step(-1), arrowright: step(1), a: swim, ...remote });

  const surface = useRef<HTMLDivElement>(null);
  useTask((signal) => fillScreen(surface.current as HTMLElement, close, signal), []);
  useTask(keepAwake, []);

  // The last slide stays beneath the one that fades in.
  const [slides, setSlides] = useState([{ token, url: token.thumbnail, painted: false }]);
  const shown = slides[slides.length - 1];
  useLayoutEffect(() => {
    const leaving = new AbortController();
    pictureOf(token, Urgency.large, leaving.signal).then((url) => {
      if (leaving.signal.aborted) return;
      setSlides((last) => [...last.slice(-1).filter((slide) => slide.url !== url), { token, url, painted: true }]);
    });
    pictureOf(neighbour(1), Urgency.next, leaving.signal);
    return () => leaving.abort();
  }, [token]);

  // One token runs at a time. Starting one blocks the page, so the last swims on until the next has faded in.
  const [running, setRunning] = useState<typeof shown>();
  useTimeout(shown.painted && FADE_MS, () => setRunning(shown), [shown]);

  // A slide's time begins when it is there to be seen.
  const isSeen = shown.painted && shown.token === token;
  useTimeout(isSeen && !paused && seconds * 1000, step(1), [shown]);

  const { traits, artwork } = shown.token;
  const title = [artwork, tokenLabel(shown.token), kindInPalette(traits)].filter(Boolean).join(" · ");
  return (
    <Dialog class="slideshow whole-window" label="Slideshow" onClose={close}>
      <div ref={surface} class={isIdle ? "slides idle" : "slides"} {...handlers}>
        {slides.map((slide) => (
          <div key={slide.url} class="slide">
            <img src={slide.url} alt={slide === shown ? title : ""} />
            {swims && slide === running && canSwim(slide.token) && <Swimming token={slide.token} />}
          </div>
        ))}
        <div class="slide-tools row">
          <p>
            {title}
            {place >= 0 && <span class="quiet">{` · ${whole(place + 1)} of ${whole(among.length)}`}</span>}
          </p>
          <SignButton sign="←" aria-label="Previous token" onClick={step(-1)} />
          <Button onClick={pause}>{paused ? "Play" : "Pause"}</Button>
          <SignButton sign="→" aria-label="Next token" onClick={step(1)} />
          {among.some(canSwim) && (
            <Button class="swim" shortcut="A" pressed={swims} onClick={swim}>
              Swim
            </Button>
          )}
          <CloseButton onClick={close} />
        </div>
      </div>
    </Dialog>
  );
}
