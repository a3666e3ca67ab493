// Drivers and browsers that misbehave as real ones do. Each is script to put before a page's own.
import type { Browser } from "puppeteer-core";

const GL = "WebGL2RenderingContext.prototype";
const PEN = "CanvasRenderingContext2D.prototype";

/** Changes each shader's text on its way to the driver. */
const rewriting = (change: string) => `{
  const { shaderSource } = ${GL};
  ${GL}.shaderSource = function (shader, source) { shaderSource.call(this, shader, (${change})(source)); };
}`;

/** Each keeps WebGL from giving the token, and none of them throws. */
export const FAULTS = {
  "draws nothing": `${GL}.drawArrays = ${GL}.drawArraysInstanced = ${GL}.drawElements = () => {};`,
  "leaves out the ground": `${GL}.drawArrays = ${GL}.drawArraysInstanced = () => {};`,
  "leaves out the shapes": `${GL}.drawElements = () => {};`,
  "stops halfway through the shapes": `{
    const { drawElements } = ${GL};
    ${GL}.drawElements = function (mode, count, ...rest) { drawElements.call(this, mode, count >> 1, ...rest); };
  }`,
  "links shaders that put down no pixel": rewriting(
    `(source) => source.includes("gl_Position") ? source : source.replace(/void main\\(\\)\\s*\\{/, "$&discard;")`,
  ),
  "is lost after the first draw, and then makes no shader": `{
    const { createShader, flush } = ${GL};
    ${GL}.createShader = function (kind) { return this.isContextLost() ? null : createShader.call(this, kind); };
    ${GL}.flush = function () { flush.call(this); this.getExtension("WEBGL_lose_context")?.loseContext(); };
  }`,
  "is lost just before the copy": `{
    const contexts = new WeakMap();
    const { getContext } = HTMLCanvasElement.prototype, { drawImage } = ${PEN};
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      const context = getContext.call(this, kind, options);
      if (kind === "webgl2") contexts.set(this, context);
      return context;
    };
    ${PEN}.drawImage = function (source, ...place) {
      contexts.get(source)?.getExtension("WEBGL_lose_context")?.loseContext();
      drawImage.call(this, source, ...place);
    };
  }`,
};

const HALVING = `
  float halved(float value) { return unpackHalf2x16(packHalf2x16(vec2(value))).x; }
  vec2 halved(vec2 value) { return unpackHalf2x16(packHalf2x16(value)); }
  vec3 halved(vec3 value) { return vec3(halved(value.xy), halved(value.z)); }`;
const halving = (change: string) =>
  rewriting(
    `(source) => (${change})(source).replace("precision highp sampler2D;", ${JSON.stringify(`$&${HALVING}\n`)})`,
  );

/** As Adreno does: whatever is read from a member of a struct has had only 16 bits. */
export const SHORT_STRUCTS = halving(`(source) => {
  const bodies = [...source.matchAll(/struct \\w+\\s*\\{([^}]*)\\}/g)].map(([, body]) => body).join("");
  const members = [...bodies.matchAll(/(\\w+)[;,]/g)].map(([, name]) => name).join("|");
  const owners = [...source.matchAll(/struct (\\w+)/g)].map(([, name]) => name).join("|");
  if (!members) return source;
  const variables = [...source.matchAll(new RegExp("\\\\b(?:" + owners + ") (\\\\w+)", "g"))].map(([, name]) => name).join("|");
  return source.replace(new RegExp("\\\\b(" + variables + ")\\\\.(" + members + ")\\\\b", "g"), "halved($&)");
}`);

/** The same harm where there is no struct: each pixel's place in the picture has 16 bits. */
export const SHORT_PLACES = halving(
  `(source) => source.replace(/return\\s*(\\([^;]*gl_FragCoord\\.x[^;]*);/, "return halved($1);")`,
);

/** A cut is judged from a place that has 16 bits. All else is sound. */
export const COARSE_CUTS = halving(
  `(source) => source.replace(/vec4\\((\\w+)(,\\s*dot[^;]*mat3x4)/, "vec4(halved($1)$2")`,
);

/** The number that holds a shape's rings has 16 bits. */
export const SHORT_RING_BITS = halving(
  `(source) => source.replace(/int\\(([\\w.]+)([^()]*\\)\\s*>>\\s*int)/, "int(halved($1)$2")`,
);

const readingBack = (change: string) => `{
  const { getImageData } = ${PEN};
  let seed = 1;
  const chance = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  ${PEN}.getImageData = function (...area) {
    const image = getImageData.apply(this, area);
    image.data.forEach((level, at) => { image.data[at] = ${change}; });
    return image;
  };
}`;

/** What browsers do to keep a page from telling one machine from another. */
export const READ_BACK = {
  "has faint noise": readingBack("level + chance() * 8 - 4"),
  "has strong noise": readingBack("level + chance() * 200 - 100"),
  "is stripes": readingBack("(at % 32) * 71 % 256"),
  "is white": readingBack("255"),
  "is black": readingBack("at % 4 < 3 ? 0 : 255"),
  "is empty": readingBack("0"),
  "is refused": `${PEN}.getImageData = () => { throw new DOMException("Blocked", "SecurityError"); };`,
};

/**
 * Defines `driver`. Each context counts its calls, and `driver.calls` names those of the latest. While `driver.fault` is
 * `{ how, at }`, the call of that number fails in every context: it "throws", "loses" the context, or "does nothing".
 */
export const FAILING_CALLS = `{
  globalThis.driver = { calls: [] };
  const counts = new WeakMap();
  const { getExtension } = ${GL};
  for (const [name, { value: real }] of Object.entries(Object.getOwnPropertyDescriptors(${GL}))) {
    if (typeof real !== "function" || name === "constructor") continue;
    ${GL}[name] = function (...given) {
      if (!counts.has(this)) counts.set(this, (driver.calls = []));
      const at = counts.get(this).push(name) - 1;
      const how = driver.fault?.at === at && driver.fault.how;
      if (how === "throws") throw new Error("The driver has failed.");
      if (how === "loses") getExtension.call(this, "WEBGL_lose_context")?.loseContext();
      return how === "does nothing" ? null : real.apply(this, given);
    };
  }
}`;

/** Ends the GPU process of a browser that the test has started. */
export async function killGpuProcess(browser: Browser) {
  const session = await browser.target().createCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  process.kill(processInfo.find(({ type }) => type === "GPU").id, "SIGKILL");
}
