// Finds the palettes most worth an artist's look. It paints nothing.
import type { Palette } from "../../../src/api.ts";
import type { Collection } from "../../common/collection/format.ts";
import { distanceFromWanted, faintestInk, paletteDistance, type Tones, toLab, toTones } from "./distance.ts";
import { type PaletteSource, paletteSourceOf, seedCountOf } from "./lookup.ts";
import { keptTones, type Nearest, nearestOf, TOO_CLOSE, TOO_FAINT } from "./nearest.ts";

const DEFAULT_POOL = 5000;
/** The number of seeds is made of twos and threes, and this of neither, so its steps visit each seed once. */
const STRIDE = 28_835;

export interface ProposeOptions {
  /** How many candidates to return. */
  top: number;
  /** How many seeds to generate. Default: 5,000, or all of them with `like`. */
  count?: number;
  /** Any text: another text generates other seeds. */
  seed?: string;
  /** `#rrggbb` colours. Candidates are then ranked by nearness to these. */
  like?: string[];
  tone?: "light" | "dark";
}

export interface Candidate {
  palette: Palette;
  /** The kept palette that is most like it, if any is kept. */
  nearest?: Nearest;
  /** Its distance from the kept set and the candidates ranked above it; with `like`, from the wanted colours. */
  score: number;
}

export interface Proposal {
  candidates: Candidate[];
  generated: number;
  setAside: { judged: number; otherTone: number; faint: number; tooClose: number };
}

interface Entry extends Candidate {
  tones: Tones;
}

export function poolSize(shoal: PaletteSource, { count, like }: Pick<ProposeOptions, "count" | "like">): number {
  return Math.min(count ?? (like ? Infinity : DEFAULT_POOL), seedCountOf(shoal));
}

function poolSeeds(count: number, text: string, seedCount: number): number[] {
  const start = [...text].reduce((sum, letter) => (sum * 7919 + letter.charCodeAt(0) * 3011) % seedCount, 0);
  return Array.from({ length: count }, (_, step) => (start + step * STRIDE) % seedCount);
}

/** Takes the entry farthest from all that is kept or already taken, again and again, so one sheet holds no twins. */
function rankByNovelty(entries: Entry[], top: number): Entry[] {
  const ranked: Entry[] = [];
  let rest = entries;
  while (ranked.length < top && rest.length > 0) {
    const best = rest.reduce((leader, entry) => (entry.score > leader.score ? entry : leader));
    ranked.push(best);
    rest = rest.filter((entry) => entry !== best);
    for (const entry of rest) entry.score = Math.min(entry.score, paletteDistance(entry.tones, best.tones));
  }
  return ranked;
}

export function proposePalettes(
  shoal: PaletteSource,
  collection: Collection,
  { top, like, count, seed = "", tone }: ProposeOptions,
  tick: () => void = () => {},
): Proposal {
  const judged = new Set(collection.palettes.map((verdict) => verdict.seed));
  const kept = keptTones(collection);
  const wanted = like?.map(toLab);
  const seeds = poolSeeds(poolSize(shoal, { count, like }), seed, seedCountOf(shoal));
  const setAside = { judged: 0, otherTone: 0, faint: 0, tooClose: 0 };
  const entries: Entry[] = [];

  const consider = (candidate: number): keyof typeof setAside | undefined => {
    if (judged.has(candidate)) return "judged";
    const palette = paletteSourceOf(shoal).palette(candidate);
    if (tone && palette.dark !== (tone === "dark")) return "otherTone";
    const tones = toTones(palette.colors);
    if (faintestInk(tones) < TOO_FAINT) return "faint";
    const nearest = nearestOf(tones, kept);
    if (nearest && nearest.distance < TOO_CLOSE) return "tooClose";
    const score = wanted ? distanceFromWanted(wanted, tones) : (nearest?.distance ?? 1);
    entries.push({ palette, nearest, score, tones });
  };
  for (const candidate of seeds) {
    const reason = consider(candidate);
    if (reason) setAside[reason]++;
    tick();
  }

  const ranked = wanted ? entries.sort((a, b) => a.score - b.score).slice(0, top) : rankByNovelty(entries, top);
  const candidates = ranked.map(({ palette, nearest, score }) => ({ palette, nearest, score }));
  return { candidates, generated: seeds.length, setAside };
}
