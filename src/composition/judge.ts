// Scores a sketch of an arrangement, from which body is seen in each cell of a coarse grid.
import { abs, max, norm, type Point, round, sum } from "../maths/exact.ts";
import { fromEdge, MIDDLE, WIDTH } from "../maths/space.ts";
import { HAS_COLLAPSE } from "../settings.ts";
import type { Character } from "../traits/values.ts";
import type { Body } from "./body.ts";

export const SKETCH_DENSITY: number = 12;
const SKETCH_COLUMNS: number = round(SKETCH_DENSITY * WIDTH);
/** Two bodies press against each other where they meet along this many cells. */
const FIRM_CONTACT: number = 5;

interface Aim {
  /** The share of the picture that the bodies should take, and the least share of its edge for the leading one. */
  cover: number;
  crop: number;
  collapse: Character["Collapse"];
}

/** How many of a body's cells, or of the bare ones, lie next to another body's. */
const countContacts = (body: Body | undefined, seen: (Body | undefined)[]): number => {
  const isOther = (index: number): boolean => !!seen[index] && seen[index] !== body;
  return seen.filter((own: Body | undefined, index: number): boolean => {
    if (own !== body) return false;
    const column = index % SKETCH_COLUMNS;
    const isBeside = (column > 0 && isOther(index - 1)) || (column < SKETCH_COLUMNS - 1 && isOther(index + 1));
    return isBeside || isOther(index - SKETCH_COLUMNS) || isOther(index + SKETCH_COLUMNS);
  }).length;
};

/** How good an arrangement is, from which body is seen in each cell and at each event. 0 is the best. */
export const judge = (
  bodies: Body[],
  cells: Point[],
  seen: (Body | undefined)[],
  { cover, crop, collapse }: Aim,
): number => {
  const cellsOf = (body: Body): Point[] => cells.filter((_: Point, index: number): boolean => seen[index] === body);
  const shares = bodies.map((body: Body): number => cellsOf(body).length / cells.length);
  const total = sum(shares, (share: number): number => share);
  const leadShare = max(...shares.filter((_: number, index: number): boolean => !bodies[index].rank));
  let fault = abs(total - cover) / cover;
  bodies.forEach((body: Body, index: number): void => {
    const { rank } = body;
    // Every body is seen, in the order of its rank, and the leading one dominates.
    const least = cover * (rank ? 0.24 / rank / rank + 0.02 : 0.12);
    fault += max(0, 1 - shares[index] / least) * 1.5;
    if (rank) fault += (max(0, shares[index] * (1.2 + rank * 0.5) - leadShare) / cover) * 4;
    // A companion that touches no other body is a scrap.
    if (rank) fault += max(0, 1 - countContacts(body, seen.slice(0, cells.length)) / FIRM_CONTACT) * 0.7;
  });
  // A body that is seen whole is a thing, and one that the frame cuts is a part of something larger.
  const isAtEdge = (place: Point): boolean => fromEdge(place) < 1 / SKETCH_DENSITY;
  const cropped = sum(bodies, (body: Body): number => (body.rank ? 0 : cellsOf(body).filter(isAtEdge).length));
  fault += max(0, crop - cropped / cells.filter(isAtEdge).length) * 5;
  // A weight that sits in the middle is a specimen, not a composition.
  const covered = cells.filter((_: Point, index: number): unknown => seen[index]);
  const weight = {
    x: sum(covered, ({ x }: Point): number => x) / (covered.length || 1),
    y: sum(covered, ({ y }: Point): number => y) / (covered.length || 1),
  };
  const offCentre = norm((weight.x - MIDDLE.x) / WIDTH, (weight.y - MIDDLE.y) * WIDTH);
  fault += max(0, 0.3 * (1 - cover) - offCentre) * 2;
  // And one that is pushed into a corner has left the picture.
  fault += max(0, offCentre - 0.33) * 4;
  if (HAS_COLLAPSE && collapse !== "None") {
    // Debris needs room to fall. What breaks should be one mass, and a long outline means scraps.
    if (collapse === "Fall") fault += max(0, weight.y / MIDDLE.y - 0.88) * 3;
    const outline = countContacts(undefined, seen.slice(0, cells.length));
    fault += max(0, outline / (covered.length + 1) - 0.25) * 2;
  }
  return -fault - seen.slice(cells.length).filter((body: Body | undefined): boolean => !body).length * 0.35;
};
