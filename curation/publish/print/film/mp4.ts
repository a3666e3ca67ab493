// One H.264 track in an MP4's boxes (ISO/IEC 14496-12). The libraries for this bring the DOM's types with them, which
// would break the type check of any Node project that installs Shoal.
import type { Footage } from "./camera.ts";

type Part = Uint8Array | string;

const TAG_BOXES = { title: "\xa9nam", comment: "\xa9cmt", artist: "\xa9ART", licence: "cprt" };
export type Tags = Partial<Record<keyof typeof TAG_BOXES, string>>;

/** 1 in a fixed point of 16 and 16 bits. */
const ONE = 0x10000;
const NO_TRANSFORM = [ONE, 0, 0, 0, ONE, 0, 0, 0, 0x40000000];
const ENABLED_AND_SHOWN = 3;
const NO_LANGUAGE = 0x55c4;
/** As colour.ts makes the frames: BT.709's primaries, sRGB's curve and BT.709's matrix. */
const COLOUR_CODES = [1, 13, 1];
const BOX_HEAD_BYTES = 8;

const numbers =
  (bytes: number) =>
  (...values: number[]): Buffer => {
    const buffer = Buffer.alloc(values.length * bytes);
    for (const [index, value] of values.entries()) buffer.writeUIntBE(value, index * bytes, bytes);
    return buffer;
  };
const [shorts, words] = [numbers(2), numbers(4)];
const zeros = (count: number): Buffer => Buffer.alloc(count);

function box(type: string, ...parts: Part[]): Buffer {
  const body = [type, ...parts].map((part) => (typeof part === "string" ? Buffer.from(part, "latin1") : part));
  return Buffer.concat([words(body.reduce((sum, { length }) => sum + length, 4)), ...body]);
}

/** A box that starts with a version and flags. */
const fullBox = (type: string, ...parts: Part[]): Buffer => box(type, words(0), ...parts);

const handler = (kind: string): Buffer => fullBox("hdlr", words(0), kind, zeros(13));

/** The frames lie in one chunk, which starts at `offset` in the file, and each lasts one tick. */
function sampleTable({ frames, config }: Footage, offset: number): Buffer {
  const { codedWidth = 0, codedHeight = 0, description } = config;
  const keys = frames.flatMap(({ type }, index) => (type === "key" ? index + 1 : []));
  const entry = box(
    "avc1",
    shorts(0, 0, 0, 1),
    zeros(16),
    shorts(codedWidth, codedHeight),
    words(72 * ONE, 72 * ONE, 0),
    shorts(1),
    zeros(32),
    shorts(24, 0xffff),
    box("avcC", description as Uint8Array),
    box("colr", "nclx", shorts(...COLOUR_CODES), zeros(1)),
  );
  return box(
    "stbl",
    fullBox("stsd", words(1), entry),
    fullBox("stts", words(1, frames.length, 1)),
    fullBox("stss", words(keys.length, ...keys)),
    fullBox("stsc", words(1, 1, frames.length, 1)),
    fullBox("stsz", words(0, frames.length, ...frames.map(({ bytes }) => bytes.length))),
    fullBox("stco", words(1, offset)),
  );
}

function track(footage: Footage, frameRate: number, offset: number): Buffer {
  const { codedWidth = 0, codedHeight = 0 } = footage.config;
  const ticks = footage.frames.length;
  const size = [codedWidth * ONE, codedHeight * ONE];
  const inThisFile = box("dinf", fullBox("dref", words(1), box("url ", words(1))));
  return box(
    "trak",
    box("tkhd", words(ENABLED_AND_SHOWN, 0, 0, 1, 0, ticks), zeros(16), words(...NO_TRANSFORM, ...size)),
    box(
      "mdia",
      fullBox("mdhd", words(0, 0, frameRate, ticks), shorts(NO_LANGUAGE, 0)),
      handler("vide"),
      box("minf", box("vmhd", words(1, 0, 0)), inThisFile, sampleTable(footage, offset)),
    ),
  );
}

/** The whole film. Its index comes first, so that it plays while it loads. */
export function wrapInMp4(footage: Footage, frameRate: number, texts: Tags): Buffer {
  const kind = box("ftyp", "isom", words(0), "isomavc1mp41");
  const given = Object.entries(TAG_BOXES).flatMap(([tag, name]) => {
    const text = texts[tag as keyof Tags];
    return text ? box(name, box("data", words(1, 0), Buffer.from(text))) : [];
  });
  const tags = box("udta", fullBox("meta", handler("mdir"), box("ilst", ...given)));
  const head = fullBox(
    "mvhd",
    words(0, 0, frameRate, footage.frames.length, ONE),
    shorts(0x100),
    zeros(10),
    words(...NO_TRANSFORM),
    zeros(24),
    words(2),
  );
  const index = (offset: number): Buffer => box("moov", head, track(footage, frameRate, offset), tags);
  const frames = box("mdat", ...footage.frames.map(({ bytes }) => bytes));
  return Buffer.concat([kind, index(kind.length + index(0).length + BOX_HEAD_BYTES), frames]);
}
