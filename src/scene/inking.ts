// Gives each shape its ink. Colour sweeps slowly over the picture, and each lane lies a step before or behind it.
import type { Shape } from "../api.ts";
import {
  abs,
  bell,
  best,
  clamp,
  distance,
  floor,
  heading,
  lerp,
  max,
  min,
  type Point,
  seenAlong,
  wrap,
} from "../maths/exact.ts";
import { pick, type Random, toShare } from "../maths/random.ts";
import { MIDDLE } from "../maths/space.ts";
import { readTable } from "../maths/table.ts";
import type { Outline } from "../packing/fit.ts";
import type { Lane } from "../packing/lanes.ts";
import { ACCENT_PRIME, reroll } from "../packing/rolls.ts";
import { canNest, type Stream } from "../packing/streams.ts";
import { along, type Colour, mix, squaredDistance, toHex } from "../palette/colour.ts";
import { HAS_ACCENT, HAS_CONCENTRIC, HAS_SEAMS } from "../settings.ts";
import type { Character } from "../traits/values.ts";
import type { Ground } from "./ground.ts";
import type { Layout } from "./layout.ts";
import { contrast, type Paints } from "./paints.ts";
import { ringsOf } from "./rings.ts";

export type InkingSpec = Pick<Character, "Blend" | "Fill" | "Material" | "View" | "Accent">;

/** The share of the lanes that take the accent, and that take any ink. */
const ACCENT_SHARE: number = 0.035;
const STRAY_SHARE: number = 0.04;

/** A mark with a smaller radius is fine, and needs an ink that is this far from the paper in lightness. */
const FINE_MARK: number = 0.005;
const VISIBLE_CONTRAST: number = 100;

/** A stream's ink is worked out afresh after this distance. It changes by a level or two in that. */
const INK_STEP: number = 0.008;

/** An ink that is nearer than this to the disc of light's, in levels, would be lost on it. */
const LOST_ON_LAMP: number = 60;

const EMBER_FRAY: number = 0.5;

/** From 0 to 1 and back, so that no lane runs off the ramp's end. */
const fold = (place: number): number => abs(wrap(place, 2));

/** The lane of middling width that runs nearest to the heart: the one line that is sure to take the accent. */
const findAccentLane = (streams: Stream[], heart: Point): Lane =>
  best(streams, ({ shapes, lane, school }: Stream): number => {
    if (shapes.length < 2) return 0;
    const { r } = shapes[shapes.length >> 1];
    const isSlim = lane !== school.weaves[0].lanes.main && r < school.largest * 0.6;
    const nearest = distance(
      best(shapes, (shape: Outline): number => -distance(shape, heart)),
      heart,
    );
    return isSlim ? (min(r, 0.014) * min(r * shapes.length, 0.4)) / (0.15 + nearest) : 0;
  }).lane;

/** A few lanes stray from the sweep and take each ink in turn, so that the whole ramp is seen in every picture. */
const findStrays = (streams: Stream[], accentLane: Lane, inks: number): Lane[] => {
  const lanes = new Set<Lane>();
  for (const { shapes, lane, school } of streams) if (shapes.length > 1 && shapes[0].r < school.usual) lanes.add(lane);
  lanes.delete(accentLane);
  const every = max(1, floor(min(1 / STRAY_SHARE, lanes.size / inks)));
  return [...lanes].filter((_: Lane, index: number): boolean => index % every === every - 1);
};

/** The accent burns along the front where the pieces come loose, and hottest near the heart. */
const isEmber = ({ fray = 0, shapes: [piece] }: Stream, heart: Point, number: number): boolean =>
  !!fray && toShare(number) < bell((fray - EMBER_FRAY) * 3) * 2.5 * bell(distance(piece, heart) * 2);

/** Gives the ink that a shape takes in place of its own. Over the disc of light, one that would be lost changes. */
const makeLampInker = ({ lamp, lampInk, paper }: Ground, ramp: Colour[]): ((ink: Colour, shape: Outline) => Colour) => {
  const other = best(ramp, (ink: Colour): number => min(squaredDistance(ink, lampInk), squaredDistance(ink, paper)));
  return (ink: Colour, shape: Outline): Colour => {
    const isOverLamp = lamp.r > 0 && distance(shape, lamp) < lamp.r + shape.r / 2;
    return isOverLamp && squaredDistance(ink, lampInk) < LOST_ON_LAMP * LOST_ON_LAMP ? other : ink;
  };
};

export const inkShapes = (
  random: Random,
  { composition: { lead }, chart, streams }: Layout,
  ground: Ground,
  paints: Paints,
  spec: InkingSpec,
): Shape[] => {
  const { ramp, accent, paper, strongest } = paints;
  const { heart } = streams[0].school;
  const accentLane = findAccentLane(streams, heart);
  const strays = findStrays(streams, accentLane, ramp.length);
  const axis = heading(random());
  const sweep = random(0.35, 0.7) / lead.scale;
  const striping = pick(random, [0.14, 0.22, 0.3, 0.45]);
  const home = random(0.15, 0.5);
  const heartInk = pick(random, [
    HAS_ACCENT && spec.Accent === "Embers" ? strongest : accent,
    strongest,
    undefined,
    undefined,
  ]);
  const isHollow = random() < 0.65;
  const origin = lead.scale < 0.4 ? heart : MIDDLE;

  const onTheRamp = (place: number): Colour =>
    spec.Blend === "Steps" ? ramp[floor(clamp(place, 0, 0.999) * ramp.length)] : along(ramp, place);
  const strongestPlace = ramp.indexOf(strongest) / (ramp.length - 1 || 1);
  const leastContrast = min(contrast(strongest, paper) * 0.6, VISIBLE_CONTRAST);
  /** Fine marks and far ones are half paper to the eye, so a faint ink gives way to the nearest that shows. */
  const visibleInkAt = (place: number): Colour =>
    contrast(onTheRamp(place), paper) < leastContrast
      ? visibleInkAt(lerp(place, strongestPlace, 0.2))
      : onTheRamp(place);

  const inkAt = (place: Point, { shapes, lane, school, isWeft }: Stream): Colour => {
    const { rank } = school.body;
    const stray = strays.indexOf(lane);
    if (stray >= 0) return ramp[stray % ramp.length];
    const isAccented = lane === accentLane || reroll(lane.roll, ACCENT_PRIME) < ACCENT_SHARE * (rank ? 0.5 : 1);
    if (isAccented && (!HAS_ACCENT || spec.Accent === "Some")) return accent;
    const isMain = lane === school.weaves[0].lanes.main && !rank;
    if (isMain && heartInk) return heartInk;
    const swept = seenAlong(axis, place.x - origin.x, place.y - origin.y).x * sweep;
    const relief = (readTable(chart.height, place) - 0.5) * 0.25;
    // Each lesser body, and the second flow of a dual field, keeps to another part of the ramp.
    const apart = rank * 0.55 + (isWeft ? 0.6 : 0);
    const onRamp = fold(home + apart + (swept + relief) * (rank ? 0.5 : 1) + lane.tint * striping);
    const isFine = spec.View === "Far" || shapes.length < 2 || shapes[shapes.length >> 1].r < FINE_MARK;
    return isFine ? visibleInkAt(onRamp) : onTheRamp(onRamp);
  };

  const inkOverLamp = makeLampInker(ground, ramp);
  const hexes = new Map<Colour, string>();
  const hexOf = (ink: Colour): string => hexes.get(ink) ?? (hexes.set(ink, toHex(ink)).get(ink) as string);
  const inked: Shape[] = [];
  let streamInk = paper;
  let inkedAt: Point | undefined;
  streams.forEach((stream: Stream, number: number): void => {
    const { shapes, band } = stream;
    const bandStart = shapes.indexOf(band[0]);
    let rings: boolean[] | undefined;
    // The grains of one shape come in a row, and share its ink.
    if (inkedAt !== stream.origin) inkedAt = undefined;
    shapes.forEach((outline: Outline, index: number): void => {
      const { square, x, y, r, dx, dy } = outline;
      const isInBand = index >= bandStart && index < bandStart + band.length;
      // A stroke is drawn in one ink, unless the inks blend.
      const place = isInBand && spec.Blend === "Steps" ? band[band.length >> 1] : (stream.origin ?? outline);
      if (!inkedAt || distance(inkedAt, place) > INK_STEP) {
        streamInk = inkAt(place, stream);
        inkedAt = place;
      }
      // On a stroke, a passage of another ink would look like a gleam.
      const glows = HAS_ACCENT && spec.Accent === "Embers" && isEmber(stream, heart, number);
      const ink = isInBand ? streamInk : inkOverLamp(glows ? accent : streamInk, outline);
      const colors = [hexOf(ink)];
      if (canNest(stream, outline, spec.Fill)) {
        const other = best([...ramp, paper], (each: Colour): number => min(contrast(each, ink), 70));
        const core = hexOf(isHollow ? paper : /ink/.test(spec.Material) ? other : mix(ink, other, 0.8));
        if (HAS_CONCENTRIC && spec.Fill === "Concentric") {
          rings ??= ringsOf(stream);
          for (const isSecond of rings.slice(1)) colors.push(isSecond ? core : colors[0]);
        } else colors.push(core, core);
      }
      const shape: Shape = { square, x, y, r, dx, dy, stream: number, body: stream.school.body.rank, colors };
      if (isInBand && index > bandStart) shape.fused = true;
      if (HAS_SEAMS && outline.cuts) shape.cuts = outline.cuts;
      inked.push(shape);
    });
  });
  return inked;
};
