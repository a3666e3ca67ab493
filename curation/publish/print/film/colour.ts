// A canvas as a video frame. Left to itself the browser would use the colours of standard-definition television, which
// players and sites misread in a film of this size.

/** Runs in the browser. Gives the function that turns a canvas into BT.709 brightness, and colour for each 2 x 2 pixels. */
export function frameMaker(): (sheet: OffscreenCanvasRenderingContext2D, timestamp: number) => VideoFrame {
  const colorSpace = { primaries: "bt709", matrix: "bt709", transfer: "iec61966-2-1", fullRange: false } as const;
  const [RED, GREEN, BLUE] = [0.2126, 0.7152, 0.0722];
  const [BLACK, BRIGHTNESS_RANGE, GREY, COLOUR_RANGE] = [16, 219 / 255, 128, 224 / 255];

  return (sheet, timestamp) => {
    const { width, height } = sheet.canvas;
    const { data } = sheet.getImageData(0, 0, width, height);
    const area = width * height;
    const planes = new Uint8ClampedArray(area * 1.5);
    let cell = area;
    for (let y = 0; y < height; y += 2) {
      for (let x = 0; x < width; x += 2, cell++) {
        let blueness = 0;
        let redness = 0;
        for (let corner = 0; corner < 4; corner++) {
          const pixel = (y + (corner >> 1)) * width + x + (corner & 1);
          const brightness = RED * data[4 * pixel] + GREEN * data[4 * pixel + 1] + BLUE * data[4 * pixel + 2];
          planes[pixel] = BLACK + BRIGHTNESS_RANGE * brightness;
          redness += (data[4 * pixel] - brightness) / 4;
          blueness += (data[4 * pixel + 2] - brightness) / 4;
        }
        planes[cell] = GREY + (COLOUR_RANGE * blueness) / (2 - 2 * BLUE);
        planes[cell + area / 4] = GREY + (COLOUR_RANGE * redness) / (2 - 2 * RED);
      }
    }
    return new VideoFrame(planes, { format: "I420", codedWidth: width, codedHeight: height, timestamp, colorSpace });
  };
}
