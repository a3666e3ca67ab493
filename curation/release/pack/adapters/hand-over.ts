// Runs in a packed page, just before the script. It speaks to the script as fxhash does, since every edition takes
// from `$fx` all that an adapter has to give: the hash, a place for the traits, the finished signal and a capture's size.
import type { Traits } from "../../../../src/api.ts";
import type { EndWatch } from "./watch.ts";

interface Host {
  /** What to draw. With none, the script reads its own address, or else draws a random token. */
  hash?: string;
  /** Why the picture is no minted token. The host then hears of no traits and no finish, and so captures nothing. */
  fault?: string;
  /** The host reads the canvas itself, from a window that may be small. A screenshot is sharper without this. */
  readsCanvas?: boolean;
  report(traits: Traits): void;
  finish(): void;
}

const LABEL_STYLE =
  "position:fixed;left:0;right:0;bottom:0;z-index:1;margin:0;padding:.5em .8em;background:#111;color:#fff;" +
  "font:max(12px,1.8vh)/1.4 system-ui,sans-serif;text-align:center;pointer-events:none";

export const query = new URLSearchParams(location.search);

declare const endWatch: EndWatch;

/** Whether the host's script had its hash from elsewhere than this part of the address, and did not make it up. */
export const isGivenOtherwise = (part: string): boolean => !endWatch() && !query.has(part);

/** Through the CSSOM, which a strict content policy allows. */
export function addLabel(text: string): void {
  const label = document.body.appendChild(document.createElement("p"));
  label.style.cssText = LABEL_STYLE;
  label.textContent = text;
}

export function handOver({ hash, fault, readsCanvas, report, finish }: Host): void {
  if (fault) addLabel(`This is not a minted token: ${fault}.`);
  const $fx = fault ? { hash } : { hash, isPreview: readsCanvas, features: report, preview: finish };
  Object.assign(window, { $fx });
}
