// The values whose code an artwork's script holds only if it may show them. Pure, so a page can use it too.
import { OPTIONAL } from "./optional.ts";

/** Those that Shoal has, and never deals. */
export const UNDEALT: Record<string, string[]> = {
  ...Object.fromEntries(Object.entries(OPTIONAL).map(([trait, [, ...others]]) => [trait, others])),
  Break: ["Lines", "Lines to dust"],
  Material: ["Clean ink"],
  Fill: ["Concentric"],
  Finish: ["Bare"],
};

export const MAY_BE_LEFT_OUT: Record<string, string[]> = {
  ...UNDEALT,
  ...OPTIONAL,
  Material: ["Watercolour", "Woodcut", "Flat ink", ...UNDEALT.Material],
};

/** @param name the script's, for a sentence */
export const describeLeftOut = (name: string, trait: string, value: string): string =>
  `${name} was built without ${trait}=${value}. To draw it with a draft that has every value, add --bundle whole in ` +
  "the artwork's folder. The next script has it once a star with it is exported, or if you list it " +
  `under "${trait}" in artwork.json with a weight of 0: "${value}": 0.`;
