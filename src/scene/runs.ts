import type { Shape } from "../api.ts";

/** The runs of a stream's shapes that are all fused, or all not. */
export const splitRuns = (shapes: Shape[]): Shape[][] => {
  const runs: Shape[][] = [];
  shapes.forEach((shape: Shape, index: number): void => {
    const last = shapes[index - 1];
    const isNew = !shape.fused && (shape.stream !== last?.stream || last.fused || shapes[index + 1]?.fused);
    if (isNew) runs.push([]);
    runs[runs.length - 1].push(shape);
  });
  return runs;
};

export const isBand = (run: Shape[]): boolean => !!run[1]?.fused;
