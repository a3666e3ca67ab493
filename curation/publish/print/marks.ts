// What a vector file holds of a scene: the shapes and bands that may reach into the window, in the page's unit.

import type { Shape } from "../../../src/api.ts";
import { loadEdition, type Script } from "../../common/core/script.ts";
import { type Outliner, type Stretch, separateRuns, stretchesOf } from "../../common/picture/bands.ts";
import { contains, inset, type Layout, type Rect } from "./layout.ts";

export interface Marks {
  shapes: Shape[];
  bands: Stretch[][];
}

/** Edition 2 had bands before its script gave their outline out. */
export async function outlinerOf({ shoal }: Script): Promise<Outliner> {
  return (shoal.band ?? (await loadEdition(2)).shoal.band) as Outliner;
}

export function placeMarks(shapes: Shape[], { window, scale, left, top }: Layout, outliner: Outliner): Marks {
  const { single, runs } = separateRuns(
    shapes.map((shape) => ({
      ...shape,
      x: shape.x * scale - left + window.x,
      y: shape.y * scale - top + window.y,
      r: shape.r * scale,
    })),
  );
  return {
    shapes: single.filter(({ x, y, r, square }) => contains(inset(window, square ? -r * Math.SQRT2 : -r), { x, y })),
    bands: runs
      .map((run) => stretchesOf(run, scale, outliner))
      .filter((band) => band.some((part) => mayShow(part, window))),
  };
}

function mayShow({ left, right }: Stretch, { x, y, width, height }: Rect): boolean {
  const edge = [...left, ...right];
  return (
    edge.some((point) => point.x >= x) &&
    edge.some((point) => point.x <= x + width) &&
    edge.some((point) => point.y >= y) &&
    edge.some((point) => point.y <= y + height)
  );
}
