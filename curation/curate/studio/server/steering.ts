// What a mix would do, worked out from the script without one.

import type { AskedShare } from "../../../common/collection/format.ts";
import { InputError } from "../../../common/core/errors.ts";
import { buildUnmixed } from "../../mix/export.ts";
import { MIX_REACH, sourceIsMixed } from "../../mix/factors.ts";
import { type Conflict, findConflict, type Reach } from "../../shares/conflict.ts";
import { fitGently } from "../../shares/fit.ts";
import { resolveShares } from "../../shares/resolve.ts";
import { Sample, USUAL_SAMPLE } from "../../shares/sample.ts";
import type { Answers, StudioState } from "../protocol.ts";
import { type Build, quickBuildOf } from "./builds.ts";
import type { Workshop } from "./workshop.ts";

const SAMPLES = 9;

/** A share that names no value of the script is told as a conflict. It may only be ahead of the palettes' export. */
export function judgeShares(
  texts: string[],
  sample: Sample,
  reach: Reach,
  { kept }: StudioState,
): { shares: AskedShare[]; conflict?: Conflict } {
  try {
    const shares = resolveShares(texts, sample);
    const conflict = findConflict(sample, shares, reach);
    return { shares: conflict?.nearest ?? shares, conflict };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isAsked = (name: string): boolean => texts.some((text) => text.startsWith(`Palette=${name}:`));
    const awaited = kept.find(({ name }) => isAsked(name) && !sample.columns.get("Palette")?.values.has(name));
    const cause = awaited ? `The script has no palette ${awaited.name} yet. Export the palettes first.` : error.message;
    return { shares: [], conflict: { cause, nearest: [] } };
  }
}

async function sampleUnmixed(workshop: Workshop, build: Build): Promise<Sample> {
  if (workshop.hasSource && (await sourceIsMixed())) build.unmixed = quickBuildOf(await buildUnmixed());
  workshop.announce();
  return new Sample((build.unmixed ?? build).script.shoal).grow(USUAL_SAMPLE);
}

/** Shares that conflict are shown as the nearest that do not. */
export async function forecastMix(workshop: Workshop, texts: string[]): Promise<Answers["steer"]> {
  const { present } = workshop.builds;
  present.unmixedSample ??= sampleUnmixed(workshop, present).catch((error) => {
    present.unmixedSample = undefined;
    throw error;
  });
  const sample = await present.unmixedSample;
  const { shares, conflict } = judgeShares(texts, sample, MIX_REACH, await workshop.state());
  const weights = fitGently(sample, shares, MIX_REACH).weights();
  const samples = sample.draw(weights, SAMPLES).map((index) => sample.hashAt(index));
  const { id: build } = present.unmixed ?? present;
  const isMixed = build !== workshop.builds.present.id;
  const [dealt, mixed] = [sample.weigh(), sample.weigh(weights)];
  return { asked: texts, dealt, mixed, conflict, samples, build, isMixed };
}
