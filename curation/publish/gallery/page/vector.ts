// Gets a vector file's text, as `shoal render` wrote it, from a host or from file://.
import { listenUntil } from "../../../common/web/page/hooks.ts";
import { HAND_OVER } from "../catalogue.ts";

/** No part of the document's element, so a frame does not hand it over. */
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
/** A file that is missing or damaged says nothing. It is given this long, and less once its frame has loaded. */
const [LONGEST_WAIT_MS, WAIT_AFTER_LOAD_MS] = [30_000, 3000];

function fromFrame(path: string): Promise<string | undefined> {
  const frame = Object.assign(document.createElement("iframe"), { src: path, hidden: true });
  const listening = new AbortController();
  return new Promise<string | undefined>((resolve) => {
    const take = ({ source, data }: MessageEvent): void => {
      if (source === frame.contentWindow) resolve(`${DECLARATION}${data}\n`);
    };
    listenUntil(listening.signal, window, "message", take);
    frame.onload = (): void => void setTimeout(resolve, WAIT_AFTER_LOAD_MS);
    setTimeout(resolve, LONGEST_WAIT_MS);
    document.body.append(frame);
  }).finally(() => {
    listening.abort();
    frame.remove();
  });
}

async function fromHost(path: string): Promise<string | undefined> {
  const response = await fetch(path).catch(() => undefined);
  return response?.ok ? response.text() : undefined;
}

export async function loadVector(path: string): Promise<string> {
  const text = await (location.protocol === "file:" ? fromFrame(path) : fromHost(path));
  // Some hosts answer for a missing file with their front page, and a damaged one is handed over with its error.
  if (!text?.trimEnd().endsWith("</svg>") || text.includes("<parsererror")) throw new Error(`${path} did not load`);
  return text.replace(HAND_OVER, "");
}
