// Keeps a copy of what was drawn on the GPU, so that a slow device need not shade the ground for every frame.
import type { Frame } from "../frame.ts";
import type { Gl } from "./program.ts";

/** Gives a function that calls `draw` for a new part of the picture, and for the same part again puts its copy back. */
export const makeGroundCache = (gl: Gl): ((frame: Frame, draw: () => void) => void) => {
  const framebuffer = gl.createFramebuffer();
  const pixels = gl.createRenderbuffer();
  let kept = "";
  return ({ scale, left, top, width, height }: Frame, draw: () => void): void => {
    const part = `${[scale, left, top, width, height]}`;
    const target = part === kept ? gl.READ_FRAMEBUFFER : gl.DRAW_FRAMEBUFFER;
    // Chromium wipes a shown canvas at the next clear or draw, and does not count a blit as one.
    gl.clear(gl.COLOR_BUFFER_BIT);
    if (part !== kept) {
      draw();
      gl.bindRenderbuffer(gl.RENDERBUFFER, pixels);
      gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGB8, width, height);
      kept = part;
    }
    gl.bindFramebuffer(target, framebuffer);
    gl.framebufferRenderbuffer(target, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, pixels);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(target, null);
  };
};
