// artwork.json on disk: what the page is told of it, and the one way in which the page changes it.
import { isUtf8 } from "node:buffer";
import { join } from "node:path";
import { ARTWORK_FILE, ArtworkError, type Sources } from "../../../../build/artwork/artwork.ts";
import { type Prepared, prepareArtwork } from "../../../../build/artwork/source.ts";
import { valuesWith } from "../../../../build/artwork/words.ts";
import { InputError, messageOf } from "../../../common/core/errors.ts";
import { readInput } from "../../../common/core/files.ts";
import { artworkAt, HOME } from "../../../common/core/home.ts";
import { decodeText } from "../../../common/core/text.ts";
import type { SourceChange } from "../../export/export.ts";
import type { ArtworkState } from "../protocol.ts";
import { readField } from "./artwork-text.ts";

const PATH = join(HOME.root, ARTWORK_FILE);
/** Those of a text that was never saved would name the wrong lines. */
const LINE_NUMBERS = /^artwork\.json, line \d+: | \(line \d+\)/gm;
const BYTE_ORDER_MARK = "\ufeff";

const { readSources } = artworkAt(HOME.root);

export class ArtworkFile {
  /** Of the last sources that had no mistake. Every state asks, and checking takes a while. */
  private good?: { sources: string; state: ArtworkState };

  describe(): ArtworkState {
    try {
      const sources = readSources();
      if (this.good?.sources === JSON.stringify(sources)) return this.good.state;
      const { artwork: settings, tables } = prepareArtwork(sources);
      const format = `${readField(sources.settings, "aspect") ?? "4:5"}`;
      const state = { file: PATH, read: { settings, format, values: valuesWith(tables.palettes) } };
      this.good = { sources: JSON.stringify(sources), state };
      return state;
    } catch (error) {
      return { file: PATH, ...this.good?.state, mistake: messageOf(error) };
    }
  }
}

function check(sources: Sources, refusal: (mistakes: string) => string): Prepared {
  try {
    return prepareArtwork(sources);
  } catch (error) {
    throw error instanceof ArtworkError ? new InputError(refusal(error.message)) : error;
  }
}

/**
 * Tries an edit on the file as it is now, and writes nothing. It refuses a file that has a mistake, and an edit that
 * would make one. Hold `withSource` until the change is written.
 */
export async function tryEdit(
  edit: (text: string, before: Prepared) => string,
): Promise<{ change: SourceChange; before: Prepared; after: Prepared }> {
  const bytes = await readInput(PATH);
  if (!isUtf8(bytes) || bytes.includes(0)) {
    throw new InputError(`The studio changes ${ARTWORK_FILE} only if it is UTF-8. Save it so in your editor.`);
  }
  const from = bytes.toString("utf8");
  const tables = readSources();
  const sourcesWith = (text: string): Sources => ({ ...tables, settings: decodeText(Buffer.from(text), PATH) });
  const before = check(sourcesWith(from), (mistakes) => `Fix this in your editor first.\n${mistakes}`);
  const mark = from.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const to = mark + edit(from.slice(mark.length), before);
  const after = check(sourcesWith(to), (mistakes) => mistakes.replace(LINE_NUMBERS, ""));
  return { change: { path: PATH, from, to }, before, after };
}
