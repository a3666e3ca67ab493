// Arithmetic that gives the same bits in every engine. The built-in sine, power and the like do not, and in a
// packing one last bit moves everything after it.

export const { abs, ceil, floor, imul, max, min, round, sqrt } = Math;

export const TAU: number = 2 * Math.PI;

export interface Point {
  x: number;
  y: number;
}

export const lerp = (from: number, to: number, share: number): number => from + (to - from) * share;

export const clamp = (value: number, low: number = 0, high: number = 1): number => max(low, min(high, value));

export const smooth = (share: number): number => share * share * (3 - 2 * share);

/** 0 at `from` and before, 1 at `to` and beyond, and eased between. */
export const smoothstep = (from: number, to: number, value: number): number =>
  smooth(clamp((value - from) / (to - from)));

export const fract = (value: number): number => value - floor(value);

/** The value nearest to 0 among those a whole number of periods from `value`. */
export const wrap = (value: number, period: number): number => value - round(value / period) * period;

/** A bell over a distance: 1 at 0, a quarter at 1, and falling fast from there. */
export const bell = (distance: number): number => {
  const root = 1 / (1 + distance * distance);
  return root * root;
};

export const norm = (x: number, y: number): number => sqrt(x * x + y * y);

/** The sine of an angle in turns, within 0.000004: a Taylor series over the nearest quarter turn. */
export const sine = (turns: number): number => {
  const angle = (0.25 - abs(turns - 0.25 - round(turns - 0.25))) * TAU;
  const squared = angle * angle;
  return angle * (1 - (squared / 6) * (1 - (squared / 20) * (1 - (squared / 42) * (1 - squared / 72))));
};

export const cosine = (turns: number): number => sine(turns + 0.25);

/** The series t + t³/3 + t⁵/5 + t⁷/7. With `sign` -1 it is the arctangent of a small t, with 1 the hyperbolic one. */
const oddSeries = (t: number, sign: number): number => {
  const squared = t * t * sign;
  return t * (1 + squared * (1 / 3 + squared * (1 / 5 + squared / 7)));
};

/** A vector's angle in turns, from -0.5 to 0.5. The angle is halved three times, so that a short series is enough. */
export const angleOf = (x: number, y: number): number => {
  let tangent = y / (norm(x, y) + abs(x) || 1);
  tangent /= 1 + norm(1, tangent);
  tangent /= 1 + norm(1, tangent);
  const turns = (oddSeries(tangent, -1) * 8) / TAU;
  if (x >= 0) return turns;
  return (y < 0 ? -0.5 : 0.5) - turns;
};

/** The natural logarithm, by way of the 32nd root, which is near 1. */
export const log = (value: number): number => {
  const root = sqrt(sqrt(sqrt(sqrt(sqrt(value)))));
  return oddSeries((root - 1) / (root + 1), 1) * 64;
};

/** A vector's direction. The zero vector has none, and points right. */
export const unit = (x: number, y: number): Point => {
  const size = norm(x, y);
  return size ? { x: x / size, y: y / size } : { x: 1, y: 0 };
};

export const heading = (turns: number): Point => unit(cosine(turns), sine(turns));

export const distance = (from: Point, to: Point): number => norm(to.x - from.x, to.y - from.y);

/** The place that lies `length` from `start` in a direction. */
export const ahead = (start: Point, direction: Point, length: number): Point => ({
  x: start.x + direction.x * length,
  y: start.y + direction.y * length,
});

/** A vector as seen when facing along `axis`: x ahead, y aside. */
export const seenAlong = (axis: Point, x: number, y: number): Point => ({
  x: x * axis.x + y * axis.y,
  y: y * axis.x - x * axis.y,
});

/** Quilez's quadratic smooth minimum. */
export const smoothMin = (a: number, b: number, smoothness: number): number => {
  const blend = max(smoothness - abs(a - b), 0);
  return min(a, b) - (blend * blend) / smoothness / 4;
};

/** A list of what `make` gives for 0, 1, … up to `count`. */
export const times = <Item>(count: number, make: (index: number) => Item): Item[] => {
  const items: Item[] = [];
  while (items.length < count) items.push(make(items.length));
  return items;
};

/** The item with the highest score; of equals, the first. */
export const best = <Item>(items: Item[], score: (item: Item) => number): Item => {
  let winner = items[0];
  let highest = -Infinity;
  for (const item of items) {
    const points = score(item);
    if (points > highest) {
      highest = points;
      winner = item;
    }
  }
  return winner;
};

export const sum = <Item>(items: Item[], term: (item: Item) => number): number =>
  items.reduce((total: number, item: Item): number => total + term(item), 0);
