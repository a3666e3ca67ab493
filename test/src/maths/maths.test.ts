import fc from "fast-check";
import { expect, test } from "vitest";
import { angleOf, best, cosine, heading, log, seenAlong, sine, smoothMin, unit } from "../../../src/maths/exact.ts";
import { makeLattice, noise } from "../../../src/maths/noise.ts";
import { Chance, canonical, digest, makeRandom, pick, scramble } from "../../../src/maths/random.ts";
import { fromBox, fromEdge } from "../../../src/maths/space.ts";

fc.configureGlobal({ seed: 1, numRuns: 300 });
const between = (min, max) => fc.double({ min, max, noNaN: true });
const hex = fc.string({ unit: fc.constantFrom(..."0123456789abcdef"), minLength: 64, maxLength: 64 });
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

function correlation(one, other) {
  const [a, b] = [mean(one), mean(other)];
  const product = (x, meanX, y, meanY) => mean(x.map((value, index) => (value - meanX) * (y[index] - meanY)));
  return product(one, a, other, b) / Math.sqrt(product(one, a, one, a) * product(other, b, other, b));
}

test("sine and cosine lie within 0.000004 of the built-in ones, and a heading has length 1", () => {
  for (let turns = -3; turns < 3; turns += 1 / 512) {
    expect(Math.abs(sine(turns) - Math.sin(turns * 2 * Math.PI))).toBeLessThan(4e-6);
    expect(Math.abs(cosine(turns) - Math.cos(turns * 2 * Math.PI))).toBeLessThan(4e-6);
    expect(Math.hypot(heading(turns).x, heading(turns).y)).toBeCloseTo(1, 14);
  }
});

test("the zero vector points right", () => {
  expect(unit(0, 0)).toEqual({ x: 1, y: 0 });
  expect(unit(0, -3)).toEqual({ x: 0, y: -1 });
});

test("seen along an axis, what lies down the page is ahead of one who faces down", () => {
  expect(seenAlong({ x: 0, y: 1 }, 2, 3)).toEqual({ x: 3, y: -2 });
});

test("the smooth minimum dips by a quarter of its smoothness at most, and only where the two are near", () => {
  fc.assert(
    fc.property(between(-1, 1), between(-1, 1), (a, b) => {
      const dip = Math.min(a, b) - smoothMin(a, b, 0.3);
      return Math.abs(a - b) >= 0.3 ? dip === 0 : dip >= 0 && dip <= 0.075 + 1e-12;
    }),
  );
  expect(smoothMin(1, 1, 0.4)).toBeCloseTo(0.9);
});

test("of equals, the best is the first", () => {
  expect(best(["a", "bb", "cc", "d"], (word) => word.length)).toBe("bb");
});

test("angles and logarithms lie within 0.000001 of the built-in ones", () => {
  for (let turns = -0.499; turns < 0.5; turns += 1 / 256) {
    expect(angleOf(Math.cos(turns * 2 * Math.PI) * 3, Math.sin(turns * 2 * Math.PI) * 3)).toBeCloseTo(turns, 6);
  }
  for (const value of [0.001, 0.3, 1, 7, 1000]) expect(log(value)).toBeCloseTo(Math.log(value), 6);
});

test("a distance is negative inside a box, positive inside the picture, and exact off a corner", () => {
  expect([fromBox({ x: 0.5, y: 0.25 }, 2, 1), fromBox({ x: 5, y: -5 }, 2, 1)]).toEqual([-0.75, 5]);
  expect([fromEdge({ x: 0.5, y: 1 }), fromEdge({ x: 1.5, y: 0.5 })]).toEqual([0.25, -0.5]);
});

test("scrambling gives no two numbers the same bits", () => {
  expect(new Set(Array.from({ length: 50_000 }, (_, index) => scramble(index - 25_000))).size).toBe(50_000);
});

test("every character of a hash counts", () => {
  fc.assert(
    fc.property(hex, fc.nat(63), fc.integer({ min: 1, max: 15 }), (hash, at, step) => {
      const digit = ((Number.parseInt(hash[at], 16) + step) % 16).toString(16);
      return digest(hash, Chance.Packing) !== digest(hash.slice(0, at) + digit + hash.slice(at + 1), Chance.Packing);
    }),
  );
});

test("64 hex digits are one token in any spelling, and other text stands as it is", () => {
  fc.assert(
    fc.property(hex, (hash) =>
      [hash, `0x${hash}`, `0x${hash}`.toUpperCase()].every((spelling) => canonical(spelling) === `0x${hash}`),
    ),
  );
  for (const text of ["ooAbC", "0xABC", "F".repeat(65), ""]) expect(canonical(text)).toBe(text);
});

test("a stream of chance is even, repeats itself, and is unrelated to the token's other streams", () => {
  const draw = (chance) => {
    const random = makeRandom("0".repeat(64), chance);
    return Array.from({ length: 10_000 }, () => random());
  };
  const layout = draw(Chance.Packing);
  expect(draw(Chance.Packing)).toEqual(layout);
  expect(Math.abs(correlation(layout, draw(Chance.Colour)))).toBeLessThan(0.04);
  expect(Math.abs(correlation(layout.slice(1), layout.slice(0, -1)))).toBeLessThan(0.04);
  const random = makeRandom("", Chance.Traits);
  const counts = [0, 0, 0, 0, 0];
  for (let turn = 0; turn < 10_000; turn++) counts[pick(random, [0, 1, 2, 3, 4])]++;
  for (const count of counts) expect(Math.abs(count - 2000)).toBeLessThan(160);
});

test("noise stays from 0 to 1, meets its lattice, and has no step at a cell's edge, left of zero too", () => {
  const whole = fc.integer({ min: -1000, max: 1000 });
  fc.assert(
    fc.property(fc.nat(16e6), whole, whole, between(-50, 50), (seed, column, row, free) => {
      const lattice = makeLattice(seed);
      expect(noise(lattice, column, row, 0)).toBe(lattice(column, row, 0));
      expect(noise(lattice, column - 1e-7, free, 0)).toBeCloseTo(noise(lattice, column + 1e-7, free, 0), 6);
      expect(noise(lattice, free, row - 1e-7, 0)).toBeCloseTo(noise(lattice, free, row + 1e-7, 0), 6);
      expect(Math.abs(noise(lattice, free, free / 3, 0) - 0.5)).toBeLessThanOrEqual(0.5);
    }),
  );
});

test("noise has no step in time, where each whole moment, like each layer, is a new field", () => {
  const field = (time, layer = 0) =>
    Array.from({ length: 4900 }, (_, at) => makeLattice(7, time)((at % 70) - 35, Math.floor(at / 70) - 35, layer));
  expect(mean(field(0))).toBeCloseTo(0.5, 1);
  expect(correlation(field(0), field(1e-4))).toBeGreaterThan(0.9999);
  expect(correlation(field(1 - 1e-4), field(1))).toBeGreaterThan(0.9999);
  expect(Math.abs(correlation(field(0), field(1)))).toBeLessThan(0.06);
  expect(Math.abs(correlation(field(0), field(0, 1)))).toBeLessThan(0.06);
});
