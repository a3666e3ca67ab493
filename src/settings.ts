// Shoal's own settings. For an artwork, the build writes this file afresh from artwork.json: see build/artwork/source.ts.
// Each is a constant, so that the build leaves out whatever it turns off.

/** Names with their weights. These are pairs and not keys, so that an artist's word stays in a string. */
export type Weights = [name: string, weight: number][];
/** The traits that are set, each with the values that it is dealt from. */
export type Settings = [trait: string, values: Weights][];
/** An artwork that names no family has one, whose name is empty. */
export type Family = [name: string, weight: number, set: Settings];

export const TITLE: string = "Shoal";
/** How the name of a saved picture begins. */
export const FILE_STEM: string = "shoal";
/** Width over height. */
export const ASPECT: number = 0.8;
/** The share of the tokens that take a palette which nobody chose. */
export const WILD_SHARE: number = 0.02;
/** Without the grower, every palette is stored as its colours. */
export const GROWS_PALETTES: boolean = true;
export const HAS_CONTROLS: boolean = true;
/** The values that the script has no shader for. */
export const LEFT_OUT: string[] | undefined = undefined;

// Shoal never deals these traits and values. An artwork has their code only if it may show them.
export const HAS_SEAMS: boolean = true;
export const HAS_COLLAPSE: boolean = true;
export const HAS_SHADE: boolean = true;
export const HAS_GAPS: boolean = true;
export const HAS_THREADS: boolean = true;
export const HAS_ACCENT: boolean = true;
export const HAS_LINES: boolean = true;
export const HAS_CONCENTRIC: boolean = true;
/** The optional traits that an artwork deals, and that all of its tokens therefore list. */
export const ALWAYS_LISTED: string[] = [];

/** Only an artwork has families. Each one's own settings lie over the common ones. */
export const FAMILIES: Family[] | undefined = undefined;
export const COMMON_SET: Settings = [];
/** The traits that a token's owner may choose. Only an artwork has any. */
export const OWNER: string[] | undefined = undefined;
