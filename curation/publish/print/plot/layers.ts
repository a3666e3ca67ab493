// A scene as Inkscape layers of lines, one for each pen.

import type { Light, Palette, Scene } from "../../../../src/api.ts";
import { inset, type Rect } from "../layout.ts";
import { type Drafting, type Marks, placeLight, placeMarks } from "../marks.ts";
import { circleAttributes, pair, short } from "../markup.ts";
import type { PlotOrder } from "../order.ts";
import { edgesOf } from "../rings.ts";
import { type Effort, effortOf } from "./effort.ts";
import { hatchMarks } from "./hatch/hatch.ts";
import { namePens } from "./names.ts";
import { byLightness, inkHoles, type Pen, shareAmongPens } from "./pens.ts";
import { linkUp, route } from "./route.ts";
import { clearOfSeams } from "./seams.ts";
import { joinLines, type Stroke, strokesOf, strokesOfStretch } from "./strokes.ts";
import { inkForWhitePaper, WHITE } from "./white-paper.ts";

export interface Plot {
  layers: string;
  /** By each layer's label. */
  efforts: [label: string, effort: Effort][];
  /** The name of the colour that it is meant for. */
  paper: string;
  isDark: boolean;
}

/** In millimetres. Plotter software drops a line of no length, so a dot is a line too short to see. */
const DOT_LENGTH = 0.01;

export function plotScene({ shapes, palette }: Scene, order: PlotOrder, drafting: Drafting, light?: Light): Plot {
  const { layout, penWidth, whitePaper, fill } = order;
  // The line's centre stays half a pen inside, so that all of its ink does.
  const bounds = inset(layout.window, penWidth / 2);
  const marks = {
    ...clearOfSeams(placeMarks(shapes, layout, drafting), penWidth),
    light: light?.r ? placeLight(light, layout, drafting.aspect) : undefined,
  };
  const pens = (fill ? hatched : outlined)(marks, palette, bounds, order);
  // A label begins with the pen's number, by which plotter software picks a layer.
  const labels = namePens(pens.map(({ color }) => color)).map((name, index) => `${index + 1} pen ${name}`);
  const layers = pens.map((pen, index) => layerOf(pen, index + 1, labels[index], penWidth));
  const paper = whitePaper ? WHITE : palette.colors[0];
  // Inkscape shows the paper's colour, and a plotter has no rectangle to draw by mistake.
  const view = `<sodipodi:namedview pagecolor="${paper}" inkscape:document-units="mm"/>\n`;
  return {
    layers: [view, ...layers].join(""),
    efforts: pens.map(({ strokes }, index) => [labels[index], effortOf(strokes)]),
    paper: namePens([paper])[0],
    isDark: palette.dark,
  };
}

function outlined(marks: Marks, palette: Palette, bounds: Rect, { pens, penWidth, whitePaper }: PlotOrder): Pen[] {
  const strokes = [
    ...marks.shapes.flatMap((shape) => strokesOf(inkHoles(edgesOf(shape), palette.colors[0]), bounds, penWidth)),
    ...marks.bands.flat().flatMap((stretch) => strokesOfStretch(stretch, bounds, penWidth)),
  ];
  const inked = whitePaper
    ? strokes.map((stroke) => ({ ...stroke, color: inkForWhitePaper(stroke.color, palette.dark) }))
    : strokes;
  return shareAmongPens(inked, pens).map(({ color, strokes }) => ({ color, strokes: route(joinLines(strokes)) }));
}

/** Tones are judged on the token's own paper. For white paper only the pens change, so what was bold stays bold. */
function hatched(marks: Marks, palette: Palette, bounds: Rect, { pens, penWidth, whitePaper }: PlotOrder): Pen[] {
  return hatchMarks(marks, palette.colors[0], bounds, pens, penWidth)
    .map(({ color, strokes }) => ({
      color: whitePaper ? inkForWhitePaper(color, palette.dark) : color,
      strokes: linkUp(route(strokes)),
    }))
    .sort((one, other) => byLightness(one.color, other.color));
}

function layerOf({ color, strokes }: Pen, number: number, label: string, penWidth: number): string {
  return [
    `<g id="pen${number}" inkscape:groupmode="layer" inkscape:label="${label}" fill="none" ` +
      `stroke="${color}" stroke-width="${short(penWidth)}" stroke-linecap="round" stroke-linejoin="round">`,
    ...strokes.map(elementOf),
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
