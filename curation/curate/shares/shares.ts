// `Trait=Value:PERCENT`, the one way to ask for a share. Pure, so the studio's page uses it too.
import type { AskedShare } from "../../common/collection/format.ts";
import { InputError } from "../../common/core/errors.ts";
import { quote, unwrap } from "../../common/tokens/hash.ts";
import { condition } from "../../common/web/facets.ts";

/** A value may hold a colon, and the percent may have a decimal comma. */
const SHARE = /^([^=]+)=(.+):\s*(\d+(?:[.,]\d+)?|\.\d+)\s*%?$/s;

export const conditionOf = ({ trait, value }: Pick<AskedShare, "trait" | "value">): string => condition(trait, value);
export const printShare = (share: AskedShare): string => `${conditionOf(share)}:${share.percent}`;

export function readShare(text: string): AskedShare {
  const [, trait, value, digits] = SHARE.exec(text.trim()) ?? [];
  if (!digits) throw new InputError(`A share is Trait=Value:PERCENT or wide, not ${quote(text)}.`);
  const percent = Number(digits.replace(",", "."));
  if (percent > 100) throw new InputError(`A share is from 0 to 100 percent, unlike ${quote(text)}.`);
  return { trait: unwrap(trait), value: unwrap(value), percent };
}

/**
 * Fewer chains of giant discs and less spray; more angles, slabs, faults and fine line. Small marks make a paler
 * picture, so vivid paper and flat ink rise with them.
 */
export const WIDE: AskedShare[] = [
  "Size=Monumental:17",
  "Size=Fine:16",
  "Size=Grains:3",
  "View=Far:9",
  "Quantization=None:76",
  "Field=Dual:9",
  "Break=Band:30",
  "Break=Fault:11",
  "Break=None:4",
  "Shape=Circles:40",
  "Shape=Squares:30",
  "Material=Flat ink:38",
  "Tone=Vivid:17",
].map(readShare);

/** The shares with one set or changed. It keeps its place. */
export function withShare(shares: AskedShare[], share: AskedShare): AskedShare[] {
  const place = shares.findIndex((other) => conditionOf(other) === conditionOf(share));
  return place < 0 ? [...shares, share] : shares.with(place, share);
}
