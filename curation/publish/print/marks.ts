// What a vector file holds of a scene: the shapes and bands that may reach into the window, in the page's unit.

import type { Light, Shape } from "../../../src/api.ts";
import { type Outliner, type Stretch, separateRuns, stretchesOf } from "../../common/picture/bands.ts";
import { loadEdition, type Script } from "../../common/script/script.ts";
import { contains, inset, type Layout, type Point, type Rect, WHOLE_PICTURE } from "./layout.ts";

export interface Marks {
  shapes: Shape[];
  bands: Stretch[][];
  light?: PlacedLight;
}

export interface PlacedLight extends Omit<Light, "margin"> {
  /** What it is cut to. */
  frame: Rect;
}

/** A script that has no `band` of its own borrows edition 2's. */
export async function outlinerOf({ shoal }: Script): Promise<Outliner> {
  return (shoal.band ?? (await loadEdition(2)).shoal.band) as Outliner;
}

function place<Disc extends Point & { r: number }>(disc: Disc, { window, scale, left, top }: Layout): Disc {
  return { ...disc, x: disc.x * scale - left + window.x, y: disc.y * scale - top + window.y, r: disc.r * scale };
}

export function placeLight(light: Light, layout: Layout): PlacedLight {
  const { width, height } = inset(WHOLE_PICTURE, light.margin);
  const { x, y } = place({ x: light.margin, y: light.margin, r: 0 }, layout);
  return { ...place(light, layout), frame: { x, y, width: width * layout.scale, height: height * layout.scale } };
}

export function placeMarks(shapes: Shape[], layout: Layout, outliner: Outliner): Marks {
  const { window, scale } = layout;
  const { single, runs } = separateRuns(shapes.map((shape) => place(shape, layout)));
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
