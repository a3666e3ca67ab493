// Finds the script that made each token of a file, from what the file records. One that is not here is refused.
import { setImmediate } from "node:timers/promises";
import { describeName, isAmong, isShared, readName } from "../../../build/names.mjs";
import { InputError } from "../core/errors.ts";
import { IN_ARTWORK } from "../core/home.ts";
import { counted, note, warn, withProgress } from "../core/progress.ts";
import { hasDigest } from "../picture/digest.ts";
import { scriptFinder } from "../script/editions.ts";
import { bundleOf, fullNameOf, identityOf, nameOf } from "../script/identity.ts";
import { isOwnTitle } from "../script/own.ts";
import {
  findScript,
  loadAllEditions,
  loadEdition,
  loadOwnScripts,
  loadScript,
  loadShoalEdition,
  type Script,
  sealedEditions,
} from "../script/script.ts";
import { findClash, listChoices } from "../tokens/choices.ts";
import { quote } from "../tokens/hash.ts";
import { withUnlisted } from "../tokens/optional.ts";
import type { ReadToken, Token } from "../tokens/token.ts";
import { ambiguity, artworkRefusal, placeOf } from "./artworks.ts";
import { type Overlay, settleChoices } from "./set.ts";
import { isSameValue, recordedValue } from "./values.ts";
import { wholeFinder } from "./whole.ts";

const WAY_OUT = "Name the script that made it with --bundle FILE.";
const PALETTES_WAY_OUT =
  "If that had palettes of your own, this makes the build draw it: shoal palettes export --collection FILE";

export const withoutOrigin = ({
  origin,
  chosenAt,
  punctuation,
  assets,
  features,
  isAsMade,
  ...token
}: ReadToken): Token => token;

/**
 * The tokens, each with the edition or draft that draws it as it was made. A bare hash stays bare.
 * @param open a script that is at hand, though `findScript` may not know it
 * @param overlay further choices. What a file records is held against the token without them.
 */
export async function traceOrigins(tokens: ReadToken[], open?: Script, overlay?: Overlay): Promise<Token[]> {
  const scripts = await traceScripts(tokens, open);
  const ofBare = scriptFinder();
  const scriptOf = async (token: ReadToken): Promise<Script> => scripts.get(token) ?? open ?? ofBare(token);
  const wholeFor = wholeFinder();
  for (const token of tokens.filter(({ set }) => set || overlay?.isEmpty === false)) {
    const own = await scriptOf(token);
    const able = await wholeFor(own, [...listChoices(token.set), ...(overlay?.given ?? [])]);
    if (able !== own) scripts.set(token, able);
  }
  return (await settleChoices(tokens, scriptOf, overlay)).map((token, at) => {
    const script = scripts.get(tokens[at]);
    return { ...withoutOrigin(token), ...(script && identityOf(script)) };
  });
}

/** The script of each token that says anything of one. */
export async function traceScripts(tokens: ReadToken[], open?: Script): Promise<Map<ReadToken, Script | undefined>> {
  const [tracer, groups] = [new Tracer(open), groupByClaim(tokens)];
  const scripts = new Map<ReadToken, Script | undefined>();
  await withProgress("Finding the tokens' scripts", groups.length, async (progress) => {
    for (const alike of groups) {
      const script = await tracer.scriptOf(alike);
      for (const token of alike) scripts.set(token, script);
      progress.tick();
      await setImmediate();
    }
  });
  tracer.doubts.forEach((doubt) => void warn(doubt));
  tracer.notes.forEach((text) => void note(text));
  for (const script of new Set(scripts.values())) {
    if (IN_ARTWORK && script && !script.artwork) note(`Drawn by ${fullNameOf(script)}, and not by this artwork.`);
  }
  return scripts;
}

/** The tokens of one list have one script. Stars are given over months, so each that names none stands alone. */
function groupByClaim(tokens: ReadToken[]): ReadToken[][] {
  const groups = new Map<string, ReadToken[]>();
  for (const token of tokens) {
    const { edition, origin } = token;
    const claim = `${edition} ${origin?.script ?? origin?.digest} ${origin?.file} ${origin?.artwork} ${origin?.isUnsure}`;
    if (groups.has(claim)) groups.get(claim)?.push(token);
    else if (edition !== undefined || origin) groups.set(claim, [token]);
  }
  return [...groups.values()];
}

function remembering<Key, Value>(load: (key: Key) => Value): (key: Key) => Value {
  const loaded = new Map<Key, Value>();
  return (key) => (loaded.has(key) ? loaded : loaded.set(key, load(key))).get(key) as Value;
}

function refusal(token: ReadToken, fault: string, edition?: number): InputError {
  // Only before editions were sealed did a script with other palettes pass for one of Shoal's own.
  const advice =
    !IN_ARTWORK && (edition === undefined || isShared(edition)) ? `${WAY_OUT} ${PALETTES_WAY_OUT}` : WAY_OUT;
  return new InputError(`${placeOf(token, token.chosenAt?.())}${token.hash} ${fault}.\n${advice}`);
}

/** A folder of prints names one script thousands of times, so each is loaded once, and each remark made once. */
class Tracer {
  readonly notes = new Set<string>();
  readonly doubts = new Set<string>();
  private readonly find = remembering(findScript);
  private readonly edition = remembering(loadEdition);
  private readonly shoalEdition = remembering(loadShoalEdition);
  private own?: Promise<Script[]>;

  constructor(private readonly open?: Script) {}

  async scriptOf(alike: ReadToken[]): Promise<Script | undefined> {
    const [first] = alike;
    const name = first.origin?.script;
    const said = name === undefined ? {} : readName(name);
    if (!said)
      throw new InputError(
        `${placeOf(first)}the script of ${first.hash} is ${quote(`${name}`)}, which is no script's name.`,
      );
    const { edition = first.edition, id } = said;
    if (first.edition !== undefined && edition !== first.edition) {
      throw new InputError(
        `${placeOf(first)}${first.hash} is said to be of edition ${first.edition}, and of edition ${edition}. Choose with --bundle.`,
      );
    }
    if (id !== undefined) return this.byId(alike, `${name}`, edition);
    const artwork = first.origin?.artwork;
    if (artwork !== undefined && !isOwnTitle(artwork)) throw artworkRefusal(first);
    if (edition === undefined) return this.byTraits(alike);
    const mayBeShoals = IN_ARTWORK && isShared(edition) && artwork === undefined;
    return mayBeShoals ? this.bySharedNumber(alike, edition) : this.byNumber(alike, edition);
  }

  private async byId(alike: ReadToken[], name: string, edition?: number): Promise<Script> {
    const [first] = alike;
    const script = (await this.find(name)) ?? (this.open && isAmong(name, [this.open.sha256]) ? this.open : undefined);
    if (script && first.origin?.digest && (script.draft || script.edition !== edition)) {
      this.notes.add(
        `${placeOf(first)}${counted(alike.length, "star is", "stars are")} drawn as when starred, by ${nameOf(script)}.`,
      );
    }
    if (script) return script;
    // Shoal's own editions are never named with an id.
    const isArtworks = edition !== undefined && isShared(edition) && readName(name)?.edition !== undefined;
    if (first.origin?.artwork !== undefined || isArtworks) throw artworkRefusal(first);

    const maker = describeName(name);
    const isOld = edition !== undefined && isShared(edition);
    const heir = isOld && !IN_ARTWORK && first.origin?.traits && (await this.ownThatFits(alike));
    if (heir) {
      this.doubts.add(
        `${nameOf(heir)} stands in for ${maker}, which is not here, since it gives the same traits. If the two differ in more, name that one with --bundle FILE.`,
      );
      return heir;
    }
    const isTaken = !IN_ARTWORK && edition !== undefined && sealedEditions().includes(edition);
    const namesake = isOld ? `, though it says edition ${edition}` : `. The edition ${edition} here is another script`;
    throw refusal(first, `was made by ${maker}, which is not here${isTaken ? namesake : ""}`, edition ?? Infinity);
  }

  private async byNumber(alike: ReadToken[], edition: number): Promise<Script> {
    const [first] = alike;
    const digest = first.origin?.digest;
    // A star that names no script may be on the draft, if its digest bears that out.
    const draft = digest && !sealedEditions().includes(edition) ? await loadScript() : undefined;
    if (draft?.edition !== edition && !sealedEditions().includes(edition)) {
      throw refusal(first, `is said to be of edition ${edition}, and there is no edition ${edition} here`, Infinity);
    }
    const script = draft?.edition === edition ? draft : await this.edition(edition);
    const misfit = findMisfit(alike, script);
    if (!misfit && !digest && !isShared(edition)) {
      this.doubts.add(
        `edition ${edition} is named without its id, so it is taken for this ${IN_ARTWORK ? "artwork" : "checkout"}'s, ${bundleOf(script)}. Another artist's edition ${edition} is another script.`,
      );
    }
    if (!misfit) return script;
    const heir = isShared(edition) && !IN_ARTWORK && (await this.ownThatFits(alike));
    if (!heir) throw refusal(misfit.token, `was not made by ${nameOf(script)}: ${misfit.fault}`, edition);
    this.notes.add(`Some tokens that say edition ${edition} fit ${nameOf(heir)} instead, and are drawn by it.`);
    return heir;
  }

  /** In an artwork, edition 1 or 2 is Shoal's where Shoal wrote it so. Otherwise what is recorded must decide. */
  private async bySharedNumber(alike: ReadToken[], edition: number): Promise<Script> {
    const [first] = alike;
    const { isUnsure, traits, digest } = first.origin ?? {};
    const shoals = await this.shoalEdition(edition);
    const misfit = findMisfit(alike, shoals);
    // A draft is no edition yet, so only a record that Shoal's belies can mean it.
    const findOwn = async (): Promise<Script | undefined> =>
      sealedEditions().includes(edition) ? this.edition(edition) : misfit && loadScript();
    const own = isUnsure ? await findOwn() : undefined;
    if (own?.edition !== edition || findMisfit(alike, own)) {
      if (!misfit) return shoals;
      const makers = own?.edition === edition ? `${fullNameOf(own)} or ${fullNameOf(shoals)}` : fullNameOf(shoals);
      throw refusal(misfit.token, `was not made by ${makers}: ${misfit.fault}`);
    }
    const [ofOwn, ofShoals] = [own, shoals].map((script) => Object.keys(script.shoal.traits(first.hash)));
    const isRecorded = (name: string): boolean => (traits?.[name] ?? traits?.[name.toLowerCase()]) !== undefined;
    if (misfit || ofOwn.some((name) => isRecorded(name) && !ofShoals.includes(name))) return own;
    // An artwork may deal as Shoal does. A list with every trait was printed by Shoal, and would have the artwork's id.
    if (!digest && ofShoals.every(isRecorded)) return shoals;
    throw ambiguity(`${placeOf(first)}${first.hash} is said to be of edition ${edition}`, own, shoals);
  }

  /** Traits are left with no edition only where none gives them. The nearest edition says best what is wrong. */
  private async byTraits(alike: ReadToken[]): Promise<Script | undefined> {
    const misfit = alike.find(({ origin }) => origin?.traits);
    if (!misfit) return undefined;
    const editions = (await loadAllEditions()).toReversed();
    const [[fault = "it has other traits"]] = editions
      .map((script) => traitFaults(misfit, script))
      .sort((one, other) => one.length - other.length);
    throw refusal(misfit, `was made by no sealed edition: ${fault}`);
  }

  /** Before editions were sealed, an artist's own build stamped its files with the number of the edition that it grew from. */
  private async ownThatFits(alike: ReadToken[]): Promise<Script | undefined> {
    this.own ??= loadOwnScripts();
    return [...(await this.own), ...(this.open?.draft ? [this.open] : [])].find((script) => !findMisfit(alike, script));
  }
}

function findMisfit(tokens: ReadToken[], script: Script): { token: ReadToken; fault: string } | undefined {
  for (const token of tokens) {
    const fault = recordFault(token, script);
    if (fault) return { token, fault };
  }
  return undefined;
}

/** A script that refuses a token's choices did not make it. */
const choiceFault = (token: ReadToken, { shoal }: Script): string | undefined =>
  token.set && findClash(shoal, token)?.replace(/\.$/, "");

function traitFaults(token: ReadToken, script: Script): string[] {
  const recorded = token.origin?.traits;
  if (!recorded) return [];
  const refused = choiceFault(token, script);
  if (refused) return [refused];
  return Object.entries(withUnlisted(script.shoal.traits(token.hash, token.set))).flatMap(([name, value]) => {
    const said = recordedValue(recorded, name);
    if (!said || isSameValue(said, value)) return [];
    return `its ${name} is ${quote(String(said))}, and in ${nameOf(script)} ${quote(value)}`;
  });
}

/** How the traits or the scene that a token's file records differ from this script's; nothing if they do not. */
export function recordFault(token: ReadToken, script: Script): string | undefined {
  const digest = token.origin?.digest;
  if (!digest) return traitFaults(token, script)[0];
  const isSame = (): boolean => hasDigest(script.shoal.scene(token.hash, undefined, token.set), digest);
  return choiceFault(token, script) ?? (isSame() ? undefined : "it was starred with other shapes or colours");
}
