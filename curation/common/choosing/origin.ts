// Finds the script that made each token of a file, from what the file records. One that is not here is refused.
import { describeName, isAmong, isShared, readName } from "../../../build/names.mjs";
import { InputError } from "../core/errors.ts";
import { counted, note, withProgress } from "../core/progress.ts";
import { hasDigest } from "../picture/digest.ts";
import { identityOf, nameOf } from "../script/identity.ts";
import { findScript, loadEdition, loadScript, type Script, sealedEditions } from "../script/script.ts";
import { quote } from "../tokens/hash.ts";
import type { ReadToken, Token } from "../tokens/token.ts";
import { isSameValue } from "./features.ts";

const WAY_OUT = "Name its script with --bundle FILE, or take another picture of its hash with --bundle edition-N.";

interface Shelf {
  find: typeof findScript;
  edition: typeof loadEdition;
}

function remembering<Key, Value>(load: (key: Key) => Value): (key: Key) => Value {
  const loaded = new Map<Key, Value>();
  return (key) => (loaded.has(key) ? loaded : loaded.set(key, load(key))).get(key) as Value;
}

export const withoutOrigin = ({ origin, ...token }: ReadToken): Token => token;

/**
 * The tokens, each with the edition or draft that draws it as it was made. A bare hash stays bare.
 * @param open a script that is at hand, though `findScript` may not know it
 */
export async function traceOrigins(tokens: ReadToken[], open?: Script): Promise<Token[]> {
  const find: Shelf["find"] = async (id) =>
    (await findScript(id)) ?? (open && isAmong(id, [open.sha256]) ? open : undefined);
  // A folder of prints names one script thousands of times.
  const shelf: Shelf = { find: remembering(find), edition: remembering(loadEdition) };
  const scripts = new Map<ReadToken, Script>();
  for (const alike of groupByClaim(tokens)) {
    const script = await scriptOf(alike, shelf);
    if (script) for (const token of alike) scripts.set(token, script);
  }
  return tokens.map((token) => {
    const script = scripts.get(token);
    return { ...withoutOrigin(token), ...(script && identityOf(script)) };
  });
}

function groupByClaim(tokens: ReadToken[]): Iterable<ReadToken[]> {
  const groups = new Map<string, ReadToken[]>();
  for (const token of tokens) {
    const { edition, origin } = token;
    const claim = `${edition} ${origin?.script} ${origin?.file}`;
    if (groups.has(claim)) groups.get(claim)?.push(token);
    else if (edition !== undefined || origin) groups.set(claim, [token]);
  }
  return groups.values();
}

async function scriptOf(alike: ReadToken[], shelf: Shelf): Promise<Script | undefined> {
  const [{ hash, edition: stated, origin: { script: name, digest, file = "A link or a list" } = {} }] = alike;
  const said = name === undefined ? {} : readName(name);
  if (!said) throw new InputError(`${file}: the script of ${hash} is ${quote(`${name}`)}, which is no script's name.`);
  const { edition = stated, id } = said;
  if (stated !== undefined && edition !== stated) {
    throw new InputError(`${file}: ${hash} is said to be of edition ${stated}, and of edition ${edition}.\n${WAY_OUT}`);
  }
  if (id !== undefined) {
    const script = await shelf.find(id);
    if (script && digest && (script.draft || script.edition !== edition)) {
      note(`${file}: ${counted(alike.length, "star is", "stars are")} drawn as when starred, by ${nameOf(script)}.`);
    }
    if (script) return script;
    const maker = `${describeName(`${name}`)}, which is not here`;
    throw new InputError(`${file}: ${hash} was made by ${maker}${namesakeOf(edition)}.\n${WAY_OUT}`);
  }
  if (edition === undefined) return refuseMisfit(alike, file, shelf);

  // A star that names no script may be on the draft, if its digest bears that out.
  const draft = digest && !sealedEditions().includes(edition) ? await loadScript() : undefined;
  const script = draft?.edition === edition ? draft : await shelf.edition(edition);
  await withProgress(`Holding ${file} against ${nameOf(script)}`, alike.length, (progress) => {
    for (const token of alike) {
      const fault = recordFault(token, script);
      if (fault)
        throw new InputError(`${file}: ${token.hash} was not made by ${nameOf(script)}: ${fault}.\n${WAY_OUT}`);
      progress.tick();
    }
  });
  return script;
}

function namesakeOf(edition?: number): string {
  if (edition === undefined || !sealedEditions().includes(edition)) return "";
  return isShared(edition) ? `, though it says edition ${edition}` : `. The edition ${edition} here is another script`;
}

/** Traits are left with no edition only where none gives them. The nearest edition says best what is wrong. */
async function refuseMisfit(alike: ReadToken[], file: string, shelf: Shelf): Promise<undefined> {
  const misfit = alike.find(({ origin }) => origin?.traits);
  if (!misfit) return undefined;
  const editions = await Promise.all(sealedEditions().toReversed().map(shelf.edition));
  const [[fault = "it has other traits"]] = editions
    .map((script) => traitFaults(misfit, script))
    .sort((one, other) => one.length - other.length);
  throw new InputError(`${file}: ${misfit.hash} was made by no sealed edition: ${fault}.\n${WAY_OUT}`);
}

function traitFaults({ hash, origin }: ReadToken, script: Script): string[] {
  const recorded = origin?.traits;
  if (!recorded) return [];
  return Object.entries(script.shoal.traits(hash)).flatMap(([name, value]) => {
    const said = recorded[name] ?? recorded[name.toLowerCase()];
    if (!said || isSameValue(said, value)) return [];
    return `its ${name} is ${quote(String(said))}, and in ${nameOf(script)} ${quote(value)}`;
  });
}

/** How the traits or the scene that a token's file records differ from this script's; nothing if they do not. */
export function recordFault(token: ReadToken, script: Script): string | undefined {
  const digest = token.origin?.digest;
  if (!digest) return traitFaults(token, script)[0];
  return hasDigest(script.shoal.scene(token.hash), digest) ? undefined : "it was starred with other shapes or colours";
}
