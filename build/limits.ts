// What the chains ask of a script. Its size is a cost, and never a fault.

/** The most that one stored chunk holds on Art Blocks, after any compression. A script may have any number. */
export const CHUNK_LIMIT: number = 24510;
/** ABX cuts a script at newlines into chunks of this size, and refuses a line that does not fit one. */
export const ABX_CHUNK: number = 22000;
/** Fitted to plain uploads on Art Blocks' contracts. `shoal mint` measures them. */
export const GAS_PER_BYTE: number = 218;
const GAS_PER_CHUNK: number = 125000;

export const countChunks = (bytes: number): number => Math.ceil(bytes / CHUNK_LIMIT);

/** About what it costs to upload a script of this size to Art Blocks, uncompressed. */
export const uploadGas = (bytes: number): number => bytes * GAS_PER_BYTE + countChunks(bytes) * GAS_PER_CHUNK;

export const longestLine = (code: string): number =>
  code.split("\n").reduce((most: number, line: string): number => Math.max(most, line.length), 0);

const figure = (value: number): string => value.toLocaleString("en-US");

export const describeSize = (bytes: number): string => {
  const chunks = countChunks(bytes);
  const gas = Math.round(uploadGas(bytes) / 1000) * 1000;
  return `${figure(bytes)} bytes in ${chunks} chunk${chunks === 1 ? "" : "s"}: about ${figure(gas)} gas to upload`;
};

/** Why the script must not go on chain; empty when it may. */
export const chainFaults = (code: string): string[] => {
  const faults: string[] = [];
  const foreign = code.search(/[^\n -~]/);
  if (foreign >= 0) faults.push(`it has a character that is not plain ASCII at ${foreign}`);
  const markup = code.match(/<\/script|<script|<!--/i);
  if (markup) faults.push(`it contains ${markup[0]}, which breaks a page that holds it inline`);
  return faults;
};

/** A script's text with each string emptied. A quote inside a regular expression would fool it, as it would ABX. */
const outsideStrings = (code: string): string => code.replace(/(["'`])(?:\\.|(?!\1)[^\\])*\1/gs, '""');

/** The libraries that ABX tells an artist to deploy, and the words outside strings by which it knows them. */
const ABX_LIBRARIES: Record<string, RegExp> = {
  p5: /\b(createCanvas|randomSeed|p5)\s*\(/,
  "three.js": /\bTHREE\b/,
  "Tone.js": /\bTone\b/,
};

/** What ABX would refuse or warn of, reading the script as text; empty when there is nothing. */
export const abxFaults = (code: string): string[] => {
  const bare = outsideStrings(code);
  return [
    longestLine(code) >= ABX_CHUNK &&
      `a line has ${figure(longestLine(code))} bytes, and a chunk only ${figure(ABX_CHUNK)}`,
    !/\babx\??\.tokenData\b/.test(bare) && "it does not spell out abx.tokenData",
    !/\babx\??\.traits\(/.test(bare) && "it does not spell out abx.traits(",
    code.includes("Math.random(") && "it holds Math.random(",
    ...Object.entries(ABX_LIBRARIES).map(([library, sign]: [string, RegExp]): string | undefined => {
      const [word] = sign.exec(bare) ?? [];
      return word && `${word} stands outside a string, and is taken for the library ${library}`;
    }),
  ].filter((fault) => typeof fault === "string");
};
