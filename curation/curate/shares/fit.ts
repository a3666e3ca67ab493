// Finds a factor for each asked value, so that tokens weighed by the product of their factors have the asked shares.
// That is the least change to the deal, in the sense of entropy. No token may weigh more than a cap, and a share that
// is out of reach comes as near as it can, in the sense of least squares.
import { Matrix, solve } from "ml-matrix";
import type { AskedShare } from "../../common/collection/format.ts";
import type { Sample } from "./sample.ts";

/** In points of percent. */
export const TOLERANCE = 0.2;
/** No sample has a token this rare. */
export const NO_CAP = 1e7;
/** How far a share may give way for each unit of its factor's logarithm. Each fit starts from the one before. */
const SLACKS = [1e-1, 1e-2, 1e-3, 2e-4, 3e-5];
const MOST_STEPS = 200;
const SETTLED = 1e-7;
/** Keeps the equations solvable where every token is at the cap. */
const DAMPING = 1e-6;

/** Tokens that have the same asked values. */
interface Cell {
  /** The places of its shares, and last the place of the term that all cells have. */
  terms: number[];
  /** Its part of the sample. */
  mass: number;
}

export interface Fit {
  /** Whether every share is within the tolerance. */
  isMet: boolean;
  /** In percent. */
  reached: number[];
  /** The weight of a token that has no asked value, were there no cap. */
  base: number;
  factors: number[];
  /** The greatest weight. The mean is 1, so this is also how many deals a token takes on average. */
  heaviest: number;
  /** Of each token of the sample. */
  weights(): Float64Array;
}

interface FitOptions {
  cap: number;
  /** Each token's weight to start from, with a mean of 1. */
  prior?: Float64Array;
  /** Lets 0% and 100% give way like any other share. Otherwise they are exact. */
  isLoose?: boolean;
}

/** The traits whose asked values leave no room for another. */
export function fullTraits(shares: AskedShare[]): string[] {
  const traits = [...new Set(shares.map(({ trait }) => trait))];
  return traits.filter((trait) => totalOf(shares, trait) >= 100);
}

export function totalOf(shares: AskedShare[], trait: string): number {
  return Number(shares.reduce((sum, share) => sum + (share.trait === trait ? share.percent : 0), 0).toFixed(6));
}

function groupIntoCells(sample: Sample, shares: AskedShare[], prior?: Float64Array): [Cell[], Int32Array] {
  const cellOf = new Int32Array(sample.size);
  let cells: number[][] = [[]];
  for (const [trait, { values, tokens }] of sample.columns) {
    if (!shares.some((share) => share.trait === trait)) continue;
    const places = [...values.keys()].map((value) =>
      shares.findIndex((share) => share.trait === trait && share.value === value),
    );
    const split: number[][] = [];
    const numbers = new Map<number, number>();
    for (let index = 0; index < sample.size; index++) {
      const place = places[tokens[index]];
      const key = cellOf[index] * (shares.length + 1) + place + 1;
      if (!numbers.has(key)) numbers.set(key, split.push(cells[cellOf[index]].concat(place < 0 ? [] : place)) - 1);
      cellOf[index] = numbers.get(key) as number;
    }
    cells = split;
  }
  const grouped = cells.map((terms) => ({ terms: [...terms, shares.length], mass: 0 }));
  for (const [index, cell] of cellOf.entries()) grouped[cell].mass += (prior?.[index] ?? 1) / sample.size;
  return [grouped, cellOf];
}

const logWeight = ({ terms }: Cell, logs: number[]): number => terms.reduce((sum, term) => sum + logs[term], 0);

/** Newton's method on the dual problem, which is convex. Gives the logarithms of the factors, and last of the base. */
function findLogs(cells: Cell[], targets: number[], cap: number): number[] {
  const ceiling = Math.log(cap);
  let logs = targets.map(() => 0);
  for (const slack of SLACKS) {
    const slacks = targets.map((_, term) => (term < targets.length - 1 ? slack : 0));
    const lossAt = (at: number[]): number => {
      let loss = at.reduce((sum, log, term) => sum + (slacks[term] * log * log) / 2 - targets[term] * log, 0);
      for (const cell of cells) {
        const log = logWeight(cell, at);
        loss += cell.mass * (log < ceiling ? Math.exp(log) : cap * (1 + log - ceiling));
      }
      return loss;
    };
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      const slope = logs.map((log, term) => slacks[term] * log - targets[term]);
      const curvature = Matrix.diag(slacks.map((own) => own || DAMPING)).to2DArray();
      for (const cell of cells) {
        const log = logWeight(cell, logs);
        const mass = cell.mass * Math.exp(Math.min(log, ceiling));
        for (const term of cell.terms) {
          slope[term] += mass;
          if (log < ceiling) for (const other of cell.terms) curvature[term][other] += mass;
        }
      }
      if (slope.every((part) => Math.abs(part) < SETTLED)) break;
      const step = solve(new Matrix(curvature), Matrix.columnVector(slope)).to1DArray();
      const stepped = (length: number): number[] => logs.map((log, term) => log - step[term] * length);
      const loss = lossAt(logs);
      let length = 1;
      while (length > Number.EPSILON && lossAt(stepped(length)) >= loss) length /= 2;
      if (length <= Number.EPSILON) break;
      logs = stepped(length);
    }
  }
  return logs;
}

export function fitShares(sample: Sample, shares: AskedShare[], { cap, prior, isLoose }: FitOptions): Fit {
  const [cells, cellOf] = groupIntoCells(sample, shares, prior);
  const full = fullTraits(shares);
  const isAllowed = ({ terms }: Cell): boolean => {
    const own = terms.slice(0, -1).map((term) => shares[term]);
    return own.every(({ percent }) => percent > 0) && full.every((name) => own.some(({ trait }) => trait === name));
  };
  const allowed = new Set(isLoose ? cells : cells.filter(isAllowed));
  const isEnough = [...allowed].reduce((sum, { mass }) => sum + mass, 0) * cap >= 1;
  const targets = [...shares.map(({ percent }) => percent / 100), 1];
  const logs = isEnough ? findLogs([...allowed], targets, cap) : targets.map(() => 0);

  const weights = cells.map((cell) => (allowed.has(cell) ? Math.min(cap, Math.exp(logWeight(cell, logs))) : 0));
  const reached = targets.map(() => 0);
  for (const [place, { terms, mass }] of cells.entries()) {
    for (const term of terms) reached[term] += mass * weights[place] * 100;
  }
  return {
    isMet: reached.every((percent, term) => Math.abs(percent - targets[term] * 100) <= TOLERANCE),
    reached: reached.slice(0, -1),
    base: Math.exp(logs[shares.length]),
    factors: shares.map(({ percent }, term) => (percent > 0 ? Math.exp(logs[term]) : 0)),
    heaviest: weights.reduce((most, weight) => Math.max(most, weight), 0),
    weights: () => Float64Array.from(cellOf, (cell, index) => weights[cell] * (prior?.[index] ?? 1)),
  };
}

/** Each cap that is tried is this many times the last. */
const CAP_STEP = 1.5;

/**
 * The fit whose cap is a step above the least that meets the shares. A low cap keeps the deals few, and keeps tokens
 * that have several rare values at once from crowding out the rest.
 */
export function fitGently(sample: Sample, shares: AskedShare[], options: FitOptions): Fit {
  let cap = CAP_STEP;
  while (cap < options.cap && !fitShares(sample, shares, { ...options, cap }).isMet) cap *= CAP_STEP;
  return fitShares(sample, shares, { ...options, cap: Math.min(cap * CAP_STEP, options.cap) });
}
