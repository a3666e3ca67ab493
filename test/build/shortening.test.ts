// The two passes that shorten text must give back what they were given.
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { minifyShaders } from "../../build/glsl.ts";
import { readShaders } from "../../build/minify.ts";
import { abridge } from "../../build/phrases.ts";
import { shortenWords } from "../../build/words.ts";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";

const spelledOut = ({ texts, module }) =>
  texts.map((text) => runInNewContext(`${module.replace("export const", "var")} spellOut(text)`, { text }));

test("the shaders are spelled out to the letter, from four fifths of the bytes", () => {
  const shaders = [...minifyShaders(readShaders(PACKAGE_ROOT)).values()];
  const abridged = abridge(shaders);
  expect(spelledOut(abridged)).toEqual(shaders);
  expect(JSON.stringify(abridged.texts).length + abridged.module.length).toBeLessThan(
    JSON.stringify(shaders).length * 0.8,
  );
});

test("so are texts with nothing to shorten, and with the signs that codes are made of", () => {
  for (const texts of [[], [""], ["a?b:c", "$&$&$&$&$&$&$&$&$&$& a?b:c a?b:c a?b:c a?b:c", ""]]) {
    expect(spelledOut(abridge(texts)).join("|")).toBe(texts.join("|"));
  }
  expect(() => abridge(["~bits"])).toThrow("build/phrases.ts");
});

test("a word means the same as a key, a property, a pattern and a string", () => {
  const code = `
    const gl = {}, none = undefined, token = {Quantization: "Quantization", "Band to dust": 1};
    const {Quantization: named} = token;
    const kind = (word) => { switch (word) { case"Quantization": return"Band to dust" } };
    JSON.stringify([named, token.Quantization, token?.Quantization, none?.Quantization, token[kind(named)],
      "Quantization"in token, "Band to dust".length, "Band to dust", {Quantization() {}}.Quantization.name, gl.TEXTURE_2D])`;
  const shortened = shortenWords(code);
  expect(shortened.match(/Quantization/g)).toHaveLength(2);
  expect(runInNewContext(shortened)).toBe(runInNewContext(code.replace("gl = {}", "gl = {TEXTURE_2D: 0x0de1}")));
});
