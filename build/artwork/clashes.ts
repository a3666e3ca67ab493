// The script gives each setting by itself, and never again. So every value that a family may deal must go with every other.
import type { Palette } from "../../src/api.ts";
import { isOrangeOnBrown, paletteTraits } from "../../src/palette/deal.ts";
import { VALUES } from "../../src/scene/choices.ts";
import { suitToPalette } from "../../src/scene/paints.ts";
import { leftBeside } from "../../src/traits/necessity.ts";
import type { Character } from "../../src/traits/values.ts";
import { type Artwork, dealtValues, type Family, familiesOf, type Setting } from "./artwork.ts";
import { type Mistake, quote } from "./reader.ts";

interface Choice {
  trait: string;
  value: string;
  line: number;
}

/** The traits that a palette may belie. A form may bring a motif with it. */
const OF_PALETTE: string[] = ["Palette", "Tone", "Fill", "Inks", "Blend", "Motif", "Form"];

const choicesOf = (setting: Setting): Choice[] => dealtValues(setting).map((value) => ({ ...setting, value }));
const spell = ({ trait, value }: Choice): string => `${trait}=${value}`;
const leaves = (choice: Choice, trait: string, value: string): boolean =>
  leftBeside([[choice.trait, choice.value]], VALUES)[trait].includes(value);

/** Ends a sentence. */
export const inFamily = ({ name }: Family): string => (name ? ` in the family ${quote(name)}` : "");

function findPairs(family: Family): Mistake[] {
  const choices = family.set.filter(({ trait }) => trait !== "Palette").flatMap(choicesOf);
  return choices.flatMap((one, index) => {
    const left = leftBeside([[one.trait, one.value]], VALUES);
    return choices
      .slice(index + 1)
      .filter(({ trait, value }) => trait !== one.trait && !left[trait].includes(value))
      .map(
        (other): Mistake => [
          other.line,
          `${spell(other)} cannot go with ${spell(one)} (line ${one.line}), and a token${inFamily(family)} could get both. Leave one out, or give each a family of its own.`,
        ],
      );
  });
}

/** Why a palette does not bear a choice out; nothing if it does. */
function faultOf(palette: Palette, choice: Choice): string | undefined {
  const { trait, value } = choice;
  if (trait === "Palette") return palette.name === value ? undefined : "is another";
  if (trait === "Tone") return paletteTraits(palette).Tone === value ? undefined : `is ${paletteTraits(palette).Tone}`;
  const hasRings = trait === "Fill" ? value !== "Solid" : !leaves(choice, "Motif", "None");
  if (hasRings && isOrangeOnBrown(palette)) return "is orange on brown, which never takes rings or spirals";
  const shown = suitToPalette({ [trait]: value } as unknown as Character, palette)[trait as keyof Character];
  return shown === value ? undefined : "has too few inks";
}

/** Takes one trait after another, and keeps for each way of dealing them the palettes that are left. */
function findUnpainted(family: Family, palettes: Palette[]): Mistake[] {
  const mistakes: Mistake[] = [];
  let ways: { made: Choice[]; left: Palette[] }[] = [{ made: [], left: palettes }];
  for (const setting of OF_PALETTE.flatMap((name) => family.set.filter(({ trait }) => trait === name))) {
    const next = new Map<string, (typeof ways)[0]>();
    for (const { made, left } of ways) {
      for (const choice of choicesOf(setting)) {
        const suited = left.filter((palette) => !faultOf(palette, choice));
        const key = suited.map(({ seed }) => seed).join();
        if (suited.length > 0) {
          if (!next.has(key))
            next.set(key, { made: suited.length < left.length ? [...made, choice] : made, left: suited });
          continue;
        }
        const beside = made.length > 0 ? ` beside ${made.map(spell).join(" and ")}` : "";
        const example = `${left.length > 1 ? "for one, " : ""}${quote(left[0].name)} ${faultOf(left[0], choice)}`;
        mistakes.push([choice.line, `No palette can show ${spell(choice)}${beside}${inFamily(family)}: ${example}.`]);
      }
    }
    ways = [...next.values()];
  }
  return mistakes;
}

export function findClashes(artwork: Artwork, palettes: Palette[]): Mistake[] {
  const found = familiesOf(artwork).flatMap((family) =>
    [...findPairs(family), ...findUnpainted(family, palettes)].map(([line, cause]) => {
      return { mistake: [line, cause] as Mistake, kind: `${line} ${cause.replace(inFamily(family), "")}` };
    }),
  );
  // A clash in the artwork's own set comes up in each family, and is told for the first.
  return found
    .filter(({ kind }, index) => found.findIndex((other) => other.kind === kind) === index)
    .map(({ mistake }) => mistake);
}
