// The last look before the lock: a project against what the artist approved, and its pages against `render`.
import { join } from "node:path";
import { messageOf } from "../../common/core/errors.ts";
import { counted } from "../../common/core/progress.ts";
import { withScratch } from "../../common/core/scratch.ts";
import { quote } from "../../common/tokens/hash.ts";
import { PROJECT_SIZE } from "../../common/tokens/token.ts";
import { type Approved, ASPECT_RATIO, SCRIPT_TYPE } from "./approved.ts";
import { contractAt, GENERATOR } from "./contracts.ts";
import {
  type Difference,
  releaseDifferences,
  scriptFault,
  seedDifferences,
  settingDifferences,
} from "./differences.ts";
import { unlessReverted } from "./node/rpc.ts";
import { type TokenPage, verifyPages } from "./pages.ts";
import { type Project, tokenId } from "./project.ts";
import { readHashes } from "./tokens.ts";
import { figure } from "./words.ts";

interface Finding {
  check: string;
  result: "ok" | "FAILED" | "not checked";
  detail: string;
}

export interface PageOptions {
  /** The most to open. */
  pages: number;
  generator?: string;
  out?: string;
}

const LOCK_DELAY_SECONDS = 4 * 7 * 24 * 3600;

function finding(check: string, faults: string[], right: string): Finding {
  if (faults.length === 0) return { check, result: "ok", detail: right };
  const more = faults.length > 1 ? ` And ${figure(faults.length - 1)} more.` : "";
  return { check, result: "FAILED", detail: faults[0] + more };
}

/** The first, the last, and others evenly between. */
function spread(total: number, most: number): number[] {
  const count = Math.min(total, most);
  return Array.from({ length: count }, (_, index) => Math.round((index * (total - 1)) / Math.max(1, count - 1)));
}

async function checkPages(project: Project, { script }: Approved, options: PageOptions): Promise<Finding> {
  const { pages: most, generator = project.generator, out } = options;
  const skipped = (detail: string): Finding => ({ check: "pages", result: "not checked", detail });
  if (project.minted === 0) return skipped("No token is minted yet. Verify again after #0.");
  if (most === 0) return skipped("--pages is 0.");
  if (!generator) return skipped("The core names no on-chain generator. --generator names one.");
  if (project.chunks.join("") !== script.code) return skipped("A script that was not approved is not run.");

  const numbers = spread(project.minted, most);
  const hashes = await readHashes(project, numbers);
  const { read } = contractAt(project.rpc, generator, GENERATOR);
  const pages: TokenPage[] = [];
  for (const [place, number] of numbers.entries()) {
    const html = await unlessReverted(read<string>("getTokenHtml", project.core.address, tokenId(project, number)));
    if (!html?.includes(script.code)) {
      const fault = `The generator ${generator} gives no page${html ? " with this script" : ""} for token #${number}.`;
      return finding("pages", [fault], "");
    }
    pages.push({ hash: hashes[place], number, html });
  }
  const faults = await withScratch(({ folder }) => verifyPages(script, pages, out ? join(out, "pages") : folder));
  return finding(
    "pages",
    pages.flatMap(({ number }, place) => faults[place].map((fault) => `Token #${number}: ${fault}.`)),
    `The generator's page shows render's picture and traits, for ${figure(pages.length)} of ${figure(project.minted)} minted.`,
  );
}

export async function verifyProject(project: Project, approved: Approved, options: PageOptions): Promise<Finding[]> {
  const { script, chosen } = approved;
  const faultsOf = (differences: Difference[]): string[] => differences.map(({ fault }) => fault);
  const wrongScript = await scriptFault(project, approved);
  const seeds = [...(await releaseDifferences(project, approved)), ...(await seedDifferences(project, approved))];
  const chunks = `${counted(script.code.length, "byte")} in ${counted(project.chunks.length, "chunk")}`;
  return [
    finding("script", wrongScript ? [wrongScript] : [], `${chunks}, each as approved.`),
    finding("settings", faultsOf(settingDifferences(project)), `Type ${SCRIPT_TYPE}, aspect ratio ${ASPECT_RATIO}.`),
    finding(
      "seeds",
      faultsOf(seeds),
      chosen
        ? `An edition of ${figure(chosen.length)} in the chosen order: ${figure(project.minted)} minted, ${figure(chosen.length - project.minted)} seeded.`
        : "None: the chain draws each hash.",
    ),
    await checkPages(project, approved, options).catch((error) =>
      finding("pages", [`The pages could not be compared, and --pages 0 leaves them out. ${messageOf(error)}`], ""),
    ),
  ];
}

function describeLock({ isLocked, completedAt }: Project): string {
  if (isLocked) return "locked for good";
  if (completedAt === 0) return "four weeks after the last token is minted";
  return `on ${new Date((completedAt + LOCK_DELAY_SECONDS) * 1000).toISOString().slice(0, 16).replace("T", " at ")} UTC`;
}

/** What is the artist's to judge, and no fault. */
export const standingOf = (project: Project): string[][] => [
  [
    "Minted",
    `${figure(project.minted)} of ${project.size === PROJECT_SIZE ? "a size that is not set yet" : figure(project.size)}, ${project.isOnSale ? "on sale" : "not on sale"}`,
  ],
  ["Licence", project.licence ? quote(project.licence) : "not set, and it is locked with the script"],
  ["Lock", describeLock(project)],
];
