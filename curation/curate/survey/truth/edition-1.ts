// The judges of edition 1's own traits.
import { channels, lightness } from "./colours.ts";
import { areaOf, areaShare, highest, type Judge, LASTING_JUDGES, percent, within } from "./judges.ts";
import { EXACT, type Figure } from "./streams.ts";

/** The radius of the largest shape in the flow or a ring. Neighbouring ranges overlap, as a shape may find no room. */
const SIZES: Record<string, [number, number]> = {
  Grains: [0, 0.011],
  Fine: [0.007, 0.02],
  Medium: [0.011, 0.036],
  Bold: [0.018, 0.065],
  Monumental: [0.07, 1],
};

const isRing = ({ growth, sweep }: Figure): boolean => Math.abs(growth - 1) < EXACT && sweep > 0.5;

export const EDITION_1_JUDGES: Record<string, Judge> = {
  ...LASTING_JUDGES,
  Size(value, { flowing, figures }) {
    // A ring's beads take the token's size, as the flow's shapes do. A spiral's chambers and a ring's boss do not.
    const sized = [...flowing, ...figures.filter(isRing).map(({ shapes }) => shapes)].flat();
    const largest = Math.sqrt(highest(sized.map(areaOf)) / Math.PI);
    return [`the largest radius is ${largest.toFixed(4)}`, within(largest, SIZES[value])];
  },
  Motif(value, { figures }) {
    const rings = figures.filter(isRing).length;
    const turns = highest([0, ...figures.filter(({ growth }) => growth > 2).map(({ sweep }) => sweep)]);
    return [
      `there are ${rings} rings, and a spiral of ${turns.toFixed(1)} turns`,
      { None: rings === 0 && turns === 0, Rings: rings > 0, Spiral: turns > 1 }[value],
    ];
  },
  Inks(value, { shapes, ramp: { strongest, locate } }) {
    const support = areaShare(shapes, ({ colors }) =>
      colors.some((colour) => (locate(colour)?.place ?? 0) > strongest + 0.3),
    );
    return [
      `${percent(support)} of the area takes the supporting inks`,
      { Partial: !support, Whole: support > 0 }[value],
    ];
  },
  Blend(value, { shapes, ramp: { locate } }) {
    const between = areaShare(shapes, ({ colors }) => locate(colors[0])?.isBetween);
    return [
      `${percent(between)} of the area lies between two inks`,
      { Steps: !between, Gradient: between > 0.1 }[value],
    ];
  },
  Tone(value, { palette }) {
    const paper = lightness(channels(palette.colors[0]));
    return [`the paper's lightness is ${paper.toFixed(0)}`, { Dark: paper < 80, Light: paper > 175 }[value]];
  },
};
