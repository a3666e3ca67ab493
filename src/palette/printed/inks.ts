// The printer's drawer: each ink from its heaviest to its thinnest, and the inks that sing beside it.
import { pick, type Random } from "../../maths/random.ts";
import { along, type Colour, fromHex, mix } from "../colour.ts";

export type InkName =
  | "plum"
  | "pink"
  | "crimson"
  | "vermilion"
  | "coral"
  | "ochre"
  | "yellow"
  | "moss"
  | "emerald"
  | "teal"
  | "cerulean"
  | "prussian"
  | "cobalt"
  | "violet"
  | "slate"
  | "sumi";

interface Tin {
  /** Its shade, deep, body and tint. */
  tones: string;
  /** Those that it blends into with no grey on the way. */
  kin: InkName[];
  /** Those that set it off. */
  foils: InkName[];
}

// biome-ignore format: a table
const DRAWER: Record<InkName, Tin> = {
  plum: { tones: "#260c26 #66205a #b04a88 #f2d0de", kin: ["crimson", "violet"], foils: ["ochre", "teal", "coral"] },
  pink: { tones: "#45122c #bc3462 #f48098 #fcdcd8", kin: ["coral", "vermilion"], foils: ["emerald", "cobalt", "teal"] },
  crimson: { tones: "#33081a #861430 #d02840 #f8c6c0", kin: ["pink", "vermilion"], foils: ["prussian", "teal", "slate"] },
  vermilion: { tones: "#45100e #b52a18 #ee502a #fcd0b2", kin: ["crimson", "pink"], foils: ["prussian", "teal", "cobalt"] },
  coral: { tones: "#541a26 #cc4a42 #fa8a70 #fedfcc", kin: ["pink", "crimson"], foils: ["prussian", "emerald", "slate"] },
  ochre: { tones: "#33260f #a8741a #e0a830 #f7e6b6", kin: ["yellow", "moss"], foils: ["prussian", "slate", "cobalt"] },
  yellow: { tones: "#3c300e #dca00a #fbd020 #fdf4bc", kin: ["ochre", "moss"], foils: ["cobalt", "slate", "teal"] },
  moss: { tones: "#1a2212 #526428 #a2a648 #e9ebbc", kin: ["emerald", "teal"], foils: ["pink", "plum", "prussian"] },
  emerald: { tones: "#07241b #0f5a3e #2e9668 #cfe6cc", kin: ["teal", "moss"], foils: ["pink", "coral", "yellow"] },
  teal: { tones: "#04222a #075e62 #229c96 #bfe9df", kin: ["emerald", "cerulean"], foils: ["coral", "vermilion", "yellow"] },
  cerulean: { tones: "#06263c #0a6c9c #38a6cc #c8ecf2", kin: ["teal", "cobalt"], foils: ["vermilion", "yellow", "pink"] },
  prussian: { tones: "#081426 #123c66 #3c7cae #cadfeb", kin: ["teal", "cobalt"], foils: ["vermilion", "ochre", "coral"] },
  cobalt: { tones: "#0a1248 #15369f #316ade #c8daf7", kin: ["cerulean", "violet"], foils: ["yellow", "coral", "pink"] },
  violet: { tones: "#1b1040 #3c2c80 #7c70bc #dcd8ec", kin: ["cobalt", "plum"], foils: ["yellow", "coral", "emerald"] },
  slate: { tones: "#11161e #38485a #7c90a2 #d9e1e6", kin: ["prussian", "teal"], foils: ["yellow", "coral", "vermilion"] },
  sumi: { tones: "#121114 #3c3938 #8c8780 #e4e0d6", kin: ["slate"], foils: ["vermilion", "cobalt", "yellow"] },
};

/** Places along an ink. */
export const SHADE: number = 0;
export const DEEP: number = 1 / 3;
export const BODY: number = 2 / 3;
export const TINT: number = 1;

/** No two batches are alike: each has up to this share of a kindred ink in it. */
const MOST_ADMIXTURE: number = 0.25;
/** And it is broken by up to this share of a warm grey, which turns a dye's glare into a pigment's body. */
const MOST_EARTH: number = 0.3;

export interface Ink {
  at(place: number): Colour;
  kin(): Ink;
  foil(): Ink;
}

const toneOf = (name: InkName, place: number): Colour => along(DRAWER[name].tones.split(" ").map(fromHex), place);

/** Mixes a batch of one of these inks. */
export const takeInk = (random: Random, names: InkName[]): Ink => {
  const name = pick(random, names);
  const { kin, foils } = DRAWER[name];
  const admixed = pick(random, kin);
  const share = random(0, MOST_ADMIXTURE);
  const earth = random() * random(0, MOST_EARTH);
  return {
    at: (place: number): Colour =>
      mix(mix(toneOf(name, place), toneOf(admixed, place), share), toneOf("sumi", place), earth),
    kin: (): Ink => takeInk(random, kin),
    foil: (): Ink => takeInk(random, foils),
  };
};
