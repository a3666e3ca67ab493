// Whether a collection has templates: how alike its compositions are, and how much their fullness varies.
import { cover, likeness } from "../../common/picture/likeness.ts";

export interface Composed {
  form: string;
  cells: number[];
}

export interface Variety {
  /** The median likeness of all pairs, and of the pairs within each form, the most alike first. */
  likeness: number;
  forms: { form: string; count: number; likeness: number }[];
  /** The 5th, 50th and 95th percentile. */
  cover: [number, number, number];
  /** Undefined where there are too few tokens to tell. */
  passed?: boolean;
}

export const VARIETY_LIMITS = { likeness: 0.15, withinForm: 0.4, emptiest: 0.12, fullest: 0.55 };
/** Fewer tokens hold too few of the rarest form, and of the emptiest pictures. */
export const FEWEST_FOR_VARIETY = 600;
/** Pairs are taken among at most this many tokens. */
const MOST_PAIRED = 2000;

export const percentileOf = (sorted: Float64Array, percentile: number): number =>
  sorted[Math.ceil((percentile * sorted.length) / 100) - 1];

function medianLikeness(all: Composed[]): number {
  const tokens = all.slice(0, MOST_PAIRED);
  const pairs = tokens.flatMap(({ cells }, index) =>
    tokens.slice(0, index).map((other) => likeness(cells, other.cells)),
  );
  return percentileOf(Float64Array.from(pairs).sort(), 50) ?? 0;
}

export function measureVariety(tokens: Composed[]): Variety {
  const forms = [...new Set(tokens.map(({ form }) => form))]
    .map((form) => {
      const own = tokens.filter((token) => token.form === form);
      return { form, count: own.length, likeness: medianLikeness(own) };
    })
    .sort((a, b) => b.likeness - a.likeness);
  const covers = Float64Array.from(tokens, ({ cells }) => cover(cells)).sort();
  const [low, middle, high] = [5, 50, 95].map((percentile) => percentileOf(covers, percentile));
  const overall = medianLikeness(tokens);
  const { likeness: most, withinForm, emptiest, fullest } = VARIETY_LIMITS;
  const passed = overall <= most && forms[0].likeness <= withinForm && low <= emptiest && high >= fullest;
  return {
    likeness: overall,
    forms,
    cover: [low, middle, high],
    passed: tokens.length < FEWEST_FOR_VARIETY ? undefined : passed,
  };
}
