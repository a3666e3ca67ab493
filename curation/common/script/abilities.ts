// What a script is and can do, by its own word. An older one says less. Pure, so a page can use it too.
import type { Shoal } from "../../../src/api.ts";

/** Shoal's own first edition, which lacks much that every later script has. An artwork's edition 1 lacks nothing. */
export const isFirstEdition = ({ edition, artwork }: Pick<Shoal, "edition" | "artwork">): boolean =>
  edition === 1 && !artwork;

/** The title that a collector sees. */
export const workTitleOf = ({ title }: Pick<Shoal, "title">): string => title ?? "Shoal";

/** The picture's width over its height. */
export const aspectOf = ({ aspect }: Pick<Shoal, "aspect">): number => aspect ?? 0.8;

/** Whether its viewer has the panel, the keys, the zoom and the motions. */
export const hasControls = ({ artwork }: Pick<Shoal, "artwork">): boolean => artwork?.controls ?? true;

/** The traits that a token's owner may choose on Art Blocks. */
export const ownerTraitsOf = ({ artwork }: Pick<Shoal, "artwork">): string[] => [...(artwork?.owner ?? [])];
