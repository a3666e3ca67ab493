// Only calls into the driver are caught. An error of the script's own, as in packing, reaches the caller as itself.
import { attempt } from "../surface.ts";
import type { Gl } from "./program.ts";

type Member = number | ((...given: unknown[]) => unknown);

/** The canvas's context, if it has one. A call to it that would throw gives nothing, and `onFault` hears of that. */
export const openContext = (canvas: HTMLCanvasElement, onFault: () => void): Gl | undefined =>
  attempt((): Gl => {
    const context = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false }) as Gl;
    // With no context, this throws.
    return new Proxy(context, {
      get: (_: Gl, name: keyof Gl): Member => {
        const member = context[name] as Member;
        if (typeof member !== "function") return member;
        return (...given: unknown[]): unknown => attempt((): unknown => member.apply(context, given), onFault);
      },
    });
  });
