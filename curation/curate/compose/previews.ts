// Small pictures of tokens with their measures, kept on disk by script, so that each is painted only once.
import { mkdir, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import sharp, { type Sharp } from "sharp";
import { renameWhenFree } from "../../../build/replace.ts";
import { cacheFolder } from "../../common/core/cache.ts";
import { InputError, messageOf } from "../../common/core/errors.ts";
import { warn } from "../../common/core/progress.ts";
import { heightInPixels } from "../../common/picture/size.ts";
import { type Likeness, likenessOf, THUMBNAIL_HEIGHT, THUMBNAIL_WIDTH } from "../../common/picture/twins.ts";
import { measureWeakness, shrink } from "../../common/picture/weakness.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import type { Script } from "../../common/script/script.ts";
import { allChoices, type Designed, fileStem } from "../../common/tokens/choices.ts";
import { MEASURED_WIDTH } from "../../common/web/paint/job.ts";
import { inGroups } from "../palettes/groups.ts";

/** Raise the number when the files' format changes. */
const FOLDER = "previews-1";
/** About 90 kB each. Past this the oldest go. */
const MOST_KEPT = 5000;
const READ_AT_ONCE = 100;
/** A wall of small tiles scrolls as fast as they are decoded, and a small JPEG takes a tenth of the time. */
const ENCODINGS = {
  webp: (image: Sharp): Sharp => image.webp({ quality: 82, effort: 2, smartSubsample: true }),
  jpeg: (image: Sharp): Sharp => image.resize(MEASURED_WIDTH / 2).jpeg({ quality: 86, chromaSubsampling: "4:4:4" }),
};

type Encoding = keyof typeof ENCODINGS;
type Pictures = Record<Encoding, Buffer>;

export interface Preview {
  /** Under 1 is a weak picture. */
  strength: number;
  likeness: Likeness;
  /** Its `sceneDigest`. A preview that the studio's page sent has none, since its pixels may differ a little. */
  digest?: string;
  /** The machine's own driver, if that painted it. */
  driver?: string;
}

/** A file is this as a line of JSON, and then the JPEG and the WebP. */
interface Heading extends Omit<Preview, "likeness"> {
  /** RGBA, in base64. */
  thumbnail: string;
  bytes: Record<Encoding, number>;
}

function previewOf({ thumbnail, strength, digest, driver }: Heading): Preview {
  const size = { width: THUMBNAIL_WIDTH, height: THUMBNAIL_HEIGHT };
  return { strength, digest, driver, likeness: likenessOf({ ...size, data: Buffer.from(thumbnail, "base64") }) };
}

async function measure(png: Buffer, aspect: number): Promise<{ heading: Heading } & Pictures> {
  const size = { width: MEASURED_WIDTH, height: heightInPixels(MEASURED_WIDTH, aspect) };
  const image = sharp(png, { limitInputPixels: size.width * size.height });
  const { width, height } = await image.metadata().catch(() => ({ width: 0, height: 0 }));
  if (width !== size.width || height !== size.height) {
    throw new InputError(`A preview is a picture of ${size.width} by ${size.height} px.`);
  }
  const pixels = { ...size, data: await image.clone().ensureAlpha().raw().toBuffer() };
  const { data } = shrink(pixels, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
  const thumbnail = Buffer.from(Uint8ClampedArray.from(data)).toString("base64");
  const [jpeg, webp] = await Promise.all(
    [ENCODINGS.jpeg, ENCODINGS.webp].map((encode) => encode(image.clone()).toBuffer()),
  );
  const bytes = { jpeg: jpeg.length, webp: webp.length };
  return { heading: { strength: measureWeakness(pixels).strength, thumbnail, bytes }, jpeg, webp };
}

async function makeRoom(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  const names = await readdir(folder);
  if (names.length <= MOST_KEPT) return;
  const paths = names.map((name) => join(folder, name));
  const ages = await Promise.all(paths.map(async (path) => (await stat(path).catch(() => undefined))?.mtimeMs ?? 0));
  const newestFirst = [...paths.keys()].sort((a, b) => ages[b] - ages[a]);
  await Promise.all(newestFirst.slice(MOST_KEPT).map((place) => rm(paths[place], { force: true })));
}

export class Previews {
  private readonly folder = join(cacheFolder(), FOLDER);
  private readonly known = new Map<string, Preview>();
  /** The files that the disk would not take. */
  private readonly unsaved = new Map<string, Buffer>();
  private room?: Promise<void>;
  private written = 0;

  async find(script: Script, token: Designed): Promise<Preview | undefined> {
    const path = this.pathOf(script, token);
    const found = this.known.has(path) ? undefined : await this.read(path);
    if (found) this.known.set(path, previewOf(found.heading));
    return this.known.get(path);
  }

  /** Those of the tokens that have a preview, each with it, in their order. */
  async findAll<Token extends Designed>(script: Script, tokens: Token[]): Promise<(Token & Preview)[]> {
    const seen: (Token & Preview)[] = [];
    for (const group of inGroups(tokens, READ_AT_ONCE)) {
      const found = await Promise.all(group.map((token) => this.find(script, token)));
      seen.push(...found.flatMap((preview, place) => (preview ? { ...group[place], ...preview } : [])));
    }
    return seen;
  }

  /** The WebP is `MEASURED_WIDTH` wide, and the JPEG half that. */
  async picture(script: Script, token: Designed, encoding: Encoding): Promise<Buffer | undefined> {
    return (await this.read(this.pathOf(script, token)))?.[encoding];
  }

  async add(
    script: Script,
    token: Designed,
    png: Buffer,
    origin: Pick<Preview, "digest" | "driver"> = {},
  ): Promise<Preview> {
    const { heading, jpeg, webp } = await measure(png, aspectOf(script.shoal));
    const path = this.pathOf(script, token);
    const file = Buffer.concat([Buffer.from(`${JSON.stringify({ ...heading, ...origin })}\n`), jpeg, webp]);
    await this.write(path, file).catch((error) => {
      if (this.unsaved.size === 0) {
        warn(`What is painted cannot be saved for next time (${messageOf(error)}). SHOAL_CACHE names another folder.`);
      }
      this.unsaved.set(path, file);
    });
    const preview = previewOf({ ...heading, ...origin });
    this.known.set(path, preview);
    return preview;
  }

  /** By all its choices, so that a star and the bare hash that its script designs have one picture. */
  private pathOf({ sha256, shoal }: Script, token: Designed): string {
    return join(this.folder, `${sha256}-${fileStem({ hash: token.hash, set: allChoices(shoal, token) })}`);
  }

  /** A file that is missing or cut short is as none. */
  private async read(path: string): Promise<({ heading: Heading } & Pictures) | undefined> {
    try {
      const file = this.unsaved.get(path) ?? (await readFile(path));
      const end = file.indexOf("\n");
      const heading: Heading = JSON.parse(file.toString("utf8", 0, end));
      const between = end + 1 + heading.bytes.jpeg;
      const [jpeg, webp] = [file.subarray(end + 1, between), file.subarray(between)];
      if (webp.length === heading.bytes.webp) return { heading, jpeg, webp };
    } catch {
      // It is painted again.
    }
    this.known.delete(path);
    return undefined;
  }

  private async write(path: string, file: Buffer): Promise<void> {
    this.room ??= makeRoom(this.folder);
    await this.room;
    // The cache may have been emptied since.
    await mkdir(this.folder, { recursive: true });
    const part = `${path}.${process.pid}-${this.written++}.part`;
    await writeFile(part, file);
    await renameWhenFree(part, path);
  }
}
