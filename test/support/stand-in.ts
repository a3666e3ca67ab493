// A tiny token that passes every check, so that a test can break it in just one way, and quickly.

import { runScript } from "../../curation/common/script/script.ts";
import { chooseChecks, preflight } from "../../curation/release/check/preflight.ts";

const SOUND = `(() => {
  const code = (hash) => [...hash].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 997, 0);
  const traits = (hash) => ({ Side: code(hash) % 2 ? "Left" : "Right" });
  const scene = (hash) => ({
    traits: traits(hash),
    shapes: [0.35, 0.9].map((y) => ({ square: false, x: 0.3 + code(hash) / 2500, y, r: 0.25, dx: 1, dy: 0 })),
  });
  const paint = (canvas, hash) => {
    const pen = canvas.getContext("2d");
    const scale = canvas.width;
    pen.fillStyle = "#f4f0e8";
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.fillStyle = "#123456";
    for (const { x, y, r } of scene(hash).shapes) pen.fillRect((x - r) * scale, (y - r) * scale, r * scale, r * scale);
  };
  const shoal = (globalThis.shoal = { edition: 1, traits, scene, paint });
  if (typeof document === "undefined") return;
  const { abx, $fx } = globalThis;
  const hash = typeof tokenData === "undefined"
    ? abx?.tokenData.seed ?? $fx?.hash ?? new URLSearchParams(location.search).get("hash")
    : "0x" + tokenData.hash.slice(2).padStart(64, "0");
  shoal.hash = hash;
  window.$features = traits(hash);
  window.$useRenderPreview = true;
  abx?.traits(traits(hash));
  $fx?.features(traits(hash));
  const canvas = document.querySelector("canvas") ?? document.body.appendChild(document.createElement("canvas"));
  canvas.width = 200;
  canvas.height = 250;
  shoal.ready = Promise.resolve().then(() => {
    paint(canvas, hash);
    window.$renderPreview?.();
    abx?.done();
    $fx?.preview();
  });
})();`;

/** The sound script, or the same with `from` changed to `to`. */
export function standIn(from?: string, to = "") {
  if (from === undefined) return SOUND;
  if (!SOUND.includes(from)) throw new Error(`The stand-in has no ${from}`);
  return SOUND.replace(from, () => to);
}

/** A stand-in whose page has the size at which `verify` and `mint` compare it with its render. */
export const fullSize = (code = SOUND) => code.replace("200;", "800;").replace("250;", "1000;");

/** The stand-in with one more statement in `paint`, after the ground and before the shapes. */
export const painting = (statement: string) =>
  standIn('pen.fillStyle = "#123456";', `pen.fillStyle = "#123456"; ${statement};`);

export const HASHES = ["a", "b", "c", "d"].map((digit) => `0x${digit.repeat(64)}`);

/** Makes one check of a script's text. */
export async function checkScript(id: string, code: string, inputs = {}) {
  const [tokens, findings] = [HASHES.map((hash) => ({ hash })), []];
  for await (const finding of preflight(chooseChecks([id]), { script: runScript(code), tokens, ...inputs })) {
    findings.push(finding);
  }
  return `${findings[0].result}: ${findings[0].detail}`;
}
