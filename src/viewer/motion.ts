// The two motions. They play on a press's own canvas, laid over the page's, so that nothing is read back from the GPU
// and the token is still there when they stop.
import type { Shape } from "../api.ts";
import { fract, min, sqrt, sum } from "../maths/exact.ts";
import { openPress, type Press } from "../painters/gl/press.ts";
import { page } from "../painters/surface.ts";
import type { Token } from "../scene/token.ts";
import type { Stage } from "./stage.ts";
import { cropOf } from "./view.ts";

export type Motion = "Replay" | "Swim";

const REPLAY_MS: number = 9000;
const LOOP_MS: number = 12000;
/** A moving picture has at most this many pixels. */
const MOST_PIXELS: number = 2500000;
/** After a few frames that each took longer than this, the ground stands still. After a few more, the pixels coarsen. */
const SLOW_FRAME_MS: number = 45;
const SLOW_FRAMES: number = 3;
const COARSE_DENSITY: number = 0.8;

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

/** Gives the switch: asking for the motion that is running stops it. `onFault` hears when one cannot be shown. */
export const makeMotions = (stage: Stage, token: () => Token, onFault: () => void): ((asked?: Motion) => void) => {
  let motion: Motion | undefined;
  let press: Press | undefined;
  let request = 0;

  const toggle = (asked?: Motion): void => {
    cancelAnimationFrame(request);
    press?.canvas.remove();
    press?.close();
    motion = asked === motion ? undefined : asked;
    press = motion && openPress(1, 1);
    let began: number;
    let last: number;
    let slowFrames = 0;
    let slowSpells = 0;

    const play = (now: number): void => {
      began ??= now;
      slowFrames = now - (last ?? now) > SLOW_FRAME_MS ? slowFrames + 1 : 0;
      if (slowFrames === SLOW_FRAMES) [slowFrames, slowSpells] = [0, slowSpells + 1];
      last = now;
      const isReplay = motion === "Replay";
      if (isReplay && now - began > REPLAY_MS) {
        toggle();
        return;
      }
      request = requestAnimationFrame(play);
      const density = min(devicePixelRatio, sqrt(MOST_PIXELS / innerWidth / innerHeight));
      const crop = cropOf(stage.view(), density * (slowSpells > 1 ? COARSE_DENSITY : 1));
      if (page.hidden || !crop.width) return;
      const frame = {
        ...crop,
        progress: isReplay ? replayProgress(token().compose().shapes, (now - began) / REPLAY_MS) : 1,
        swim: isReplay ? 0 : fract((now - began) / LOOP_MS),
        time: 0,
        isHurried: true,
        keepsGround: isReplay || slowSpells > 0,
      };
      if (press?.print(token(), frame)) {
        press.canvas.style = `${stage.canvas.style.cssText};pointer-events:none`;
        if (!press.canvas.isConnected) stage.canvas.after(press.canvas);
      } else {
        toggle();
        onFault();
      }
    };
    if (motion) request = requestAnimationFrame(play);
  };
  return toggle;
};
