// Frays the streams where the passage says: shapes first stumble, then break up, and at last blow away as dust.
import { ahead, clamp, heading, lerp, max, min, type Point, sqrt, sum } from "../maths/exact.ts";
import type { Random } from "../maths/random.ts";
import { fromEdge } from "../maths/space.ts";
import { readTable } from "../maths/table.ts";
import type { Chart } from "../relief/chart.ts";
import { makeOutline, type Outline } from "./fit.ts";
import type { Grid } from "./grid.ts";
import type { Passage } from "./passage.ts";
import { SMALLEST } from "./sizes.ts";
import type { Stream } from "./streams.ts";

/** A shape that has come loose. */
export interface Loose {
  shape: Outline;
  stream: Stream;
  /** Up to 1 it breaks into finer and finer pieces. From there on, fewer and fewer of them are left. */
  fray: number;
}

/** The most grains that a token's dust is given. */
const MOST_GRAINS: number = 8000;
const TRIES: number = 4;
/** The farthest that a grain is carried along the flow. */
const FLIGHT: number = 0.12;

/** The radius of the pieces that a shape breaks into. */
const pieceSize = ({ shape, fray }: Loose): number =>
  max(SMALLEST * 1.5, shape.r / (1 + fray * fray * shape.r * 380 + fray * 0.7));

/** How many pieces it makes. Less and less of it is left. */
const pieceCount = (loose: Loose): number => {
  const ratio = loose.shape.r / min(loose.shape.r, pieceSize(loose));
  const thinned = 1 + loose.fray * loose.fray * 0.6;
  return (ratio * ratio) / thinned / thinned;
};

/** Spelled out, since a spread copy takes several times as long, and there are thousands. */
export const partOf = ({ school, lane, isWeft }: Stream, shapes: Outline[], origin?: Point, fray?: number): Stream => ({
  shapes,
  band: [],
  school,
  lane,
  isWeft,
  origin,
  fray,
});

/** Cuts each stream into the runs that hold together, and the shapes that do not. */
export const splitOffLoose = (streams: Stream[], passage: Passage): { kept: Stream[]; loose: Loose[] } => {
  const kept: Stream[] = [];
  const loose: Loose[] = [];
  streams.forEach((stream: Stream): void => {
    let run: Stream | undefined;
    for (const shape of stream.shapes) {
      const fray = passage.fray(shape, stream.lane, stream.school);
      if (fray) {
        loose.push({ shape, stream, fray });
        run = undefined;
        continue;
      }
      if (!run) {
        run = partOf(stream, []);
        kept.push(run);
      }
      run.shapes.push(shape);
      if (shape === stream.band[0]) run.band = stream.band;
    }
  });
  return { kept, loose };
};

/** One place for a grain of a loose shape: carried a little along the flow and with the wind, and scattered. */
const scatter = (random: Random, { shape, fray }: Loose, wind: Point): Point => {
  const flow = { x: shape.dx, y: shape.dy };
  const flight = random() * random() * min(fray * fray, 1.5) * FLIGHT;
  const carried = ahead(ahead(shape, flow, flight * (flow.x * wind.x + flow.y * wind.y)), wind, flight * 0.3);
  const spread = sqrt(random()) * (shape.r * min(1.1, fray * 4) + flight * 0.15 + min(fray, 1) * 0.002);
  return ahead(carried, heading(random()), spread);
};

/** The streams, less what has come loose, then each grain of dust as a stream of its own. `grid` holds the streams. */
export const crumble = (
  random: Random,
  streams: Stream[],
  passage: Passage,
  grid: Grid,
  chart: Chart,
  tumbles: boolean,
): Stream[] => {
  const { kept, loose } = splitOffLoose(streams, passage);
  if (!loose.length) return streams;
  for (const { shape } of loose) grid.remove(shape);

  // Where there would be too many grains, they are fewer and coarser, and so keep their tone.
  const thinning = min(1, MOST_GRAINS / sum(loose, pieceCount));
  loose.forEach((each: Loose): void => {
    const { shape, stream, fray } = each;
    const size = min(shape.r, pieceSize(each) / sqrt(thinning));
    for (let left = max(pieceCount(each) * thinning, 1 - fray) - random(); left > 0; left--) {
      for (let attempt = 0; attempt < TRIES; attempt++) {
        const place = scatter(random, each, passage.wind);
        const r = clamp(size * lerp(1, 0.45 + random() * random() * 1.9, clamp(fray * 3)), SMALLEST, shape.r);
        const tumble = tumbles ? heading(random(-0.3, 0.3) * fray) : { x: 1, y: 0 };
        const dx = shape.dx * tumble.x - shape.dy * tumble.y;
        const dy = shape.dx * tumble.y + shape.dy * tumble.x;
        const grain = makeOutline(shape.square, place.x, place.y, r, dx, dy);
        const isInSight = fromEdge(place) > -r && readTable(chart.clearance, place) > r * 0.5;
        if (isInSight && grid.fit(grain, max(SMALLEST, r * 0.6))) {
          grid.add(grain);
          kept.push(partOf(stream, [grain], shape, fray));
          break;
        }
      }
    }
  });
  return kept;
};
