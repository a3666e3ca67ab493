// The judges of edition 2's own traits.
import type { Shape } from "../../../../src/api.ts";
import { cover } from "../../../common/picture/likeness.ts";
import { channels, lightness } from "./colours.ts";
import { areaOf, areaShare, highest, type Judge, LASTING_JUDGES, percent, shareOf, VISIBLE, within } from "./judges.ts";
import { facing, streamsOf } from "./streams.ts";

/** The radius of a circle with the area of the largest shape. The ranges overlap, as a shape may find no room. */
const SIZES: Record<string, [number, number]> = {
  Grains: [0, 0.011],
  Fine: [0.007, 0.02],
  Medium: [0.014, 0.04],
  Bold: [0.03, 0.08],
  Monumental: [0.08, 1],
};
/** In a close view the largest shape is a fifth of the picture across, and in a far one shapes cover less than this. */
const CLOSE_SPAN = 0.2;
const FAR_COVER = 0.2;
/** Fewer loose shapes than this are no dust. */
const LEAST_DUST = 100;
/** An all-over field has shapes in this share of the picture's cells, whatever void it has. */
const ALL_OVER = 0.6;
/** Rings and spirals face every way within at least this many turns. */
const LEAST_SWEEP = 0.33;
/** A screen print takes no more inks from the ramp than this, from end to end of it. */
const MOST_SCREENS = 4;
const MOSTLY = 0.5;
const COMPASS_POINTS = 36;

const spanOf = ({ square, r }: Shape): number => r * 2 * (square ? Math.SQRT2 : 1);

export const EDITION_2_JUDGES: Record<string, Judge> = {
  ...LASTING_JUDGES,
  View(value, { shapes, cells, traits, fromEdge }) {
    const [span, covered] = [highest(shapes.map(spanOf)), cover(cells)];
    const isCropped = shapes.some((shape) => fromEdge(shape) < shape.r);
    return [
      `the largest shape is ${span.toFixed(2)} across, and shapes cover ${percent(covered)}`,
      {
        // A margin can be chosen for a close view, and then the frame cuts no shape.
        Close: span >= CLOSE_SPAN && isCropped === (traits.Frame === "Bleed"),
        Middle: span < CLOSE_SPAN,
        Far: span < CLOSE_SPAN / 2 && covered < FAR_COVER,
      }[value],
    ];
  },
  Company(value, { shapes, cells }) {
    const count = highest(shapes.map(({ body = 0 }) => body)) + 1;
    const shares = Array.from({ length: count }, (_, body) => areaShare(shapes, (shape) => shape.body === body));
    const seen = shares.filter((share) => share > VISIBLE).length;
    const isLed = shares[0] === highest(shares);
    const reach = shareOf(cells, (share) => share > VISIBLE);
    return [
      `the bodies have ${shares.map(percent).join(", ")} of the area, in ${percent(reach)} of the picture`,
      {
        Alone: count === 1,
        Pair: seen === 2 && isLed,
        Several: seen > 2 && isLed,
        "All-over": reach > ALL_OVER,
      }[value],
    ];
  },
  Break(value, { shapes }) {
    const loose = streamsOf(shapes).filter(({ length }) => length === 1).length;
    const fused = areaShare(shapes, (shape) => shape.fused);
    const [hasDust, hasBand] = [loose >= LEAST_DUST, fused > VISIBLE];
    return [
      `${loose} shapes are loose, and ${percent(fused)} of the area is fused`,
      {
        None: !hasDust && fused === 0,
        Fault: !hasDust && fused === 0,
        Dust: hasDust && fused === 0,
        Band: hasBand && !hasDust,
        "Band to dust": hasBand && hasDust,
        Lines: fused > MOSTLY && !hasDust,
        "Lines to dust": hasBand && hasDust,
      }[value],
    ];
  },
  Size(value, { shapes }) {
    const largest = Math.sqrt(highest(shapes.map(areaOf)) / Math.PI);
    return [`the largest radius is ${largest.toFixed(4)}`, within(largest, SIZES[value])];
  },
  Motif(value, { flowing, traits }) {
    const points = Number(traits.Quantization) || COMPASS_POINTS;
    const leading = flowing.flat().filter(({ body }) => body === 0);
    const sweep = new Set(leading.map((shape) => Math.round(facing(shape) * points + points) % points)).size / points;
    const goesRound = sweep >= LEAST_SWEEP;
    return [
      `the streams face ${percent(sweep)} of the ways round`,
      { None: true, Rings: goesRound, Spiral: goesRound }[value],
    ];
  },
  Inks(value, { shapes, palette, traits, ramp: { locate } }) {
    const inks = palette.colors.slice(2, -1);
    const used = [...new Set(shapes.map(({ colors }) => colors[0]))];
    const isShown = (ink: string): boolean =>
      used.some((colour) => colour === ink || inks[Math.round(locate(colour)?.place ?? -1)] === ink);
    const distinct = [...new Set(inks)];
    const available = traits.Material === "Flat ink" ? Math.min(distinct.length, MOST_SCREENS) : distinct.length;
    const shown = distinct.filter(isShown).length;
    return [
      `${shown} of the ${distinct.length} inks are used`,
      { Partial: shown < distinct.length, Whole: shown > available / 2 }[value],
    ];
  },
  Blend(value, { shapes, palette }) {
    const between = areaShare(shapes, ({ colors }) => !palette.colors.includes(colors[0]));
    return [
      `${percent(between)} of the area lies between two inks`,
      { Steps: !between, Gradient: between > 0.1 }[value],
    ];
  },
  Tone(value, { palette }) {
    const [paper, , ...inks] = palette.colors.map(channels);
    const chroma = Math.max(...paper) - Math.min(...paper);
    const lighter = shareOf(inks.slice(0, -1), (ink) => lightness(ink) > lightness(paper));
    return [
      `the paper's chroma is ${chroma}, and ${percent(lighter)} of the inks are lighter`,
      {
        Vivid: chroma >= 80,
        Dark: lighter > 0.5 && lightness(paper) < 128,
        Light: lighter < 0.5 && lightness(paper) > 128,
      }[value],
    ];
  },
};
