// `npm run pictures:tutorial`: follows the tutorial, and saves the picture of each step.
import { join } from "node:path";
import sharp from "sharp";
import { withScratch } from "../../curation/common/core/scratch.ts";
import { followTutorial, PICTURES, shownPicture } from "./follow.ts";

const QUALITY = 70;

await withScratch(async (scratch) => {
  const { folder, output } = await followTutorial(scratch.folder);
  console.log(output);
  for (const name of PICTURES) {
    await sharp(join(folder, "out", `${name}.png`))
      .webp({ quality: QUALITY })
      .toFile(shownPicture(name));
  }
});
