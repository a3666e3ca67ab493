// What a rehearsal leaves in `--out`, beside the renders.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../common/core/errors.ts";
import { makeFolder, writeWhole } from "../../common/core/files.ts";
import { counted } from "../../common/core/progress.ts";
import { fullNameOf } from "../../common/script/identity.ts";
import type { Script } from "../../common/script/script.ts";
import { makeContactSheet } from "../../common/sheet/contact.ts";
import { fileStem } from "../../common/tokens/choices.ts";
import { PROJECT_SIZE } from "../../common/tokens/token.ts";
import type { Form, Purchase, Release, Sent } from "./release.ts";
import { listReported, type Report } from "./report.ts";

const REPORT = "report.json";
const HASHES = "hashes.txt";
const SHEET = "sheet.png";
const CALLS = "calls.json";
const CHUNKS = "chunks";
const CHUNK_FILE = /^(plain-\d+\.txt|compressed-\d+\.hex)$/;
const SHEET_TILE = 280;

function holdsRehearsal(folder: string): boolean {
  try {
    return "coreVersion" in JSON.parse(readFileSync(join(folder, REPORT), "utf8"));
  } catch {
    return false;
  }
}

/** These names are common ones, so only an earlier rehearsal's files are replaced. */
export function claimFolder(folder: string): void {
  makeFolder(folder);
  const taken = [REPORT, HASHES, SHEET, CALLS, CHUNKS].map((name) => join(folder, name)).find(existsSync);
  if (taken && !holdsRehearsal(folder)) {
    throw new InputError(`${taken} is not from a rehearsal, and would be replaced. Choose another --out.`);
  }
}

export async function leavePages(purchases: Purchase[], folder: string): Promise<void> {
  for (const purchase of purchases) await writeWhole(join(folder, `${fileStem(purchase)}.html`), purchase.html);
}

export async function leaveSummary(script: Script, report: Report, folder: string): Promise<void> {
  const hashes = report.tokens.map(({ hash }) => hash);
  // The report first: it marks the other files as ours.
  await writeWhole(join(folder, REPORT), `${JSON.stringify(report, null, 2)}\n`);
  // Another build would draw a designed token's bare hash as it was dealt, and another folder an artwork's as its own.
  const list = script.artwork || report.tokens.some(({ set }) => set) ? listReported(report) : hashes.join("\n");
  await writeWhole(join(folder, HASHES), `${list}\n`);
  const title = `${fullNameOf(script)}: ${counted(hashes.length, "token")} minted in rehearsal`;
  const { png } = await makeContactSheet(script, hashes, { tileWidth: SHEET_TILE, title });
  await writeWhole(join(folder, SHEET), png);
}

const chunkFile = (form: Form, index: number): string =>
  `${CHUNKS}/${form}-${index + 1}.${form === "plain" ? "txt" : "hex"}`;

/** A step as calls.json has it. A word in angle brackets stands for what only a real project has. */
const callOf = (contract: string, step: Sent, words: unknown[]): object => ({
  contract,
  function: step.function,
  arguments: words,
  gas: step.gas,
});

function seedingWords({ key, seed, arguments: given }: Sent): unknown[] {
  if (seed) return ["<core>", `<project * ${PROJECT_SIZE} + ${seed.number}>`, given.at(-1)];
  return ["<core>", "<project>", ...(key === "setter" ? ["<artist>"] : [])];
}

/** Both forms' chunks, and the artist's transactions for the form that was sold. */
export async function leaveCalls({ uploads, seeding }: Release, sold: Form, folder: string): Promise<void> {
  makeFolder(join(folder, CHUNKS));
  // A longer script's last chunk must not be taken for this one's.
  for (const name of readdirSync(join(folder, CHUNKS))) if (CHUNK_FILE.test(name)) rmSync(join(folder, CHUNKS, name));
  for (const form of ["plain", "compressed"] as const) {
    for (const [index, chunk] of uploads[form].chunks.entries()) {
      await writeWhole(join(folder, chunkFile(form, index)), `${chunk.arguments.at(-1)}`);
    }
  }
  const calls = [
    ...uploads[sold].chunks.map((step, index) =>
      callOf("GenArt721CoreV3_Engine", step, ["<project>", `<contents of ${chunkFile(sold, index)}>`]),
    ),
    ...seeding.map((step) => callOf("SharedRandomizerV0", step, seedingWords(step))),
  ];
  await writeWhole(join(folder, CALLS), `${JSON.stringify(calls, null, 2)}\n`);
}
