// Judges a token's traits from what its scene holds, and never from how the scene was made.
//
// A scene is shapes and a palette, so it cannot settle every trait:
// - Material, Ground, Finish, Light and a Bleed frame are painted. See test/src/painters/ground.slow.test.ts.
// - Flow, Field, Attractors, Start and a Fault need the field or the relief. See test/src/scene/layout.slow.test.ts.
// - Form names a family, and claims nothing beyond the other traits.
import type { Scene } from "../../../src/api.ts";
import { coveredCells } from "../../common/picture/likeness.ts";
import { readRamp } from "./truth/colours.ts";
import { EDITION_1_JUDGES } from "./truth/edition-1.ts";
import { EDITION_2_JUDGES } from "./truth/edition-2.ts";
import type { Reading } from "./truth/judges.ts";
import { figureOf, streamsOf } from "./truth/streams.ts";

/** One line for each trait that the scene does not bear out. A value that no judge knows is among them. */
export function untrueTraits(scene: Scene, edition: number): string[] {
  const reading: Reading = {
    ...scene,
    flowing: [],
    figures: [],
    cells: coveredCells(scene.shapes),
    ramp: readRamp(scene.palette),
  };
  // A lone shape is a grain of dust, or in edition 1 the boss at the centre of a set of rings.
  for (const stream of streamsOf(scene.shapes).filter(({ length }) => length > 1)) {
    const figure = edition === 1 && figureOf(stream);
    if (figure) reading.figures.push(figure);
    else reading.flowing.push(stream);
  }
  return Object.entries(edition === 1 ? EDITION_1_JUDGES : EDITION_2_JUDGES).flatMap(([trait, judge]) => {
    const value = scene.traits[trait];
    const [finding, isTrue] = judge(value, reading);
    if (isTrue) return [];
    return `${trait}=${value}, but ${isTrue === undefined ? "curation/curate/survey/truth/ has no rule for it" : finding}`;
  });
}
