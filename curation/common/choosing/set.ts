// `--set Trait=Value`, which lies over the choices that a token came with. Both are held against the token's script.
import type { Choices } from "../../../src/api.ts";
import { InputError } from "../core/errors.ts";
import { counted, note } from "../core/progress.ts";
import { titleOf } from "../script/identity.ts";
import type { Script } from "../script/script.ts";
import {
  allChoices,
  carriedChoices,
  type Designed,
  describeChoices,
  findClash,
  findWord,
  listChoices,
  spellChoices,
  withChoices,
} from "../tokens/choices.ts";
import { quote } from "../tokens/hash.ts";
import type { ReadToken } from "../tokens/token.ts";

/** The values of `--set`, for one run over some tokens. */
export class Overlay {
  readonly given: [trait: string, value: string][];
  private readonly spelled = new Map<Script, Choices>();
  /** The traits of which an empty value has let a choice go. */
  private readonly freed = new Set<string>();

  constructor(texts: string[] = []) {
    this.given = texts.map((text) => {
      const at = text.indexOf("=");
      if (at < 0) throw new InputError(`--set takes Trait=Value, not ${quote(text)}.`);
      return [text.slice(0, at), text.slice(at + 1)];
    });
  }

  get isEmpty(): boolean {
    return this.given.length === 0;
  }

  /** As this script spells them. */
  choicesFor(script: Script): Choices {
    const choices = this.spelled.get(script) ?? spellChoices(script.shoal, titleOf(script), this.given);
    this.spelled.set(script, choices);
    return choices;
  }

  /** The token with these choices over its own. They may clash. */
  layOver<Kind extends Designed>(token: Kind, script: Script): Kind {
    const [over, held] = [this.choicesFor(script), allChoices(script.shoal, token)];
    for (const trait in held) if (over[trait] === "") this.freed.add(trait);
    // To let go of what the script does not hold says nothing, and would give one token two names.
    const carried = carriedChoices(script.shoal, token.hash);
    const choices = listChoices({ ...token.set, ...over }).filter(([trait, value]) => value || trait in carried);
    const { set, ...rest } = token;
    return { ...rest, ...withChoices(Object.fromEntries(choices)) } as Kind;
  }

  /** After the last token. An empty value that let nothing go is more likely a shell's variable that was not set. */
  refuseIdle(): void {
    const all = [...this.spelled.values()].flatMap((choices) => listChoices(choices));
    const [idle] = all.find(([trait, value]) => value === "" && !this.freed.has(trait)) ?? [];
    if (idle) throw new InputError(`--set ${idle}= has no value, and no token here has a choice of ${idle} to clear.`);
  }
}

/** The tokens with their choices as their scripts spell them, and `overlay` over those. A clash is refused. */
export async function settleChoices(
  tokens: ReadToken[],
  scriptOf: (token: ReadToken) => Promise<Script>,
  overlay: Overlay = new Overlay(),
): Promise<ReadToken[]> {
  const settled: ReadToken[] = [];
  const additions: string[] = [];
  for (const token of tokens) {
    if (!token.set && overlay.isEmpty) {
      settled.push(token);
      continue;
    }
    const script = await scriptOf(token);
    const designed = overlay.layOver({ ...token, set: spellOwn(token, script) }, script);
    const [clash, addition] = [findClash(script.shoal, designed), describeAddition(designed, script)];
    if (clash) throw refusal(token, [clash, addition ?? []].flat().join(" "));
    if (addition) additions.push(`${token.hash}: ${addition}`);
    settled.push(designed);
  }
  overlay.refuseIdle();
  if (additions.length > 0) note(additions[0]);
  if (additions.length > 1) note(`The script adds its own choices to ${counted(additions.length - 1, "more token")}.`);
  return settled;
}

/** A link may be older than the export of another design of its hash, and so not mention all that is chosen. */
function describeAddition({ hash, set = {} }: Designed, script: Script): string | undefined {
  const added = listChoices(carriedChoices(script.shoal, hash)).filter(([trait]) => !(trait in set));
  if (added.length === 0) return undefined;
  const choices = describeChoices(Object.fromEntries(added));
  return `${titleOf(script)} adds ${choices}, which was exported for this hash. --set ${added[0][0]}= clears that.`;
}

/** The choices that a token came with, as this script spells them. */
export function spellOwn(token: ReadToken, script: Script): Choices {
  try {
    const given = listChoices(token.set).map((choice) => withOwnMarks(choice, token, script));
    return spellChoices(script.shoal, titleOf(script), given);
  } catch (error) {
    throw error instanceof InputError ? refusal(token, error.message) : error;
  }
}

/** A value takes back as many of the marks that followed it as make a palette's name. */
function withOwnMarks(
  [trait, value]: [string, string],
  { punctuation }: ReadToken,
  { shoal }: Script,
): [string, string] {
  if (punctuation?.trait !== trait) return [trait, value];
  const { marks } = punctuation;
  const values = shoal.values?.[findWord(trait, Object.keys(shoal.values)) ?? ""] ?? [];
  const longestFirst = [...marks].map((_, cut) => value + marks.slice(0, marks.length - cut));
  return [trait, longestFirst.find((name) => findWord(name, values)) ?? value];
}

const refusal = ({ hash, chosenAt }: ReadToken, fault: string): InputError =>
  new InputError(`${chosenAt ? `${chosenAt()}: ` : ""}${hash} cannot be drawn. ${fault}`);
