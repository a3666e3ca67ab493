// What the artist should hear before any plan or verdict, though it may all be meant.

import { counted, duration } from "../../common/core/progress.ts";
import { nameOf } from "../../common/script/identity.ts";
import type { Approved } from "./approved.ts";
import { postParamWarnings } from "./postparams.ts";
import type { Project } from "./project.ts";
import { LOCAL_CHAIN } from "./words.ts";

/** Ten of Ethereum's blocks. A local chain makes one only for a transaction. */
const STALE_MS = 120_000;

export function warningsOf(project: Project, { script, open, starsLeftOut = 0 }: Approved): string[] {
  const { chainId, blockAge } = project;
  return [
    script.draft &&
      `The script is ${nameOf(script)}, not a sealed edition, so collectors' tools will not know it. Seal it first: shoal edition seal`,
    starsLeftOut > 0 &&
      !open &&
      `The release is open, so the chain picks each hash at random. To mint your ${counted(starsLeftOut, "star")}, add --curated.`,
    chainId !== LOCAL_CHAIN &&
      blockAge > STALE_MS &&
      `The node's newest block is ${duration(blockAge)} old, so it may not show what was sent since. Name another node.`,
    ...postParamWarnings(project, script.shoal),
  ].filter((warning) => typeof warning === "string");
}
