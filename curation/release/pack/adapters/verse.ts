import { verseToken } from "../../../common/tokens/host-links.ts";
import { handOver, query } from "./hand-over.ts";

handOver({
  ...verseToken(query),
  // Verse's capture says that it is a machine, and not how large its window is.
  readsCanvas: query.get("machine") === "true",
  report: (features) => Object.assign(window, { $artifact: { features } }),
  finish: () => console.info("###verse-preview-capture"),
});
