// Why shares cannot hold together, and the nearest that can.
import type { AskedShare } from "../../common/collection/format.ts";
import { InputError } from "../../common/core/errors.ts";
import { counted } from "../../common/core/progress.ts";
import { type Fit, fitShares, fullTraits, NO_CAP, TOLERANCE, totalOf } from "./fit.ts";
import type { Column, Sample } from "./sample.ts";
import { conditionOf, printShare, WIDE } from "./shares.ts";

export interface Conflict {
  /** Whole sentences. */
  cause: string;
  nearest: AskedShare[];
}

/** How much commoner than it is dealt a token may be made, and whose limit that is. */
export interface Reach {
  cap: number;
  /** As in "a mix". */
  of: string;
}

/** The nearest shares stay this far inside the cap, so that another sample bears them out. */
const SAFE_PART = 0.9;
/** Past this many shares, the search for the fewest that conflict would take seconds. */
const MOST_SUSPECTS = 16;
/** A value that comes with more values than this of another trait is not held back by it. */
const FEW_VALUES = 4;

const both = (texts: string[]): string => new Intl.ListFormat("en-GB").format(texts);
const either = (texts: string[]): string => new Intl.ListFormat("en-GB", { type: "disjunction" }).format(texts);
const columnOf = (sample: Sample, trait: string): Column => sample.columns.get(trait) as Column;

/** Whether a share is only there because `wide` was asked for. */
const isOfWide = (share: AskedShare, shares: AskedShare[]): boolean =>
  WIDE.some((own) => printShare(own) === printShare(share)) &&
  WIDE.every((own) => shares.some((other) => conditionOf(other) === conditionOf(own)));

function describeTotal(sample: Sample, shares: AskedShare[]): string | undefined {
  for (const [trait, { values }] of sample.columns) {
    const total = totalOf(shares, trait);
    if (total > 100) return `The shares of ${trait} add up to ${total}%.`;
    const hasAll = shares.filter((share) => share.trait === trait).length === values.size;
    if (hasAll && total < 100 - TOLERANCE) return `Every value of ${trait} is named, but they add up to ${total}%.`;
  }
  return undefined;
}

/** A few shares that conflict by themselves, none of which could be left out. */
function findCulprits(sample: Sample, shares: AskedShare[], nearest: Fit, cap: number): AskedShare[] {
  const fails = (some: AskedShare[]): boolean => !fitShares(sample, some, { cap }).isMet;
  const missed = shares.filter(({ percent }, place) => Math.abs(percent - nearest.reached[place]) > TOLERANCE / 2);
  let culprits = fails(missed) ? missed : shares;
  if (culprits.length > MOST_SUSPECTS) return culprits;
  for (const share of culprits) {
    const others = culprits.filter((other) => other !== share);
    if (fails(others)) culprits = others;
  }
  return culprits;
}

/** The values of a trait that the tokens with this share's value have. */
function companyOf(sample: Sample, share: AskedShare, trait: string): string[] {
  const own = columnOf(sample, share.trait);
  const id = own.values.get(share.value);
  const { values, tokens } = columnOf(sample, trait);
  const seen = new Set(tokens.filter((_, index) => own.tokens[index] === id));
  return [...values].flatMap(([value, number]) => (seen.has(number) ? value : []));
}

/** As in "Size=Monumental comes with View=Close." Only what ties them to each other, if anything does. */
function describeTies(sample: Sample, culprits: AskedShare[]): string[] {
  const [direct, indirect] = [new Set<string>(), new Set<string>()];
  for (const [place, share] of culprits.entries()) {
    for (const [otherPlace, other] of culprits.entries()) {
      const company = companyOf(sample, share, other.trait);
      if (other.trait === share.trait || company.length === columnOf(sample, other.trait).values.size) continue;
      const tie = `${conditionOf(share)} comes with ${other.trait}=${either(company)}.`;
      if (company.includes(other.value) && company.length === 1) direct.add(tie);
      else if (company.length <= FEW_VALUES) indirect.add(tie);
      if (!company.includes(other.value) && place < otherPlace) {
        direct.add(`${conditionOf(share)} never comes with ${conditionOf(other)}.`);
      }
    }
  }
  return [...(direct.size > 0 ? direct : indirect)];
}

function describeRarity(sample: Sample, culprits: AskedShare[], { cap, of }: Reach): string {
  const { traits } = sample.weigh();
  const dealt = culprits.map((share) => {
    const percent = traits[share.trait][share.value].share * 100;
    return `${conditionOf(share)} comes up in ${Number(percent.toPrecision(2))}% of tokens`;
  });
  const what = culprits.length > 1 ? "the tokens that meet these together" : "a token";
  return `${both(dealt)}, and ${of} can make ${what} at most ${Math.floor(cap)} times as common.`;
}

/** Rounded, with no trait's total pushed over 100. */
function tidy(shares: AskedShare[], reached: number[]): AskedShare[] {
  const rounded = shares.map((share, place) => ({
    ...share,
    percent: Math.abs(reached[place] - share.percent) < TOLERANCE / 2 ? share.percent : +reached[place].toFixed(1),
  }));
  for (const trait of fullTraits(rounded)) {
    const [largest] = rounded.filter((share) => share.trait === trait).sort((a, b) => b.percent - a.percent);
    largest.percent = Number((largest.percent + 100 - totalOf(rounded, trait)).toFixed(6));
  }
  return rounded;
}

export function findConflict(sample: Sample, shares: AskedShare[], reach: Reach): Conflict | undefined {
  const holds = (some: AskedShare[]): boolean => !describeTotal(sample, some) && fitShares(sample, some, reach).isMet;
  if (holds(shares)) return undefined;
  const total = describeTotal(sample, shares);
  const cap = reach.cap * SAFE_PART;
  const fit = fitShares(sample, shares, { cap, isLoose: true });
  // 0% and 100% are meant exactly, so the others give way if they can.
  const exact = [...shares.keys()].filter((place) => [0, 100].includes(shares[place].percent));
  const strict = !total && exact.length > 0 && tidy(shares, fitShares(sample, shares, { cap }).reached);
  const isKept = strict && exact.every((place) => strict[place].percent === shares[place].percent) && holds(strict);
  const nearest = isKept ? strict : tidy(shares, fit.reached);
  if (total) return { cause: total, nearest };

  const isOnlyRare = fitShares(sample, shares, { cap: NO_CAP }).isMet;
  const culprits = findCulprits(sample, shares, fit, isOnlyRare ? reach.cap : NO_CAP);
  const nameOf = (share: AskedShare): string => `${isOfWide(share, shares) ? "wide's " : ""}${printShare(share)}`;
  const named = `${both(culprits.map(nameOf))} cannot hold${culprits.length > 1 ? " together" : ""}.`;
  const ties = isOnlyRare ? [describeRarity(sample, culprits, reach)] : describeTies(sample, culprits);
  const unseen = `No set of the ${counted(sample.size, "token")} that were tried has them.`;
  return { cause: [named, ...(ties.length > 0 ? ties : [unseen])].join(" "), nearest };
}

/** Quoted for a shell, if it must be. */
function asArgument(text: string): string {
  if (/^[\w=:.-]+$/.test(text)) return text;
  return /^[\w=:. -]+$/.test(text) ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}

export function refuseConflict(sample: Sample, shares: AskedShare[], reach: Reach): void {
  const conflict = findConflict(sample, shares, reach);
  if (!conflict) return;
  const { cause, nearest } = conflict;
  const texts = new Set(nearest.map((share) => (isOfWide(share, nearest) ? "wide" : printShare(share))));
  const flags = [...texts].map((text) => `--share ${asArgument(text)}`);
  throw new InputError(`${cause}\nThe nearest that can: ${flags.join(" ")}`);
}
