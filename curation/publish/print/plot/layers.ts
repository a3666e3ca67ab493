// A scene as Inkscape layers of outlines, one for each pen.

import { colorsNamed, differenceEuclidean, nearest } from "culori";
import type { Scene } from "../../../../src/api.ts";
import type { Outliner } from "../../../common/picture/bands.ts";
import { inset } from "../layout.ts";
import { placeMarks } from "../marks.ts";
import { circleAttributes, pair, short } from "../markup.ts";
import type { PlotOrder } from "../order.ts";
import { edgesOf } from "../rings.ts";
import { inkHoles, type Pen, shareAmongPens } from "./pens.ts";
import { route } from "./route.ts";
import { joinLines, type Stroke, strokesOf, strokesOfStretch } from "./strokes.ts";
import { inkForWhitePaper, WHITE } from "./white-paper.ts";

/** In millimetres. Plotter software drops a line of no length, so a dot is a line too short to see. */
const DOT_LENGTH = 0.01;
const nearestNames = nearest(Object.keys(colorsNamed), differenceEuclidean("oklab"));

export function plotLayers(
  { shapes, palette }: Scene,
  { layout, pens, penWidth, whitePaper }: PlotOrder,
  outliner: Outliner,
): string {
  const [paper] = palette.colors;
  // The line's centre stays half a pen inside, so that all of its ink does.
  const bounds = inset(layout.window, penWidth / 2);
  const marks = placeMarks(shapes, layout, outliner);
  const strokes = [
    ...marks.shapes.flatMap((shape) => strokesOf(inkHoles(edgesOf(shape), paper), bounds, penWidth)),
    ...marks.bands.flat().flatMap((stretch) => strokesOfStretch(stretch, bounds, penWidth)),
  ];
  const inked = whitePaper
    ? strokes.map((stroke) => ({ ...stroke, color: inkForWhitePaper(stroke.color, palette.dark) }))
    : strokes;
  const layers = shareAmongPens(inked, pens).map((pen, index) => layerOf(pen, index + 1, penWidth));
  // Inkscape shows the paper's colour, and a plotter has no rectangle to draw by mistake.
  return [
    `<sodipodi:namedview pagecolor="${whitePaper ? WHITE : paper}" inkscape:document-units="mm"/>\n`,
    ...layers,
  ].join("");
}

/**
 * The label begins with the pen's number, by which plotter software picks a layer. Its ink is named in a word, since
 * an older vpype would read a colour's digits as part of that number.
 */
function layerOf({ color, strokes }: Pen, number: number, penWidth: number): string {
  return [
    `<g id="pen${number}" inkscape:groupmode="layer" inkscape:label="${number} pen ${nearestNames(color)[0]}" fill="none" ` +
      `stroke="${color}" stroke-width="${short(penWidth)}" stroke-linecap="round" stroke-linejoin="round">`,
    ...route(joinLines(strokes)).map(elementOf),
    "</g>\n",
  ].join("\n");
}

function elementOf({ kind, points, r }: Stroke): string {
  const [first] = points;
  switch (kind) {
    case "dot":
      return `<path d="M${pair(first)}L${pair({ x: first.x + DOT_LENGTH, y: first.y })}"/>`;
    case "circle":
      return `<circle ${circleAttributes({ x: first.x - r, y: first.y }, r)}/>`;
    case "line":
      return `<path d="M${points.map(pair).join("L")}"/>`;
    case "arc": {
      const radius = short(Math.abs(r));
      return `<path d="M${points.map(pair).join(`A${radius} ${radius} 0 0 ${r > 0 ? 1 : 0} `)}"/>`;
    }
  }
}
