// All that is decided of a token before anything is packed: as the hash deals it, and as choices change that.

import type { Choices, Palette, Traits } from "../api.ts";
import type { Form } from "../forms/form.ts";
import { dealForm, FORM_ODDS, formNamed } from "../forms/forms.ts";
import type { Odds } from "../maths/random.ts";
import { entries, keys } from "../maths/records.ts";
import { choosePalette, dealPalette, dealWild, isMidTone, isOrangeOnBrown, paletteTraits } from "../palette/deal.ts";
import { ALWAYS_LISTED, FAMILIES } from "../settings.ts";
import { dealCharacter } from "../traits/character.ts";
import { dealSettings, dealWithin, limitTo } from "../traits/families.ts";
import { giveWay, leftBeside, refuse } from "../traits/necessity.ts";
import { type Character, OPTIONAL_ODDS } from "../traits/values.ts";
import { USUAL_FIRST } from "./choices.ts";
import { suitToPalette } from "./paints.ts";

export interface Design {
  form: Form;
  character: Character;
  /** The traits for which the bodies are arranged. They stay as dealt wherever a choice can leave the bodies alone. */
  framing: Character;
  palette: Palette;
  /** What an artwork's settings have fixed for this hash. */
  fixed: Choices;
}

const allTraitsOf = ({ form, character, palette, fixed }: Design): Traits => ({
  ...(FAMILIES && fixed.Family && { Family: fixed.Family }),
  Form: form.name,
  ...suitToPalette(character, palette),
  ...paletteTraits(palette),
});

export const traitsOf = (design: Design): Traits => {
  const traits = allTraitsOf(design);
  for (const [trait, odds] of entries<Odds<string>>(OPTIONAL_ODDS))
    if (odds[traits[trait]] && !ALWAYS_LISTED.includes(trait)) delete traits[trait];
  return traits;
};

/** The values that its palette belies. A motif cannot give way to a chosen palette, since that moves no shape. */
const clashesOf = (design: Design, choices: Choices): string[][] => {
  const shown = allTraitsOf(design);
  const clashes = entries(choices).filter(([trait, value]: string[]): boolean => shown[trait] !== value);
  return shown.Motif !== "None" && isOrangeOnBrown(design.palette) ? [...clashes, ["Motif", shown.Motif]] : clashes;
};

/** With a palette that bears the choices out: its own if that does, else the named one, or the next that does. */
const repaint = (hash: string, design: Design, choices: Choices, name?: string): Design => {
  const isUnsuited = (palette: Palette): boolean => clashesOf({ ...design, palette }, choices).length > 0;
  return isUnsuited(design.palette) ? { ...design, palette: choosePalette(hash, name, isUnsuited) } : design;
};

/** Where nothing is set, an artwork's token is dealt and laid out exactly as Shoal's are. */
export const hasSettings = (fixed: Choices): unknown => FAMILIES && keys(fixed).length;

/** The form comes first, since a chosen one overrules the settings. */
const characterOf = (hash: string, { name, odds = {} }: Form, fixed: Choices): Character =>
  FAMILIES && hasSettings(fixed)
    ? dealWithin(hash, name, odds, leftBeside([["Form", name], ...entries(fixed)], USUAL_FIRST))
    : dealCharacter(hash, odds);

const dealAround = (hash: string, fixed: Choices): Design => {
  const form = dealForm(hash, FAMILIES && limitTo(leftBeside(entries(fixed), USUAL_FIRST))("Form", FORM_ODDS));
  const character = characterOf(hash, form, fixed);
  const { Motif, View, Size } = character;
  const isSlight = View === "Far" || Size === "Fine" || Size === "Grains";
  // Rings and spirals are never orange on brown, and few or small marks would be lost on a paper of middle tone.
  const palette = dealPalette(
    hash,
    (palette: Palette): boolean => (Motif !== "None" && isOrangeOnBrown(palette)) || (isSlight && isMidTone(palette)),
  );
  const design = { form, character, framing: character, palette, fixed };
  if (!FAMILIES) return design;
  const suited = repaint(hash, design, fixed, fixed.Palette ?? dealWild(hash));
  // Where the settings leave only orange on brown, it is the motif that goes.
  return fixed.Motif || !clashesOf(suited, fixed).length ? suited : dealAround(hash, { ...fixed, Motif: "None" });
};

/** @param family one to take in place of the dealt one */
export const dealDesign = (hash: string, family?: string): Design =>
  dealAround(hash, FAMILIES ? dealSettings(hash, FAMILIES, family) : {});

/** Throws a RangeError that names the choices which cannot go together. */
export const designOf = (hash: string, choices: Choices): Design => {
  const dealt = dealDesign(hash, choices.Family);
  if (!keys(choices).length) return dealt;
  // A form is dealt first, and so a chosen one sets the odds of the other traits.
  const form = formNamed(choices.Form ?? dealt.form.name);
  const usual = { Form: form.name, ...characterOf(hash, form, dealt.fixed) };
  const { Form, ...traits } = giveWay(usual, choices, USUAL_FIRST);
  const character = traits as unknown as Character;
  // A size may change the view in name. A margin, hard angles and a fall change the arrangement only for taste.
  const { Size, ...besideSize } = choices;
  const View = (Size ? giveWay(usual, besideSize, USUAL_FIRST) : traits).View as Character["View"];
  const framing = {
    ...character,
    View,
    Frame: usual.Frame,
    Quantization: usual.Quantization,
    Collapse: usual.Collapse,
  };
  const design = repaint(hash, { ...dealt, form: formNamed(Form), character, framing }, choices, choices.Palette);
  const clashes = clashesOf(design, choices);
  return clashes.length ? refuse([["Palette", traitsOf(design).Palette], ...clashes]) : design;
};
