// The token's own page in a frame, used by its keys as a collector would.
import type { Shoal } from "../../../../../src/api.ts";
import { differenceOf, ZOOM_PRESSES } from "../../../../common/devices/compare.ts";
import { tokenPage } from "../../../../common/web/html.ts";
import type { Kit } from "../kit.ts";
import { pixelsOf } from "./compare.ts";

/** Only the time in which the page is in sight counts. */
const PATIENCE_MS = 90_000;
const POLL_MS = 100;
/** A zoom is taken for sharp when it has not changed in this many looks. */
const LOOKS_AT_REST = 8;
const WATCH_MS = 3000;

export const pause = (milliseconds: number = 0): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

async function until(isDone: () => unknown, fault: string): Promise<void> {
  for (let waited = 0; !(await isDone()); waited += document.hidden ? 0 : POLL_MS) {
    if (waited > PATIENCE_MS) throw new Error(fault);
    await pause(POLL_MS);
  }
}

export interface Viewer {
  shoal: Shoal;
  /** What the page's canvas holds. */
  still(): Promise<ImageData>;
  /** Zooms in, waits until that is sharp, and comes back. */
  zoom(): Promise<{ pixels: ImageData; milliseconds: number }>;
  /** Plays the motion of a key for a while, and gives its first and last frames. */
  watch(key: string): Promise<{ first: ImageData; last: ImageData; framesASecond: number }>;
}

export async function openViewer(frame: HTMLIFrameElement, { code, title, tokens: [token] }: Kit): Promise<Viewer> {
  await new Promise((onload) => Object.assign(frame, { onload, srcdoc: tokenPage(token, { title, code }) }));
  const page = frame.contentWindow as Window & { shoal?: Shoal };
  const { shoal } = page;
  if (!shoal) throw new Error("the script does not run in this browser");
  let isReady = false;
  shoal.ready?.then(() => {
    isReady = true;
  });
  await until(() => isReady, "the picture is never finished");

  const canvases = (): HTMLCanvasElement[] => [...page.document.querySelectorAll("canvas")];
  const still = (): Promise<ImageData> => pixelsOf(canvases()[0]);
  const press = (key: string): unknown => page.dispatchEvent(new KeyboardEvent("keydown", { key }));

  async function zoom(): ReturnType<Viewer["zoom"]> {
    const began = performance.now();
    for (let presses = 0; presses < ZOOM_PRESSES; presses++) press("+");
    let [pixels, changed, looks] = [await still(), began, 0];
    await until(async () => {
      const [now, seen] = [performance.now(), await still()];
      [changed, looks] = differenceOf(pixels, seen).shareOff > 0 ? [now, 0] : [changed, looks + 1];
      pixels = seen;
      return changed > began && looks >= LOOKS_AT_REST;
    }, "the zoom never comes to be sharp");
    press("Escape");
    return { pixels, milliseconds: changed - began };
  }

  function moving(): HTMLCanvasElement {
    const [, canvas] = canvases();
    if (!canvas) throw new Error("WebGL failed, and left the still");
    return canvas;
  }

  /** Looks right after the viewer has drawn its next frame. By the time that a promise is kept, WebKit has wiped it. */
  const atNextFrame = <Seen>(look: (now: number) => Seen | Promise<Seen>): Promise<Seen> =>
    new Promise((resolve) => page.requestAnimationFrame((now) => resolve((async () => look(now))())));

  async function watch(key: string): ReturnType<Viewer["watch"]> {
    const timeOfFrame = (): Promise<number> => atNextFrame((now) => now);
    const pixelsOfFrame = (): Promise<ImageData> => atNextFrame(() => pixelsOf(moving()));
    press(key);
    const first = await pixelsOfFrame();
    const began = await timeOfFrame();
    let [frames, now] = [0, began];
    for (; now - began < WATCH_MS && moving(); frames++) now = await timeOfFrame();
    const last = await pixelsOfFrame();
    press(key);
    return { first, last, framesASecond: (frames * 1000) / (now - began) };
  }

  return { shoal, still, zoom, watch };
}
