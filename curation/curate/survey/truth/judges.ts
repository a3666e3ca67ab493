// What a judge is, and the judges of the traits that mean the same in every edition.
import type { Scene, Shape } from "../../../../src/api.ts";
import { findOverlaps } from "../../../common/picture/overlap.ts";
import type { Ramp } from "./colours.ts";
import { EXACT, type Figure, facing, offLattice, stepsOf } from "./streams.ts";

export interface Reading extends Scene {
  /** The streams that follow the flow, and edition 1's rings and spirals. */
  flowing: Shape[][];
  figures: Figure[];
  cells: number[];
  ramp: Ramp;
  /** The distance of a shape's centre from the picture's nearest edge. */
  fromEdge(shape: Shape): number;
}

/** Says what the scene shows, in words, and whether that bears the value out. */
export type Judge = (value: string, reading: Reading) => [finding: string, isTrue: boolean | undefined];

/** How near the shapes come to the edge. They need not reach their margin. */
const MARGINS: Record<string, [number, number]> = { Bleed: [-1, 1], Margin: [0.04, 1], Wide: [0.08, 1] };
/** The shapes in the longest stream. These overlap too: a shore may end every stream before any cap would. */
const LENGTHS: Record<string, [number, number]> = { Capped: [0, 60], Unlimited: [30, Number.POSITIVE_INFINITY] };
/** Half the least gap between airy shapes. */
const AIR = 0.001;
/** What covers less of the painted area than this does not show. */
export const VISIBLE = 0.01;

export const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
export const within = (figure: number, range?: [number, number]): boolean | undefined =>
  range && figure >= range[0] && figure <= range[1];
export const areaOf = ({ square, r }: Shape): number => r * r * (square ? 4 : Math.PI);
export const highest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), Number.NEGATIVE_INFINITY);
export const shareOf = <Item>(items: Item[], test: (item: Item) => boolean): number =>
  items.filter(test).length / (items.length || 1);

export function areaShare(shapes: Shape[], test: (shape: Shape) => unknown): number {
  const total = (some: Shape[]): number => some.reduce((sum, shape) => sum + areaOf(shape), 0);
  return total(shapes.filter(test)) / total(shapes);
}

export const LASTING_JUDGES: Record<string, Judge> = {
  Shape(value, { shapes, flowing }) {
    const squares = areaShare(shapes, ({ square }) => square);
    const mixed = shareOf(flowing, (stream) => stream.some(({ square }) => square !== stream[0].square));
    const both = squares > VISIBLE && squares < 1 - VISIBLE;
    return [
      `squares are ${percent(squares)} of the area, and ${percent(mixed)} of the streams hold both kinds`,
      {
        Circles: squares === 0,
        Squares: squares === 1,
        "Mixed streams": both && mixed === 0,
        "Mixed shapes": both && mixed > 0.5,
      }[value],
    ];
  },
  Quantization(value, { flowing }) {
    const steps = flowing.flatMap(stepsOf);
    // Every set of directions holds the vertical.
    const count = [2, 4, 6, 8].find((count) => steps.every((step) => offLattice(step - 0.25, count) < EXACT));
    return [`the steps keep to ${count ?? "no few"} directions`, value === String(count ?? "None")];
  },
  Spacing(value, { shapes }) {
    const grown = shapes.map(({ square, x, y, r, dx, dy, cuts }) => ({ square, x, y, r: r + AIR, dx, dy, cuts }));
    const many = Math.ceil(shapes.length / 20);
    const close = findOverlaps(grown, many).length;
    return [`${close} pairs or more lie close together`, { Tight: close === many, Airy: close === 0 }[value]];
  },
  Alignment(value, { shapes }) {
    const squares = shapes.filter(({ square }) => square);
    const turned = shareOf(squares, (square) => offLattice(facing(square) - facing(squares[0]), 4) > EXACT);
    return [
      `of ${squares.length} squares, ${percent(turned)} stand at another angle than the first`,
      { None: squares.length === 0, Fixed: squares.length > 0 && turned === 0, Turning: turned > VISIBLE }[value],
    ];
  },
  Length(value, { flowing }) {
    const longest = highest(flowing.map(({ length }) => length));
    return [`the longest stream has ${longest} shapes`, within(longest, LENGTHS[value])];
  },
  Fill(value, { shapes }) {
    const nested = areaShare(shapes, ({ colors }) => colors.some((colour) => colour !== colors[0]));
    const ringed = areaShare(
      shapes,
      ({ colors }) => colors.filter((colour, at) => colour !== colors[at - 1]).length > 2,
    );
    return [
      `${percent(nested)} of the area is nested, and ${percent(ringed)} has three rings or more`,
      { Solid: nested === 0, Nested: nested > VISIBLE, Concentric: ringed > VISIBLE }[value],
    ];
  },
  Frame(value, { shapes, fromEdge }) {
    const margin = -highest(
      shapes.map((shape) => shape.r * (shape.square ? Math.abs(shape.dx) + Math.abs(shape.dy) : 1) - fromEdge(shape)),
    );
    return [`shapes come within ${margin.toFixed(3)} of the edge`, within(margin, MARGINS[value])];
  },
  Palette: (value, { palette: { name } }) => [`the palette is ${name}`, value === name || value === "Wild"],
};
