// An owner's choices, from a token's saved page or its recorded features. A hash alone does not show them.
import { setImmediate } from "node:timers/promises";
import { isAmong, isShared } from "../../../build/names.mjs";
import type { Choices, Dependency, Traits } from "../../../src/api.ts";
import { InputError } from "../core/errors.ts";
import { IN_ARTWORK } from "../core/home.ts";
import { counted, note, warn, withProgress } from "../core/progress.ts";
import { ownerTraitsOf } from "../script/abilities.ts";
import { scriptFinder } from "../script/editions.ts";
import {
  findScript,
  knownOf,
  loadEdition,
  loadScript,
  noteOnce,
  type Script,
  sealedEditions,
} from "../script/script.ts";
import { describeChoices, findWord, nameToken, withChoices } from "../tokens/choices.ts";
import { quote } from "../tokens/hash.ts";
import type { ReadToken, Token } from "../tokens/token.ts";
import { placeOf } from "./artworks.ts";
import { explainFeatures, hasFeatures, hasOwnChoices, withImplied } from "./explain.ts";
import { recordedValue } from "./values.ts";

const recordOf = ({ features, origin }: ReadToken): Traits | undefined => features ?? origin?.traits;

/** The script that made a token's page or its record, if that is here. `--bundle` may yet draw it with another. */
async function findMaker({ edition, origin = {}, assets }: ReadToken, open?: Script): Promise<Script | undefined> {
  const { script: name, isUnsure, artwork } = origin;
  if (name !== undefined) {
    if (open && isAmong(name, knownOf(open).digests)) return open;
    // Features that differ may only be another script's, but a page says outright what was chosen.
    return (await findScript(name)) ?? (assets && open);
  }
  if (edition === undefined) return open ?? (assets && loadScript());
  const mayBeOwn = IN_ARTWORK && (isUnsure || artwork !== undefined || !isShared(edition));
  return mayBeOwn && sealedEditions().includes(edition) ? loadEdition(edition) : undefined;
}

/** What a page asks of the traits that an owner may choose, and the script has not taken. */
function findPassedOver(assets: Dependency[], traits: string[], set: Choices = {}): string[] {
  const params = assets.flatMap((asset) => (typeof asset?.data === "object" ? Object.entries(asset.data ?? {}) : []));
  return params.flatMap(([key, value]) => {
    const trait = findWord(key, traits);
    return trait && value && !set[trait] ? quote(`${trait}=${value}`) : [];
  });
}

function chosenInPage(token: ReadToken, { shoal }: Script): Choices | undefined {
  const { hash, assets } = token;
  if (assets === "damaged") {
    throw new InputError(
      `${placeOf(token)}the PostParams of ${hash} cannot be read, and may hold an owner's choices. Save the page again.`,
    );
  }
  const set = shoal.artwork?.ownerChoices?.(hash, assets);
  const passedOver = findPassedOver(assets ?? [], ownerTraitsOf(shoal), set);
  if (passedOver.length > 0) {
    warn(
      `${placeOf(token)}${hash} cannot have ${passedOver.join(" with ")}. It is drawn without that, as on Art Blocks.`,
    );
  }
  return set;
}

function chosenInRecord(token: ReadToken, script: Script): Choices | undefined {
  const { hash } = token;
  const [set, ...others] = explainFeatures(script, hash, recordOf(token) ?? {});
  if (others.length === 0) return set;
  const sceneOf = (choices: Choices): string => JSON.stringify(script.shoal.scene(hash, undefined, choices));
  const scene = sceneOf(set);
  const rival = others.find((other) => sceneOf(other) !== scene);
  if (!rival) return set;
  throw new InputError(
    `${placeOf(token)}${hash} has the features of two pictures: its owner may have chosen ${describeChoices(set)}, or else ${describeChoices(rival)}.\n` +
      'Give its saved live view, or write the choices in a column "set".',
  );
}

/** Whether its features speak of every trait that an owner may choose, and are those of the token with its `set`. */
function isFullyRecorded(token: ReadToken, { shoal }: Script): boolean {
  const whole = withImplied(recordOf(token) ?? {}, shoal.traits(token.hash));
  const isRecorded = (trait: string): boolean => recordedValue(whole, trait) !== undefined;
  return ownerTraitsOf(shoal).every(isRecorded) && hasFeatures(shoal, token.hash, token.set, whole);
}

/** The tokens, each with the choices that its page or its features show. */
export async function withOwnersChoices(tokens: ReadToken[], open?: Script): Promise<ReadToken[]> {
  const makers = new Map<string, Script | undefined>();
  const owned = new Map<ReadToken, Script>();
  for (const token of tokens.filter((one) => one.assets || (recordOf(one) && !one.isAsMade))) {
    const { edition, origin: { script: name, isUnsure, artwork } = {}, assets } = token;
    const claim = [edition, name, isUnsure, artwork, !assets].join();
    if (!makers.has(claim)) makers.set(claim, await findMaker(token, open));
    const script = makers.get(claim);
    if (script && ownerTraitsOf(script.shoal).length > 0 && !hasOwnChoices(script.shoal, token))
      owned.set(token, script);
  }
  if (owned.size === 0) return tokens;
  const changed = new Map<ReadToken, ReadToken>();
  await withProgress("Reading owners' choices", owned.size, async (progress) => {
    for (const [token, script] of owned) {
      const set = token.assets ? chosenInPage(token, script) : chosenInRecord(token, script);
      const chosen = { ...token, ...withChoices(set) };
      if (set) changed.set(token, { ...chosen, isAsMade: token.isAsMade ?? isFullyRecorded(chosen, script) });
      progress.tick();
      await setImmediate();
    }
  });
  const [first] = changed.values();
  const more = changed.size > 1 ? `, and ${counted(changed.size - 1, "more token")}` : "";
  if (first) note(`Taken as ${more ? "their owners" : "its owner"} chose: ${nameToken(first)}${more}.`);
  return tokens.map((token) => changed.get(token) ?? token);
}

export const describeOwners = (traits: string[]): string =>
  `An owner on Art Blocks may have changed a token's ${traits.join(", ").replace(/, (?!.*, )/, " or ")}, which its hash does not show.`;

/**
 * Says, once, that a token which is known only by its hash may look otherwise by now.
 * @param drawn the same tokens, as they will be drawn
 */
export async function noteUnknownOwners(read: ReadToken[], drawn: Token[], bundle?: string): Promise<void> {
  if (!IN_ARTWORK && bundle === undefined) return;
  const scriptOf = scriptFinder(bundle);
  for (const [at, token] of read.entries()) {
    // A star has no owner yet, and no token on Tezos has PostParams.
    if (token.isAsMade || token.origin?.digest || !token.hash.startsWith("0x")) continue;
    const script = await scriptOf(drawn[at]);
    const traits = ownerTraitsOf(script.shoal);
    if (traits.length === 0) continue;
    if (token.isAsMade ?? (hasOwnChoices(script.shoal, drawn[at]) || isFullyRecorded(token, script))) continue;
    noteOnce(
      `${describeOwners(traits)} Give its saved live view, a list with its features, or --set ${traits[0]}=VALUE.`,
    );
    return;
  }
}
