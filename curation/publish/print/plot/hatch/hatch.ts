// A scene's marks filled with lines, so that the plot is dark where the print is.

import type { Cut, Shape } from "../../../../../src/api.ts";
import type { Stretch } from "../../../../common/picture/bands.ts";
import { areaWithin } from "../../cutting/edges.ts";
import { trimLine } from "../../cutting/knife.ts";
import { cutsNearRing, cutsNearStretch } from "../../cutting/reach.ts";
import type { Point, Rect } from "../../layout.ts";
import type { Marks } from "../../marks.ts";
import { edgesOf, type Ring } from "../../rings.ts";
import type { Pen } from "../pens.ts";
import { leftOfRing, leftOfStretch, linesOf } from "../seams.ts";
import { cutLine, hasRoomForDot, outlineOf, type Stroke } from "../strokes.ts";
import { areaOfStretch, hatchPiece, piecesOf } from "./bands.ts";
import { areaOf, dash, hatchRing, hatchSolid, loopFor } from "./beads.ts";
import { chooseInks, type Ink } from "./inks.ts";
import { hatchLight } from "./light.ts";

/** A ring of one colour, down to the next. */
interface Zone extends Ring {
  inner: number;
}

/** Multiples of it fall evenly between 0 and 1, and stand in for chance. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** In pen widths: the side of the squares in which specks pool their ink. */
const POOL_SIDE = 10;
/** In pen widths: a plotter cannot follow a smaller loop, so that is drawn as a dash. */
const LEAST_LOOP = 0.25;
/** The pen stays down between two lines of one mark whose ends are within this many spacings. */
const LINK_REACH = 2.2;

function zonesOf(shape: Shape): Zone[] {
  return edgesOf(shape).map((ring, at, rings) => ({ ...ring, inner: rings[at + 1]?.r ?? 0 }));
}

const areaOfZone = (zone: Zone): number => areaOf(zone) - areaOf({ ...zone, r: zone.inner });

/** What the cuts leave of a mark is what counts in the choice of pens. */
function areaLeftOfZone(zone: Zone): number {
  if (cutsNearRing(zone).length === 0) return areaOfZone(zone);
  const areaInside = (r: number): number => (r > 0 ? areaWithin(leftOfRing({ ...zone, r })) : 0);
  return areaInside(zone.r) - areaInside(zone.inner);
}

const areaLeftOfStretch = (stretch: Stretch): number =>
  cutsNearStretch(stretch).length === 0 ? areaOfStretch(stretch) : areaWithin(leftOfStretch(stretch));

/** Takes ink that is too little for a dot, and says when enough has gathered near one place. */
function makePools(pen: number): (place: Point, color: string, ink: number) => boolean {
  const pools = new Map<string, number>();
  const dot = areaOf({ square: false, r: pen / 2 });
  return ({ x, y }, color, ink) => {
    const key = `${color} ${Math.floor(x / pen / POOL_SIDE)} ${Math.floor(y / pen / POOL_SIDE)}`;
    // Pools that all began empty would lose half a dot each.
    const dots = (pools.get(key) ?? (pools.size * GOLDEN) % 1) + ink / dot;
    pools.set(key, dots >= 1 ? dots - 1 : dots);
    return dots >= 1;
  };
}

export function hatchMarks(marks: Marks, paper: string, bounds: Rect, pens: number, pen: number): Pen[] {
  const { shapes, bands, light } = marks;
  const zones = shapes.flatMap(zonesOf);
  const areas = new Map<string, number>();
  const count = (color: string, area: number): void => {
    if (area > 0) areas.set(color, (areas.get(color) ?? 0) + area);
  };
  for (const zone of zones) count(zone.color, areaLeftOfZone(zone));
  for (const stretch of bands.flat()) count(stretch.color, areaLeftOfStretch(stretch));
  if (light) count(light.color, areaOf({ square: false, r: light.r }));
  const inks = chooseInks(areas, paper, pens);
  const isDotDue = makePools(pen);

  const strokesOfLine = (line: Point[], color: string, cuts?: Cut[]): Stroke[] =>
    trimLine(line, cuts).flatMap((part) => cutLine(part, color, bounds));

  const strokesOfLines = (lines: Point[][], { color, cover }: Ink, cuts?: Cut[]): Stroke[] => {
    const link = { reach: (LINK_REACH * pen) / cover, cuts };
    return lines.flatMap((line) => strokesOfLine(line, color, cuts)).map((stroke) => ({ ...stroke, link }));
  };

  const strokesOfZone = (zone: Zone, roll: number): Stroke[] => {
    const ink = inks.get(zone.color);
    if (!ink) return [];
    const { color, cover } = ink;
    const { square, x, y, r, inner } = zone;
    const cuts = cutsNearRing(zone);
    const wanted = areaOfZone(zone) * cover;
    const loop = loopFor(wanted, square, pen);
    if (loop <= 0) {
      const isDrawn = hasRoomForDot(zone, bounds) && isDotDue(zone, color, wanted);
      return isDrawn ? [{ kind: "dot", points: [{ x, y }], r: 0, color }] : [];
    }
    if (loop < LEAST_LOOP * pen) return strokesOfLine(dash(zone, wanted, pen), color, cuts);
    if (inner > 0 && r > pen) {
      const lines = ((r - inner) * cover) / pen;
      const loops = Math.floor(lines + 0.5 + (roll - 0.5) / Math.max(1, lines));
      // The step from loop to loop is the only link: any other might cross the hole.
      return strokesOfLine(hatchRing(zone, inner, loops, pen), color, cuts);
    }
    if (loop <= r - pen / 2 || r <= pen) {
      return outlineOf({ ...zone, r: Math.min(loop, r - pen / 2), color }, bounds, "all");
    }
    const cutEdges = cuts.length > 0 ? linesOf(leftOfRing({ ...zone, r: r - pen / 2 }), "cut") : [];
    return [
      ...strokesOfLines([hatchSolid(zone, wanted, pen)], ink, cuts),
      ...cutEdges.flatMap((line) => cutLine(line, color, bounds)),
    ];
  };

  const lightInk = light && inks.get(light.color);
  const strokes = [
    ...(lightInk ? strokesOfLines(hatchLight(light, marks, lightInk.cover, pen), lightInk) : []),
    ...zones.flatMap((zone, at) => strokesOfZone(zone, (at * GOLDEN) % 1)),
    ...bands.flatMap((band, at) =>
      piecesOf(band, inks, pen).flatMap((piece) =>
        strokesOfLines(hatchPiece(piece, (at * GOLDEN) % 1, pen), piece, band[0].cuts),
      ),
    ),
  ];
  const colors = [...new Set(strokes.map(({ color }) => color))];
  return colors.map((color) => ({ color, strokes: strokes.filter((stroke) => stroke.color === color) }));
}
