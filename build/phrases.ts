// Shaders say the same few things again and again. Each such phrase is stored once, and a short code stands for it.

export interface Abridged {
  /** The texts, with codes in place of phrases. */
  texts: string[];
  /** A module that exports `spellOut`, which gives such a text back whole. */
  module: string;
}

const LONGEST_PHRASE: number = 24;
/** No shader has these. The first begins a code of two characters, and the second parts the phrases. */
const [PREFIX, SEPARATOR]: string = "@~";
const SECOND_CHARACTERS: string[] = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"];
const SIGNS: string[] = [..."$'`?:&|!%^_"];
/** While phrases are sought, each code is one character from here up, so that no later phrase cuts it in two. */
const FIRST_MARK: number = 0xe000;

const markOf = (index: number): string => String.fromCharCode(FIRST_MARK + index);

/** The phrase that saves most with a code of this length, if any saves at all. */
function findPhrase(text: string, codeLength: number, bytesOf: (phrase: string) => number): string | undefined {
  let [best, most]: [string | undefined, number] = [undefined, 0];
  let starts = Array.from(text, (_, start) => start);
  for (let length = 2; length <= LONGEST_PHRASE && starts.length > 0; length++) {
    const places = new Map<string, number[]>();
    for (const start of starts) {
      const phrase = text.slice(start, start + length);
      if (phrase.length === length && !phrase.includes(SEPARATOR)) {
        places.get(phrase)?.push(start) ?? places.set(phrase, [start]);
      }
    }
    // Only a phrase that repeats can grow into a longer one that does.
    const repeated = [...places].filter(([, found]) => found.length > 1);
    for (const [phrase, { length: count }] of repeated) {
      const saving = count * (bytesOf(phrase) - codeLength) - (bytesOf(phrase) + codeLength + SEPARATOR.length);
      if (saving > most) [best, most] = [phrase, saving];
    }
    starts = repeated.flatMap(([, found]) => found);
  }
  return best;
}

export function abridge(sources: string[]): Abridged {
  let text = sources.join(SEPARATOR);
  if (sources.some((source) => source.includes(PREFIX) || source.includes(SEPARATOR))) {
    throw new Error(`A shader holds ${PREFIX} or ${SEPARATOR}, which build/phrases.ts takes for its own.`);
  }
  const codes = [...SIGNS.filter((sign) => !text.includes(sign)), ...SECOND_CHARACTERS.map((one) => PREFIX + one)];
  const withCodes = (marked: string): string =>
    marked.replace(/[\ue000-\uf8ff]/g, (mark) => codes[mark.charCodeAt(0) - FIRST_MARK]);
  // A new line is written as two characters.
  const bytesOf = (phrase: string): number => withCodes(phrase).replaceAll("\n", "\\n").length;

  // The last phrase comes first, since it may hold the codes of those before it.
  const entries: string[] = [];
  for (const [index, code] of codes.entries()) {
    const phrase = findPhrase(text, code.length, bytesOf);
    if (phrase === undefined) break;
    text = text.replaceAll(phrase, markOf(index));
    entries.unshift(code + withCodes(phrase));
  }
  const module = `export const spellOut = (text) => ${JSON.stringify(entries.join(SEPARATOR))}
    .split("${SEPARATOR}")
    .reduce((whole, entry) => {
      const end = entry[0] == "${PREFIX}" ? 2 : 1;
      return entry ? whole.split(entry.slice(0, end)).join(entry.slice(end)) : whole;
    }, text);`;
  return { texts: withCodes(text).split(SEPARATOR), module };
}
