// All that is decided of a token before anything is packed: as the hash deals it, and as choices change that.
import type { Choices, Palette, Traits } from "../api.ts";
import type { Form } from "../forms/form.ts";
import { dealForm, formNamed } from "../forms/forms.ts";
import { choosePalette, dealPalette, isMidTone, isOrangeOnBrown, paletteTraits } from "../palette/deal.ts";
import { dealCharacter } from "../traits/character.ts";
import { giveWay, refuse } from "../traits/necessity.ts";
import type { Character } from "../traits/values.ts";
import { USUAL_FIRST } from "./choices.ts";
import { suitToPalette } from "./paints.ts";

export interface Design {
  form: Form;
  character: Character;
  /** The traits for which the bodies are arranged. They stay as dealt wherever a choice can leave the bodies alone. */
  framing: Character;
  palette: Palette;
}

export const traitsOf = ({ form, character, palette }: Design): Traits => ({
  Form: form.name,
  ...suitToPalette(character, palette),
  ...paletteTraits(palette),
});

export const dealDesign = (hash: string): Design => {
  const form = dealForm(hash);
  const character = dealCharacter(hash, form.odds ?? {});
  const { Motif, View, Size } = character;
  const isSlight = View === "Far" || Size === "Fine" || Size === "Grains";
  // Rings and spirals are never orange on brown, and few or small marks would be lost on a paper of middle tone.
  const palette = dealPalette(
    hash,
    (palette: Palette): boolean => (Motif !== "None" && isOrangeOnBrown(palette)) || (isSlight && isMidTone(palette)),
  );
  return { form, character, framing: character, palette };
};

/** Throws a RangeError that names the choices which cannot go together. */
export const designOf = (hash: string, choices: Choices): Design => {
  const dealt = dealDesign(hash);
  const chosen = Object.entries(choices);
  if (!chosen.length) return dealt;
  // A form is dealt first, and so a chosen one sets the odds of the other traits.
  const { name, odds = {} } = formNamed(choices.Form ?? dealt.form.name);
  const usual = { Form: name, ...dealCharacter(hash, odds) };
  const { Form, ...traits } = giveWay(usual, choices, USUAL_FIRST);
  const character = traits as unknown as Character;
  // A size may change the view in name. A margin and hard angles change the arrangement only for taste.
  const { Size, ...besideSize } = choices;
  const View = (Size ? giveWay(usual, besideSize, USUAL_FIRST) : traits).View as Character["View"];
  const framing = { ...character, View, Frame: usual.Frame, Quantization: usual.Quantization };
  const design = { form: formNamed(Form), character, framing };

  /** The values that a palette would belie. A motif cannot give way to it, since a palette moves no shape. */
  const clashesOf = (palette: Palette): string[][] => {
    const shown = traitsOf({ ...design, palette });
    const clashes = chosen.filter(([trait, value]: string[]): boolean => shown[trait] !== value);
    return shown.Motif !== "None" && isOrangeOnBrown(palette) ? [...clashes, ["Motif", shown.Motif]] : clashes;
  };
  const isUnsuited = (palette: Palette): boolean => clashesOf(palette).length > 0;
  const palette = isUnsuited(dealt.palette) ? choosePalette(hash, choices.Palette, isUnsuited) : dealt.palette;
  if (isUnsuited(palette)) refuse([["Palette", paletteTraits(palette).Palette], ...clashesOf(palette)]);
  return { ...design, palette };
};
