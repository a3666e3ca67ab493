// What Art Blocks must be told before owners can choose. Only the dashboard sets it up, so no plan sends it.
import type { Shoal } from "../../../src/api.ts";
import { counted } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { ownerTraitsOf } from "../../common/script/abilities.ts";
import { findClash } from "../../common/tokens/choices.ts";
import { printable } from "../../common/tokens/hash.ts";
import { seededHashes } from "../../common/tokens/series.ts";
import type { Project } from "./project.ts";

/** In the words of the contract. The dashboard calls a Select an Enum. */
export interface PostParam {
  key: string;
  type: "Select";
  auth: "TokenOwner";
  options: string[];
}

const OLDEST_CORE = "v3.2.5";
export const CORE_NEEDED = `an Engine Flex core, ${OLDEST_CORE} or later`;
/** The contract's limit. */
const MOST_OPTIONS = 255;
/** A value that none of this many hashes can take, such as a tone that no palette has, is not offered. */
const TRIED_HASHES = 100;

export function postParamsOf(shoal: Shoal): PostParam[] {
  return ownerTraitsOf(shoal).map((key) => {
    const hashes = seededHashes(key, TRIED_HASHES);
    const isPossible = (value: string): boolean =>
      hashes.some((hash) => !findClash(shoal, { hash, set: { [key]: value } }));
    return { key, type: "Select", auth: "TokenOwner", options: [...(shoal.values?.[key] ?? [])].filter(isPossible) };
  });
}

/** A palette's name may hold a comma. */
const listOptions = (options: string[]): string =>
  printable(options.map((option) => (/[,"]/.test(option) ? JSON.stringify(option) : option)).join(", "));

export function describePostParams(params: PostParam[]): string {
  const rows = params.map(({ key, options }) => [key, "Select (Enum)", "Token Owner", listOptions(options)]);
  return [
    `For owners to choose, enter these PostParams in the dashboard. They need ${CORE_NEEDED}.`,
    formatTable([["key", "type", "set by", "options"], ...rows]),
    "The chain keeps a choice by its place in the list, so never reorder the options, and add new ones last.",
  ].join("\n\n");
}

export function postParamWarnings(
  { coreType, coreVersion }: Pick<Project, "coreType" | "coreVersion">,
  shoal: Shoal,
): string[] {
  const params = postParamsOf(shoal);
  const isAble = /flex/i.test(coreType) && coreVersion.localeCompare(OLDEST_CORE, "en", { numeric: true }) >= 0;
  return [
    params.length > 0 &&
      !isAble &&
      `Owners cannot choose on this core, which is ${printable(`${coreType} ${coreVersion}`)}. PostParams need ${CORE_NEEDED}. Every token will stay as it is minted.`,
    ...params.map(
      ({ key, options }) =>
        options.length > MOST_OPTIONS &&
        `${key} has ${counted(options.length, "value")}, and a PostParam takes at most ${MOST_OPTIONS} options. Leave some out in the dashboard.`,
    ),
  ].filter((warning) => typeof warning === "string");
}
