// The printed families. Each breaks the natural recipe in one way that printmakers know.
// None has a brown paper: orange dots on brown belong to Aboriginal painting, which is not ours to borrow.
import { pick, type Random } from "../../maths/random.ts";
import { type Colour, fromHex, grey, lightness, mix, type Scheme } from "../colour.ts";
import { BODY, DEEP, type Ink, SHADE, TINT, takeInk } from "./inks.ts";

export type Family = (random: Random) => Scheme;

const WHITE: Colour = grey(255);
const CHALK: Colour = fromHex("#fcf8ee");
const BLACK: Colour = fromHex("#0e0e12");
const STONE: Colour = fromHex("#c9c5ba");
/** Cotton rag, mulberry, a cool grey-white and newsprint. */
const STOCKS: Colour[] = ["#faf7f0", "#f4ecda", "#eff1f0", "#ebe6dc"].map(fromHex);

/** The lightest that an ink can be, and still carry a picture on white. */
const SHOWS_ON_WHITE: number = 178;
const STRENGTH_STEP: number = 0.03;

/** An ink at a place, or laid on as much more heavily as it takes to be no lighter than `lightest`. */
const solid = (ink: Ink, place: number = BODY, lightest: number = SHOWS_ON_WHITE): Colour =>
  lightness(ink.at(place)) > lightest ? solid(ink, place - STRENGTH_STEP, lightest) : ink.at(place);

/** A thin wash on a light paper. It is mostly stone, since a clean tint behind its own ink turns sweet. */
const washOf = (ink: Ink): Colour => mix(STONE, ink.at(0.85), 0.35);

/** Where two transparent inks cross, each takes its share of the light. */
const overprint = (under: Colour, over: Colour): Colour =>
  under.map((channel: number, index: number): number => (channel * over[index]) / 255);

/** A sheet dyed in a bright colour, printed in near black and picked out in white. */
const brightPaper: Family = (random: Random): Scheme => {
  const dye = takeInk(random, ["vermilion", "vermilion", "ochre", "ochre", "yellow", "coral", "cerulean", "moss"]);
  const key = takeInk(random, ["prussian", "prussian", "cobalt", "sumi", "teal"]);
  const place = random(BODY, 0.74);
  const paper = dye.at(place);
  // The lighter the paper, the more colour the key can show on it.
  const open = (lightness(paper) - 60) / 330;
  const ramp = [key.at(open), key.at(open / 2), mix(key.at(SHADE), BLACK, 0.4), key.kin().at(open * 0.8)];
  return { dark: false, paper, water: dye.at(place + 0.2), ramp, accent: CHALK };
};

/** A sheet dyed deep, as a cyanotype or an indigo cloth is, with the marks reserved in white. */
const deepPaper: Family = (random: Random): Scheme => {
  const dye = takeInk(random, ["cobalt", "cobalt", "vermilion", "vermilion", "crimson", "emerald", "teal", "cerulean"]);
  const place = random(0.36, 0.52);
  const second = random() < 0.5 ? dye.kin() : dye.foil();
  const paper = dye.at(place);
  const ramp = [dye.at(0.85), CHALK, mix(dye.at(TINT), CHALK, 0.3), second.at(0.95), second.at(0.86)];
  const [red, , blue] = paper;
  const accent = red > blue ? BLACK : takeInk(random, ["ochre", "coral"]).at(0.7);
  return { dark: true, paper, water: dye.at(place - 0.26), ramp, accent };
};

/** Clean inks and a true black on pure white. */
const whitePaper: Family = (random: Random): Scheme => {
  const ink = takeInk(random, ["cobalt", "cerulean", "vermilion", "crimson", "emerald", "teal", "sumi", "slate"]);
  const foil = ink.foil();
  const ramp = [solid(ink.kin()), ink.at(random(0.45, 0.6)), BLACK, ink.at(DEEP)];
  const water = random() < 0.7 ? fromHex("#ccd2da") : mix(WHITE, foil.at(0.85), 0.6);
  return { dark: false, paper: WHITE, water, ramp, accent: foil.at(0.62) };
};

/** Two drums of a stencil duplicator, and the dark that they make where they cross. */
const twoInks: Family = (random: Random): Scheme => {
  const first = takeInk(random, ["cobalt", "prussian", "teal", "emerald", "violet", "sumi", "cerulean"]);
  const second = first.foil();
  const paper = pick(random, STOCKS);
  const key = first.at(random(0.15, 0.5));
  const bright = solid(second);
  const crossed = overprint(key, bright);
  const ramp = pick(random, [[key], [key, key, crossed, bright], [bright, bright, crossed, key]]);
  return {
    dark: false,
    paper,
    water: mix(paper, pick(random, [key, key, bright]), 0.3),
    ramp,
    accent: ramp[0] === key ? bright : key,
  };
};

/** One ink at every strength, as in an aquatint. */
const oneHue: Family = (random: Random): Scheme => {
  const dark = random() < 0.35;
  if (dark) {
    const ink = takeInk(random, ["prussian", "cobalt", "teal", "emerald", "slate"]);
    const ramp = [BODY, 0.82, TINT, 0.75, 0.6].map(ink.at);
    return { dark, paper: ink.at(random(SHADE, 0.12)), water: ink.at(0.3), ramp, accent: CHALK };
  }
  const ink = takeInk(random, [
    "prussian",
    "cobalt",
    "crimson",
    "vermilion",
    "emerald",
    "moss",
    "sumi",
    "plum",
    "teal",
  ]);
  const paper = mix(pick(random, STOCKS), ink.at(TINT), random() * random(0, 0.6));
  const ramp = [solid(ink, 0.7), ...[0.42, 0.1, 0.3, 0.56].map(ink.at)];
  return { dark, paper, water: washOf(ink), ramp, accent: ink.at(SHADE) };
};

/** Warm or sober inks, with one cold line through them. */
const coolAccent: Family = (random: Random): Scheme => {
  const ink = takeInk(random, ["vermilion", "crimson", "coral", "ochre", "ochre", "sumi"]);
  const sober = takeInk(random, ["sumi"]);
  const cold = takeInk(random, ["cobalt", "cerulean", "teal"]);
  if (random() < 0.3) {
    const night = takeInk(random, ["prussian", "slate"]);
    const ramp = [ink.at(BODY), ink.at(0.82), CHALK, sober.at(0.8)];
    return { dark: true, paper: night.at(SHADE), water: night.at(0.28), ramp, accent: cold.at(0.72) };
  }
  const paper = pick(random, STOCKS);
  const ramp = [solid(ink), ink.at(0.48), sober.at(0.08), sober.at(random(DEEP, BODY))];
  return { dark: false, paper, water: washOf(pick(random, [sober, cold])), ramp, accent: cold.at(0.6) };
};

/** Many blocks, as in a brocade print. One hue holds half of the ramp, and the others follow round the wheel. */
const manyHues: Family = (random: Random): Scheme => {
  const ruler = takeInk(random, ["prussian", "prussian", "cobalt", "teal", "slate"]);
  const red = takeInk(random, ["crimson", "vermilion", "coral"]);
  const gold = takeInk(random, ["ochre"]);
  const green = takeInk(random, ["moss", "teal"]);
  const accent = takeInk(random, ["pink", "coral", "vermilion"]).at(0.7);
  if (random() < 0.35) {
    const cool = [green.at(0.7), ruler.kin().at(BODY), ruler.at(0.62), ruler.at(0.75), ruler.at(0.9)];
    const ramp = [...cool, CHALK, gold.at(BODY), red.at(BODY)];
    return { dark: true, paper: ruler.at(SHADE), water: ruler.at(0.26), ramp, accent };
  }
  const paper = pick(random, STOCKS);
  const cool = [green.at(0.58), ruler.kin().at(0.5), ruler.at(DEEP), ruler.at(0.56), ruler.at(0.08)];
  const ramp = [...cool, red.at(0.58), solid(gold)];
  return { dark: false, paper, water: washOf(pick(random, [ruler, gold])), ramp, accent };
};

/** A chiaroscuro woodcut: a paper of middle tone, a dark key block, and lights in white. */
const tonedPaper: Family = (random: Random): Scheme => {
  const tone = takeInk(random, ["slate", "sumi", "moss", "teal", "coral", "prussian", "ochre"]);
  const dyed = solid(tone, 0.88, random(172, 208));
  const paper = mix(dyed, grey(lightness(dyed)), random(0.25, 0.55));
  const foil = tone.foil();
  const ramp = [tone.at(0.24), mix(tone.at(SHADE), BLACK, 0.5), foil.at(0.2), solid(foil, 0.45, lightness(paper) - 45)];
  return { dark: false, paper, water: mix(paper, CHALK, 0.65), ramp, accent: CHALK };
};

/** A mezzotint: silver out of velvet black, and one colour. */
const blackPaper: Family = (random: Random): Scheme => {
  const silver = takeInk(random, ["slate", "sumi"]);
  const ink = takeInk(random, ["vermilion", "cobalt", "teal", "ochre", "coral", "cerulean", "moss"]);
  const ramp = [silver.at(BODY), CHALK, silver.at(0.88)];
  const isInked = random() < 0.6;
  if (isInked) ramp.push(ink.at(0.8), ink.at(BODY));
  const accent = (isInked ? ink.foil() : ink).at(0.68);
  return { dark: true, paper: BLACK, water: silver.at(0.28), ramp, accent };
};

/** Each owns the next block of seeds. So a new family comes last, and none ever leaves. */
export const FAMILIES: Family[] = [
  brightPaper,
  deepPaper,
  whitePaper,
  twoInks,
  oneHue,
  coolAccent,
  manyHues,
  tonedPaper,
  blackPaper,
];
