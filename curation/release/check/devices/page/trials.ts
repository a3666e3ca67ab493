// All that is tried on the device, in order.
import type { Painter, Shoal } from "../../../../../src/api.ts";
import { messageOf } from "../../../../common/core/errors.ts";
import { differenceOf, type View } from "../../../../common/devices/compare.ts";
import { sceneDigest } from "../../../../common/picture/digest.ts";
import { heightInPixels } from "../../../../common/picture/size.ts";
import { shrink } from "../../../../common/picture/weakness.ts";
import type { Designed } from "../../../../common/tokens/choices.ts";
import type { Kit, KitToken, Sample } from "../kit.ts";
import { type Comparison, canReadPixels, compareExactly, compareRoughly, pixelsOf, withCanvas } from "./compare.ts";
import { openViewer, pause, type Viewer } from "./viewer.ts";

export interface Result extends Partial<Comparison> {
  group: string;
  name: string;
}

type Outcome = Partial<Comparison>;

/** What the key S saves, which takes several of the largest tiles. */
const SAVED_WIDTH = 3000;
/** A motion must change its picture by this many levels, at this width. */
const MOVEMENT = { levels: 0.5, width: 100 };
/** Beads and ground move in a swim, and its tones with them: by at most about half of this. */
const SWUM_LEVELS = 16;
const VIEWER_TRIALS = { always: 2, ofControls: 3 };
const VIEWER = "The viewer";
const PLAIN = "WebGL failed, and the plain painter stood in";

export const countTrials = ({ tokens, zoomed }: Kit): number =>
  tokens.reduce(
    (count, { samples }) => count + 1 + samples.length,
    VIEWER_TRIALS.always + (zoomed ? VIEWER_TRIALS.ofControls : 0),
  );

/** One that throws has failed, and does not stop the others. */
async function trial(group: string, name: string, run: () => Outcome | Promise<Outcome>): Promise<Result> {
  // Lets the page show its progress.
  await pause();
  try {
    return { group, name, ...(await run()) };
  } catch (error) {
    return { group, name, fault: messageOf(error) };
  }
}

function judged({ fault, figures, pictures }: Comparison, milliseconds: number, painter?: Painter): Outcome {
  return {
    fault: painter === "plain" ? PLAIN : fault,
    figures: `${Math.round(milliseconds)} ms, ${figures}`,
    pictures,
  };
}

function paint(
  shoal: Shoal,
  { hash, set }: Designed,
  view: Omit<View, "name" | "mostOff">,
  compare: (got: ImageData) => Promise<Comparison>,
): Promise<Outcome> {
  return withCanvas(view.width, view.height, async (canvas): Promise<Outcome> => {
    const began = performance.now();
    const painter = shoal.paint(canvas, hash, { ...view.options, set });
    const milliseconds = performance.now() - began;
    return judged(await compare(await pixelsOf(canvas)), milliseconds, painter);
  });
}

async function* tryControls(viewer: Viewer, whole: Sample, zoomed: string): AsyncGenerator<Result> {
  const { shoal } = viewer;
  yield await trial(VIEWER, "Zoom", async () => {
    const { pixels, milliseconds } = await viewer.zoom();
    return judged(await compareRoughly(zoomed, pixels), milliseconds, shoal.painter);
  });
  const watch = async (key: string): Promise<{ last: ImageData; fault?: string; figures: string }> => {
    const { first, last, framesASecond } = await viewer.watch(key);
    const { mean } = differenceOf(shrink(first, MOVEMENT.width), shrink(last, MOVEMENT.width));
    const fault = mean > MOVEMENT.levels ? undefined : "nothing moves";
    return { last, fault, figures: `${framesASecond.toFixed(0)} frames a second at ${last.width} px` };
  };
  yield await trial(VIEWER, "Swim", async () => {
    const { last, fault, figures } = await watch("a");
    const seen = await compareRoughly(whole.picture, last, SWUM_LEVELS);
    return { ...seen, fault: seen.fault ?? fault, figures: `${figures}, ${seen.figures}` };
  });
  yield await trial(VIEWER, "Replay", async () => {
    const { fault, figures } = await watch("r");
    return { fault, figures };
  });
}

async function* tryViewer(viewer: Viewer, kit: Kit, waited: number): AsyncGenerator<Result> {
  const { shoal } = viewer;
  const {
    tokens: [token],
    aspect,
    zoomed,
  } = kit;
  const [whole] = token.samples;
  yield await trial(VIEWER, "First picture", async () =>
    judged(await compareRoughly(whole.picture, await viewer.still()), waited, shoal.painter),
  );
  if (zoomed) yield* tryControls(viewer, whole, zoomed);
  const saved = { width: SAVED_WIDTH, height: heightInPixels(SAVED_WIDTH, aspect), options: {} };
  yield await trial(VIEWER, `A picture of ${SAVED_WIDTH} px`, () =>
    paint(shoal, token, saved, (got) => compareRoughly(whole.picture, shrink(got, whole.width))),
  );
}

async function* tryToken(shoal: Shoal, token: KitToken): AsyncGenerator<Result> {
  const { hash, set, name, digest, samples } = token;
  const group = `${name} (${hash.slice(0, 10)})`;
  yield await trial(group, "Scene", () => {
    const began = performance.now();
    const scene = shoal.scene(hash, undefined, set);
    const figures = `${Math.round(performance.now() - began)} ms, ${scene.shapes.length} shapes`;
    return { figures, fault: sceneDigest(scene) === digest ? undefined : "the traits or the shapes differ" };
  });
  for (const sample of samples) {
    yield await trial(group, sample.name, () => paint(shoal, token, sample, (got) => compareExactly(sample, got)));
  }
}

/** `frame` is where the viewer runs. It is hidden once the viewer has been tried. */
export async function* runTrials(kit: Kit, frame: HTMLIFrameElement): AsyncGenerator<Result> {
  try {
    if (!(await canReadPixels())) {
      throw new Error("this browser does not let the page read its own canvas. Allow that, and load the page again");
    }
    const began = performance.now();
    const viewer = await openViewer(frame, kit);
    yield* tryViewer(viewer, kit, performance.now() - began);
    frame.style.visibility = "hidden";
    for (const token of kit.tokens) yield* tryToken(viewer.shoal, token);
  } catch (error) {
    yield { group: VIEWER, name: "Start", fault: messageOf(error) };
  }
}
