import { page } from "../painters/surface.ts";
import { addElement } from "./elements.ts";

/** A line in the window's corner, which stays. It is no part of the canvas, so no saved picture has it. */
export const addLabel = (text: string): HTMLElement =>
  addElement(
    page.body,
    "p",
    "position:fixed;top:0;right:0;margin:0;padding:.3em .7em;background:#111;color:#fff;font:max(12px,1.5vh)/1.4 system-ui,sans-serif;pointer-events:none",
    text,
  );
