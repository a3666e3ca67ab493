import { counted } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { THUMBNAIL_WIDTH } from "../../common/picture/twins.ts";
import { tokenKey } from "../../common/tokens/choices.ts";
import { type Closeness, PERCENTILES, type Spread, type Survey } from "./survey.ts";
import { FEWEST_FOR_VARIETY, VARIETY_LIMITS, type Variety } from "./variety.ts";

/** A survey as text for a terminal. */
export function reportSurvey({ count, detail, structure, weak, pairs, variety, untrue, passed }: Survey): string {
  const headings = ["", "Limit", "Minimum", ...PERCENTILES.map((percentile) => `${percentile}%`), "Maximum"];
  const figures = [headings, ["Detail", ...figuresOf(detail)], ["Structure", ...figuresOf(structure)]];
  const weakLines = weak.flatMap((token) => [
    `  ${tokenKey(token)}  Detail ${token.detail.toFixed(1)}, Structure ${token.structure.toFixed(1)}`,
    `    ${Object.entries(token.traits)
      .map(([trait, value]) => `${trait}=${value}`)
      .join(", ")}`,
  ]);
  const untrueLines = untrue?.map((token) => `  ${tokenKey(token)}  ${token.faults.join("; ")}`) ?? [];
  return [
    [formatTable(figures, [...headings.keys()].slice(1))],
    [`Weak tokens: ${weak.length}`, ...weakLines],
    pairLines("in colour", "levels of 255", pairs.colour),
    pairLines("in grey of equal contrast", "standard deviations", pairs.grey),
    varietyLines(variety),
    [`Tokens with an untrue trait: ${untrue?.length ?? "not checked"}`, ...untrueLines],
    [`${passed ? "Passed" : "FAILED"} over ${counted(count, "token")}.`],
  ]
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function figuresOf({ limit, minimum, percentiles, maximum }: Spread): string[] {
  return [limit, minimum, ...Object.values(percentiles), maximum].map((figure) => figure.toFixed(1));
}

function varietyLines({ likeness, forms, cover, passed }: Variety): string[] {
  const limits = VARIETY_LIMITS;
  const unjudged = `not judged (that takes ${FEWEST_FOR_VARIETY} tokens of edition 2)`;
  const [low, middle, high] = cover.map((share) => share.toFixed(3));
  return [
    `Variety: ${passed === undefined ? unjudged : passed ? "enough" : "TOO LITTLE"}`,
    `  Median likeness of all pairs: ${likeness.toFixed(3)} (at most ${limits.likeness})`,
    `  Within the most alike form, ${forms[0].form}: ${forms[0].likeness.toFixed(3)} (at most ${limits.withinForm})`,
    `  Cover: ${low} at 5% (at most ${limits.emptiest}), ${middle} at 50%, ${high} at 95% (at least ${limits.fullest})`,
  ];
}

function pairLines(measure: string, unit: string, { limit, twins, nearest }: Closeness): string[] {
  return [
    `Near duplicates ${measure}: ${twins} (pairs under ${limit} ${unit} apart at ${THUMBNAIL_WIDTH} px wide). The nearest:`,
    ...nearest.map(({ hashes, distance }) => `  ${distance.toFixed(2)}  ${hashes.join(" ")}`),
  ];
}
