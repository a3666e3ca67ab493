// Each check, proved by a script that has just the fault which the check is for.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { shareBrowser } from "../../../support/one-browser.ts";
import { checkScript, HASHES, painting, standIn } from "../../../support/stand-in.ts";
import { writeToyScript } from "../../../support/toy-script.ts";

const [, SECOND, , LAST] = HASHES;
const hidden = (name) => `["${name.slice(0, 2)}" + "${name.slice(2)}"]`;
const later = (call) => standIn(call, `setTimeout(() => { ${call} });`);

shareBrowser();

test("a sound script passes every check that can be made, and the others say so", async () => {
  const folder = scratchFolder();
  const env = { SHOAL_FIREFOX: `${folder}/firefox`, SHOAL_JSC: `${folder}/jsc` };
  const { code, stdout } = await runShoal(["check", "--bundle", writeToyScript(folder, standIn()), ...HASHES], { env });
  expect(stdout).toContain(`SHA-256  ${createHash("sha256").update(standIn()).digest("hex")}\n`);
  expect(stdout.match(/^not checked +\w+/gm).map((line) => line.split(/ +/).pop())).toEqual([
    "zip",
    "abxprint",
    "firefox",
    "jsc",
  ]);
  expect(stdout).toContain("24 passed, 0 failed, 4 not checked.");
  expect(code).toBe(0);
});

test.concurrent.for([
  ["size", "a character beyond ASCII", standIn("Left", "L\u00e9ft"), "not plain ASCII"],
  ["size", "a closing script tag", standIn("Left", "</SCRIPT>"), "</SCRIPT"],
  ["size", "an HTML comment", standIn("Left", "<!--"), "<!--"],

  ["isolation", "storage on a path that no token takes", painting("if (!hash) localStorage.clear()"), "localStorage"],
  ["isolation", "a request by a hidden name", painting(`globalThis${hidden("fetch")}("more.json")`), "uses fetch"],
  ["isolation", "storage by a hidden name", painting(`globalThis${hidden("indexedDB")}`), "uses indexedDB"],
  [
    "isolation",
    "the clock",
    painting("new Date(); performance.now()"),
    "uses Date; on Art Blocks, it uses performance.now",
  ],
  ["isolation", "chance in one token", painting(`if (hash === "${LAST}") Math.random()`), "uses Math.random"],
  ["isolation", "chance on one host", painting("if (globalThis.abx) Math.random()"), "on ABX, it uses Math.random"],

  [
    "artblocks",
    "tokenData sought on window",
    standIn("typeof tokenData", "typeof window.tokenData"),
    "hash is not iterable",
  ],
  ["artblocks", "a second canvas", standIn('document.querySelector("canvas") ?? '), "holds 2 canvases"],
  ["artblocks", "a square canvas", standIn("height = 250", "height = 200"), "200 x 200 px, not 4:5"],
  ["artblocks", "an error after the picture", standIn("abx?.done();", "setTimeout(() => missing);"), "missing is not"],
  [
    "artblocks",
    "a signal that the chain's page lacks",
    standIn("$renderPreview?.()", "$renderPreview()"),
    "not a function",
  ],
  ["thumbnail", "a signal that is promised and not given", standIn("window.$renderPreview?.();"), "is never called"],
  ["zeros", "a short hash taken as it is", standIn('.padStart(64, "0")'), "gives 0x00e790af"],
  ["abx", "no finished signal", standIn("abx?.done();"), "abx.done() is never called"],
  ["abx", "another token than the host's", standIn("tokenData.seed", "tokenData.seed.slice(1)"), "picture differs"],
  [
    "fxhash",
    "a signal before the picture",
    standIn("paint(canvas, hash);", "$fx.preview(); paint(canvas, hash);"),
    "changes after",
  ],
  [
    "index",
    "an ignored address",
    standIn('new URLSearchParams(location.search).get("hash")', '"0x0"'),
    "picture differs",
  ],

  ["traits", "late traits", later("window.$features = traits(hash);"), "Art Blocks is told after the script has run"],
  ["traits", "no traits on one host", standIn("abx?.traits(traits(hash));"), "ABX is told 0 times"],
  [
    "traits",
    "other traits on one host",
    standIn("$fx?.features(traits(hash))", '$fx?.features({ Side: "Up" })'),
    "fxhash is told other",
  ],

  [
    "repeat",
    "state kept between tokens",
    painting("pen.fillRect(0, 0, 9, (globalThis.n = (globalThis.n ?? 0) + 1))"),
    "after another token",
  ],
  [
    "repeat",
    "chance drawn once in a page",
    painting("pen.fillStyle = globalThis.ink ??= '#' + Math.random().toString(16).slice(2, 8)"),
    "one page to the next",
  ],
  ["sizes", "a size in pixels", standIn("scale = canvas.width", "scale = 300"), "differs by"],
  ["webgl", "WebGL taken for granted", painting('new OffscreenCanvas(1, 1).getContext("webgl2").flush()'), "null"],
  [
    "webgl",
    "another ground in one token",
    painting(
      `if (hash === "${SECOND}" && !new OffscreenCanvas(1, 1).getContext("webgl2")) pen.fillRect(0, 0, scale, scale)`,
    ),
    `${SECOND} differs by`,
  ],

  [
    "errors",
    "a throw in one token",
    painting(`if (hash === "${LAST}") throw new Error("no room")`),
    `1 of 4 tokens\n${LAST}: no room`,
  ],
  [
    "overlap",
    "an overlap in one token",
    standIn("[0.35, 0.9]", `[0.35, hash === "${LAST}" ? 0.849 : 0.9]`),
    `1 of 4 tokens\n${LAST}: shapes 0 and 1`,
  ],
  [
    "errors",
    "a shape that has no place",
    standIn("[0.35, 0.9]", `[0.35, hash === "${LAST}" ? NaN : 0.9]`),
    `${LAST}: Shape 1 has no valid outline`,
  ],
  ["weak", "one blank token", painting(`if (hash === "${LAST}") return`), `1 of 4 tokens\n${LAST}: detail 0.0`],
  [
    "weak",
    "confetti",
    painting("for (let x = 0; x < scale; x += 8) pen.fillRect(x, 0, 4, scale * 2); return"),
    "4 of 4 tokens",
  ],

  ["nudged", "Math.sin in the scene", standIn("r: 0.25", "r: Math.sin(0.25)"), "4 of 4 differ"],
  ["nudged", "a sort with ties", standIn("[0.35, 0.9]", "[0.35, 0.9].sort(() => 0)"), "4 of 4 differ"],
  [
    "chromium",
    "the last bit of one number",
    standIn("dx: 1", 'dx: typeof importScripts === "function" ? 1 + 2 ** -52 : 1'),
    "4 of 4 differ",
  ],
])("%s catches %s", async ([id, , code, words], { expect }) => {
  const finding = await checkScript(id, code);
  expect(finding).toMatch(/^failed: /);
  expect(finding).toContain(words);
});

test("a token that never ends is named, and the tokens after it are still tried", async () => {
  const code = painting(`while (hash === "${SECOND}"); if (hash === "${LAST}") throw new Error("no room")`);
  expect(await checkScript("errors", code, { delay: 3000 })).toBe(
    `failed: 2 of 4 tokens\n${SECOND}: the picture is not finished after 3 s\n${LAST}: no room`,
  );
});

test("a capture fails when the picture comes after the render delay", async () => {
  const code = standIn("Promise.resolve()", "new Promise(() => {})");
  expect(await checkScript("artblocks", code, { delay: 200 })).toBe("failed: the picture is not finished after 0.2 s");
});

test("a request made without any forbidden name is reported, and never sent", async () => {
  const reached = [];
  const server = createServer((request, response) => response.end(`${reached.push(request.url)}`));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const address = `//127.0.0.1:${server.address().port}/paper.png`;
  const code = standIn("shoal.hash = hash;", `if (abx) new Image().src = "${address}";`);
  expect(await checkScript("isolation", code)).toBe(`failed: on ABX, it asks for http:${address}`);
  expect(reached).toEqual([]);
});
