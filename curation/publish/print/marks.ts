// What a vector file holds of a scene: the shapes and bands that may reach into the window, in the page's unit.

import type { Light, Shape } from "../../../src/api.ts";
import { type Outliner, type Stretch, separateRuns, stretchesOf } from "../../common/picture/bands.ts";
import { moveWithCuts } from "../../common/picture/cuts.ts";
import { unitInWidths } from "../../common/picture/size.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import { loadShoalEdition, type Script } from "../../common/script/script.ts";
import { contains, inset, type Layout, type Point, type Rect, wholePicture } from "./layout.ts";

export interface Marks {
  shapes: Shape[];
  bands: Stretch[][];
  light?: PlacedLight;
}

export interface PlacedLight extends Omit<Light, "margin"> {
  /** What it is cut to. */
  frame: Rect;
}

/** What a scene does not say of its script. */
export interface Drafting {
  aspect: number;
  outliner: Outliner;
}

/** A script that has no `band` of its own borrows edition 2's. */
export async function draftingOf({ shoal }: Script): Promise<Drafting> {
  return { aspect: aspectOf(shoal), outliner: (shoal.band ?? (await loadShoalEdition(2)).shoal.band) as Outliner };
}

function place<Disc extends Point & { r: number }>(disc: Disc, { window, scale, left, top }: Layout): Disc {
  return { ...disc, x: disc.x * scale - left + window.x, y: disc.y * scale - top + window.y, r: disc.r * scale };
}

export function placeLight(light: Light, layout: Layout, aspect: number): PlacedLight {
  const { width, height } = inset(wholePicture(aspect), light.margin);
  const { x, y } = place({ x: light.margin, y: light.margin, r: 0 }, layout);
  return { ...place(light, layout), frame: { x, y, width: width * layout.scale, height: height * layout.scale } };
}

export function placeMarks(shapes: Shape[], layout: Layout, { aspect, outliner }: Drafting): Marks {
  const { window } = layout;
  // The painter outlines a band in the script's own units, on which the number of its corners depends.
  const unit = layout.scale * unitInWidths(aspect);
  const { single, runs } = separateRuns(shapes.map((shape) => moveWithCuts(shape, (disc) => place(disc, layout))));
  return {
    shapes: single.filter(({ x, y, r, square }) => contains(inset(window, square ? -r * Math.SQRT2 : -r), { x, y })),
    bands: runs
      .map((run) => stretchesOf(run, unit, outliner))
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
