// A token's inks were chosen for its own paper. On white paper the light ones would not show.

import { clampChroma, converter, formatHex } from "culori";

export const WHITE = "#ffffff";
/** In Oklab, from 0 to 1: the lightest line that shows well on white, and what a dark token's white becomes. */
const LIGHTEST = 0.72;
const DARKEST = 0.25;
const toOklch = converter("oklch");

/** Darkens a light ink, and keeps its hue. A dark token's lightest inks are its boldest, so they become its darkest. */
export function inkForWhitePaper(color: string, isTokenDark: boolean): string {
  const ink = toOklch(color);
  if (!ink || ink.l <= LIGHTEST) return color;
  const excess = isTokenDark ? (ink.l - LIGHTEST) / (1 - LIGHTEST) : 0;
  return formatHex(clampChroma({ ...ink, l: LIGHTEST - excess * (LIGHTEST - DARKEST) }, "oklch"));
}
