// A process that edits a collection: `writer.ts FILE FIRST_SEED COUNT [stall]`.
import fs from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";
import { judgePalettes } from "../../../../curation/common/collection/edits.ts";

const [file, first, count, stall] = process.argv.slice(2);
if (stall) {
  // Stops half way through the bytes, with the lock held, for the test to kill it there.
  const { writeFile } = fs;
  fs.writeFile = async (path, text: string) => {
    await writeFile(path, text.slice(0, text.length / 2));
    console.log("half written");
    await new Promise((resolve) => setTimeout(resolve, 60_000));
  };
  syncBuiltinESMExports();
}
for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
  await judgePalettes(file, [{ seed, name: "", dark: false, colors: ["#ffffff", "#eeeeee", "#000000"] }], "kept");
}
