// Procreate's Swatches.json: a list of palettes, or since Procreate 5 one palette with its colour profiles.
import { type Color, formatHex } from "culori";
import * as v from "valibot";
import { InputError } from "../../../common/core/errors.ts";
import { quote } from "../../../common/tokens/hash.ts";
import { fromLevels, type Swatch, toRgb } from "./swatch.ts";

/** Procreate's own arithmetic leaves a value a hair outside 0 to 1. */
const HAIR = 0.001;
const UNIT = v.pipe(v.number(), v.minValue(-HAIR), v.maxValue(1 + HAIR));
const WELL = v.object({
  hue: UNIT,
  saturation: UNIT,
  brightness: UNIT,
  alpha: v.optional(UNIT),
  colorSpace: v.optional(v.number(), 0),
  colorProfile: v.nullish(v.string()),
  components: v.optional(v.array(v.number())),
});
const PALETTE = v.object({
  /** An empty well is null. */
  swatches: v.array(v.nullable(WELL)),
  colorProfiles: v.nullish(v.array(v.object({ hash: v.string(), iccName: v.optional(v.string()) })), []),
});
/** By `colorSpace`, for a swatch that names no profile. */
const SPACES = ["sRGB", "Display P3"];
const SAME_LEVEL = 1 / 255;

export const isProcreate = (text: string): boolean => /"swatches"\s*:/.test(text) && /"brightness"\s*:/.test(text);

function readWell(well: v.InferOutput<typeof WELL>, profile: string | undefined, label: string): Swatch {
  const { hue, saturation: s, brightness, alpha, colorSpace, components } = well;
  const space = profile ?? SPACES[colorSpace] ?? `number ${colorSpace}`;
  const { r, g, b } = toRgb({ mode: "hsv", h: hue * 360, s, v: brightness });
  const isP3 = /^Display P3/i.test(space);
  if (!isP3 && !/^sRGB/i.test(space)) {
    throw new InputError(`${label} is in the colour space ${quote(space)}. Make the palette in sRGB or Display P3.`);
  }
  const color: Color = isP3 ? { mode: "p3", r, g, b, alpha } : fromLevels([r, g, b], 1, alpha);
  if (isP3) return { color, label, doubt: "is in Display P3, so its hex in sRGB is not the one that Procreate shows" };
  const agrees = components?.length !== 3 || [r, g, b].every((x, at) => Math.abs(x - components[at]) < SAME_LEVEL);
  return { color, label, doubt: agrees ? undefined : `states two colours, of which ${formatHex(color)} is taken` };
}

function palettesIn(text: string, source: string): v.InferOutput<typeof PALETTE>[] {
  try {
    return v.parse(v.array(PALETTE), [JSON.parse(text)].flat());
  } catch {
    throw new InputError(
      `${source} is a Procreate palette that is cut short or damaged. Share it from Procreate again.`,
    );
  }
}

export function parseProcreate(text: string, source: string): Swatch[] {
  return palettesIn(text, source).flatMap(({ swatches, colorProfiles }) =>
    swatches.flatMap((well, index) => {
      const profile = colorProfiles.find(({ hash }) => hash === well?.colorProfile)?.iccName;
      return well ? readWell(well, profile, `${source}, swatch ${index + 1}`) : [];
    }),
  );
}
