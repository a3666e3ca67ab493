// Each golden is `pictures/<hash>.png`, as the newest sealed edition paints it.
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { loadEdition, sealedEditions } from "../../curation/common/script/script.ts";

export const newest = await loadEdition(sealedEditions().at(-1));

export const FOLDER = fileURLToPath(new URL("pictures/", import.meta.url));
export const GOLDEN_WIDTH = 80;

export const pathOf = (hash: string) => `${FOLDER}${hash}.png`;

export const goldenHashes = () =>
  readdirSync(FOLDER)
    .filter((file) => file.endsWith(".png"))
    .map((file) => file.slice(0, -".png".length));
