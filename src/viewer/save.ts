import type { Choices, Shoal } from "../api.ts";
import { digest } from "../maths/random.ts";
import { canHold, free, heightOf, makeCanvas, page, readsBackTrue } from "../painters/surface.ts";
import { FAMILIES, FILE_STEM, TITLE } from "../settings.ts";
import { stampPng, toAscii } from "./stamp.ts";

/** A width that is too large is tried again this much smaller, down to the least. */
const RETREAT: number = 400;
const LEAST_WIDTH: number = 500;
/** A private window's faint noise does no harm. More than this is not the picture. */
const NOISE_LEVELS: number = 8;
/** Painting blocks the page, so the news that it has begun gets this long to be shown. */
const NEWS_MS: number = 60;

/** Every artwork has an edition 1, so its stamp says which artwork. The title stands as JSON, as the choices do. */
const OF_ARTWORK: object | undefined = FAMILIES && { artwork: toAscii(JSON.stringify(TITLE)) };

/** Saves a PNG at the asked width, or the largest below it that works, and says how it went. */
export const savePicture = (
  { paint, edition, mark, draft }: Shoal,
  hash: string,
  set: Choices | undefined,
  asked: number,
  tell: (news: string, file?: string) => void,
): void => {
  const choices = set && toAscii(JSON.stringify(set));
  // One hash with other choices is another token, and so another file.
  const name = choices ? `${hash}-set-${digest(choices, 0).toString(16).padStart(8, "0")}` : hash;
  const saveAt = (width: number): void => {
    const retry = (): void => (width > LEAST_WIDTH ? saveAt(width - RETREAT) : tell("Cannot save here."));
    if (!canHold(width)) {
      retry();
      return;
    }
    const canvas = makeCanvas(width, heightOf(width));
    const isPlain = paint(canvas, hash, { set }) === "plain";
    canvas.toBlob((blob: Blob | null): void => {
      free(canvas);
      if (!blob) {
        retry();
        return;
      }
      const href = URL.createObjectURL(
        stampPng(blob, { hash, set: choices, edition, mark, draft, ...OF_ARTWORK, painter: isPlain && "plain" }),
      );
      const download = `${FILE_STEM}-${draft ? "draft" : edition}-${name}${isPlain ? "-plain" : ""}.png`;
      Object.assign(page.createElement("a"), { href, download }).click();
      const limit = width < asked ? ", this browser's limit" : "";
      tell(`${width} px${limit}.${isPlain ? " It is the plain picture: WebGL 2 is not working here." : ""}`, href);
    });
  };
  if (readsBackTrue(NOISE_LEVELS)) {
    tell(`Saving ${asked} px...`);
    setTimeout(saveAt, NEWS_MS, asked);
  } else tell("This browser blocks saving. Allow this page to read its canvas, and try again.");
};
