// Writes half of the file that it is given, says so, and waits to be stopped.
import { setTimeout } from "node:timers/promises";
import { writeWhole } from "../../../../curation/common/core/files.ts";

async function* half() {
  yield "half";
  console.log("writing");
  await setTimeout(60_000);
}

await writeWhole(process.argv[2], half());
