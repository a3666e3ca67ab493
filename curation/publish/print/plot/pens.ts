// A token has hundreds of tones and a plotter a few pens: k-means in Oklab finds the inks that stand for them best.

import { converter, formatHex } from "culori";
import type { Ring } from "../rings.ts";
import type { Stroke } from "./strokes.ts";

export interface Pen {
  /** `#rrggbb`. */
  color: string;
  strokes: Stroke[];
}

type Lab = [number, number, number];

interface Tone {
  color: string;
  lab: Lab;
  /** How much of it there is. */
  weight: number;
}

interface Misfit {
  tone: Tone;
  error: number;
}

const ROUNDS = 12;
/** A fill gets its lighter tones by the spacing of its lines, so the pens are better spent on hues. */
const FILL_HUE_GAIN = 2.5;
/** In Oklab. A line nearer than this to the paper's colour is hard to see. */
const LEAST_CONTRAST = 0.12;
const toOklab = converter("oklab");

/** A ring in the paper's colour is a hole. Its edge takes the ink around it, so no pen is spent on unseen lines. */
export function inkHoles(rings: Ring[], paper: string): Ring[] {
  const inked: Ring[] = [];
  for (const ring of rings) {
    const outer = inked.at(-1);
    const isHole = outer && difference(labOf(ring.color), labOf(paper)) < LEAST_CONTRAST ** 2;
    inked.push(isHole ? { ...ring, color: outer.color } : ring);
  }
  return inked;
}

/** Colours that one pen stands for. */
interface Group {
  color: string;
  members: string[];
}

/** Light ink comes first: dark covers it. */
export const byLightness = (one: string, other: string): number => labOf(other)[0] - labOf(one)[0];

/** Shares outlines among `count` pens, or fewer if there are fewer colours, the lightest first. */
export function shareAmongPens(strokes: Stroke[], count: number): Pen[] {
  const byColor = new Map<string, Stroke[]>();
  for (const stroke of strokes) {
    const same = byColor.get(stroke.color) ?? [];
    same.push(stroke);
    byColor.set(stroke.color, same);
  }
  const weights = new Map([...byColor].map(([color, { length }]) => [color, length]));
  // The tone that its ink serves worst gets a pen of its own, so a rare accent is not averaged away.
  return group(weights, count, 1, (groups) => withOwnPen(groups, worstOf(groups.flatMap(misfitsOf)))).map(
    ({ color, members }) => ({ color, strokes: members.flatMap((member) => byColor.get(member) ?? []) }),
  );
}

/** For fills, where a wrong ink shows by its area: each new pen goes where it mends the most. */
export function groupByArea(areas: Map<string, number>, count: number): Group[] {
  return group(areas, count, FILL_HUE_GAIN, (groups) => {
    const candidates = groups
      .map(misfitsOf)
      .filter((misfits) => misfits.length > 0)
      .flatMap((misfits) => [misfits, misfits.map(({ tone, error }) => ({ tone, error: error * tone.weight }))])
      .map((misfits) => withOwnPen(groups, worstOf(misfits)));
    const errors = candidates.map((candidate) =>
      candidate.flatMap(misfitsOf).reduce((sum, { tone, error }) => sum + error * tone.weight, 0),
    );
    return candidates[errors.indexOf(Math.min(...errors))];
  });
}

function group(
  weights: Map<string, number>,
  count: number,
  hueGain: number,
  withOneMore: (groups: Tone[][]) => Tone[][],
): Group[] {
  const tones = [...weights].map(([color, weight]): Tone => {
    const [l, a, b] = labOf(color);
    return { color, lab: [l, a * hueGain, b * hueGain], weight };
  });
  if (!tones.length) return [];
  let groups = [tones];
  while (groups.length < Math.min(count, tones.length)) groups = withOneMore(groups);
  return groups
    .map((tones) => ({ ink: meanOf(tones), members: tones.map(({ color }) => color) }))
    .sort((one, other) => other.ink[0] - one.ink[0])
    .map(({ ink: [l, a, b], members }) => ({
      color: formatHex({ mode: "oklab", l, a: a / hueGain, b: b / hueGain }),
      members,
    }));
}

function labOf(color: string): Lab {
  const lab = toOklab(color);
  if (!lab) throw new Error(`The script gave a shape the colour "${color}", and #rrggbb was expected.`);
  return [lab.l, lab.a, lab.b];
}

/** How far each tone is from its ink. One that has a pen to itself cannot be better served. */
function misfitsOf(tones: Tone[]): Misfit[] {
  const ink = meanOf(tones);
  return tones.length > 1 ? tones.map((tone) => ({ tone, error: difference(tone.lab, ink) })) : [];
}

function worstOf(misfits: Misfit[]): Tone {
  return misfits.reduce((most, misfit) => (misfit.error > most.error ? misfit : most)).tone;
}

function withOwnPen(groups: Tone[][], chosen: Tone): Tone[][] {
  return settle([...groups.map((tones) => tones.filter((tone) => tone !== chosen)), [chosen]]);
}

/** Moves each tone to its nearest ink, round after round, but never leaves a pen with nothing to draw. */
function settle(first: Tone[][]): Tone[][] {
  let groups = first;
  for (let round = 0; round < ROUNDS; round++) {
    const inks = groups.map(meanOf);
    const next = inks.map((): Tone[] => []);
    for (const tone of groups.flat()) {
      const differences = inks.map((ink) => difference(tone.lab, ink));
      next[differences.indexOf(Math.min(...differences))].push(tone);
    }
    if (next.some((group) => !group.length)) break;
    groups = next;
  }
  return groups;
}

function meanOf(tones: Tone[]): Lab {
  const total = (of: (tone: Tone) => number): number => tones.reduce((sum, tone) => sum + of(tone) * tone.weight, 0);
  const weight = total(() => 1);
  return [0, 1, 2].map((axis) => total((tone) => tone.lab[axis]) / weight) as Lab;
}

function difference(one: Lab, other: Lab): number {
  return (one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2 + (one[2] - other[2]) ** 2;
}
