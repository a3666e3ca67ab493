// What `shoal chain` does on the practice chain alone, and what it prints.
import { wasInterrupted } from "../../common/core/cleanup.ts";
import { IN_ARTWORK } from "../../common/core/home.ts";
import { counted, note } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { findPlace, type PlaceOptions, readAddress, readOwner } from "../chain/place.ts";
import { readProject } from "../chain/project.ts";
import { requireLocal } from "../chain/unlocked.ts";
import { withPractice } from "./practice.ts";
import { buyTokens } from "./shop.ts";

/** Runs until it is interrupted. */
export function local({ port, json, ...options }: { port?: number; artist?: string; json?: boolean }): Promise<void> {
  const artist = options.artist === undefined ? undefined : readAddress("--artist", options.artist);
  return withPractice({ port, artist }, async (practice, { ended }) => {
    const place = `--rpc ${practice.rpc} --core ${practice.core} --project ${practice.project}`;
    console.log(json ? JSON.stringify(practice) : formatTable(Object.entries(practice).map((row) => row.map(String))));
    // Where Shoal is not installed, npx would fetch whatever has that name.
    const [where, shoal] = IN_ARTWORK ? [", in this folder", "shoal"] : ["", "npx shoal"];
    note(`\nIn another terminal${where}:\n  ${shoal} chain plan ${place} --out plan\nAdd --curated for your stars.\n`);
    note("Ctrl-C stops the chain, and all on it is forgotten.");
    await ended;
    if (!wasInterrupted()) throw new Error("The local chain has stopped.");
  });
}

export async function buy(options: PlaceOptions & { count: number; owner?: string }): Promise<void> {
  const owner = options.owner === undefined ? undefined : readOwner(options.owner);
  const project = await readProject(findPlace(options));
  requireLocal(project, "shoal chain buy");
  await buyTokens(project, options.count, project.artist, owner);
  console.log(`Bought ${counted(options.count, "token")}, from #${project.minted}, for ${owner ?? project.artist}.`);
}
