import { likeness } from "../../../../common/picture/likeness.ts";

/** From this likeness up, two pictures on one wall read as one composition twice. */
export const TOO_ALIKE = 0.75;

export interface Twins {
  /** Places in the release. */
  pair: [number, number];
  likeness: number;
}

/** Every two that are too alike, the worst first. A token without cells is passed over. */
export function findTwins(cells: (number[] | undefined)[]): Twins[] {
  const twins: Twins[] = [];
  for (const [later, own] of cells.entries()) {
    for (const [earlier, other] of cells.slice(0, later).entries()) {
      const alike = own && other ? likeness(own, other) : 0;
      if (alike >= TOO_ALIKE) twins.push({ pair: [earlier, later], likeness: alike });
    }
  }
  return twins.sort((a, b) => b.likeness - a.likeness);
}
