// The token that a link or a pasted hash means. Another picture never stands in for it.
import { describeName, findNamed } from "../../../../build/names.mjs";
import {
  allChoices,
  areSameChoices,
  describeChoices,
  linkChoices,
  listChoices,
  plainWord,
} from "../../../common/tokens/choices.ts";
import { readHash } from "../../../common/tokens/hash.ts";
import { openChoices, scriptNamedBy } from "../../../common/web/page/address.ts";
import { FOLDERS } from "../catalogue.ts";
import { catalogue, type Token, tokens } from "./tokens.ts";

type Choice = [trait: string, value: string];

const NOT_HERE = "That token is not in this gallery.";
const MOST_NAMED = 3;
/** Some hosts drop the `.html`. */
const OWN_PAGE = new RegExp(
  `(?:^|[/\\\\])${FOLDERS.pages}[/\\\\]((?:0x|o)\\w{50}(?:[\\w.-]*?\\w)?)(?:\\.html)?(?![\\w-]|\\.\\w)`,
);

const inPlainWords = ([trait, value]: Choice): Choice => [plainWord(trait), plainWord(value)];

/** All that is chosen when these lie over the script's own choices for the token's hash, in whichever case. */
function outcomeOf({ hash, source }: Token, choices: Choice[]): string {
  const carried = listChoices(catalogue.sources[source].designs?.[hash]);
  const outcome = new Map(carried.map(inPlainWords));
  // An empty value that lets nothing go is left in: it may be the end of a link that was cut short.
  for (const [trait, value] of choices.map(inPlainWords)) {
    if (value || !outcome.delete(trait)) outcome.set(trait, value);
  }
  return linkChoices(Object.fromEntries(outcome));
}

/** The token as the named script draws it with these choices, or why it is not here. With no script, the newest's. */
export function findToken(text: string, script: string | undefined, choices: Choice[]): Token | string {
  const { hash } = readHash(text);
  const same = tokens.filter((token) => token.hash === hash).sort((one, other) => one.source - other.source);
  if (same.length === 0) return NOT_HERE;
  const named = script === undefined ? undefined : findNamed(script, catalogue.sources);
  const own = same.filter(({ source }) => script === undefined || catalogue.sources[source] === named);
  if (script !== undefined && own.length === 0) {
    return `That token is of ${describeName(script)}, and is not in this gallery.`;
  }
  const asked = Object.fromEntries(choices);
  const alike = own.filter((token) => outcomeOf(token, choices) === outcomeOf(token, listChoices(token.set)));
  const newest = alike.filter(({ source }) => source === alike[0].source);
  if (newest.length > 0) return newest.find(({ set }) => areSameChoices(set, asked)) ?? newest[0];
  const held = [...new Set(own.map((token) => describeChoices(allChoices(catalogue.sources[token.source], token))))];
  const others = [...held.slice(0, MOST_NAMED), ...(held.length > MOST_NAMED ? ["others"] : [])].join(", and with ");
  return `That hash with ${describeChoices(asked)} is not in this gallery, which has it with ${others}.`;
}

/** Any token of this hash, whatever its script and its choices. */
export const findHash = (hash?: string): Token | undefined => tokens.find((token) => token.hash === hash);

export function findOpened(address: URLSearchParams): Token | string | undefined {
  const text = address.get("token");
  return text === null ? undefined : findToken(text, scriptNamedBy(address.get("of")), openChoices(address));
}

/** The token of a link to one of the site's own pages, whose name stands for its hash, its choices and its script. */
export function findByPage(link: string): Token | string | undefined {
  const name = OWN_PAGE.exec(link)?.[1];
  return name && (tokens.find((token) => token.name === name) ?? NOT_HERE);
}
