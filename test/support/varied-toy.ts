// A toy with enough range to compose a release from.

/**
 * Monumental comes with Close, and Far never with Bold. A picture is 4 by 5 tiles in colours from the hash, but one whose
 * hash ends in 0 is blank, and all that end in 1 are the same.
 */
export const VARIED_TOY = `globalThis.shoal = {
  edition: 1,
  palettes: [],
  traits(hash) {
    const byte = (place) => parseInt(hash.substr(20 + place * 2, 2), 16);
    const View = byte(0) < 120 ? "Close" : byte(0) < 220 ? "Middle" : "Far";
    const Size = View === "Close" ? "Monumental" : View === "Middle" && byte(1) < 200 ? "Bold" : "Fine";
    return { Form: "Form" + Math.floor((byte(2) / 256) ** 2 * 6), View, Size, Palette: "Ink: " + (byte(3) % 32) };
  },
  scene(hash) { return { traits: this.traits(hash), shapes: [] }; },
  paint(canvas, hash) {
    const pen = canvas.getContext("2d");
    const digits = { 0: "8".repeat(64), 1: "f0037a".repeat(11) }[hash.at(-1)] ?? hash.slice(2);
    const side = canvas.width / 4;
    for (let tile = 0; tile < 20; tile++) {
      pen.fillStyle = "#" + digits.substr(tile * 3, 3);
      pen.fillRect((tile % 4) * side, Math.floor(tile / 4) * side, side, side);
    }
  },
};`;
