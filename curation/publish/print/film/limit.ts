// `--max-size`: reading it, and what to say where a film cannot keep to it well.

import { InputError } from "../../../common/core/errors.ts";
import type { Layout } from "../layout.ts";
import { bytesFor, fairScale, type Reel } from "./bits.ts";
import { FILM_SIDES } from "./h264.ts";

export interface Film {
  /** In pixels. */
  layout: Layout;
  frames: number;
  frameRate: number;
  maxBytes?: number;
  /** A swim has none. */
  motion?: "replay";
}

/** Sites mean either by "MB", and the smaller suits both. */
const BYTES_PER_UNIT: Record<string, number> = { "": 1, k: 1e3, m: 1e6, g: 1e9, ki: 2 ** 10, mi: 2 ** 20, gi: 2 ** 30 };
const AMOUNT = /^(\d+\.?\d*|\.\d+) *((?:[kmg]i?)?)b?$/i;
const SIDE_STEP = 2;

/** Reads `10MB`, `500 kB`, `8MiB` or a bare number of bytes. */
export function parseBytes(text: string): number {
  const [, amount, unit = ""] = AMOUNT.exec(text.trim()) ?? [];
  const bytes = Math.floor(Number(amount) * BYTES_PER_UNIT[unit.toLowerCase()]);
  if (bytes > 0) return bytes;
  throw new InputError(
    `--max-size ${JSON.stringify(text)} is not a size. Give a number and a unit: 10MB, 500kB or 8MiB.`,
  );
}

export function describeBytes(bytes: number): string {
  const [unit, name] = bytes >= 1e6 ? [1e6, "MB"] : bytes >= 1e3 ? [1e3, "kB"] : [1, "bytes"];
  return `${Number((bytes / unit).toPrecision(3))} ${name}`;
}

export const reelOf = ({ layout, frames, frameRate, motion }: Film): Reel => ({
  picture: layout.window,
  frames,
  frameRate,
  motion,
});

/** The ways to a film whose small marks are clear. */
export function advice(order: Film, maxBytes: number): string {
  const reel = reelOf(order);
  const { page } = order.layout;
  const scale = fairScale(reel, maxBytes);
  const sides = [page.width, page.height].map((side) => Math.floor((side * scale) / SIDE_STEP) * SIDE_STEP);
  if (scale >= 1) return "Allow it more, or ask for fewer pixels.";
  const more = `For a clear film, allow it ${describeBytes(bytesFor(reel, "fair") * 1.005)}`;
  return Math.min(...sides) < FILM_SIDES.least ? `${more}.` : `${more}, or ask for --size ${sides.join("x")}px.`;
}

export function checkLimit<Order extends Film>(order: Order): Order {
  const { maxBytes = Infinity } = order;
  if (maxBytes >= bytesFor(reelOf(order), "least")) return order;
  throw new InputError(`No film of this size fits in ${describeBytes(maxBytes)}. ${advice(order, maxBytes)}`);
}

/** Nothing where the limit leaves a fair film. */
export function limitWarning(order: Film): string | undefined {
  const { maxBytes = Infinity } = order;
  if (maxBytes >= bytesFor(reelOf(order), "fair")) return undefined;
  return `in ${describeBytes(maxBytes)} the small marks will blur, and a busy token may not fit. ${advice(order, maxBytes)}`;
}
