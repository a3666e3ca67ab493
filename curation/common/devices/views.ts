// Which tokens a device is tried on, and which parts of them. Lengths are for 4:5, and keep to the picture's area.
import type { Scene, Shape, Shoal, Traits } from "../../../src/api.ts";
import { heightInPixels, heightInWidths, unitInWidths } from "../picture/size.ts";
import { widthOfLikeArea } from "../picture/weakness.ts";
import { type Designed, distinctTokens, findClash } from "../tokens/choices.ts";
import { seededHash, seededHashes } from "../tokens/series.ts";
import { redesign, undealtDesigns } from "../tokens/specimens.ts";
import { type View, ZOOM_PRESSES } from "./compare.ts";
import { isOnPlate, onCuts, onEdge, onRings, type Spot } from "./spots.ts";

/** Enough to hold the rarest finish in the rarest material many times over. */
const SEARCHED = 4000;
/** Each changes a shader, or what the mesh holds. */
const PAINTED_TRAITS = ["Ground", "Form", "Light", "Shape", "Fill", "Break"];
/** The narrowest picture that the script does not shrink from a larger one, which each browser does in its own way. */
const WHOLE_WIDTH = 520;
const CROP_SIDE = 240;
/** At this width, a place that is kept in 16 bits makes stairs of 4 px. */
const DEEP_SCALE = 9000;
/** A sound driver moves a few edges, and a small picture is mostly edges. Those stairs put about 1% of a deep crop off. */
const MOST_OFF = { small: 0.02, deep: 0.0025 };
const SWIM_SCALE = 1000;
const MID_SWIM = { swim: 0.3 };
/** Crops lie about here, in shares of the two sides, since numbers are coarsest far from the top left. */
const FAR = { across: 0.75, down: 0.76 };
/** A crop's middle keeps this far from the picture's edge. */
const INSET = 0.03;
/** A smaller bead shows little of its material. */
const LEAST_RADIUS = 0.008;
/** What one press of + does in the viewer. */
const KEY_ZOOM = 1.6;

function wholeView(aspect: number): View {
  const width = Math.ceil(WHOLE_WIDTH / unitInWidths(aspect));
  return { name: "Whole", width, height: heightInPixels(width, aspect), options: {}, mostOff: MOST_OFF.small };
}

const featuresOf = (traits: Traits): string[] => [
  `${traits.Finish} in ${traits.Material}`,
  ...PAINTED_TRAITS.map((name) => `${name}=${traits[name]}`),
];

/**
 * A few tokens that between them have each finish in each material, and each value of the other traits that are
 * painted, as far as the script deals them or holds a designed token with them.
 */
export function coveringHashes(shoal: Shoal): string[] {
  const designed = Object.keys(shoal.designs ?? {}).filter((hash) => !findClash(shoal, { hash }));
  const tokens = [...seededHashes("devices", SEARCHED), ...designed].map((hash) => ({
    hash,
    features: featuresOf(shoal.traits(hash)),
  }));
  const counts = new Map<string, number>();
  for (const feature of tokens.flatMap(({ features }) => features)) counts.set(feature, (counts.get(feature) ?? 0) + 1);
  const chosen: string[] = [];
  while (counts.size > 0) {
    // The most that are new, and of those the rarest.
    const gains = tokens.map(({ features }) =>
      features.reduce((gain, feature) => gain + (counts.has(feature) ? 1 + 1 / (counts.get(feature) ?? 1) : 0), 0),
    );
    const { hash, features } = tokens[gains.indexOf(Math.max(...gains))];
    for (const feature of features) counts.delete(feature);
    chosen.push(hash);
  }
  return chosen;
}

/** Those, and designed ones for the values that Shoal never deals, where the script has them and they do not. */
export function coveringTokens(shoal: Shoal): Designed[] {
  const hashes = coveringHashes(shoal);
  const had = hashes.map((hash) => shoal.traits(hash));
  return [...hashes.map((hash) => ({ hash })), ...undealtDesigns(shoal, "devices", had)];
}

/** The device test's tokens: the chosen ones, then those that cover the painters. At least one is designed. */
export function deviceTokens(shoal: Shoal, chosen: Designed[]): Designed[] {
  const covering = coveringTokens(shoal);
  const designed = covering.find(({ set }) => set) ?? redesign(shoal, seededHash("devices", SEARCHED));
  return distinctTokens([...chosen, ...covering, ...(designed.set ? [designed] : [])]);
}

export function viewsOf({ shapes }: Scene, aspect: number): View[] {
  const [height, unit] = [heightInWidths(aspect), unitInWidths(aspect)];
  const far = { x: FAR.across, y: FAR.down * height };
  const isInside = ({ x, y }: Spot): boolean => Math.min(x, y, 1 - x, height - y) > INSET * unit;
  const cost = ({ x, y, r }: Spot): number =>
    Math.hypot(x - far.x, y - far.y) / unit + Math.max(0, 1 - r / unit / LEAST_RADIUS);
  const findSpot = (spotsOf: (shape: Shape) => Spot[]): Spot | undefined =>
    shapes
      .flatMap((shape) => spotsOf(shape).filter((spot) => isInside(spot) && isOnPlate(spot, shape)))
      .reduce((one: Spot | undefined, other) => (!one || cost(other) < cost(one) ? other : one), undefined);
  const crop = (
    name: string,
    { x, y }: Pick<Spot, "x" | "y">,
    usualScale: number,
    more: View["options"] = {},
  ): View => {
    const scale = widthOfLikeArea(usualScale, aspect);
    const corner = (place: number, side: number): number =>
      Math.max(0, Math.min(Math.round(place * scale - CROP_SIDE / 2), Math.floor(side * scale) - CROP_SIDE));
    const options = { scale, left: corner(x, 1), top: corner(y, height), ...more };
    return {
      name,
      width: CROP_SIDE,
      height: CROP_SIDE,
      options,
      mostOff: usualScale === DEEP_SCALE ? MOST_OFF.deep : MOST_OFF.small,
    };
  };
  const edge = findSpot(onEdge) ?? far;
  // Other tokens show a plain edge, so these crops take the place of that one.
  const special = Object.entries({ Cut: findSpot(onCuts), Rings: findSpot(onRings) }).flatMap(([name, spot]) =>
    spot ? [crop(`${name}, close`, spot, DEEP_SCALE), crop(`${name}, in mid-swim`, spot, SWIM_SCALE, MID_SWIM)] : [],
  );
  const ground = crop("Ground, close", edge, DEEP_SCALE, { progress: 0 });
  if (special.length > 0) return [wholeView(aspect), ...special, ground];
  return [wholeView(aspect), crop("Close", edge, DEEP_SCALE), ground, crop("In mid-swim", edge, SWIM_SCALE, MID_SWIM)];
}

/** The middle of the picture, as the viewer shows it after `ZOOM_PRESSES`. */
export function zoomedView(aspect: number): View {
  const whole = wholeView(aspect);
  const scale = Math.round(whole.width * KEY_ZOOM ** ZOOM_PRESSES);
  const left = Math.round((scale - whole.width) / 2);
  const options = { scale, left, top: Math.round(left * heightInWidths(aspect)) };
  return { ...whole, name: "Zoomed", options };
}
