// What the picture's SVG and the plotter's SVG have in common.

import { svgStamp } from "../../common/stamps/stamp.ts";
import { rdfCredits, type SignedStamp, titleIn, xmlText } from "./credits.ts";
import type { Point } from "./layout.ts";
import type { Size } from "./paper.ts";

export function svgTail(): Buffer {
  return Buffer.from("</svg>\n");
}

/** Opens an SVG that is `size` on paper or on screen, and `page` in its own coordinates. */
export function svgHead(stamp: SignedStamp, size: Size, unit: "mm" | "px", page: Size, namespaces: string): Buffer {
  return Buffer.from(
    '<?xml version="1.0" encoding="UTF-8"?>\n' +
      `<svg xmlns="http://www.w3.org/2000/svg" ${namespaces} ` +
      `width="${short(size.width)}${unit}" height="${short(size.height)}${unit}" ` +
      `viewBox="0 0 ${short(page.width)} ${short(page.height)}">\n` +
      `<title>${xmlText(titleIn(stamp))} ${stamp.hash}</title>\n${svgStamp(stamp)}\n${svgCredits(stamp)}`,
  );
}

function svgCredits(stamp: SignedStamp): string {
  const rdf = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">';
  return stamp.credits ? `<metadata id="credits">${rdf}${rdfCredits(stamp).join("")}</rdf:RDF></metadata>\n` : "";
}

/** To a thousandth of a pixel or of a millimetre, with no trailing zeros. */
export function short(value: number): number {
  return Math.round(value * 1000) / 1000;
}

export function pair({ x, y }: Point): string {
  return `${short(x)} ${short(y)}`;
}

export function circleAttributes({ x, y }: Point, r: number): string {
  return `cx="${short(x)}" cy="${short(y)}" r="${short(r)}"`;
}
