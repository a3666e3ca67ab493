// Checks of choices in a page: a host shows those that the script carries, and no others.
import { isDeepStrictEqual } from "node:util";
import type { Shoal } from "../../../../src/api.ts";
import { messageOf } from "../../../common/core/errors.ts";
import { counted } from "../../../common/core/progress.ts";
import { type Designed, describeChoices, findClash, listChoices, nameToken } from "../../../common/tokens/choices.ts";
import { printable, readHash } from "../../../common/tokens/hash.ts";
import { withUnlisted } from "../../../common/tokens/optional.ts";
import { redesign } from "../../../common/tokens/specimens.ts";
import { type Capture, HOSTS, type Host, pageFaults } from "../hosts.ts";
import { pictureFault } from "../pictures.ts";
import { type Check, carriedTokens, type Subject } from "../subject.ts";
import { failOn, failOnTokens, NotChecked } from "../verdict.ts";

/** Each is captured on the next of these, so that the three hosts that are told of traits all get one. */
const SHOWN_ON: Host[] = ["Art Blocks", "ABX", "fxhash"];

/** What is wrong with one entry of the script's own table. */
function entryFault(shoal: Shoal, { hash, set }: Designed): string | undefined {
  if (readHash(hash).hash !== hash) return "no token's hash is written like this";
  const clash = findClash(shoal, { hash });
  if (clash) return clash;
  const traits = withUnlisted(shoal.traits(hash));
  const ignored = listChoices(set).find(([trait, value]) => traits[trait] !== value);
  return ignored && printable(`its bare hash has ${ignored[0]}=${traits[ignored[0]]}`);
}

/** Fails unless a capture shows and reports this token. */
export async function judgeCapture(seen: Capture, meant: Designed, { script, painted }: Subject): Promise<void> {
  failOn(pageFaults(seen));
  const fault = pictureFault(seen.picture, await painted(meant, seen.width));
  failOn([
    !isDeepStrictEqual(seen.traits, { ...script.shoal.traits(meant.hash, meant.set) }) && "the traits differ",
    fault && `the picture differs ${fault}`,
  ]);
}

/** Fails unless a host's page, when it is given `asked`, shows and reports `meant`. False where there is no such host. */
async function expectOn(host: Host, asked: Designed, meant: Designed, subject: Subject): Promise<boolean> {
  try {
    await judgeCapture(await subject.captureOn(host, asked), meant, subject);
    return true;
  } catch (error) {
    if (error instanceof NotChecked) return false;
    throw new Error(`on ${host}, for ${nameToken(meant)}, ${messageOf(error)}`);
  }
}

export const designs: Check = {
  id: "designs",
  title: "Hosts show each designed token from its hash alone",
  async run(subject): Promise<string> {
    const { shoal } = subject.script;
    const carried = carriedTokens(shoal);
    if (carried.length === 0) return "the script holds none";
    failOnTokens(carried, (token) => entryFault(shoal, token));
    const shown: Host[] = [];
    for (const [index, host] of SHOWN_ON.entries()) {
      const token = carried[index % carried.length];
      if (await expectOn(host, { hash: token.hash }, token, subject)) shown.push(host);
    }
    return `the script takes its ${counted(carried.length, "designed token")}; seen on ${shown.join(", ")}`;
  },
};

export const address: Check = {
  id: "address",
  title: "Hosts ignore choices in the page's address",
  async run(subject): Promise<string> {
    const { script, tokens } = subject;
    const [{ hash }] = tokens;
    const designed = redesign(script.shoal, hash, ["Shape", "Palette"]);
    if (!designed.set) return "the script takes none";
    // The same choices must change the script's own page, or the hosts would prove nothing.
    for (const host of HOSTS) await expectOn(host, designed, host === "index.html" ? designed : { hash }, subject);
    return `${describeChoices(designed.set)} changes only index.html`;
  },
};
