// Where to cut a script into chunks. The generator joins them with nothing between, so a cut may fall anywhere.

export interface Limit {
  /** The fewest chunks that a text of this length could take. */
  fewest(length: number): number;
  fits(piece: string): Promise<boolean>;
}

/** Pieces of equal length, but for the last. */
export function cutScript(code: string, count: number): string[] {
  const length = Math.ceil(code.length / count);
  return Array.from({ length: count }, (_, index) => code.slice(index * length, (index + 1) * length));
}

async function allFit(pieces: string[], { fits }: Limit): Promise<boolean> {
  // A core refuses an empty chunk.
  return !pieces.includes("") && (await Promise.all(pieces.map(fits))).every(Boolean);
}

async function cutToFit(text: string, limit: Limit): Promise<string[]> {
  for (let count = limit.fewest(text.length); count <= text.length; count++) {
    const pieces = cutScript(text, count);
    if (await allFit(pieces, limit)) return pieces;
  }
  throw new Error("The script cannot be cut into chunks that the core takes.");
}

/** As many chunks from the start as can be taken while `isPart` holds for those taken. */
function takeWhile(chunks: string[], isPart: (taken: string[]) => boolean): string[] {
  let count = 0;
  while (count < chunks.length && isPart(chunks.slice(0, count + 1))) count++;
  return chunks.slice(0, count);
}

/** Keeps the head and all that is right at the end, and cuts what lies between into as many chunks as are there. */
function mendMiddle(held: string[], code: string, head: string[]): string[] {
  const rest = code.slice(head.join("").length);
  const later = held.slice(head.length + 1).reverse();
  const tail = takeWhile(later, (taken) => rest.endsWith(taken.reverse().join(""))).reverse();
  const places = Math.max(1, held.length - head.length - tail.length);
  return [...head, ...cutScript(rest.slice(0, rest.length - tail.join("").length), places), ...tail];
}

/**
 * The chunks that make `code` with the least writing, given those that a project holds. They may have been cut
 * elsewhere, as by a dashboard. A chunk can be replaced, or added or removed at the end, but never inserted.
 */
export async function chooseChunks(held: string[], code: string, limit: Limit): Promise<string[]> {
  const head = takeWhile(held, (taken) => code.startsWith(taken.join("")));
  const rest = code.slice(head.join("").length);
  if (rest === "") return head;
  const choices = [await cutToFit(code, limit)];
  if (head.length > 0) choices.push([...head, ...(await cutToFit(rest, limit))]);

  const changedOf = (chunks: string[]): string[] => chunks.filter((chunk, index) => chunk !== held[index]);
  // A chunk that has lost its last byte still passes for a part of the head.
  for (const kept of [head, head.slice(0, -1)]) {
    const mended = mendMiddle(held, code, kept);
    if (await allFit(changedOf(mended), limit)) choices.push(mended);
  }

  const toWrite = (chunks: string[]): number => changedOf(chunks).join("").length;
  return choices.reduce((best, choice) => (toWrite(choice) < toWrite(best) ? choice : best));
}
