/** Undefined in a worker, and outside a browser. */
export const page: Document = globalThis.document;

/** Setting a size also clears the canvas. */
export const resize = (canvas: HTMLCanvasElement | OffscreenCanvas, width: number, height: number): HTMLCanvasElement =>
  Object.assign(canvas as HTMLCanvasElement, { width, height });

/** A canvas that is in no document. In a worker it is an offscreen one. */
export const makeCanvas = (width: number, height: number): HTMLCanvasElement =>
  resize(page?.createElement("canvas") ?? new OffscreenCanvas(1, 1), width, height);

/** The hint keeps the canvas off the GPU: it is then never lost, and reads back the same each time. */
export const contextOf = (canvas: HTMLCanvasElement): CanvasRenderingContext2D =>
  canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;

/** A canvas whose every pixel is what `colourAt` gives: red, green, blue and opacity. */
export const plotCanvas = (
  width: number,
  height: number,
  colourAt: (column: number, row: number) => number[],
): HTMLCanvasElement => {
  const canvas = makeCanvas(width, height);
  const image = new ImageData(width, height);
  for (let index = 0; index < width * height; index++)
    image.data.set(colourAt(index % width, (index / width) | 0), index * 4);
  contextOf(canvas).putImageData(image, 0, 0);
  return canvas;
};

/** Past its size limit a browser gives a canvas that stays blank, or throws. */
export const isUsable = (canvas: HTMLCanvasElement): boolean => {
  try {
    const context = contextOf(canvas);
    context.fillRect(0, 0, 1, 1);
    return context.getImageData(0, 0, 1, 1).data[3] > 0;
  } catch {
    return false;
  }
};
