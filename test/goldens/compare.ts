import { readFileSync } from "node:fs";
import pixelmatch from "pixelmatch";
import { comparePictures, decodePicture } from "../../curation/release/check/pictures.ts";
import { useVisitor } from "../support/visitor.ts";
import { GOLDEN_WIDTH, newest, pathOf } from "./goldens.ts";

export const ADVICE = "A sealed edition cannot change. If this browser paints it rightly, run: npm run goldens";
/** Another Chromium smooths edges a little differently. */
const TOLERANCE = { levels: 1, shareOfPixels: 0.005 };

/** Gives the function that paints a token in the file's one browser, and says whether it looks as its golden does. */
export function useGoldens() {
  const { painted } = useVisitor(newest.code);
  return async (hash: string, options = {}) => {
    const [golden, now] = [readFileSync(pathOf(hash)), await painted(hash, GOLDEN_WIDTH, options)].map(decodePicture);
    const { width, height } = golden;
    const changed = pixelmatch(golden.data, now.data, undefined, width, height, { threshold: 0.05, includeAA: true });
    return comparePictures(golden, now).mean <= TOLERANCE.levels && changed <= width * height * TOLERANCE.shareOfPixels;
  };
}
