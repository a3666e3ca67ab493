// Counts a list while it arrives, so that one past its limit is refused before the rest is read or any of it is parsed.
import { InputError } from "../core/errors.ts";
import { counted } from "../core/progress.ts";
import { bytesOf } from "../stamps/bytes.ts";
import { isPicture } from "../stamps/kind.ts";
import { MOST_TOKENS } from "../tokens/token.ts";
import { kindOfLine } from "./labels.ts";

/** The most tokens that a command takes. */
export interface Limit {
  most: number;
  keepRepeats?: boolean;
}

const LONGEST_LIST_MB = 100;
/** Lines, or items of JSON, with or without a hash. Each takes far more room in memory than in the file. */
const MOST_ENTRIES = 2_500_000;
const MOST_REPEATS = 250_000;
/** Text waits for the end of its line, unless there is more of it than this. */
const LONGEST_WAIT = 1 << 16;
/** In JSON, with the name of its field. */
const HASH = /(?:"([^"\n]{1,40})"\s*:\s*")?\b(?:(?:0x)?([\da-f]{64})|o([a-z\d]{50}))\b/gi;
const JSON_ITEM = /,(?!\s*"[^"]*"\s*:)/g;
/** How a list begins that is surely of tokens. Any other in a reply may be of transactions, and be passed over. */
const TOKENS_FIRST = /^[^[{]*(\{\s*("data"\s*:\s*\{\s*)?"(tokens|nfts|ownedNfts|hashes)"\s*:\s*)?\[/;
const COMMENT = /^\s*(#|\/\/|;)/;
/** Where features are recorded, any number of the tokens may be other projects'. */
const FEATURES = /feature|attribute|trait|palette/i;
/** Enough to tell hashes apart, and few enough for a number, which unlike a slice holds on to no text. */
const KEY_DIGITS = 10;

export class Tally {
  private bytes = 0;
  private entries = 0;
  private waiting = "";
  private isPicture: boolean | undefined;
  /** The first character: a bracket for JSON, and `<` for a page. */
  private opening: string | undefined;
  /** Hashes by the name of their field. In text they have none, and a line counts once. */
  private readonly counts = new Map<string, number>();
  private readonly seen = new Set<number>();
  /** The different hashes that stood alone in their rows. */
  private distinct = 0;
  private mayShrink = false;

  constructor(
    private readonly name: string,
    private readonly limit?: Limit,
  ) {}

  /** Throws once the list is known to be too long. */
  add(chunk: Buffer): void {
    this.bytes += chunk.length;
    if (this.bytes > LONGEST_LIST_MB * 1e6) this.refuse(`${LONGEST_LIST_MB} MB`);
    this.isPicture ??= isPicture(bytesOf(chunk));
    if (this.isPicture) return;
    // All that is counted is ASCII, which UTF-16 only pads with zeros.
    const text = this.waiting + chunk.toString("latin1").replaceAll("\0", "");
    this.opening ??= /[!-~]/.exec(text)?.[0];
    const lineEnd = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r"));
    const isLong = text.length - lineEnd > LONGEST_WAIT;
    const end = isLong
      ? Math.max(text.lastIndexOf(","), text.lastIndexOf(" "), text.length - LONGEST_WAIT)
      : lineEnd + 1;
    this.waiting = text.slice(end);
    const whole = text.slice(0, end);
    if (this.opening === "<") return;
    this.mayShrink ||= FEATURES.test(whole);
    if (this.opening === "[" || this.opening === "{") this.addJson(whole);
    else this.addLines(whole);
    this.check();
  }

  private addJson(text: string): void {
    this.entries += text.match(JSON_ITEM)?.length ?? 0;
    const uncommented = text.replace(/^[ \t]*(#|\/\/).*|\s\/\/.*/gm, "");
    const start = this.counts.size === 0 ? TOKENS_FIRST.exec(uncommented)?.[0] : "";
    for (const hash of uncommented.matchAll(HASH)) this.count(hash[1] ?? "", [hash]);
    const hasOtherLists = /\/\*|:\s*\[/.test(uncommented.slice(start?.length));
    this.mayShrink ||= this.counts.size > 1 || hasOtherLists || (start === undefined && this.counts.size > 0);
  }

  private addLines(text: string): void {
    const lines = text.split(/\r{0,2}\n|\r/);
    this.entries += lines.length - 1;
    for (const line of lines) {
      const hashes = line.length < KEY_DIGITS || COMMENT.test(line) ? [] : [...line.matchAll(HASH)];
      // A list that is written across, as `echo` writes it.
      if (line.length > LONGEST_WAIT / 2) for (const hash of hashes) this.count("", [hash]);
      else if (hashes.length > 0 && !kindOfLine(line)) this.count("", hashes);
    }
  }

  private count(field: string, hashes: RegExpMatchArray[]): void {
    this.counts.set(field, (this.counts.get(field) ?? 0) + 1);
    const key = hashes.reduce((sum, [hash]) => sum + Number.parseInt(hash.slice(-KEY_DIGITS), 36), 0);
    // Of two hashes on a line, it is not yet known which is the token's.
    if (hashes.length === 1 && !this.seen.has(key)) this.distinct++;
    this.seen.add(key);
  }

  private check(): void {
    let rows = 0;
    for (const count of this.counts.values()) rows = Math.max(rows, count);
    const { most = MOST_TOKENS, keepRepeats } = this.limit ?? {};
    if (this.limit && !this.mayShrink && (keepRepeats ? rows : this.distinct) > most) {
      throw new InputError(`This command takes at most ${counted(most, "token")}, and ${this.name} has more.`);
    }
    if (rows > MOST_TOKENS) this.refuse(counted(MOST_TOKENS, "hash", "hashes"));
    if (rows - this.seen.size > MOST_REPEATS) this.refuse(counted(MOST_REPEATS, "repeat"));
    if (this.entries > MOST_ENTRIES) this.refuse(counted(MOST_ENTRIES, "line or item", "lines or items"));
  }

  private refuse(limit: string): never {
    throw new InputError(`${this.name} is over a list's limit of ${limit}.`);
  }
}
