// Pictures and films are known by their first bytes, whatever they are called.
import type { Bytes } from "./bytes.ts";

const START_BYTES = 1 << 16;
const PNG = "\x89PNG\r\n\x1a\n";
/** JPEG, TIFF in both byte orders and both sizes, and GIF. */
const SIGNATURES = [PNG, "\xff\xd8\xff", "II*\0", "MM\0*", "II+\0", "MM\0+", "GIF8"];
/** MP4 and its relatives, and WebP. */
const CONTAINERS = /^(\0.{3}ftyp|RIFF.{4}WEBP)/s;
const XML_PROLOGUE = /<!--.*?-->|<\?.*?\?>|<!DOCTYPE svg[^>[]*(\[.*?\]\s*)?>/gs;

export const PICTURE_ENDING = /\.(png|svg|jpe?g|tiff?|mp4|mov|webp|gif|avif|heic)$/i;

export function isPng(bytes: Bytes): boolean {
  return bytes.read(0, PNG.length).toString("latin1") === PNG;
}

export function isPicture(bytes: Bytes): boolean {
  const start = bytes.read(0, START_BYTES);
  const raw = start.toString("latin1");
  if (SIGNATURES.some((signature) => raw.startsWith(signature)) || CONTAINERS.test(raw)) return true;
  const text = start.toString("utf8").trimStart();
  return text.startsWith("<") && /^\s*<(svg:)?svg[\s>/]/.test(text.replace(XML_PROLOGUE, ""));
}
