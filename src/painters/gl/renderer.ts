// A renderer is one WebGL context, which holds one token's ground and shapes and prints any part of them.
import type { Ground } from "../../scene/ground.ts";
import type { Token } from "../../scene/token.ts";
import type { Frame } from "../frame.ts";
import { attempt, contextOf, fitSize, free, makeCanvas } from "../surface.ts";
import { makeGroundCache } from "./cache.ts";
import { openContext } from "./context.ts";
import { drawGround, linkGround, loadGround } from "./ground.ts";
import { linkMarks, makeMarks } from "./marks.ts";
import { type Gl, makeLinker } from "./program.ts";
import { uniformsOf } from "./uniforms.ts";
import { showsFault, type Witness } from "./witness.ts";

/** Nothing that a driver does makes either of its functions throw. An error in packing the token does. */
export interface Renderer {
  canvas: HTMLCanvasElement;
  /**
   * Sizes the canvas and paints on it, with the witness in its top row. The top right of that goes onto `copy`, and is
   * judged there, where the driver can do no more to it. Without a copy, only an error or a lost context is noticed.
   * After a print that has failed, the renderer is good for nothing but to be closed.
   */
  print(token: Token, frame: Frame, copy?: HTMLCanvasElement): boolean;
  /** Gives the context back. */
  close(): void;
}

type Print = (token: Token, frame: Frame) => Witness;

const setUp = (gl: Gl): Print => {
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  const marks = makeMarks(gl);
  const link = makeLinker(gl);
  const keepGround = makeGroundCache(gl);
  const witness: Witness = { tick: 0, groundTick: 0, load: 0 };
  let loaded: Token | undefined;
  let canSwim = false;

  // A flush alone may be put off until the frame ends.
  const submit = (): void => {
    gl.deleteSync(gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0));
    gl.flush();
  };

  const paintGround = (ground: Ground, frame: Frame, isNew: boolean): void => {
    if (isNew) loadGround(gl, ground, ++witness.load);
    linkGround(link, ground, frame)(uniformsOf(frame, ground, witness));
    const draw = (): void => {
      witness.groundTick = witness.tick;
      drawGround(gl, frame);
    };
    if (frame.keepsGround) keepGround(frame, draw);
    else draw();
    submit();
  };

  return (token: Token, frame: Frame): Witness => {
    gl.viewport(0, 0, frame.width, frame.height);
    witness.tick ^= 1;
    const moves = !!(frame.swim || frame.isHurried);
    const isNew = token !== loaded || (moves && !canSwim);
    const useMarks = linkMarks(link, token, frame);
    // Each step is submitted at once, so that the GPU works on it while the script works out the next.
    if (isNew) {
      // Should the packing throw, the GPU holds no whole token.
      loaded = undefined;
      // An empty mesh makes a software GPU compile the marks' shaders.
      marks.load([], 0);
      useMarks();
      marks.draw();
      submit();
    }
    const guess = token.guessGround();
    paintGround(guess, frame, isNew);
    const { scene, ground } = token.compose();
    if (ground !== guess) paintGround(ground, frame, true);
    if (isNew) {
      marks.load(scene.shapes, witness.load, ground, moves);
      [loaded, canSwim] = [token, moves];
    }
    useMarks(uniformsOf(frame, ground, witness));
    marks.draw();
    return witness;
  };
};

export const openRenderer = (): Renderer => {
  const canvas = makeCanvas(1, 1);
  /** Asked for at the first print, when the canvas has its size. */
  let gl: Gl | undefined;
  let print: Print;
  let hasThrown: boolean | undefined;
  const noteFault = (): void => {
    hasThrown = true;
  };
  return {
    canvas,
    print: (token: Token, frame: Frame, copy?: HTMLCanvasElement): boolean => {
      const { width, height } = frame;
      fitSize(canvas, frame);
      gl ??= openContext(canvas, noteFault);
      if (!gl) return false;
      print ??= setUp(gl);
      const witness = print(token, frame);
      if (copy) {
        attempt((): void => contextOf(copy).drawImage(canvas, copy.width - width, 0), noteFault);
        if (showsFault(copy, witness) || gl.getError()) return false;
      }
      // Where the copy cannot be read, the driver's own word is all that there is.
      return gl.drawingBufferWidth >= width && gl.drawingBufferHeight >= height && !gl.isContextLost() && !hasThrown;
    },
    close: (): void => {
      attempt((): void => gl?.getExtension("WEBGL_lose_context")?.loseContext());
      free(canvas);
    },
  };
};
