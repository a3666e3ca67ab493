// Judges a token's traits from what its scene holds, and never from how the scene was made.
//
// A scene is shapes and a palette, so it cannot settle every trait:
// - Material, Ground, Finish, Light and a Bleed frame are painted. See test/src/painters/ground.slow.test.ts.
// - Flow, Field, Attractors, Start and a Fault need the field or the relief. See test/src/scene/layout.slow.test.ts.
// - Form names a family, and claims nothing beyond the other traits.
import type { Scene, Shoal } from "../../../src/api.ts";
import { depthInPlate, moveWithCuts } from "../../common/picture/cuts.ts";
import { coveredCells } from "../../common/picture/likeness.ts";
import { heightInWidths, unitInWidths } from "../../common/picture/size.ts";
import { aspectOf, isFirstEdition } from "../../common/script/abilities.ts";
import { readRamp } from "./truth/colours.ts";
import { EDITION_1_JUDGES } from "./truth/edition-1.ts";
import { EDITION_2_JUDGES } from "./truth/edition-2.ts";
import type { Reading } from "./truth/judges.ts";
import { OPTIONAL_JUDGES } from "./truth/optional.ts";
import { figureOf, streamsOf } from "./truth/streams.ts";

/** One line for each trait that the scene does not bear out. A value that no judge knows is among them. */
export function untrueTraits(scene: Scene, script: Pick<Shoal, "edition" | "artwork" | "aspect">): string[] {
  const [isFirst, aspect] = [isFirstEdition(script), aspectOf(script)];
  // A trait's measures are held against the picture's area, and so mean the same in every format.
  const unit = unitInWidths(aspect);
  const shapes = scene.shapes
    .map((shape) => moveWithCuts(shape, ({ x, y, r }) => ({ x: x / unit, y: y / unit, r: r / unit })))
    // Most of a shape whose centre lies beyond a seam is cut off.
    .filter((shape) => depthInPlate(shape, shape) > 0);
  const [width, height] = [1 / unit, heightInWidths(aspect) / unit];
  const reading: Reading = {
    ...scene,
    shapes,
    fromEdge: ({ x, y }) => Math.min(x, width - x, y, height - y),
    flowing: [],
    figures: [],
    cells: coveredCells(scene.shapes, aspect),
    ramp: readRamp(scene.palette),
  };
  // A lone shape is a grain of dust, or in edition 1 the boss at the centre of a set of rings.
  for (const stream of streamsOf(shapes).filter(({ length }) => length > 1)) {
    const figure = isFirst && figureOf(stream);
    if (figure) reading.figures.push(figure);
    else reading.flowing.push(stream);
  }
  const optional = Object.entries(OPTIONAL_JUDGES).filter(([trait]) => trait in scene.traits);
  return [...Object.entries(isFirst ? EDITION_1_JUDGES : EDITION_2_JUDGES), ...optional].flatMap(([trait, judge]) => {
    const value = scene.traits[trait];
    const [finding, isTrue] = judge(value, reading);
    if (isTrue) return [];
    return `${trait}=${value}, but ${isTrue === undefined ? "curation/curate/survey/truth/ has no rule for it" : finding}`;
  });
}
