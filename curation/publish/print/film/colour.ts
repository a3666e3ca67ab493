// A canvas as a video frame's planes. Left to itself the browser would use the colours of standard-definition
// television, which players and sites misread in a film of this size.

export const COLOUR_SPACE = {
  primaries: "bt709",
  matrix: "bt709",
  transfer: "iec61966-2-1",
  fullRange: false,
} as const;

/** Runs in the browser. Its function turns a canvas into BT.709 brightness, and colour for each 2 x 2 pixels. */
export function planesMaker(): (sheet: CanvasRenderingContext2D) => Uint8Array {
  const [RED, GREEN, BLUE] = [0.2126, 0.7152, 0.0722];
  const [BLACK, BRIGHTNESS_RANGE, GREY, COLOUR_RANGE] = [16, 219 / 255, 128, 224 / 255];
  /** New memory costs more than a copy does, so few rows are read at a time, and the planes serve every frame. */
  const ROWS_AT_ONCE = 32;
  let planes = new Uint8Array();

  // Each level is a weighted sum of red, green and blue, in whole numbers with this many bits of fraction.
  const BITS = 16;
  const whole = (weights: number[], gain: number): number[] =>
    weights.map((weight) => Math.round(weight * gain * 2 ** BITS));
  const toBrightness = whole([RED, GREEN, BLUE, (BLACK + 0.5) / BRIGHTNESS_RANGE], BRIGHTNESS_RANGE);
  const ofCell = (weights: number[], own: number): number[] => [
    ...whole(weights, COLOUR_RANGE / (2 - 2 * own) / 4),
    (GREY + 0.5) * 2 ** BITS,
  ];
  const [toBlueness, toRedness] = [ofCell([-RED, -GREEN, 1 - BLUE], BLUE), ofCell([1 - RED, -GREEN, -BLUE], RED)];

  function convert({ data, width, height }: ImageData, top: number, into: Uint8Array): void {
    const [yRed, yGreen, yBlue, yBase] = toBrightness;
    const [uRed, uGreen, uBlue, uBase] = toBlueness;
    const [vRed, vGreen, vBlue, vBase] = toRedness;
    const area = into.length / 1.5;
    const [first, toRed] = [top * width, area >> 2];
    let cell = (area + first / 4) | 0;
    for (let y = 0; y < height; y += 2) {
      for (let x = 0; x < width; x += 2, cell++) {
        let reds = 0;
        let greens = 0;
        let blues = 0;
        for (let corner = 0; corner < 4; corner++) {
          const pixel = (y + (corner >> 1)) * width + x + (corner & 1);
          const red = data[4 * pixel];
          const green = data[4 * pixel + 1];
          const blue = data[4 * pixel + 2];
          into[first + pixel] = (yRed * red + yGreen * green + yBlue * blue + yBase) >> BITS;
          reds += red;
          greens += green;
          blues += blue;
        }
        into[cell] = (uRed * reds + uGreen * greens + uBlue * blues + uBase) >> BITS;
        into[cell + toRed] = (vRed * reds + vGreen * greens + vBlue * blues + vBase) >> BITS;
      }
    }
  }

  return (sheet) => {
    const { width, height } = sheet.canvas;
    if (planes.length !== width * height * 1.5) planes = new Uint8Array(width * height * 1.5);
    for (let top = 0; top < height; top += ROWS_AT_ONCE) {
      convert(sheet.getImageData(0, top, width, Math.min(ROWS_AT_ONCE, height - top)), top, planes);
    }
    return planes;
  };
}
