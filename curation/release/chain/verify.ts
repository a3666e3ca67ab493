// The last look before the lock: a project against what the artist approved, and its pages against `render`.
import { join } from "node:path";
import { sha256Of } from "../../../build/register.ts";
import { messageOf } from "../../common/core/errors.ts";
import { counted } from "../../common/core/progress.ts";
import { withScratch } from "../../common/core/scratch.ts";
import { aspectOf, ownerTraitsOf } from "../../common/script/abilities.ts";
import { runScript } from "../../common/script/script.ts";
import { printable, quote, startsWithZeroByte } from "../../common/tokens/hash.ts";
import { PROJECT_SIZE } from "../../common/tokens/token.ts";
import { type Approved, SCRIPT_TYPE } from "./approved.ts";
import { contractAt, GENERATOR } from "./contracts.ts";
import { type Difference, releaseDifferences, seedDifferences, settingDifferences } from "./differences.ts";
import { type Held, judgeScript } from "./held.ts";
import { NodeFault } from "./node/believe.ts";
import { unlessReverted } from "./node/rpc.ts";
import { type TokenPage, verifyPages } from "./pages.ts";
import { numbersBelow, type Project, readHashes, tokenId } from "./project.ts";
import { chainName, figure } from "./words.ts";

interface Finding {
  check: string;
  result: "ok" | "FAILED" | "not checked";
  detail: string;
  /** What it did not see, as the end of "Not checked: …". */
  unseen?: string;
  /** The verdict, where it failed though it found nothing that was not approved. */
  conclusion?: string;
}

export interface Verdict {
  checks: Finding[];
  /** The SHA-256 of the project's script. */
  held: string;
  isEarlier: boolean;
  warnings: string[];
  unchecked: string[];
}

export interface PageOptions {
  /** How many to open, beside those that are most at risk. */
  pages: number;
  generator?: string;
  out?: string;
}

const LOCK_DELAY_SECONDS = 4 * 7 * 24 * 3600;

/** Art Blocks' own, by chain. Sepolia's is the one for staging. A new core names none. */
const KNOWN_GENERATORS: Record<number, string> = {
  1: "0x953D288708bB771F969FCfD9BA0819eF506Ac718",
  11155111: "0xdC862938cA0a2D8dcabe5733C23e54ac7aAFFF27",
};

function finding(check: string, faults: string[], right: string): Finding {
  if (faults.length === 0) return { check, result: "ok", detail: right };
  const more = faults.length > 1 ? ` That is the first of ${figure(faults.length)} differences.` : "";
  return { check, result: "FAILED", detail: faults[0] + more };
}

const faultsOf = (differences: Difference[]): string[] => differences.map(({ fault }) => fault);

/** The ratio frames what the project's own script draws, whichever was approved. */
function checkSettings(project: Project, { script }: Approved, held: Held): Finding {
  // All of the approved script, a part of it, or none yet.
  const aspect = script.code.startsWith(held.code) ? aspectOf(script.shoal) : held.aspect;
  const said = `Type ${SCRIPT_TYPE}, aspect ratio ${printable(project.aspectRatio) || "not set"}.`;
  const found = finding("settings", faultsOf(settingDifferences(project, aspect)), said);
  if (aspect !== undefined || found.result === "FAILED") return found;
  const unseen = "the aspect ratio, since the project's script is not here and is not run";
  return {
    ...found,
    result: "not checked",
    detail: `${said} The format of the project's script is not known.`,
    unseen,
  };
}

const skipPages = (reason: string): Finding => ({
  check: "pages",
  result: "not checked",
  detail: `Not opened, since ${reason}.`,
  unseen: `any token's page, since ${reason}`,
});

const blindToPages = (detail: string): Finding => ({
  ...finding("pages", [`${detail} --pages 0 leaves the pages out.`], ""),
  unseen: "the tokens' pages",
  conclusion: "The project could NOT be verified.",
});

/** The first token, the last, others evenly between, and each whose hash the generator shortens. */
export function pagesToOpen(hashes: string[], count: number): number[] {
  const step = (hashes.length - 1) / Math.max(1, Math.min(hashes.length, count) - 1);
  const spread = new Set(numbersBelow(count).map((index) => Math.round(index * step)));
  return numbersBelow(hashes.length).filter((number) => spread.has(number) || startsWithZeroByte(hashes[number]));
}

async function comparePages(project: Project, { script }: Approved, options: PageOptions): Promise<Finding> {
  const { rpc, core, chainId, minted } = project;
  const { generator = project.generator ?? KNOWN_GENERATORS[chainId], out } = options;
  if (minted === 0) return skipPages("no token is minted yet");
  if (options.pages === 0) return skipPages("--pages is 0");
  if (!generator) return skipPages(`no generator is known on ${chainName(chainId)}, and --generator names none`);

  const hashes = await readHashes(project, numbersBelow(minted));
  const { read } = contractAt(rpc, generator, GENERATOR);
  const code = project.chunks.join("");
  const pages: TokenPage[] = [];
  for (const number of pagesToOpen(hashes, options.pages)) {
    const html = await unlessReverted(read<string>("getTokenHtml", core.address, tokenId(project, number)));
    const fault = `The generator ${generator} gives no page${html ? " with this script" : ""} for token #${number}.`;
    if (!html) return blindToPages(`${fault} --generator names another, and`);
    if (!html.includes(code)) return finding("pages", [fault], "");
    pages.push({ hash: hashes[number], number, html });
  }
  // An earlier revision may differ in single pixels, so its pages are held against its own render.
  const held = code === script.code ? script : runScript(code);
  const faults = await withScratch(({ folder }) => verifyPages(held, pages, out ? join(out, "pages") : folder));
  const closed = minted - pages.length;
  return {
    ...finding(
      "pages",
      pages.flatMap(({ number }, place) => faults[place].map((fault) => `Token #${number}: ${fault}.`)),
      `The on-chain page shows the right picture and traits, for ${figure(pages.length)} of ${figure(minted)} minted.`,
    ),
    unseen:
      closed > 0
        ? `the ${closed > 1 ? "pages" : "page"} of ${counted(closed, "minted token")}, which --pages ${minted} opens`
        : undefined,
  };
}

const checkPages = (project: Project, approved: Approved, options: PageOptions): Promise<Finding> =>
  comparePages(project, approved, options).catch((error) => {
    // An address with no contract answers any call with nothing, as a failing node does.
    const hint = error instanceof NodeFault && options.generator ? " Is --generator right?" : "";
    return blindToPages(`The pages could not be compared. ${messageOf(error)}${hint}`);
  });

export async function verifyProject(project: Project, approved: Approved, options: PageOptions): Promise<Verdict> {
  const { chosen, open, starsLeftOut = 0 } = approved;
  const { chunks, minted } = project;
  const { held, fault, isTrusted, warnings } = await judgeScript(project, approved);
  const seeds = [...(await releaseDifferences(project, approved)), ...(await seedDifferences(project, approved))];
  const [digest, isExact] = [sha256Of(held.code), held.code === approved.script.code];
  const kind = isExact ? "each as approved" : `of ${held.name}, SHA-256 ${digest}`;
  const size = `${counted(held.code.length, "byte")} in ${counted(chunks.length, "chunk")}`;
  const unminted = (chosen?.length ?? 0) - minted;
  const checks: Finding[] = [
    {
      ...finding("script", fault ? [fault] : [], `${size}, ${kind}.`),
      conclusion: isExact ? "The project holds the approved script, but that can show a WRONG picture." : undefined,
    },
    checkSettings(project, approved, held),
    finding(
      "seeds",
      faultsOf(seeds),
      chosen
        ? `A release of ${figure(chosen.length)} in the chosen order: ${figure(minted)} minted, ${figure(unminted)} to come.`
        : "None: the chain picks each hash at random.",
    ),
    isTrusted ? await checkPages(project, approved, options) : skipPages("a script that was not approved is not run"),
  ];
  const unchecked = [
    ...checks.map(({ unseen }) => unseen),
    minted > 0 &&
      unminted > 0 &&
      `the ${unminted > 1 ? "pages" : "page"} of ${counted(unminted, "token")} still to be minted`,
    starsLeftOut > 0 && !open && `your ${counted(starsLeftOut, "star")}, since --curated is not given`,
    ownerTraitsOf(approved.script.shoal).length > 0 && "the PostParams that the dashboard sets up for owners",
    project.artistIsContract && !project.isLocked && "what waits in the artist's Safe, which no node can see",
  ];
  return {
    checks,
    held: digest,
    isEarlier: held.isEarlier,
    warnings: warnings.filter((warning) => warning !== fault),
    unchecked: unchecked.filter((one) => typeof one === "string"),
  };
}

/** The report's last line. */
export function conclude({ checks, isEarlier, unchecked }: Verdict): string {
  const failed = checks.filter(({ result }) => result === "FAILED");
  const passed = `The project holds what was approved${isEarlier ? ", with an earlier revision of its script" : ""}.`;
  const differs = failed.some(({ conclusion }) => !conclusion);
  const verdict = differs ? "The project is NOT what was approved." : (failed[0]?.conclusion ?? passed);
  return unchecked.length > 0 ? `${verdict} Not checked: ${unchecked.join("; ")}.` : verdict;
}

function describeLock({ isLocked, completedAt }: Project): string {
  if (isLocked) return "locked for good";
  if (completedAt === 0) return "four weeks after the last token is minted";
  return `on ${new Date((completedAt + LOCK_DELAY_SECONDS) * 1000).toISOString().slice(0, 16).replace("T", " at ")} UTC`;
}

/** What is the artist's to judge, and no fault. */
export const statusRowsOf = (project: Project): string[][] => [
  [
    "Minted",
    `${figure(project.minted)} of ${project.size === PROJECT_SIZE ? `${figure(PROJECT_SIZE)} (the size is NOT SET)` : figure(project.size)}, ${project.isOnSale ? "on sale" : "not on sale"}`,
  ],
  [
    "Licence",
    project.licence ? quote(project.licence) : "NOT SET. Set it before the lock, after which it cannot change",
  ],
  ["Lock", describeLock(project)],
];
