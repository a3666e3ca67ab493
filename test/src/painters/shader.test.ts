// What a shader may not hold, since real drivers get it wrong.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../../curation/common/core/files.ts";

const FOLDER = join(PACKAGE_ROOT, "src/painters/glsl");
const shader = (name) => readFileSync(join(FOLDER, `${name}.glsl`), "utf8");

test("no hash is worked in signed integers, which a driver need not wrap", () => {
  const large = ["noise", "reliefs"].flatMap((name) => shader(name).match(/\b\d{6,}(u|\.0)?/g));
  expect(large.length).toBeGreaterThan(8);
  expect(large.filter((number) => /^\d+$/.test(number) && !shader("noise").includes(`.${number}`))).toEqual([]);
  for (const name of ["noise", "reliefs"]) expect(shader(name)).not.toMatch(/\b(int|ivec\d) \w*(key|bits)\b/i);
});

/** What real drivers get wrong, and how each is known in a shader. */
const HAZARDS = {
  "a flat varying, for which Metal rewrites the index buffer": /\bflat\b/,
  "a struct, whose members Adreno keeps in 16 bits": /\bstruct\b/,
  "an instance with no attribute, which is unreliable on macOS": /\bgl_InstanceID\b/,
  "an out parameter, whose translation some Metal compilers refuse": /[(,]\s*(const\s+)?(in)?out\b/,
  "less than the highest precision": /\b(lowp|mediump)\b/,
};
const hazardsIn = (source) =>
  Object.keys(HAZARDS).filter((name) => HAZARDS[name].test(source.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "")));

test("no shader holds a construct that real drivers get wrong", () => {
  const hazardous = "flat in float a; struct B { mediump float c; }; void d(int e, out int f) { f = gl_InstanceID; }";
  expect(hazardsIn(hazardous)).toEqual(Object.keys(HAZARDS));
  const files = readdirSync(FOLDER).filter((file) => file.endsWith(".glsl"));
  expect(files.length).toBeGreaterThan(9);
  for (const file of files) expect(hazardsIn(readFileSync(join(FOLDER, file), "utf8")), file).toEqual([]);
});
