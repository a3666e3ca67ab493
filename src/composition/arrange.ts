// Sets the bodies in the frame. Many arrangements are sketched on a coarse grid, and the best is kept.
import { parallel } from "../field/courses.ts";
import { chain, pillar, type Warp } from "../field/warps.ts";
import type { Anatomy, Form } from "../forms/form.ts";
import { formNamed } from "../forms/forms.ts";
import { HALO, NAUTILUS } from "../forms/rounds.ts";
import { ahead, best, distance, heading, min, type Point, seenAlong, sqrt, times } from "../maths/exact.ts";
import { Chance, makeRandom, pick, type Random, type Range } from "../maths/random.ts";
import { AREA, anywhere, cellCentres, type Disc, stretch } from "../maths/space.ts";
import { HAS_COLLAPSE, HAS_SEAMS } from "../settings.ts";
import type { Character } from "../traits/values.ts";
import { type Body, bodyAt } from "./body.ts";
import { type FlowField, makeFlowField } from "./flow-field.ts";
import { judge, SKETCH_DENSITY } from "./judge.ts";
import { makeSeams } from "./seams.ts";
import type { Source } from "./void.ts";
import { cutWindows } from "./windows.ts";

export type CompositionSpec = Pick<
  Character,
  "View" | "Company" | "Attractors" | "Motif" | "Start" | "Break" | "Quantization" | "Frame" | "Seams" | "Collapse"
>;

export interface Composition {
  field: FlowField;
  /** From front to back. */
  bodies: Body[];
  lead: Body;
  /** In an all-over field, the body behind all others, which has no edge. */
  sea?: Body;
}

interface Framing {
  scale: Range;
  /** The share of the picture that the bodies should take. */
  cover: Range;
  /** How far from the edge the leading body's centre stays. */
  inset: number;
  /** The least share of the edge that it should run over. */
  crop: number;
  voidChance: number;
}

const FRAMINGS: Record<Character["View"], Framing> = {
  Close: { scale: [0.75, 1.2], cover: [0.52, 0.85], inset: -0.15, crop: 0.3, voidChance: 0.17 },
  Middle: { scale: [0.45, 0.68], cover: [0.36, 0.68], inset: 0, crop: 0.22, voidChance: 0.1 },
  Far: { scale: [0.28, 0.38], cover: [0.125, 0.18], inset: 0.25, crop: 0.07, voidChance: 0 },
};

/** Each companion's size, against the leading body's. */
const COMPANIONS: Record<Character["Company"], number[][]> = {
  Alone: [[]],
  Pair: [[0.6], [0.75]],
  Several: [
    [0.6, 0.33],
    [0.6, 0.38, 0.22],
  ],
  "All-over": [[]],
};

const MOTIFS: Partial<Record<Character["Motif"], Form>> = { Rings: HALO, Spiral: NAUTILUS };

/** The chance that the leading body need not run over the edge. */
const WHOLE_CHANCE: number = 0.06;
const SKETCHES: number = 30;
/** A body that collapses is this many times its usual size. Much is lost, unless the debris spreads in a far view. */
const NEAR_COLLAPSE: number = 1.3;
const FAR_COLLAPSE: number = 0.75;
/** The bodies cross a seam within an angle of this many turns. */
const SKEW: number = 0.2;

const attractorsOf = (random: Random, asked: Character["Attractors"], form: Form): ("Whirl" | "Star")[] => {
  if (asked === "None") return [];
  if (asked !== "Several") return asked === form.ownAttractor ? [] : [asked];
  return form.ownAttractor ? ["Whirl"] : ["Whirl", pick(random, ["Whirl", "Star"])];
};

/** Puts seated bodies into the field, each parting around the round ones in front of it. */
const placeInField = (bodies: Body[], field: FlowField): Body[] => {
  const pillars: Warp[] = [];
  const hollows: Body["hollows"] = [];
  return bodies.map((body: Body): Body => {
    const parting = chain([...pillars]);
    const isInOpenCurrent = !pillars.length && body.stirring === field.current;
    const toStill = isInOpenCurrent ? field.toStill : chain([...pillars, body.stirring]);
    const source = field.trace(body.seat);
    const { core, hollow } = body.anatomy;
    if (core) pillars.push(pillar({ ...parting(source), r: core * body.scale }));
    const centre = toStill(source);
    if (hollow) hollows.push((place: Source): number => distance(toStill(place), centre) - hollow * body.scale);
    return { ...body, toStill, centre, hollows: [...hollows] };
  });
};

/** `growth` makes the bodies take that many times their usual area. */
export const arrange = (hash: string, form: Form, spec: CompositionSpec, growth: number = 1): Composition => {
  const random = makeRandom(hash, Chance.Composition);
  const framing = FRAMINGS[spec.View];
  if (HAS_COLLAPSE && spec.Collapse !== "None")
    growth *= spec.View === "Far" && spec.Collapse !== "Fall" ? FAR_COLLAPSE : NEAR_COLLAPSE;
  const isAllOver = spec.Company === "All-over";
  const sizes = pick(random, COMPANIONS[spec.Company]);
  const scale = random(...framing.scale) * (sizes.length ? 0.88 : 1) * sqrt(growth);
  const usualCover = isAllOver ? random(0.4, 0.6) : random(...framing.cover) * (sizes.length ? 1.12 : 1);
  const cover = min(0.9, usualCover * growth);
  const crop = random() < WHOLE_CHANCE ? 0 : framing.crop;
  const stage: Disc = { ...anywhere(random, spec.View === "Far" ? 0.3 : 0.4), r: min(0.42, scale * 0.7) };
  const windows = cutWindows(random, spec.Start);
  // Beside windows, a hollow, a fault, a seam or a margin, a void would not read as a shape of its own.
  const mayHaveVoid = !windows.length && !form.isHollow && spec.Break !== "Fault" && spec.Frame === "Bleed";
  const seams = HAS_SEAMS ? makeSeams(makeRandom(hash, Chance.Seams), spec.Seams, stage) : undefined;
  const field = makeFlowField(random, {
    // Hard angles show best in a calm field.
    stir: random(...form.stir) * (spec.Quantization === "None" ? 1 : 0.6),
    scale,
    stage,
    attractors: attractorsOf(random, spec.Attractors, form),
    hasVoid: random() < (isAllOver ? 0.4 : framing.voidChance) && mayHaveVoid && !seams,
    breakKind: spec.Break,
    seams,
  });

  const grow = (kind: Form, rank: number, size: number): Body => {
    const anatomy: Anatomy = kind.grow(random);
    const fringe = random(...kind.fringe) * scale * size;
    const stirring = anatomy.core && size < 1 ? field.ripple : field.current;
    return {
      anatomy,
      rank,
      seat: stage,
      centre: stage,
      axis: heading(0),
      scale: scale * size,
      fringe,
      stirring,
      toStill: stirring,
      windows: [],
      hollows: [],
    };
  };
  const lead = { ...grow(form, 0, 1), windows };
  const companions = sizes.map(
    (size: number, index: number): Body => grow(formNamed(pick(random, form.companions)), index + 1, size),
  );
  const motif = MOTIFS[spec.Motif];
  const inlays = motif && motif !== form ? [grow(motif, 0, random(0.28, 0.4))] : [];
  // Round bodies stand in front, the smallest first, so that the others can part around them.
  const isRound = (body: Body): boolean => !!body.anatomy.core;
  const others = [...companions].reverse();
  const order = [
    ...inlays,
    ...others.filter(isRound),
    lead,
    ...companions.filter((body: Body): boolean => !isRound(body)),
  ];

  const cells = cellCentres(SKETCH_DENSITY);
  const places = [...cells, ...field.events];
  const sources: Source[] = places.map(field.trace);
  const sketch = (): Body[] => {
    const anchor = spec.View === "Far" ? ahead(stage, heading(random()), 0.1) : anywhere(random, framing.inset);
    const zoom = random(0.85, 1.2);
    return placeInField(
      order.map((body: Body): Body => {
        const reach = body === lead ? 0 : (lead.scale * (body.rank ? 0.7 : 0.3) + body.scale * 0.6) * random(0.6, 1.1);
        const towards = heading(random());
        const seat = ahead(anchor, stretch(towards.x, towards.y * AREA * 0.9), reach);
        const turns = random();
        const axis = heading(HAS_SEAMS && seams ? seams.crossing + (turns - 0.5) * SKEW : turns);
        return { ...body, seat, axis, scale: body.scale * zoom };
      }),
      field,
    );
  };
  const bodies = best(times(SKETCHES * order.length, sketch), (candidate: Body[]): number =>
    judge(
      candidate,
      cells,
      places.map((place: Point, index: number): Body | undefined => bodyAt(candidate, place, sources[index])),
      { cover, crop, collapse: spec.Collapse },
    ),
  );
  const placedLead = bodies[order.indexOf(lead)];
  if (!isAllOver) return { field, bodies, lead: placedLead };
  const anatomy = { course: parallel(random(0, 0.3)), depth: (): number => 0.3 };
  const axis = seenAlong(heading(random(-0.08, 0.08)), placedLead.axis.x, placedLead.axis.y);
  const seat = ahead(placedLead.seat, axis, placedLead.scale * 1.5);
  const sea = placeInField([...bodies, { ...lead, anatomy, seat, axis, rank: 1 }], field)[bodies.length];
  return { field, bodies: [...bodies, sea], lead: placedLead, sea };
};
