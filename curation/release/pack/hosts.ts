// The hosts that take an upload, and what each of them asks for.
import { FXHASH_SDK } from "../../../build/fxhash.ts";

export interface Sdk {
  /** Its name in the zip, by which the host looks for it. */
  file: string;
  source: string;
  /** All are in its text. The first defines the global, which an artwork's own script only uses. */
  signs: RegExp[];
}

interface PackHost {
  name: string;
  /** The host's own script, where the page must bring it. */
  sdk?: Sdk;
  /** It takes one page, and not a zip. */
  isOnePage?: boolean;
  /** What the artist must still set there. `size` is a capture's, in the picture's format. */
  advice?(size: string): string;
}

const TABLE = {
  verse: {
    name: "Verse",
    advice: (size) =>
      `Ask Verse to capture at the page's signal, in a window of the picture's format, such as ${size}.`,
  },
  highlight: {
    name: "Highlight",
    sdk: {
      file: "hl-gen.js",
      source: "github.com/highlightxyz/generative-art",
      signs: [/\bhl\s*=[^=]/, /setTraits/, /capturePreview/],
    },
    advice: (size) =>
      `On Highlight, choose the programmatic trigger for preview images, and a resolution of the picture's format, such as ${size}.`,
  },
  bootloader: {
    name: "bootloader",
    sdk: {
      file: "bootloader.js",
      source: "the example projects on bootloader.art",
      signs: [/\$bootloader\s*=[^=]/, /setFeatures/, /capture/],
    },
  },
  aleatory: { name: "Aleatory", isOnePage: true },
  fxhash: {
    name: "fxhash",
    sdk: {
      file: FXHASH_SDK,
      source: "the npm package @fxhash/project-sdk",
      signs: [/\$fx\s*=[^=]/, /features/, /fxhash-preview/],
    },
    advice: () => "On fxhash, choose the programmatic trigger, and capture the canvas by the selector: canvas",
  },
} satisfies Record<string, PackHost>;

/** As `--host` takes it. */
export type HostId = keyof typeof TABLE;
export const PACK_HOSTS: Record<HostId, PackHost> = TABLE;
