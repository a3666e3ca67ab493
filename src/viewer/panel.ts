// The panel: a wall label on the token's own paper, which offers a finger what the keys do.
import type { Scene } from "../api.ts";
import { page } from "../painters/surface.ts";
import { fromHex, lightness } from "../palette/colour.ts";
import { TITLE } from "../settings.ts";
import { addElement } from "./elements.ts";

export interface Action {
  label: string;
  keyName: string;
  run(): void;
}

export interface Panel {
  element: HTMLElement;
  /** Opens the panel with a piece of news, and perhaps a file that has just been saved. */
  tell(news: string, file?: string): void;
}

/** A paper that is lighter than this takes black type. */
const LIGHT_PAPER: number = 118;
/** A window that is narrower than this is a phone's, or as good as one. */
const NARROW: number = 480;
const SMALL_TYPE: string = "font:.82em/1.5 system-ui,sans-serif";

export const addPanel = (hash: string, { traits, palette }: Scene, actions: Action[]): Panel => {
  const [paper] = palette.colors;
  const ink = lightness(fromHex(paper)) > LIGHT_PAPER ? "#111" : "#fff";
  const isTouched = matchMedia("(pointer:coarse)").matches;
  // The panel fills the window's width under a finger, or where that is less than `NARROW`.
  const least = isTouched ? "100%" : `min(100%,(${NARROW}px - 100vw)*999)`;
  // The type grows with the window: a page from the chain has no viewport tag, so a phone lays it out 980 px wide.
  const element = addElement(
    page.body,
    "aside",
    `position:fixed;left:0;bottom:0;box-sizing:border-box;width:23em;min-width:${least};max-width:100%;max-height:100%;overflow:auto;padding:.7em 1em .2em;background:${paper};color:${ink};outline:1px solid ${ink}3;font:max(14px,1.85vh)/1.4 Georgia,serif;overflow-wrap:anywhere`,
  );
  element.hidden = true;

  const details = addElement(element, "details");
  const title = addElement(details, "summary", "cursor:pointer");
  addElement(title, "i", "font-size:1.3em;margin:0 .5em 0 .2em", TITLE);
  title.append(`${traits.Form} in ${traits.Palette}`);
  const list = addElement(
    details,
    "dl",
    `${SMALL_TYPE};display:grid;grid-template-columns:repeat(4,auto);gap:0 .6em;white-space:nowrap`,
  );
  for (const name in traits) {
    addElement(list, "dt", "opacity:.8", name);
    addElement(list, "dd", "margin:0", traits[name]);
  }
  addElement(details, "p", SMALL_TYPE, hash);
  const hint = isTouched
    ? "Pinch or double-tap to lean in."
    : "Scroll, pinch or double-click to lean in. Esc comes back.";
  addElement(details, "p", SMALL_TYPE, hint);

  const news = addElement(element, "div", SMALL_TYPE);
  news.setAttribute("role", "status");
  const row = addElement(element, "div", `${SMALL_TYPE};display:flex;margin-top:.5em;border-top:1px solid ${ink}3`);
  for (const { label, keyName, run } of actions) {
    const style =
      "flex:auto;min-height:3.6em;padding:0;border:0;background:none;color:inherit;font:inherit;cursor:pointer";
    const button = addElement(row, "button", style, `${label} `);
    if (!isTouched) addElement(button, "kbd", "font:inherit;opacity:.75", keyName);
    button.onclick = run;
  }

  let offered = "";
  const tell = (text: string, file: string = ""): void => {
    element.hidden = false;
    news.textContent = text;
    URL.revokeObjectURL(offered);
    offered = file;
    if (!file) return;
    // A page cannot know that a download was blocked, so the other way is always given.
    const image = addElement(news, "img", "display:none");
    image.alt = "The saved picture";
    image.onload = (): void => {
      image.before(" No download? Right-click or hold the picture to save it.");
      image.style = "display:block;width:25%;margin-top:.5em";
    };
    // A content policy may forbid it.
    image.onerror = (): void =>
      image.replaceWith(" No download? This page allows no other way: open the token's own page.");
    image.src = file;
  };
  return { element, tell };
};
