// The whole packing: each body becomes a school, the schools are sown, the passage crumbles, and the light falls.
import type { Composition } from "../composition/arrange.ts";
import type { Body } from "../composition/body.ts";
import { max, min, type Point, sqrt, sum } from "../maths/exact.ts";
import { Chance, makeRandom, type Random } from "../maths/random.ts";
import { cellCentres } from "../maths/space.ts";
import type { Chart } from "../relief/chart.ts";
import { HAS_COLLAPSE, HAS_GAPS, HAS_LINES, HAS_SEAMS, HAS_SHADE, HAS_THREADS } from "../settings.ts";
import type { Character } from "../traits/values.ts";
import { collapse } from "./collapse.ts";
import { crumble } from "./dust.ts";
import { type Grid, makeGrid } from "./grid.ts";
import type { Lane } from "./lanes.ts";
import { makePassage } from "./passage.ts";
import { makePlateGrid } from "./plates.ts";
import { reroll, SQUARE_PRIME } from "./rolls.ts";
import { makeSchool, type School } from "./school.ts";
import { shade } from "./shade.ts";
import { GAPS, MARGINS, SIZES } from "./sizes.ts";
import { sow } from "./sow.ts";
import type { Stream } from "./streams.ts";

export type LayoutSpec = Pick<
  Character,
  | "Shape"
  | "Size"
  | "Flow"
  | "Quantization"
  | "Field"
  | "Spacing"
  | "Start"
  | "Length"
  | "Break"
  | "Frame"
  | "Collapse"
  | "Shade"
  | "Gaps"
  | "Threads"
>;

const DIRECTIONS: Record<Character["Quantization"], number> = { None: 0, 4: 4, 6: 6, 8: 8 };

/** Whether a shape is a square, from its lane and its number of steps from the stream's start. */
const SQUARES: Record<Character["Shape"], (lane: Lane, steps: number) => boolean> = {
  Circles: (): boolean => false,
  Squares: (): boolean => true,
  // The broadest lanes keep to circles: a great square among them is a lump.
  "Mixed streams": ({ stripe }: Lane): boolean => stripe !== undefined && reroll(stripe, SQUARE_PRIME) < 0.55,
  "Mixed shapes": (_: Lane, steps: number): boolean => steps % 2 > 0,
};

/** The finest grain is made coarser until the streams are expected to hold no more shapes than this. */
const BUDGET: number = 9000;
const FINEST: number = 0.0013;
const FINEST_IN_THE_OPEN: number = 0.002;
const GRID_DENSITY: number = 56;
const SURVEY_COLUMNS: number = 24;
/** A square looks larger than a circle of the same radius, and takes a bend worse. */
const SQUARE_SIZE: number = 0.8;
/** Tight squares need wider joints than circles, or they would read as one slab. */
const SQUARE_JOINT: number = 1.8;

const chooseFinest = (schools: School[], budget: number, finest: number): number => {
  const radii = schools.flatMap((school: School): number[] =>
    cellCentres(SURVEY_COLUMNS)
      .filter((place: Point): boolean => school.depthAt(place) > 0 && school.inFront(place) < 0)
      .map((place: Point): number => school.wanted(place, school.depthAt(place)) * 0.45),
  );
  const cellArea = 1 / SURVEY_COLUMNS / SURVEY_COLUMNS;
  const expected = (): number => sum(radii, (r: number): number => cellArea / 4 / max(r, finest) / max(r, finest));
  while (expected() > budget) finest *= 1.08;
  return finest;
};

const makeSchools = (
  random: Random,
  composition: Composition,
  chart: Chart,
  spec: LayoutSpec,
  fineness: number,
): School[] => {
  const { lead, sea, bodies } = composition;
  const [least, most] = SIZES[spec.Size].largest;
  // Among mixed shapes the largest may be of either kind, and so takes a size that suits both.
  const radius = spec.Shape === "Mixed shapes" ? least : random(least, most);
  const largest = (radius / fineness) * (spec.Shape === "Squares" ? SQUARE_SIZE : 1);
  const usual = (random(...SIZES[spec.Size].usual) / fineness) * (HAS_GAPS && spec.Gaps === "Open" ? 1.3 : 1);
  return bodies.map((body: Body): School => {
    // A lesser body has smaller marks, and so lies farther off.
    const share = body === sea ? 0.4 : sqrt(body.scale / lead.scale) * (body === lead ? 1 : 0.7);
    return makeSchool(random, composition, chart, body, {
      largest: body === lead ? largest : min(largest * share * share, usual * share * 2),
      usual: usual * share,
      contours: spec.Flow === "Contour" ? chart.height : undefined,
      directions: DIRECTIONS[spec.Quantization],
      isDual: spec.Field === "Dual" && body === lead,
      margin: MARGINS[spec.Frame],
      isBlunt: HAS_THREADS && spec.Threads === "None",
    });
  });
};

/** `fineness` packs that many times finer than the token, to show how the packer scales. */
export const packLayout = (
  hash: string,
  composition: Composition,
  chart: Chart,
  spec: LayoutSpec,
  fineness: number = 1,
): Stream[] => {
  const random = makeRandom(hash, Chance.Packing);
  const { lead, bodies } = composition;
  const gap =
    (GAPS[spec.Spacing] * (spec.Shape === "Squares" && spec.Spacing === "Tight" ? SQUARE_JOINT : 1)) / fineness;
  const { seams } = composition.field;
  const makeOne = (): Grid => makeGrid(MARGINS[spec.Frame], gap, GRID_DENSITY * fineness);
  const grid = HAS_SEAMS && seams ? makePlateGrid(seams, makeOne) : makeOne();
  const schools = makeSchools(random, composition, chart, spec, fineness);
  const leading = schools[bodies.indexOf(lead)];
  const collapses = HAS_COLLAPSE && spec.Collapse !== "None";
  const leavesGaps = HAS_GAPS && spec.Gaps === "Open";
  const passage = makePassage(random, chart, leading, spec, seams?.centre);
  const roams = spec.Start === "Anywhere";
  const streams = sow(random, grid, {
    schools,
    leading,
    passage,
    isSquare: SQUARES[spec.Shape],
    finest: chooseFinest(
      schools,
      BUDGET * fineness * fineness,
      max((leavesGaps ? FINEST_IN_THE_OPEN : FINEST) / fineness, gap * 0.8),
    ),
    isCapped: spec.Length === "Capped",
    threadShare: roams ? random(0.15, 0.28) : random(0.03, 0.1),
    threadLength: (roams ? 0.45 : 0.15) * lead.scale,
    leavesGaps,
    hasBeams: collapses,
    isAllLines: HAS_LINES && spec.Break === "Lines",
    seams,
  });
  const broken = collapses
    ? collapse(random, streams, passage, grid, spec)
    : crumble(random, streams, passage, grid, chart, spec.Quantization !== "4");
  if (HAS_SHADE && spec.Shade === "Folds") shade(random, broken, leading);
  return broken;
};
