// What the site's files hold and where they are: all that the command and the page must agree on.
import type { Known } from "../../../build/names.mjs";
import type { Choices } from "../../../src/api.ts";
import type { Rarity } from "../../common/rarity/rarity.ts";
import type { Designed } from "../../common/tokens/choices.ts";
import type { Credits } from "../print/credits.ts";

/** Vector files that are rendered along with the site. A PNG is painted in the page, when it is asked for. */
export const VECTORS = {
  svg: { suffix: ".svg", label: "SVG" },
  plot: { suffix: ".plot.svg", label: "Plotter SVG" },
};
export type VectorName = keyof typeof VECTORS;

/** In pixels across a picture of 4:5. */
export const USUAL_THUMBNAIL = 500;

export const FOLDERS = {
  code: "shoal",
  pages: "tokens",
  thumbnails: "thumbnails",
  previews: "previews",
  vectors: "downloads",
};
export const CATALOGUE_PATH = `${FOLDERS.code}/catalogue.js`;
export const CODE_PATH = `${FOLDERS.code}/gallery.js`;
export const STYLES_PATH = `${FOLDERS.code}/gallery.css`;
export const KIT_PATH = `${FOLDERS.code}/kit.js`;
export const STAMPS_PATH = `${FOLDERS.code}/stamps.js`;

export const pagePath = (name: string): string => `${FOLDERS.pages}/${name}.html`;
export const thumbnailPath = (name: string, look: string): string => `${FOLDERS.thumbnails}/${name}.${look}.webp`;
export const coverPath = (look: string): string => `${FOLDERS.code}/cover.${look}.webp`;
export const previewPath = (name: string, look: string): string => `${FOLDERS.previews}/${name}.${look}.jpg`;
export const vectorFile = (name: string, vector: VectorName): string => name + VECTORS[vector].suffix;
export const vectorPath = (name: string, vector: VectorName): string =>
  `${FOLDERS.vectors}/${vectorFile(name, vector)}`;

/**
 * A line that each vector file has before its end, and that the page takes out of a download. From file://, a page can
 * neither fetch a file nor save a link to one. It can frame it, and this then hands the file's text to the page.
 * It holds no character that XML would escape, so it reads back as it was written.
 */
export const HAND_OVER =
  '<defs id="gallery-download"><script>if (location.protocol == "file:") if (parent != self) onload = function () { ' +
  'parent.postMessage(new XMLSerializer().serializeToString(document.documentElement), "*"); };</script></defs>\n';

/** One of the scripts that draw the site's tokens. */
interface Source extends Known {
  /** An artwork's script has these. */
  credits?: Credits;
  aspect: number;
  /** Without them its page answers no key, and never moves. */
  hasControls: boolean;
  /** Edition 1 moves only its ground. */
  swims: boolean;
  /** Stands for the script and the thumbnails' width, in each thumbnail's name. */
  look: string;
  traitNames: string[];
  /** The choices that the script itself holds for hashes of the site, if any. */
  designs?: Record<string, Choices>;
}

interface Row extends Designed {
  number?: number;
  hashSeed?: string;
  /** What its files are called, where that is not its hash. */
  name?: string;
  /** Its place in `sources`. */
  source: number;
  /** In the order of its source's `traitNames`. */
  values: string[];
}

/** What a visitor may do with the first of the `sources`. */
export interface Exploring {
  /** The values that may be chosen, by trait. */
  values: Record<string, string[]>;
  /** All the choices that the script holds. */
  designs?: Record<string, Choices>;
  /** Among all the tokens that it deals, for the traits in which those differ. */
  rarity: Rarity;
}

export interface Catalogue {
  title: string;
  /** Where the site will be, ending in a slash. */
  url?: string;
  /** The path of the first token's large picture. */
  cover: string;
  explore?: Exploring;
  vectors: VectorName[];
  /** The PNG chunk that says that a picture is the plain one, in base 64. */
  plainStamp: string;
  sources: Source[];
  rows: Row[];
}

/** What painting needs. It is loaded when first wanted, so a visitor who only looks never pays for it. */
export interface Kit {
  /** In the order of `sources`. */
  scripts: string[];
  worker: string;
  /** The worker that deals and designs, in a site that explores. */
  dealer?: string;
}

/** The data comes as scripts, because a page on file:// may not fetch. */
export interface SiteData {
  shoalCatalogue: Catalogue;
  shoalKit: Kit;
  /** By a token's name: the PNG chunks that carry its stamp and credits, in base 64. */
  shoalStamps: Record<string, string>;
}
