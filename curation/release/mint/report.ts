// What a rehearsal found: the shape of `--json` and report.json, and the same as text.
import type { Traits } from "../../../src/api.ts";
import { counted } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { fullNameOf, type Identity, nameOf } from "../../common/script/identity.ts";
import type { Designed } from "../../common/tokens/choices.ts";
import { drawnBy, listTokens } from "../../common/tokens/details.ts";
import { numberOf } from "../../common/tokens/token.ts";
import type { Form } from "./release.ts";

export interface Cost {
  gas: number;
  eth: number;
}

export interface Report {
  passed: boolean;
  script: Identity & { bytes: number; sha256: string };
  coreVersion: string;
  gwei: number;
  uploads: Record<Form, Cost & { chunks: number; identical: boolean }>;
  /** What it costs to set the seeds of a curated release. */
  seeds?: Cost;
  sold: Form;
  tokens: (Cost & Designed & { id: number; hashSeed?: string; traits: Traits; faults: string[] })[];
}

/** Enough to show a mint at a hundredth of a gwei. */
const ETH_DECIMALS = 8;

export const listReported = ({ script, tokens }: Report): string =>
  listTokens(
    tokens.map(({ id, hash, set, hashSeed }) => drawnBy({ hash, set, hashSeed, number: numberOf(id) }, script)),
  );

export function describeReport(report: Report): string {
  const { passed, script, coreVersion, gwei, uploads, seeds, sold, tokens } = report;
  const figures = ({ gas, eth }: Cost): string[] => [gas.toLocaleString("en-US"), eth.toFixed(ETH_DECIMALS)];
  const proof = seeds
    ? "Each page from the chain shows the chosen picture and its traits, in the chosen order."
    : "Each page from the chain shows the picture and traits that render gives.";
  const rows = [
    ["step", "gas", `ETH at ${gwei} gwei`, "result"],
    ...Object.entries(uploads).map(([form, upload]) => [
      `upload, ${form}, ${counted(upload.chunks, "chunk")}`,
      ...figures(upload),
      upload.identical ? "read back byte for byte" : "FAILED: it was read back changed",
    ]),
    ...(seeds ? [[`set ${counted(tokens.length, "seed")}`, ...figures(seeds), "before the sale"]] : []),
    ...tokens.map((token) => [
      `mint ${token.id}`,
      ...figures(token),
      `${token.hash} ${token.faults.length > 0 ? `FAILED: ${token.faults.join("; ")}` : "ok"}`,
    ]),
  ];
  return [
    `Script   ${counted(script.bytes, "byte")}, ${script.artwork ? fullNameOf(script) : nameOf(script)}`,
    `SHA-256  ${script.sha256}`,
    `Core     Art Blocks Engine ${coreVersion}, selling the ${sold} upload\n`,
    formatTable(rows, [1, 2]),
    `\n${listReported(report)}`,
    passed ? `\n${proof}` : "\nThe rehearsal FAILED.",
  ].join("\n");
}
