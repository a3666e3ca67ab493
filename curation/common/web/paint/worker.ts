// Runs in a worker, after the token's script. `paint` blocks its thread, so it must not be the page's.
import type { PaintOptions, Shoal } from "../../../../src/api.ts";
import { watchPaint } from "../../browser/watch-paint.ts";
import { messageOf } from "../../core/errors.ts";
import { digestOf, sceneDigest } from "../../picture/digest.ts";
import { coveredCells } from "../../picture/likeness.ts";
import { heightInPixels } from "../../picture/size.ts";
import { measureWeakness } from "../../picture/weakness.ts";
import { aspectOf } from "../../script/abilities.ts";
import { refuseChoices } from "../../script/choiceless.ts";
import { allChoices, type Designed } from "../../tokens/choices.ts";
import { MEASURED_WIDTH, type Measures, type PaintJob, type PaintReply, type Study, type StudyJob } from "./job.ts";

declare const shoal: Shoal;

const RECOVERY_MS = 500;
if (!shoal.values) refuseChoices(shoal, "This script");
const paintWatched = watchPaint(shoal.paint.bind(shoal));

function measure(picture: ImageData): Measures {
  return { weakness: measureWeakness(picture), pixels: digestOf(new Uint8Array(picture.data.buffer)) };
}

function unmetOf({ hash, set }: Designed): string[] {
  const isDesigned = Object.keys(allChoices(shoal, { hash, set })).length > 0;
  return (isDesigned && shoal.unmet?.(hash, set)) || [];
}

async function paint({ hash, set, width, palette, crop }: PaintJob): Promise<PaintReply> {
  const canvas = new OffscreenCanvas(crop?.width ?? width, crop?.height ?? heightInPixels(width, aspectOf(shoal)));
  // This keeps thousands of shapes off the GPU, which the page needs for scrolling.
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error(`this browser cannot make a picture ${canvas.width} px wide`);
  const options = { palette, set, scale: width, left: crop?.left ?? 0, top: crop?.top ?? 0 };
  const paintOnce = (): ReturnType<typeof paintWatched> =>
    paintWatched(canvas as unknown as HTMLCanvasElement, hash, options as PaintOptions);
  let painter = paintOnce();
  if (painter === "failed") {
    // The script takes a new context once the browser has told it that the old one is lost.
    await new Promise((resolve) => setTimeout(resolve, RECOVERY_MS));
    painter = paintOnce();
  }
  if (painter === "failed") throw new Error("WebGL failed while painting");
  const isPlain = painter === "plain";
  // The script has the layout at hand now, and another worker would pack it again.
  const unmet = unmetOf({ hash, set });
  const png = await canvas.convertToBlob();
  if (crop || width !== MEASURED_WIDTH) return { png, isPlain, unmet };
  return { png, isPlain, unmet, ...measure(context.getImageData(0, 0, width, canvas.height)) };
}

function study({ hash, set }: Designed): Study {
  const scene = shoal.scene(hash, undefined, set);
  return {
    cells: coveredCells(scene.shapes, aspectOf(shoal)),
    digest: sceneDigest(scene),
    unmet: unmetOf({ hash, set }),
  };
}

addEventListener("message", async ({ data: job }: MessageEvent<PaintJob | StudyJob>) => {
  try {
    postMessage("study" in job ? study(job.study) : await paint(job));
  } catch (error) {
    postMessage({ fault: messageOf(error) });
  }
});
