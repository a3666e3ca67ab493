// A press is one WebGL context, which holds one token's ground and shapes and prints any part of them.
import type { Shape } from "../../api.ts";
import type { Token } from "../../scene/token.ts";
import type { Frame } from "../frame.ts";
import { makeCanvas, resize } from "../surface.ts";
import { drawGround, linkGround, loadGround } from "./ground.ts";
import { makeKeeper } from "./keeper.ts";
import { linkMarks, makeMarks } from "./marks.ts";
import { makeLinker } from "./program.ts";

export interface Press {
  canvas: HTMLCanvasElement;
  /** Sizes the canvas and paints on it. False where the context is lost, broken or too small. */
  print(token: Token, frame: Frame): boolean;
  isLost(): boolean;
  /** Gives the context back. */
  close(): void;
}

/** A shape that is never seen. Drawing it makes a software GPU compile the marks' shaders. */
const PRIMER: Shape = { square: false, x: -9, y: -9, r: 1, dx: 1, dy: 0, stream: 0, colors: ["#000000"] };

/** Nothing where there is no WebGL 2. */
export const openPress = (width: number, height: number): Press | undefined => {
  const canvas = makeCanvas(width, height);
  const gl = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false });
  if (!gl) return undefined;
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  const marks = makeMarks(gl);
  const link = makeLinker(gl);
  const keepGround = makeKeeper(gl);
  let loaded: Token | undefined;

  // A flush alone may be put off until the frame ends.
  const sendOff = (): void => {
    gl.deleteSync(gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0));
    gl.flush();
  };

  const print = (token: Token, frame: Frame): boolean => {
    if (canvas.width !== frame.width || canvas.height !== frame.height) resize(canvas, frame.width, frame.height);
    if (gl.drawingBufferWidth < frame.width || gl.drawingBufferHeight < frame.height) return false;
    gl.viewport(0, 0, frame.width, frame.height);
    const isNew = token !== loaded;
    const marksProgram = linkMarks(link, token.material, frame);
    // Each step is sent off at once, so that the GPU works on it while the script works out the next.
    if (isNew) {
      marks.load([PRIMER]);
      marksProgram.use(frame);
      marks.draw(marksProgram, frame);
      sendOff();
    }
    const ground = token.ground();
    const groundProgram = linkGround(link, ground, frame);
    if (isNew) loadGround(gl, ground);
    const draw = (): void => drawGround(gl, groundProgram, ground, frame);
    if (frame.keepsGround) keepGround(frame, draw);
    else draw();
    if (isNew) {
      sendOff();
      const { shapes } = token.compose();
      if (token.ground() !== ground) return print(token, frame);
      marks.load(shapes, ground.chart);
      loaded = token;
    }
    marksProgram.use(frame, ground);
    marks.draw(marksProgram, frame);
    return groundProgram.isLinked() && marksProgram.isLinked() && !gl.isContextLost();
  };
  return {
    canvas,
    print,
    isLost: (): boolean => gl.isContextLost(),
    close: (): void => gl.getExtension("WEBGL_lose_context")?.loseContext(),
  };
};
