// A tiny token that takes choices as Shoal does, on every host, so that a test can see quickly where they were lost.

export const [PLAIN, CARRIED] = ["a", "e"].map((digit) => `0x${digit.repeat(64)}`);
export const INKS = { Sea: "#123456", Rust: "#a03010" };

/** The Palette sets the ink and the paper, which fills the bottom corner. No picture shows Size=Bold. */
const SOUND = `(() => {
  const values = { Shape: ["Circles", "Squares"], Size: ["Fine", "Bold"], Palette: ["Sea", "Rust"] };
  const designs = { "${CARRIED}": { Palette: "Rust" } };
  const colors = { Sea: ["#f4f0e8", "${INKS.Sea}"], Rust: ["#f0d8c0", "${INKS.Rust}"] };
  const traits = (hash, set) => {
    const chosen = Object.entries({ ...designs[hash], ...set }).filter(([, value]) => value);
    for (const [trait, value] of chosen) if (!values[trait].includes(value)) throw new Error(trait + " has no value " + value);
    return { Shape: "Circles", Size: "Fine", Palette: "Sea", ...Object.fromEntries(chosen) };
  };
  const scene = (hash, palette, set) => {
    const { Shape, Palette } = traits(hash, set);
    const shape = { square: Shape === "Squares", x: 0.5, r: 0.25, dx: 1, dy: 0, stream: 0, colors: colors[Palette].slice(1) };
    return { traits: traits(hash, set), palette: { colors: colors[Palette] }, shapes: [0.35, 0.9].map((y) => ({ ...shape, y })) };
  };
  const light = (hash, set) => ({ x: 0.1, y: 0.1, r: traits(hash, set).Shape === "Squares" ? 0.09 : 0, color: "#806040", margin: 0 });
  const paint = (canvas, hash, { set, scale = canvas.width, left = 0, top = 0, progress = 1 } = {}) => {
    const { palette, shapes } = scene(hash, undefined, set);
    const pen = canvas.getContext("2d");
    pen.resetTransform();
    pen.fillStyle = palette.colors[0];
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.setTransform(scale, 0, 0, scale, -left, -top);
    pen.fillStyle = palette.colors[1];
    for (const { square, x, y, r } of progress ? shapes : []) {
      pen.beginPath();
      pen.roundRect(x - r, y - r, 2 * r, 2 * r, square ? 0 : r);
      pen.fill();
    }
  };
  const unmet = (hash, set) => (traits(hash, set).Size === "Bold" ? ["Size"] : []);
  const shoal = (globalThis.shoal = { edition: 2, values, designs, traits, scene, light, unmet, paint });
  if (typeof document === "undefined") return;
  const { abx, $fx } = globalThis;
  const address = new URLSearchParams(location.search + "&" + location.hash.slice(1));
  const asked = Object.fromEntries(address.getAll("set").map((choice) => choice.split("=")));
  const hosted = typeof tokenData === "undefined" ? abx?.tokenData.seed ?? $fx?.hash : tokenData.hash;
  const [hash, set] = hosted ? [hosted, undefined] : [address.get("hash"), asked];
  Object.assign(shoal, { hash, set });
  window.$features = traits(hash, set);
  window.$useRenderPreview = true;
  abx?.traits(traits(hash, set));
  $fx?.features(traits(hash, set));
  const canvas = document.querySelector("canvas") ?? document.body.appendChild(document.createElement("canvas"));
  Object.assign(canvas, { width: 200, height: 250 });
  shoal.ready = Promise.resolve().then(() => {
    paint(canvas, hash, { set });
    window.$renderPreview?.();
    abx?.done();
    $fx?.preview();
  });
})();`;

/** The sound script, or the same with `from` changed to `to`. */
export function designedStandIn(from = "", to = "") {
  if (!SOUND.includes(from)) throw new Error(`The stand-in has no ${from}`);
  return SOUND.replace(from, () => to);
}
