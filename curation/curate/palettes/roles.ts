// Gives an artist's own colours their roles in a palette. Pure, so the studio's page uses it too.
import { convertOklabToRgb, serializeHex } from "culori/fn";
import { MOST_INKS } from "../../common/collection/format.ts";
import { InputError } from "../../common/core/errors.ts";
import { gap, toLab } from "./distance.ts";
import { TOO_FAINT } from "./nearest.ts";

export interface Roles {
  paper: string;
  water: string;
  ramp: string[];
  accent: string;
}

/** The papers that are proposed where none of the colours is one: cotton rag, and night. */
const STOCKS = ["#faf7f0", "#101216"];
/** A colour is taken for a paper when it is this light or this dark, in Oklab, and has less chroma than this. */
const [LIGHT_PAPER, DARK_PAPER, PAPER_CHROMA] = [0.92, 0.24, 0.05];
/** How much of the strongest ink is in the proposed water. */
const WATER_STRENGTH = 0.22;
/** An ink whose lightness is nearer than this to the paper's shows by its hue alone. */
const BY_HUE_ALONE = 0.08;
/** A ramp runs from light to dark anyway. So an accent's hue and chroma count this many times as much as its lightness. */
const ACCENT_STRESS = 4;

export const toColors = ({ paper, water, ramp, accent }: Roles): string[] => [paper, water, ...ramp, accent];

export const toRoles = ([paper, water, ...inks]: string[]): Roles => ({
  paper,
  water,
  ramp: inks.slice(0, -1),
  accent: inks[inks.length - 1],
});

const apart = (one: string, other: string): number => gap(toLab(one), toLab(other), 1);
const apartInHue = (one: string, other: string): number => gap(toLab(one), toLab(other), ACCENT_STRESS) / ACCENT_STRESS;
const contrast = (one: string, other: string): number => Math.abs(toLab(one)[0] - toLab(other)[0]);
const chromaOf = (color: string): number => Math.hypot(...toLab(color).slice(1));
const highest = <Item>(items: Item[], score: (item: Item) => number): Item =>
  items.reduce((best, item) => (score(item) > score(best) ? item : best));

function proposePaper(colors: string[]): string {
  const isPaper = (color: string): boolean =>
    chromaOf(color) < PAPER_CHROMA && (toLab(color)[0] > LIGHT_PAPER || toLab(color)[0] < DARK_PAPER);
  const visibility = (paper: string): number =>
    Math.min(...colors.filter((ink) => ink !== paper).map((ink) => apart(ink, paper)));
  // A black among coloured inks is more often an ink than a paper, so the light ones are tried first.
  const own = colors.length > 1 ? colors.filter(isPaper).sort((a, b) => toLab(b)[0] - toLab(a)[0]) : [];
  const [light, dark] = [own.filter((color) => toLab(color)[0] > LIGHT_PAPER), own.slice(-1)];
  const papers = [...light.slice(0, 1), STOCKS[0], ...dark, STOCKS[1]];
  return papers.find((paper) => visibility(paper) > TOO_FAINT * 1.5) ?? highest(papers, visibility);
}

/** The shortest of the walks that always step to the nearest ink, so that blends pass through no grey. */
function orderRamp(inks: string[]): string[] {
  const walkFrom = (first: string): string[] => {
    const walk = [first];
    while (walk.length < inks.length) {
      const rest = inks.filter((ink) => !walk.includes(ink));
      walk.push(highest(rest, (ink) => -apart(ink, walk[walk.length - 1])));
    }
    return walk;
  };
  const length = (walk: string[]): number => walk.slice(1).reduce((sum, ink, at) => sum + apart(ink, walk[at]), 0);
  return highest(inks.map(walkFrom), (walk) => -length(walk));
}

function thinned(ink: string, paper: string): string {
  const [l, a, b] = toLab(paper).map((part, axis) => part + (toLab(ink)[axis] - part) * WATER_STRENGTH);
  return serializeHex(convertOklabToRgb({ l, a, b }));
}

/** Every given colour stays exactly as it is. Only a paper and a water may be made up. */
export function proposeRoles(colors: string[], given: Partial<Roles> = {}): Roles {
  const paper = given.paper ?? proposePaper(colors.filter((color) => color !== given.water));
  const inks = colors.filter((color) => color !== paper && color !== given.water);
  if (inks.length === 0) throw new InputError("A palette needs at least one ink beside its paper.");
  const standsOut = (ink: string): number =>
    chromaOf(ink) + Math.min(1, ...inks.filter((other) => other !== ink).map((other) => apartInHue(ink, other)));
  const strongest = highest(inks, (ink) => contrast(ink, paper));
  // The ramp keeps the strongest ink, which carries the picture.
  const lesser = inks.filter((ink) => ink !== strongest);
  const accent = given.accent ?? (lesser.length > 0 ? highest(lesser, standsOut) : strongest);
  const rest = inks.filter((ink) => ink !== accent);
  if (rest.length > MOST_INKS) {
    throw new InputError(`A palette holds at most ${MOST_INKS} inks and an accent, not ${inks.length} inks.`);
  }
  const water = given.water ?? thinned(strongest, paper);
  return { paper, water, ramp: given.ramp ?? (rest.length > 0 ? orderRamp(rest) : [accent]), accent };
}

/** A sentence for each ink that its paper would hide. They are warnings: the artist decides. */
export function lostInks({ paper, ramp, accent }: Roles): string[] {
  return [...new Set([...ramp, accent])].flatMap((ink) => {
    if (apart(ink, paper) < TOO_FAINT) return `${ink} is lost on the paper ${paper}.`;
    return contrast(ink, paper) < BY_HUE_ALONE
      ? `${ink} is as light as the paper ${paper}: fine marks will be lost.`
      : [];
  });
}
