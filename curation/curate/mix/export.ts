// Puts a mix into the source, or takes it out.
import { askShares } from "../../common/collection/edits.ts";
import type { AskedShare } from "../../common/collection/format.ts";
import { type Edit, readCollection } from "../../common/collection/store.ts";
import { prepareOutput, writeWhole } from "../../common/core/files.ts";
import type { Track } from "../../common/core/progress.ts";
import { buildSource } from "../../common/script/quick.ts";
import type { Script } from "../../common/script/script.ts";
import { readSource } from "../../common/script/tables.ts";
import type { Fit } from "../shares/fit.ts";
import { resolveShares } from "../shares/resolve.ts";
import { Sample, USUAL_SAMPLE } from "../shares/sample.ts";
import { FACTOR_TABLE, fitMix, printFactorTable } from "./factors.ts";

export interface Mix {
  shares: AskedShare[];
  /** For the build. */
  table: string;
  sample?: Sample;
  fit?: Fit;
}

/** The source as it deals with no mix, whatever its table holds. */
export const buildUnmixed = (): Promise<Script> => buildSource({ mix: printFactorTable() });

/** The same shares of the same source always give the same table. */
export async function makeMix(texts: string[], track: Track): Promise<Mix> {
  const none = { shares: [], table: printFactorTable() };
  if (texts.length === 0) return none;
  const sample = await new Sample((await buildUnmixed()).shoal).grow(USUAL_SAMPLE);
  const shares = resolveShares(texts, sample);
  if (shares.length === 0) return none;
  const fit = await fitMix(sample, shares, track);
  return { shares, table: printFactorTable(shares, fit), sample, fit };
}

/** What an export replaced. */
interface Replaced {
  edit?: Edit;
  earlierTable: string;
}

export async function exportMix(file: string, texts: string[], track: Track): Promise<Mix & Replaced> {
  // Both must be sound before the long fit, and before either is written.
  const { mixShares } = await readCollection(file);
  prepareOutput(FACTOR_TABLE);
  const mix = await makeMix(texts, track);
  const edit = mixShares || mix.fit ? await askShares(file, "mixShares", mix.shares) : undefined;
  const earlierTable = await readSource(FACTOR_TABLE);
  await writeWhole(FACTOR_TABLE, mix.table);
  return { ...mix, edit, earlierTable };
}
