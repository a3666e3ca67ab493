// The check of an owner's choices, on stand-ins for Art Blocks' two pages.
import type { Choices, Shoal } from "../../../../src/api.ts";
import { messageOf } from "../../../common/core/errors.ts";
import { aspectOf, ownerTraitsOf } from "../../../common/script/abilities.ts";
import { carriedChoices, type Designed, describeChoices, findClash } from "../../../common/tokens/choices.ts";
import { valueIn } from "../../../common/tokens/optional.ts";
import { seededHashes } from "../../../common/tokens/series.ts";
import { redesign } from "../../../common/tokens/specimens.ts";
import { type ArtBlocksHost, captureSite, siteWithParams, windowFor } from "../hosts.ts";
import type { Check, Subject } from "../subject.ts";
import { judgeCapture } from "./designs.ts";

/** Some hashes cannot take some values. */
const TRIED_HASHES = 6;
const WINDOW_WIDTH = 300;

type Trial = [host: ArtBlocksHost, hash: string, params: Choices, meant?: Choices];

/** A token in which the script lets an owner change this trait. */
function findChange(shoal: Shoal, hashes: string[], trait: string): Required<Designed> {
  for (const hash of hashes) {
    const { set } = redesign(shoal, hash, [trait]);
    const taken = set && shoal.artwork?.ownerChoices?.(hash, [{ data: set }]);
    if (taken && valueIn(shoal.traits(hash, taken), trait) === set[trait]) return { hash, set };
  }
  throw new Error(`no other ${trait} can be chosen, in ${hashes.length} tokens that were tried`);
}

/** One or two values that exist, and that this token cannot have. */
function findImpossible(shoal: Shoal, hash: string, traits: string[]): Choices | undefined {
  const choices = traits.flatMap((trait) => shoal.values?.[trait].map((value) => [trait, value]) ?? []);
  const partners = choices.filter(([trait]) => trait !== "Palette");
  for (const choice of choices) {
    const sets = [choice, ...partners].map((other) => Object.fromEntries([other, choice]));
    const clash = sets.find((set) => findClash(shoal, { hash, set }));
    if (clash) return clash;
  }
  return undefined;
}

async function runTrial([host, hash, params, meant]: Trial, subject: Subject): Promise<void> {
  const { script, browser, delay } = subject;
  const options = { viewport: windowFor(WINDOW_WIDTH, aspectOf(script.shoal)), delay };
  try {
    const seen = await captureSite(await browser(), host, siteWithParams(host, script.code, hash, params), options);
    await judgeCapture(seen, { hash, set: meant }, subject);
    if (seen.reports.join() !== "true") throw new Error("the traits are not reported once, as the script first runs");
  } catch (error) {
    throw new Error(`on ${host}, for ${hash} with ${describeChoices(params)}, ${messageOf(error)}`);
  }
}

export const owners: Check = {
  id: "owner",
  title: "An owner's choices show on Art Blocks, and bad ones give the token as minted",
  isForArtworks: true,
  async run(subject): Promise<string> {
    const { shoal } = subject.script;
    const traits = ownerTraitsOf(shoal);
    if (traits.length === 0) return "the script lets owners choose nothing";
    // A star's own choices may give way to an owner's, and so would hide a clash.
    const hashes = [subject.tokens[0].hash, ...seededHashes(subject.tokens[0].hash, TRIED_HASHES - 1)].filter(
      (hash) => Object.keys(carriedChoices(shoal, hash)).length === 0,
    );
    const [hash] = hashes;
    const changes = traits.map((trait) => findChange(shoal, hashes, trait));
    const unlisted = redesign(
      shoal,
      hash,
      ["Shape", "Palette"].filter((trait) => !traits.includes(trait)),
    ).set;
    const unknown = Object.fromEntries(traits.map((trait) => [trait, "No such value"]));
    const impossible = findImpossible(shoal, hash, traits);
    const trials: Trial[] = [
      ...changes.map(({ hash, set }): Trial => ["Art Blocks", hash, set, set]),
      ["Art Blocks' renderer", changes[0].hash, changes[0].set, changes[0].set],
      ...[{}, { ...unlisted, ...unknown }, impossible].flatMap((params): Trial[] =>
        params ? [["Art Blocks", hash, params]] : [],
      ),
    ];
    for (const trial of trials) await runTrial(trial, subject);
    const taken = changes.map(({ set }) => describeChoices(set)).join(", ");
    return `on a stand-in, ${taken}; as minted with none, with unknown ones${impossible ? `, and with ${describeChoices(impossible)}` : ""}`;
  },
};
