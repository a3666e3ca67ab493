// Whether an artwork's pictures show what its settings say. Only packing can tell.
import { compileFunction } from "node:vm";
import type { Shoal } from "../../src/api.ts";
import { type Artwork, dealtValues, type Family, familiesOf } from "./artwork.ts";
import { inFamily } from "./clashes.ts";
import { type Mistake, refuseMistakes } from "./reader.ts";

/** A value is refused when this many of its tokens in a row belie their traits. */
const MOST_FAILURES: number = 6;
/** A value that is dealt to none of this many hashes is too rare to try. */
const MOST_HASHES: number = 3000;
/** These cannot change what a layout bears out. */
const ALWAYS_SHOWN: string[] = ["Palette", "Tone", "Material", "Inks", "Blend", "Ground", "Finish", "Light", "Accent"];

interface Trial {
  trait: string;
  value: string;
  line: number;
  /** For each of its tokens that has failed, the values that it does not show. */
  failures: string[][];
}

/** Packs one token of the family for each value that it sets, and more only while they fail. */
function tryFamily(shoal: Shoal, family: Family): { mistakes: Mistake[]; warning?: string } {
  const set = family.name ? { Family: family.name } : undefined;
  let open: Trial[] = family.set
    .filter(({ trait }) => !ALWAYS_SHOWN.includes(trait))
    .flatMap((setting) => dealtValues(setting).map((value) => ({ ...setting, value, failures: [] })));
  const belied: string[][] = [];
  let packed = 0;
  for (let index = 0; index < MOST_HASHES && open.length > 0; index++) {
    const hash = `0x${index.toString(16).padStart(64, "0")}`;
    const traits = shoal.traits(hash, set);
    const tried = open.filter(({ trait, value }) => (traits[trait] ?? shoal.values?.[trait][0]) === value);
    if (tried.length === 0) continue;
    const unmet = (shoal.unmet?.(hash, set) ?? []).map((trait) => `${trait}=${traits[trait]}`);
    packed++;
    if (unmet.length === 0) {
      open = open.filter((trial) => !tried.includes(trial));
      continue;
    }
    belied.push(unmet);
    for (const { failures } of tried) failures.push(unmet);
    const lost = tried.filter(({ failures }) => failures.length === MOST_FAILURES);
    if (lost.length > 0) return { mistakes: [describeLoss(lost, family)] };
  }
  if (belied.length === 0) return { mistakes: [] };
  const warning = `Of ${packed} tokens that were tried${inFamily(family)}, ${belied.length} did not show ${commonest(belied)}. Count them with: shoal survey`;
  return { mistakes: [], warning };
}

function commonest(failures: string[][]): string {
  const all = failures.flat();
  const count = (value: string): number => all.filter((other) => other === value).length;
  return all.reduce((most, value) => (count(value) > count(most) ? value : most));
}

function describeLoss(lost: Trial[], family: Family): Mistake {
  const unmet = commonest(lost[0].failures);
  const spell = ({ trait, value }: Trial): string => `${trait}=${value}`;
  const { line } = lost.find((trial) => spell(trial) === unmet) ?? lost[0];
  return [
    line,
    `With ${lost.map(spell).join(", ")}${inFamily(family)}, the pictures do not show ${unmet}. All ${MOST_FAILURES} tokens that were tried fail to show their traits. Change one of these settings.`,
  ];
}

/** Throws an ArtworkError for settings whose tokens all belie their traits. Gives a warning for those where some do. */
export function tryTruth(code: string, artwork: Artwork): string[] {
  const world = {} as { shoal: Shoal };
  compileFunction(code, ["globalThis"])(world);
  const results = familiesOf(artwork).map((family) => tryFamily(world.shoal, family));
  refuseMistakes(results.flatMap(({ mistakes }) => mistakes));
  return results.flatMap(({ warning }) => warning ?? []);
}
