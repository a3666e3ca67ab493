// What the script shows to the outside, as `globalThis.shoal`. The build keeps every name in this file as it is.

/** Trait name to value, for example `{ Shape: "Circles" }`. */
export type Traits = Record<string, string>;

/**
 * Traits that are fixed, as in `{ Shape: "Squares" }`, in either case. They lie over the script's own choices for the
 * hash, and an empty value lets one of those go. A value that does not exist, or two that cannot go together, throw.
 */
export type Choices = Record<string, string>;

/** A circle or a square, in picture units: the picture is 1 wide and `1 / shoal.aspect` high, and y runs down. */
export interface Shape {
  square: boolean;
  x: number;
  y: number;
  /** The radius, or half the side. */
  r: number;
  /** A unit vector along a square's side. */
  dx: number;
  dy: number;
  /** The number of the stream that holds the shape. A stream's shapes follow each other in the scene. */
  stream: number;
  /** The body that it belongs to: 0 leads, and the others follow by size. Edition 1 has no bodies. */
  body?: number;
  /** `#rrggbb`, from the outside in. Of n colours, colour i fills the same shape at `r * (n - i) / n`. */
  colors: string[];
  /** Set where it has run together with the shape before it: the band between the two is filled too. */
  fused?: true;
  /** In a token with `Seams`: the edges of its plate, over which nothing of it shows. Loose debris has none. */
  cuts?: Cut[];
}

/**
 * A circle of radius `|r|`. It keeps what lies inside it, or with a negative `r` what lies outside.
 * A straight cut is a circle that is very large.
 */
export type Cut = Pick<Shape, "x" | "y" | "r">;

/** The part of a band that belongs to one shape. All three lines run with the band, and at its ends the edges meet. */
export interface BandPart {
  middle: Pick<Shape, "x" | "y">[];
  left: Pick<Shape, "x" | "y">[];
  right: Pick<Shape, "x" | "y">[];
}

/** The disc on the ground of a token whose `Light` is `Disc`. It lies under the shapes. */
export interface Light extends Pick<Shape, "x" | "y" | "r"> {
  /** `#rrggbb`. */
  color: string;
  /** It is cut off this far from the picture's edge. */
  margin: number;
}

export interface Palette {
  seed: number;
  name: string;
  dark: boolean;
  /** `#rrggbb`: the paper, the water that is washed over it, the ramp of inks in order, and last the accent. */
  colors: string[];
}

export interface Scene {
  traits: Traits;
  palette: Palette;
  /** In drawing order. At full bleed, shapes may reach over the picture's edge. */
  shapes: Shape[];
}

/** The plain painter stands in where WebGL is missing or fails: the same shapes, with no cuts, specks or paper. */
export type Painter = "webgl" | "plain";

/** Which part of the picture a canvas shows, and how. */
export interface PaintOptions {
  /** The whole picture's width in pixels. Default: the canvas's width. */
  scale?: number;
  /** The canvas's left edge within the whole picture, in whole pixels. Default 0. */
  left?: number;
  /** The canvas's top edge within the whole picture, in whole pixels. Default 0. */
  top?: number;
  /** A palette, or its seed, to use instead of the token's own. No shape moves. */
  palette?: number | Palette;
  set?: Choices;
  /** The share of the shapes to paint: 0 is the bare ground, and 1, the default, is the token. */
  progress?: number;
  /** Moves the ground along the noise's time axis. 0, the default, is the token. */
  time?: number;
  /** The place in the loop in which the shoal swims. 0, the default, and 1 are both the token. */
  swim?: number;
  /** `"plain"` leaves WebGL untried, as for a part that must match plain ones. */
  painter?: Painter;
}

/** An entry of Art Blocks' `tokenData.externalAssetDependencies`. That of the PostParams has an object as its data. */
export interface Dependency {
  data?: string | Record<string, unknown> | null;
}

export interface Shoal {
  /** In a draft, the number that sealing it would give. */
  edition: number;
  /** Tells this script from every other, in the stamp of a picture that its viewer saves. Edition 1 has none. */
  mark?: string;
  /** A page that shows a draft sets its id here, for the same stamp. */
  draft?: string;
  /** Older scripts have none, and are "Shoal". */
  title?: string;
  /** The picture's width over its height. Older scripts have none, and are 0.8. */
  aspect?: number;
  /** Only an artwork's script has this. Its editions are numbered from 1, and are none of Shoal's own. */
  artwork?: {
    /** The share of its tokens that take a wild palette. */
    wild: number;
    /** Whether its viewer has the panel, the keys, the zoom and the motions. */
    controls: boolean;
    /** The traits that a token's owner may choose. A script with none has neither this nor `ownerChoices`. */
    owner?: string[];
    /** The `set` that a page on Art Blocks draws with these assets, or nothing for the dealt token. It may pack. */
    ownerChoices?(hash: string, assets?: Dependency[]): Choices | undefined;
  };
  /** The seeds of the curated palettes. An artist's own palette has a number from 1,000,000 in place of a seed. */
  palettes: number[];
  /** How many seeds there are, from 0. Edition 1 has 46,656, and does not say so. A script that grows none has 0. */
  seedCount?: number;
  /** The palette of a seed, or of an own palette's number. */
  palette(seed: number): Palette;
  /**
   * Every trait with the values that can be chosen. A trait that a token does not list has its first value there.
   * A script without this takes no choices, and ignores them.
   */
  values?: Record<string, string[]>;
  /** The script's own choices, by hash: those of the tokens that the artist designed and exported. */
  designs?: Record<string, Choices>;
  traits(hash: string, set?: Choices): Traits;
  scene(hash: string, palette?: number | Palette, set?: Choices): Scene;
  /** The traits of a designed token that its picture does not show, since no layout bore them out. It packs. */
  unmet?(hash: string, set?: Choices): string[];
  /** The outline of a run of fused shapes: a part for each. Edition 1 has no bands. */
  band?(run: Pick<Shape, "x" | "y" | "r">[], square: boolean): BandPart[];
  /** A token's disc of light, with a radius of 0 where it has none. Edition 1 does not say. */
  light?(hash: string, set?: Choices): Light;
  /**
   * Paints at once, over the whole canvas, and says which one painter did it all. Edition 1 does not say, and no
   * painter paints an empty canvas. Painting the same token again does not pack it again.
   */
  paint(canvas: HTMLCanvasElement, hash: string, options?: PaintOptions): Painter | undefined;
  /** In a page: the token shown. */
  hash?: string;
  /** In a page: the choices that its address made, or on a host its owner. */
  set?: Choices;
  /** In a page: the painter of its latest picture. */
  painter?: Painter;
  /** In a page: resolves when the finished picture is on the canvas. */
  ready?: Promise<void>;
}
