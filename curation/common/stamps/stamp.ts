// The stamp inside an exported file says which token it shows, so the file can stand in for its hash.
import { crc32 } from "node:zlib";
import type { Traits } from "../../../src/api.ts";
import { escapeUnit } from "../core/json.ts";
import type { Script } from "../script/script.ts";
import { type Designed, designedOf, withChoices } from "../tokens/choices.ts";
import type { Token } from "../tokens/token.ts";
import { PNG_KEY_PREFIX } from "./png-text.ts";

export interface Stamp extends Designed {
  edition: number;
  traits: Traits;
  /** Anything else worth keeping, such as render settings. A key is a plain word, of up to 70 letters. */
  extra?: Record<string, string>;
}

/** The stamp of a token's picture, which names its script to the byte, and any artwork by its title. */
export function stampOf(token: Token, script: Script, more: Stamp["extra"] = {}): Stamp {
  const { hash, set, number, hashSeed } = token;
  const { edition, draft, artwork, sha256, shoal } = script;
  const details = {
    ...(draft && { draft }),
    ...(artwork && { artwork }),
    ...(number !== undefined && { number: `${number}` }),
    ...(hashSeed && { hashSeed }),
  };
  return {
    ...designedOf(token),
    edition,
    traits: shoal.traits(hash, set),
    extra: { script: sha256, ...details, ...more },
  };
}

/** One PNG chunk, with its length and checksum. */
export function pngChunk(type: string, data: Uint8Array): Buffer {
  const chunk = Buffer.alloc(data.length + 12);
  chunk.writeUInt32BE(data.length);
  chunk.write(type, 4, "latin1");
  chunk.set(data, 8);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** The stamp as keys and texts. */
export function stampFields({ hash, set, edition, traits, extra }: Stamp): Record<string, string> {
  const choices = set && { set: plainJson(set) };
  return { ...extra, hash, ...choices, edition: String(edition), traits: JSON.stringify(traits) };
}

/** The stamp as PNG text chunks, to be written after IHDR and before the first IDAT. */
export function pngStampChunks(stamp: Stamp): Buffer {
  return pngTextChunks(stampFields(stamp));
}

export function pngTextChunks(fields: Record<string, string>): Buffer {
  return Buffer.concat(
    Object.entries(fields).map(([key, text]) =>
      // Every reader shows tEXt, but only iTXt holds any language.
      /^[ -~]*$/.test(text)
        ? pngChunk("tEXt", Buffer.from(`${PNG_KEY_PREFIX}${key}\0${text}`))
        : pngChunk("iTXt", Buffer.from(`${PNG_KEY_PREFIX}${key}\0\0\0\0\0${text}`)),
    ),
  );
}

/** In plain ASCII, with nothing that XML would escape. */
const plainJson = (value: object): string => JSON.stringify(value).replace(/[<>&\u007f-\uffff]/g, escapeUnit);

/** The stamp as JSON, which is found anywhere in a picture or film. */
export function stampText({ hash, set, edition, traits, extra }: Stamp): string {
  return plainJson({ hash, ...withChoices(set), edition, traits, extra });
}

/** The stamp as a `<metadata>` element, to be written as one of the first children of `<svg>`. */
export function svgStamp(stamp: Stamp): string {
  return `<metadata id="shoal">${stampText(stamp)}</metadata>`;
}
