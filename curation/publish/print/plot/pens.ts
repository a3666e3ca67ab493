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
  lab: Lab;
  strokes: Stroke[];
}

const ROUNDS = 12;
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

/** Shares the strokes among `count` pens, or fewer if there are fewer colours. Light ink comes first: dark covers it. */
export function shareAmongPens(strokes: Stroke[], count: number): Pen[] {
  const tones = tonesOf(strokes);
  if (!tones.length) return [];
  let groups = [tones];
  while (groups.length < Math.min(count, tones.length)) groups = settle(withOneMore(groups));
  return groups
    .map((group) => ({ ink: meanOf(group), group }))
    .sort((one, other) => other.ink[0] - one.ink[0])
    .map(({ ink: [l, a, b], group }) => ({
      color: formatHex({ mode: "oklab", l, a, b }),
      strokes: group.flatMap((tone) => tone.strokes),
    }));
}

function tonesOf(strokes: Stroke[]): Tone[] {
  const tones = new Map<string, Tone>();
  for (const stroke of strokes) {
    const tone = tones.get(stroke.color) ?? { lab: labOf(stroke.color), strokes: [] };
    tone.strokes.push(stroke);
    tones.set(stroke.color, tone);
  }
  return [...tones.values()];
}

function labOf(color: string): Lab {
  const lab = toOklab(color);
  if (!lab) throw new Error(`The script gave a shape the colour "${color}", and #rrggbb was expected.`);
  return [lab.l, lab.a, lab.b];
}

/** The tone that its ink serves worst gets a pen of its own, so a rare accent is not averaged away. */
function withOneMore(groups: Tone[][]): Tone[][] {
  const misfits = groups
    .filter((group) => group.length > 1)
    .flatMap((group) => {
      const ink = meanOf(group);
      return group.map((tone) => ({ tone, error: difference(tone.lab, ink) }));
    });
  const worst = misfits.reduce((most, misfit) => (misfit.error > most.error ? misfit : most)).tone;
  return [...groups.map((group) => group.filter((tone) => tone !== worst)), [worst]];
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
  const total = (of: (tone: Tone) => number): number =>
    tones.reduce((sum, tone) => sum + of(tone) * tone.strokes.length, 0);
  const weight = total(() => 1);
  return [0, 1, 2].map((axis) => total((tone) => tone.lab[axis]) / weight) as Lab;
}

function difference(one: Lab, other: Lab): number {
  return (one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2 + (one[2] - other[2]) ** 2;
}
