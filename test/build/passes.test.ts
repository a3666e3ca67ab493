import { describe, expect, test } from "vitest";
import { minifyShaders } from "../../build/glsl.ts";
import { abxFaults, chainFaults } from "../../build/limits.ts";

describe("what must not go on chain", () => {
  test("plain ASCII passes, at any size", () => {
    expect(chainFaults("a<b\n~ ".padEnd(500_000, ";"))).toEqual([]);
  });

  test.each([
    ["an accent", 'a="é"', "not plain ASCII at 3"],
    ["a control character", "a\0", "not plain ASCII at 1"],
    ["a closing tag", 'a="</ScRiPt>"', "contains </ScRiPt"],
    ["an opening tag", "a<script", "contains <script"],
    ["a comment", "a<!--b", "contains <!--"],
  ])("%s is refused", (_name, code, reason) => {
    expect(chainFaults(code)).toEqual([expect.stringContaining(reason)]);
  });
});

test.each([
  ["nothing in a sound script", "abx?.tokenData;abx.traits({})", []],
  ["a line that fits no chunk", "abx.tokenData;abx.traits({})".padEnd(22_000), ["a line has 22,000 bytes"]],
  ["names that stand only in strings", `"abx.tokenData";'\\'abx.traits('`, ["abx.tokenData", "abx.traits("]],
  ["an optional call", "abx.tokenData;abx.traits?.({})", ["abx.traits("]],
  ["a trait that is named as a library is", "abx.tokenData;abx.traits({Tone:1})", ["Tone.js"]],
  ["the other libraries", "abx.tokenData;abx.traits(THREE,createCanvas ())", ["p5", "three.js"]],
  ["no library in a string or a longer name", 'abx.tokenData;abx.traits({"Tone":Tones})', []],
  ["chance", "abx.tokenData;abx.traits(Math.random())", ["Math.random("]],
])("ABX's inspection finds %s", (_name, code, faults) => {
  expect(abxFaults(code)).toEqual(faults.map((words) => expect.stringContaining(words)));
});

describe("the shader minifier", () => {
  const minify = (...files) => [...minifyShaders(new Map(Object.entries(files))).values()];

  test("drops comments, spaces and zeros, and shares a function's name between files", () => {
    const [user, owner] = minify(
      "// Twice.\nvoid main() {\n  twice(0.50); /* Once.\n */ }",
      "float twice(float value) {\n  return value * 20.0 + 0.0 + 1.0e10;\n}",
    );
    const [, name] = /^float (\w)\(float (\w)\)\{return \2\*20\.\+0\.\+1\.0e10;\}$/.exec(owner);
    expect(user).toBe(`void main(){${name}(.5);}`);
  });

  test("keeps uniforms, the preprocessor's lines, and names that the painter declares", () => {
    const source =
      "uniform float uOne, uTwo;\nvoid main() {\n#ifdef MIST\n  #define LOW (-1.)\n  uOne + GIVEN;\n#endif\n}";
    expect(minify(source)).toEqual([
      "uniform float uOne,uTwo;void main(){\n#ifdef MIST\n#define LOW (-1.)\nuOne+GIVEN;\n#endif\n}",
    ]);
  });

  test("renames a variable, but no swizzle of the same name", () => {
    expect(minify("void main() { vec2 xy = vec2(1).xy; }")).toEqual(["void main(){vec2 a=vec2(1).xy;}"]);
  });

  test("writes out the name for a part of an array, in every file", () => {
    const files = minify("uniform vec4 u[2];\n#define uScale u[1].x\n", "void main() { uScale * uScales; }");
    expect(files).toEqual(["uniform vec4 u[2];", "void main(){u[1].x*uScales;}"]);
  });

  test("keeps two signs apart", () => {
    expect(minify("void main() { 2. - -1. + +3u; }")).toEqual(["void main(){2.- -1.+ +3u;}"]);
  });

  test("gives each of hundreds of variables a name of its own, which is no keyword and hides no global in use", () => {
    const variables = Array.from({ length: 600 }, (_, index) => `float value${index};`).join("");
    const [text] = minify(`float outer; void main() { ${variables} outer; }`);
    const names = [...text.matchAll(/float (\w\w?);/g)].map(([, name]) => name);
    expect(new Set(names).size).toBe(601);
    expect(names.filter((name) => ["do", "if", "in"].includes(name))).toEqual([]);
  });
});
