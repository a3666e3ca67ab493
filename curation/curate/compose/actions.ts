// `shoal compose`

import { isAmong } from "../../../build/names.mjs";
import { wholeFinder } from "../../common/choosing/whole.ts";
import { type AskedShare, scriptIdOf } from "../../common/collection/format.ts";
import { collectionPath, plannedCollectionPath, readCollection, withStars } from "../../common/collection/store.ts";
import { onInterrupt, wasInterrupted } from "../../common/core/cleanup.ts";
import { counted, note, warn, withProgress } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { allowsOwnDriver, type SoftwareOption } from "../../common/devices/option.ts";
import { nameOf } from "../../common/script/identity.ts";
import { refuseStarsOn } from "../../common/script/own.ts";
import { knownOf, loadScript, type Script } from "../../common/script/script.ts";
import { withChoices } from "../../common/tokens/choices.ts";
import { drawnBy, listTokens } from "../../common/tokens/details.ts";
import { freshSeed } from "../../common/tokens/series.ts";
import { conditionOf, printShare } from "../shares/shares.ts";
import { composeRelease, type Member, type Release, starRelease, starredChoicesOn } from "./compose.ts";
import { Previews } from "./previews.ts";

interface ComposeOptions extends SoftwareOption {
  count: number;
  seed?: string;
  share?: string[];
  json?: boolean;
  collection?: string;
  bundle?: string;
}

function reportShares({ members, shares }: Release): void {
  if (shares.length === 0) return;
  const countOf = ({ trait, value }: AskedShare): number =>
    members.filter(({ traits }) => traits[trait] === value).length;
  const rows = shares.map((share) => {
    const present = ((countOf(share) / members.length) * 100).toFixed(1);
    return [conditionOf(share), `${share.percent}%`, `${present}%`, `${countOf(share)}`];
  });
  note(formatTable([["value", "asked", "present", "tokens"], ...rows], [1, 2, 3]));
  const missed = shares.filter((share) => Math.abs(countOf(share) - (share.percent * members.length) / 100) >= 1);
  if (missed.length === 0) return;
  const others = members.some(({ star }) => star) ? "the stars that were there" : "the other shares";
  warn(`${missed.map(printShare).join(", ")} could not be met beside ${others}.`);
}

/** The artist's own stars stay whatever they are, so what is wrong with them is only told. */
function reportStars({ members }: Release, script: Script): void {
  const tell = (fault: string, has: (member: Member) => boolean): void => {
    const numbers = members.flatMap((member, number) => (member.star && has(member) ? `#${number}` : []));
    if (numbers.length > 0) warn(`Of your own stars, ${numbers.join(", ")}: ${fault}.`);
  };
  tell("weak", ({ strength }) => strength < 1);
  tell("no hash seed is known, which a curated release needs", ({ hashSeed }) => !hashSeed);
  const { digests } = knownOf(script);
  tell(
    `chosen on another script than this ${nameOf(script)}, which may draw them otherwise. See: shoal edition stars`,
    ({ star }) => !isAmong((star && scriptIdOf(star)) ?? script.id, digests),
  );
}

export async function compose(options: ComposeOptions): Promise<void> {
  if (options.json) return composeFrom(plannedCollectionPath(options.collection), options);
  const file = collectionPath(options.collection);
  await withStars(file, () => composeFrom(file, options));
}

async function composeFrom(file: string, options: ComposeOptions): Promise<void> {
  const { count, seed = freshSeed(), share: shares, json } = options;
  const [collection, script] = [await readCollection(file), await loadScript(options.bundle)];
  if (!json) refuseStarsOn(script);
  const { releaseShares = [] } = collection;
  if (!shares && releaseShares.length > 0) note("Keeping the release's shares. --share none sets them aside.");
  if (options.seed === undefined) note(`Add --seed ${seed} to compose the same release again.`);

  const withdraw = onInterrupt(() => {
    const again = options.seed === undefined ? `, with --seed ${seed},` : "";
    if (wasInterrupted()) note(`\nNo star was changed. The same command${again} goes on from what has been painted.`);
  });
  const whole = await wholeFinder()(script, starredChoicesOn(collection, script));
  const brief = { script, whole, collection, count, seed, shares, ownDriver: allowsOwnDriver(options) };
  const release = await composeRelease(brief, new Previews(), withProgress).finally(withdraw);
  if (!json) await starRelease(file, release, script);

  const tokens = release.members.map(({ hash, hashSeed, set, traits }) => ({
    ...drawnBy({ hash, hashSeed }, script),
    ...withChoices(set),
    traits,
  }));
  console.log(
    json ? JSON.stringify(tokens, null, 2) : listTokens(tokens.map((token, number) => ({ ...token, number }))),
  );
  reportShares(release);
  reportStars(release, script);
  const work = `${release.added.length} new, and ${release.turnedDown} turned down as weak or too alike`;
  note(`A release of ${counted(count, "token")} of ${nameOf(script)}: ${work}.`);
  if (json) return;
  const asked = release.shares.map(conditionOf);
  const dropped = releaseShares.filter((old) => !asked.includes(conditionOf(old)));
  if (dropped.length > 0) note(`No longer asked for: ${dropped.map(printShare).join(", ")}.`);
  note(`It is starred in ${file}. Review it in the studio's Release view.`);
}
