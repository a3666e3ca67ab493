import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { abxFaults, chainFaults } from "../../build/limits.ts";
import { code, shoal } from "../support/tokens.ts";

test("the built script may go on chain, and where there is no document it shows nothing", () => {
  expect([...chainFaults(code), ...abxFaults(code)]).toEqual([]);
  expect(Object.keys(shoal).sort()).toEqual([
    "aspect",
    "band",
    "designs",
    "edition",
    "light",
    "mark",
    "paint",
    "palette",
    "palettes",
    "scene",
    "seedCount",
    "title",
    "traits",
    "unmet",
    "values",
  ]);
});

test("the script defines `shoal` and nothing else, so it cannot clash with a host's own names", () => {
  const world = {};
  runInNewContext(code, world);
  expect(Object.keys(world)).toEqual(["shoal"]);
  // Twice in one page: a second `let` of any name would throw.
  expect(() => runInNewContext(code, world)).not.toThrow();
});
