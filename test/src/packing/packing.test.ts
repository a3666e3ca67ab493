import fc from "fast-check";
import { expect, test } from "vitest";
import { findOverlaps } from "../../../curation/common/picture/overlap.ts";
import { makeRandom } from "../../../src/maths/random.ts";
import { fuse } from "../../../src/packing/band.ts";
import { exactRoom, roomBeside, stride } from "../../../src/packing/fit.ts";
import { makeGrid } from "../../../src/packing/grid.ts";
import { growStream } from "../../../src/packing/grow.ts";
import { makeLanes } from "../../../src/packing/lanes.ts";

fc.configureGlobal({ seed: 1, numRuns: 2000 });
// Whole steps spread evenly, where fc.double would crowd around zero.
const between = (min, max) => fc.noBias(fc.nat(1e6)).map((step) => min + ((max - min) * step) / 1e6);
const angle = fc.oneof(between(0, 7), fc.constantFrom(0, Math.PI / 4, Math.PI / 2));
const gap = fc.constantFrom(0, 0.0004, 0.003);
const bodyIn = (low, high, largest) =>
  fc
    .record({ square: fc.boolean(), x: between(low, high), y: between(low, high), r: between(0.001, largest), angle })
    .map(({ angle, ...body }) => ({ ...body, dx: Math.cos(angle), dy: Math.sin(angle), stream: 0 }));
const near = bodyIn(0, 0.15, 0.06);
const overlap = (one, other) => findOverlaps([one, other]).length > 0;

test("the exact room is the size at which an independent checker starts to see an overlap", () => {
  fc.assert(
    fc.property(near, near, (body, other) => {
      const room = exactRoom(body, other, 0);
      if (room > 1e-6) expect(overlap({ ...body, r: room }, other)).toBe(false);
      expect(overlap({ ...body, r: Math.max(room, 0) + 1e-6 }, other)).toBe(true);
    }),
  );
});

test("the exact room leaves the gap free, in every direction", () => {
  fc.assert(
    fc.property(near, near, angle, (body, other, way) => {
      const moved = { x: body.x + Math.cos(way) * 0.003, y: body.y + Math.sin(way) * 0.003 };
      const r = exactRoom(body, other, 0.003);
      return r < 1e-6 || !overlap({ ...body, ...moved, r }, other);
    }),
  );
});

test("the staged tests agree with the exact one, at each of the three stages", () => {
  const stages = { free: 0, blocked: 0, exact: 0 };
  fc.assert(
    fc.property(near, near, gap, between(0.01, 1), (body, other, gap, share) => {
      const least = body.r * share;
      const exact = Math.min(body.r, exactRoom(body, other, gap));
      const staged = roomBeside(body, other, gap, least);
      stages[staged === body.r ? "free" : staged === 0 ? "blocked" : "exact"]++;
      return exact < least ? staged < least : staged === exact;
    }),
  );
  expect(Math.min(...Object.values(stages))).toBeGreaterThan(100);
});

test("a stride sets the next shape clear of the last, and closes up a row of circles or of parallel squares", () => {
  fc.assert(
    fc.property(near, near, angle, gap, fc.boolean(), (last, free, way, gap, isRow) => {
      const next = isRow ? { ...last, r: free.r } : free;
      const [x, y] = [Math.cos(way), Math.sin(way)];
      const distance = stride(last, next, x, y, gap);
      const spare = exactRoom({ ...next, x: last.x + x * distance, y: last.y + y * distance }, last, gap) - next.r;
      return spare > -1e-12 && (!isRow || spare < 1e-5);
    }),
  );
});

test("the grid agrees with brute force, off the picture too, and after shapes are taken back", () => {
  const anywhere = fc.oneof(bodyIn(-0.3, 1.5, 0.2), bodyIn(-0.1, 0.1, 0.02));
  const turn = fc.record({ body: anywhere, undo: fc.oneof({ weight: 9, arbitrary: fc.constant(0) }, fc.nat(8)) });
  const outcomes = { placed: 0, shrunk: 0, refused: 0 };
  fc.assert(
    fc.property(gap, fc.array(turn, { minLength: 60, maxLength: 120 }), (gap, turns) => {
      const grid = makeGrid(-9, gap, 56);
      const kept = [];
      for (const { body: wanted, undo } of turns) {
        const [body, least] = [{ ...wanted }, wanted.r / 4];
        const room = Math.min(body.r, ...kept.map((other) => exactRoom(body, other, gap)));
        if (grid.fit(body, least) !== room >= least || (room >= least && body.r !== room)) return false;
        outcomes[room < least ? "refused" : room < wanted.r ? "shrunk" : "placed"]++;
        if (room >= least) grid.add(kept[kept.push(body) - 1]);
        kept.splice(kept.length >> 1, undo).forEach(grid.remove);
      }
    }),
    { numRuns: 100 },
  );
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(200);
});

test("the grid shrinks a turned square until its corner touches the margin", () => {
  const body = { square: true, x: 0.2, y: 0.5, r: 0.3, dx: Math.SQRT1_2, dy: Math.SQRT1_2, stream: 0 };
  expect(makeGrid(0.1, 0, 56).fit(body, 0.01)).toBe(true);
  expect(body.r).toBeCloseTo(0.1 * Math.SQRT1_2);
});

/** A stream of circles 0.02 across, on the lane of a flow where `across` is 0. */
function streamOn(grid, start, readFlow) {
  const read = (place) => ({ reading: { depth: 1, clearance: 1 }, crowding: 1, facet: 0, ...readFlow(place) });
  const lanes = makeLanes(makeRandom("lanes", 1), { period: 64, middle: 0, mainWidth: 0.021, stripeWidth: 1 });
  const weave = { flow: { read }, lanes };
  const school = { largest: 1, inFront: () => -1, behind: () => -1, wanted: () => 1, weaveAt: () => weave };
  const spec = { school, weave, lane: lanes.main, isSquare: () => false, finest: 0.002, overrun: 0, limit: 400 };
  return growStream(grid, spec, start, read(start));
}
const eastward = ({ y }) => ({ across: y - 0.5, normal: { x: 0, y: 1 } });
const emptyGrid = () => makeGrid(0.1, 0.001, 56);

test("a stream runs both ways from its start to the margins, in order and with even gaps, and takes its room in the grid", () => {
  const grid = emptyGrid();
  const stream = streamOn(grid, { x: 0.5, y: 0.503 }, eastward);
  expect([stream[0].x, stream.at(-1).x]).toEqual([expect.closeTo(0.115, 1), expect.closeTo(0.885, 1)]);
  for (let index = 2; index < stream.length - 1; index++) {
    expect([stream[index].x - stream[index - 1].x, stream[index].y]).toEqual([expect.closeTo(0.021, 5), 0.5]);
  }
  expect(stream.filter((shape) => grid.isFree(shape, 0.001))).toEqual([]);
  stream.forEach(grid.remove);
  expect(grid.isFree({ x: 0.5, y: 0.5 }, 0.3)).toBe(true);
});

test("a stream that runs in a circle stops at its own tail", () => {
  const stream = streamOn(emptyGrid(), { x: 0.7, y: 0.5 }, ({ x, y }) => {
    const away = Math.hypot(x - 0.5, y - 0.5);
    return { across: away - 0.2, normal: { x: (x - 0.5) / away, y: (y - 0.5) / away } };
  });
  expect(stream.length).toBeCloseTo((2 * Math.PI * 0.2) / 0.021, -0.5);
  expect(findOverlaps(stream)).toEqual([]);
});

test("a band stops short of a shape that lies in a neck's way, and the checker would see it if it did not", () => {
  const grid = emptyGrid();
  const stream = streamOn(grid, { x: 0.5, y: 0.5 }, eastward);
  const pebble = { square: false, x: (stream[9].x + stream[10].x) / 2, y: 0.509, r: 0.002, dx: 1, dy: 0 };
  const fusedFrom = (first) => [...stream.map((shape, index) => ({ ...shape, fused: index > first })), pebble];
  expect(findOverlaps(fusedFrom(0))[0]).toEqual([9, stream.length]);
  grid.add(pebble);
  expect(
    fuse(
      grid,
      stream,
      stream.map(() => true),
    ),
  ).toEqual(stream.slice(10));
  expect(findOverlaps(fusedFrom(10))).toEqual([]);
});

test("lanes part a course with no gap, and a finer lane lies within the broader one", () => {
  const lanes = makeLanes(makeRandom("lanes", 2), { period: 1, middle: 0, mainWidth: 0.1, stripeWidth: 0.05 });
  fc.assert(
    fc.property(between(-0.49, 0.49), between(0.002, 0.2), (across, width) => {
      const [broad, fine] = [width, width / 3].map((least) => lanes.find(across, 0, least));
      return broad.from <= fine.from && fine.from <= across && across <= fine.to && fine.to <= broad.to;
    }),
  );
});
