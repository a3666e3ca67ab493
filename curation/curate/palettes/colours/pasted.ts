// The colours of a text that was typed or pasted into a page. It names no file: a page may read none.
import { InputError, messageOf } from "../../../common/core/errors.ts";
import { quote } from "../../../common/tokens/hash.ts";
import { isChannelList, parseChannelList } from "./gpl.ts";
import { type Reading, settle } from "./swatch.ts";
import { parseText } from "./text/parse.ts";

export function readPasted(text: string): Reading {
  const reading = settle([
    isChannelList(text) ? { swatches: parseChannelList(text, "The palette") } : parseText(text, {}),
  ]);
  if (reading.colors.length > 0) return reading;
  throw new InputError(`${quote(text)} holds no colour such as #2a9d8f, rgb(42 157 143) or teal.`);
}

/** For a field that is read at each key, and so is often not yet a colour. */
export function tryPasted(text: string): Reading & { fault?: string } {
  try {
    return readPasted(text);
  } catch (error) {
    return { colors: [], notes: [], fault: messageOf(error) };
  }
}
