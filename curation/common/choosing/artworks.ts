// Every artwork has an edition 1, as Shoal has. What is said where a token may be another work's than this folder's.
import { describeName, ID_DIGITS, isAmong, readName } from "../../../build/names.mjs";
import { InputError } from "../core/errors.ts";
import { warn } from "../core/progress.ts";
import { bundleOf, fullNameOf } from "../script/identity.ts";
import { isOwnTitle } from "../script/own.ts";
import { bundleFor, findScript, knownOf, type Script } from "../script/script.ts";
import { printable } from "../tokens/hash.ts";
import type { ReadToken } from "../tokens/token.ts";

/** Begins a message. A link on the command line is in no file. */
export function placeOf({ origin }: ReadToken, place: string | undefined = origin?.file): string {
  return place ? `${place}: ` : "";
}

/** `Slack Water, edition 1 (1a2b3c4d)`, as far as the file says. */
function describeMaker({ edition, origin: { script = "", artwork, digest } = {} }: ReadToken): string {
  // A star that was moved has its new edition's number beside the id of the script that made it.
  const { id, edition: number = script && digest ? undefined : edition } = readName(script) ?? {};
  const isNumbered = number !== undefined && !/^draft-/i.test(script);
  const name = isNumbered ? `edition-${number}${id ? `-${id.slice(0, ID_DIGITS)}` : ""}` : script;
  const work = artwork === undefined ? "an artwork" : `the artwork "${printable(artwork)}"`;
  return name ? `${work}, ${describeName(name)}` : work;
}

/** Of a token whose artwork's script is not here. */
export function artworkRefusal(token: ReadToken): InputError {
  const { artwork } = token.origin ?? {};
  const isNamesake = artwork !== undefined && isOwnTitle(artwork);
  const where = isNamesake
    ? "This artwork has that title, but not that script. Run the command in the folder that has it"
    : "Run the command in that artwork's folder";
  return new InputError(
    `${placeOf(token)}${token.hash} is of ${describeMaker(token)}, which is not here.\n${where}, or name its script with --bundle FILE. If it is minted, shoal chain script saves that file.`,
  );
}

/** For a command that takes only the hashes of a list. It may take an earlier edition's, but not another artwork's. */
export async function refuseOtherArtworks(tokens: ReadToken[], open: Script): Promise<void> {
  const titled = tokens.filter(({ origin }) => origin?.artwork !== undefined);
  for (const token of new Map(titled.map((one) => [`${one.origin?.script} ${one.origin?.artwork}`, one])).values()) {
    const { script = "", artwork = "" } = token.origin ?? {};
    if (isOwnTitle(artwork) || isAmong(script, knownOf(open).digests) || (await findScript(script))) continue;
    throw artworkRefusal(token);
  }
}

/**
 * `--bundle` overrules what a file says, and that gives another picture, so it gets a warning. Between works it is more
 * often a slip, since `--bundle edition-1` means another script in each folder.
 */
export function doubtBundle(tokens: ReadToken[], script: Script): void {
  const { digests } = knownOf(script);
  const others = tokens.filter(({ origin }) => origin && !isAmong(origin.script ?? "", digests));
  const titled = others.find(({ origin }) => origin?.artwork !== undefined);
  if (titled && !script.artwork) {
    throw new InputError(
      `${placeOf(titled)}${titled.hash} is of ${describeMaker(titled)}, and --bundle names ${fullNameOf(script)}.\n` +
        "Name that artwork's script with --bundle FILE. For Shoal's picture of the same hash, give the hash alone.",
    );
  }
  const other = script.artwork
    ? others.find(({ origin }) => readName(origin?.script ?? "")?.id)
    : tokens.find(({ edition = script.edition }) => edition !== script.edition);
  if (!other) return;
  const name = script.artwork ? `${other.origin?.script}` : `edition-${other.edition}`;
  const maker = other.origin?.artwork === undefined ? describeName(name) : describeMaker(other);
  warn(`${placeOf(other)}${other.hash} was made by ${maker}. It is drawn by ${fullNameOf(script)}, as --bundle asks.`);
}

/** @param said what the list gives, which fits both */
export function ambiguity(said: string, own: Script, shoals: Script): InputError {
  return new InputError(
    `${said}, which may be ${fullNameOf(own)} or ${fullNameOf(shoals)}.\n` +
      `Add --bundle ${bundleOf(own)} or --bundle ${bundleFor(shoals)}, or write one of those names in a column "script".`,
  );
}
