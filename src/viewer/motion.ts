// The two motions. They play on a renderer's own canvas, laid over the page's, so that no frame is copied from the GPU
// and the token is still there when they stop, or fail.
import type { Shape } from "../api.ts";
import { fract, min, sqrt, sum } from "../maths/exact.ts";
import { WIDTH } from "../maths/space.ts";
import { openRenderer, type Renderer } from "../painters/gl/renderer.ts";
import { withGutter } from "../painters/gl/witness.ts";
import { makeCanvas, page, resize } from "../painters/surface.ts";
import type { Token } from "../scene/token.ts";
import type { Stage } from "./stage.ts";
import { cropOf } from "./view.ts";

export type Motion = "Replay" | "Swim";

/** Starts a motion, or with none stops. `onFault` hears if it cannot be shown. */
type Play = (motion?: Motion, onFault?: () => void) => void;

export interface Motions {
  play: Play;
  playing(): Motion | undefined;
}

const REPLAY_MS: number = 9000;
const LOOP_MS: number = 12000;
/** A moving picture has at most this many pixels. */
const MOST_PIXELS: number = 2500000;
/** After a few frames slower than this, the ground stands still. After a few more, the pixels coarsen. */
const SLOW_FRAME_MS: number = 45;
const SLOW_FRAMES: number = 3;
const COARSE_DENSITY: number = 0.8;
/** The first frame is judged by its pixels, and then one this often. Reading them makes the page wait for the GPU. */
const JUDGING_MS: number = 500;
/**
 * A motion that fails after this long has met an accident, and is tried again this many times, as far apart.
 * Right after a driver's reset, a new context is lost as well.
 */
const PROVEN_MS: number = 3000;
const RETRIES: number = 5;

/** The share of the shapes that is down at a share of the time. A large shape takes longer than a small one. */
const replayProgress = (shapes: Shape[], share: number): number => {
  const weight = ({ r }: Shape): number => r * sqrt(r);
  let left = sum(shapes, weight) * share;
  for (const [index, shape] of shapes.entries()) {
    if (left < weight(shape)) return (index + left / weight(shape)) / shapes.length;
    left -= weight(shape);
  }
  return 1;
};

export const makeMotions = (stage: Stage, token: () => Token): Motions => {
  const copy = makeCanvas(1, 1);
  let motion: Motion | undefined;
  let renderer: Renderer | undefined;
  let request = 0;
  let retryTimer: ReturnType<typeof setTimeout>;

  const play = (asked?: Motion, onFault?: () => void, retries: number = 0): void => {
    cancelAnimationFrame(request);
    clearTimeout(retryTimer);
    renderer?.canvas.remove();
    renderer?.close();
    motion = asked;
    renderer = motion && openRenderer();
    let began: number;
    let last: number;
    let judged = -Infinity;
    let slowFrames = 0;
    let slowSpells = 0;

    /** The last thing that a frame does, so that one which throws is not repeated. */
    const askForFrame = (): void => {
      request = requestAnimationFrame(showFrame);
    };
    const showFrame = (now: number): void => {
      began ??= now;
      slowFrames = now - (last ?? now) > SLOW_FRAME_MS ? slowFrames + 1 : 0;
      if (slowFrames === SLOW_FRAMES) [slowFrames, slowSpells] = [0, slowSpells + 1];
      last = now;
      const isReplay = motion === "Replay";
      if (isReplay && now - began > REPLAY_MS) {
        play();
        return;
      }
      const density = min(devicePixelRatio, sqrt(MOST_PIXELS / innerWidth / innerHeight));
      const crop = cropOf(stage.view(), density * (slowSpells > 1 ? COARSE_DENSITY : 1));
      if (page.hidden || !crop.width) {
        askForFrame();
        return;
      }
      const frame = withGutter({
        ...crop,
        scale: crop.scale / WIDTH,
        progress: isReplay ? replayProgress(token().compose().scene.shapes, (now - began) / REPLAY_MS) : 1,
        swim: isReplay ? 0 : fract((now - began) / LOOP_MS),
        time: 0,
        isHurried: true,
        keepsGround: isReplay || slowSpells > 0,
      });
      if (now - judged > JUDGING_MS) judged = now;
      if (renderer?.print(token(), frame, judged === now ? resize(copy, 1, 1) : undefined)) {
        // The gutter is cropped off.
        renderer.canvas.style = `${stage.canvas.style.cssText};pointer-events:none;object-fit:cover;object-position:bottom`;
        if (!renderer.canvas.isConnected) stage.canvas.after(renderer.canvas);
        askForFrame();
        return;
      }
      const left = renderer?.canvas.isConnected && now - began > PROVEN_MS ? RETRIES : retries;
      play();
      if (left) retryTimer = setTimeout(play, PROVEN_MS, asked, onFault, left - 1);
      else onFault?.();
    };
    if (motion) askForFrame();
  };
  return { play, playing: (): Motion | undefined => motion };
};
