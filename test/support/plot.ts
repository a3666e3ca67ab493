// Reads a plotter's file as its software would, and makes plots of a few shapes.
import { loadEdition } from "../../curation/common/script/script.ts";
import { type PlotOrder, takeOrder, type Wishes } from "../../curation/publish/print/order.ts";
import { plotScene } from "../../curation/publish/print/plot/layers.ts";
import type { Shape } from "../../src/api.ts";

export type Spot = [x: number, y: number];
export const PAPER = { width: 100, height: 125 };
export const PEN = 0.4;

export const apart = (a: Spot, b: Spot) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const lengthOf = (line: Spot[]) => line.reduce((sum, spot, at) => sum + (at ? apart(line[at - 1], spot) : 0), 0);
export const travelOf = (lines: Spot[][]) =>
  lines.reduce((sum, line, at) => sum + apart(at ? lines[at - 1].at(-1) : [0, 0], line[0]), 0);

function arc([x, y]: Spot, r: number, from: number, sweep: number): Spot[] {
  const angles = Array.from({ length: 33 }, (_, step) => from + (sweep * step) / 32);
  return angles.map((angle) => [x + r * Math.cos(angle), y + r * Math.sin(angle)]);
}

/** Follows one element as a plotter's software would, by the SVG standard and with none of the writer's code. */
function follow(element: string): Spot[] {
  const numbers = (text: string) => text.match(/-?[\d.]+/g).map(Number);
  if (element.startsWith("<circle")) {
    const [x, y, r] = numbers(element);
    return arc([x, y], r, 0, 2 * Math.PI);
  }
  const line: Spot[] = [];
  for (const command of /^<path d="([^"]*)"\/>$/.exec(element)[1].match(/[A-Z][^A-Z]*/g)) {
    const to = numbers(command).slice(-2) as Spot;
    const from = line.at(-1);
    if (command[0] === "A" && apart(from, to) > 0) {
      const [r, , , , clockwise] = numbers(command);
      const sweep = 2 * Math.asin(Math.min(1, apart(from, to) / (2 * r))) * (clockwise ? 1 : -1);
      const start = Math.atan2(to[1] - from[1], to[0] - from[0]) - sweep / 2 - (Math.sign(sweep) * Math.PI) / 2;
      line.push(...arc([from[0] - r * Math.cos(start), from[1] - r * Math.sin(start)], r, start, sweep));
    }
    line.push(to);
  }
  return line;
}

export function layersIn(svg: string) {
  return [...svg.matchAll(/<g ([^>]*)>\n([\s\S]*?)\n<\/g>/g)].map(([, attributes, elements]) => ({
    attributes,
    color: /stroke="(.*?)"/.exec(attributes)[1],
    lines: elements.split("\n").map(follow),
  }));
}

const { band } = (await loadEdition(2)).shoal;

export function plotOf(shapes: Partial<Shape>[], wishes: Wishes = {}, dark = false) {
  const plain = { square: false, x: 0.5, y: 0.5, r: 0.01, dx: 1, dy: 0, stream: 0, colors: ["#102030"] };
  const scene = {
    traits: {},
    palette: { seed: 0, name: "Plain", dark, colors: [dark ? "#101018" : "#ffffff"] },
    shapes: shapes.map((shape) => ({ ...plain, ...shape })),
  };
  return plotScene(
    scene,
    takeOrder({ format: "plot", size: PAPER, margin: 0, penWidth: PEN, ...wishes }, 0.8) as PlotOrder,
    { aspect: 0.8, outliner: band },
  );
}

export const plot = (...job: Parameters<typeof plotOf>) => layersIn(plotOf(...job).layers);

/** How far a spot's ink stays from the paper's edge. */
export const clearance = ([x, y]: Spot) => Math.min(x, PAPER.width - x, y, PAPER.height - y) - PEN / 2;
