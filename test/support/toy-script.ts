// A script with Shoal's interface and pictures whose every pixel is known, for testing the tools apart from the art.
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The first hex digit is the Shape (Circles under 8), and the second makes a Spiral when it is 0 and the Shape Circles.
 * The picture's top is black. Its bottom is the colour of the hash's last six digits.
 */
export function toyScript(edition = 1) {
  return `globalThis.shoal = {
    edition: ${edition},
    ready: Promise.resolve(),
    traits(hash) {
      const round = hash[2] < "8";
      return { Shape: round ? "Circles" : "Squares", Motif: round && hash[3] === "0" ? "Spiral" : "None" };
    },
    scene(hash) { return { traits: this.traits(hash), shapes: [] }; },
    paint(canvas, hash) {
      const pen = canvas.getContext("2d");
      pen.fillRect(0, 0, canvas.width, canvas.height);
      pen.fillStyle = "#" + hash.slice(-6);
      pen.fillRect(0, canvas.height / 2, canvas.width, canvas.height);
    },
  };`;
}

/** Writes the script into a folder, and gives the path for `--bundle`. */
export function writeToyScript(folder: string, code = toyScript()) {
  const path = join(folder, "toy.js");
  writeFileSync(path, code);
  return path;
}

export function toyHash(start: string, colour = "ffffff") {
  return `0x${start.padEnd(58, "1")}${colour}`;
}
