import { expect, it } from "vitest";
import { bitrateFor, planBits } from "../../../../../curation/publish/print/film/bits.ts";
import { reelOf } from "../../../../../curation/publish/print/film/limit.ts";
import { momentsOf } from "../../../../../curation/publish/print/film/moments.ts";
import { type FilmOrder, takeOrder, type Wishes, warningsOn } from "../../../../../curation/publish/print/order.ts";

const orderOf = (wishes: Wishes = {}) => takeOrder({ format: "mp4", motion: "replay", ...wishes }, 0.8) as FilmOrder;
const row = (count, r, y) => Array.from({ length: count }, () => ({ x: 0.5, y, r }));

function progressOf(shapes, wishes?: Wishes) {
  const shoal = { scene: (_hash, _palette, set) => ({ shapes: set?.Shape ? shapes : [] }) };
  const moments = momentsOf(orderOf(wishes), { shoal } as never, { hash: "", set: { Shape: "Circles" } });
  return moments.map(({ progress }) => progress);
}

it("a replay starts bare, never steps back, gives large shapes more time, and holds the still for three seconds", () => {
  const progress = progressOf([...row(10, 0.04, 0.3), ...row(80, 0.01, 0.9)]);
  expect(progress).toEqual(progress.toSorted((one, other) => one - other));
  expect([progress.length, progress[0], progress.indexOf(1)]).toEqual([360, 0, 270]);
  expect(progress[135]).toBeCloseTo(10 / 90);
});

it("a large shape among thousands is given the time that it takes to swell", () => {
  const progress = progressOf([...row(1, 0.4, 0.5), ...row(9999, 1e-6, 0.9)]);
  expect(progress[135]).toBeCloseTo(0.005, 3);
});

it("a crop's replay spends no time on what it does not show", () => {
  const shapes = [...row(10, 0.04, 0.1), ...row(10, 0.01, 0.9), ...row(10, 0.04, 0.1)];
  const progress = progressOf(shapes, { crop: { x: 0.3, y: 0.7, width: 0.4, height: 0.4 } });
  expect(progress.slice(1, 270).filter((share) => share <= 1 / 3 || share >= 2 / 3)).toEqual([]);
  expect(new Set(progressOf([]))).toEqual(new Set([0, 1]));
});

it("a replay needs fewer bytes than a swim, and under a tight limit its still is coded afresh", () => {
  const [swim, replay] = [orderOf({ maxSize: 3e6, motion: "swim" }), orderOf({ maxSize: 3e6 })];
  expect([warningsOn(swim, {}).length, warningsOn(replay, {}).length]).toEqual([1, 0]);
  const keysOf = (order: FilmOrder) =>
    planBits(bitrateFor(reelOf(order), order.maxBytes), reelOf(order)).flatMap(({ isKey }, at) => (isKey ? at : []));
  expect([swim, replay, orderOf()].map(keysOf)).toEqual([[0], [0, 270], [0]]);
});

it("--motion swim is the film that was released, to its stamp", () => {
  expect(Object.keys(JSON.parse(JSON.stringify(orderOf({ motion: "swim" }))))).toEqual([
    "format",
    "layout",
    "frames",
    "frameRate",
  ]);
});
