// A driver may drop a draw, an upload or the whole context, and report nothing. So each print carries a witness: its
// top right pixel, which the same two draws as the picture paint in a known colour.
//
//   red    both shaders write a tick that changes with each print, so nothing is left from the last one
//   green  the ground's, if its texture holds this token
//   blue   the marks', if their mesh does. It is drawn last, and half transparent, so blending shows too
import { abs } from "../../maths/exact.ts";
import type { Frame } from "../frame.ts";
import { attempt, contextOf, readsBackTrue } from "../surface.ts";

/** Rows above the picture that hold the witness, and are never shown. Even, to keep a GPU's 2 x 2 blocks. */
export const GUTTER: number = 4;

/** A fault moves a channel by twice this many levels. Noise in what is read back may move it by half. */
const LEEWAY: number = 64;

export interface Witness {
  /** 0 or 1. */
  tick: number;
  /** The tick of the print that drew the ground, which a motion may keep. */
  groundTick: number;
  /** Counts the tokens that have been sent to the GPU. */
  load: number;
}

export const withGutter = (frame: Frame): Frame => ({
  ...frame,
  top: frame.top - GUTTER,
  height: frame.height + GUTTER,
});

/** Whether the copy of a print shows a fault. One that the browser does not let us read shows none. */
export const showsFault = (copy: HTMLCanvasElement, { tick, groundTick }: Witness): boolean => {
  const isRight = attempt((): boolean => {
    const { data } = contextOf(copy).getImageData(copy.width - 1, 0, 1, 1);
    return [tick + groundTick, 1, 1].every(
      (halves: number, at: number): boolean => abs(data[at] - halves * 128) < LEEWAY,
    );
  });
  return !isRight && readsBackTrue(LEEWAY / 2);
};
