// The checks of designed tokens, each proved by a script that has just the fault which the check is for.
import { expect, test } from "vitest";
import { deviceTokens } from "../../../../curation/common/devices/views.ts";
import { seededDesigns } from "../../../../curation/common/tokens/specimens.ts";
import { CARRIED, designedStandIn, PLAIN } from "../../../support/designed-stand-in.ts";
import { shareBrowser } from "../../../support/one-browser.ts";
import { checkScript } from "../../../support/stand-in.ts";
import { shoal } from "../../../support/tokens.ts";

shareBrowser();
const tokens = [{ hash: PLAIN, set: { Shape: "Squares" } }];
const ifSquare = (statement) => designedStandIn("pen.fill();", `pen.fill(); if (square) { ${statement}; }`);

test.concurrent.for([
  ["designs", "takes its 1 designed token; seen on Art Blocks, ABX, fxhash"],
  ["address", "Palette=Rust, Shape=Squares changes only index.html"],
  ["artblocks", "200 x 250 px"],
  ["repeat", "in two pages"],
  ["webgl", "1 token"],
  ["errors", "2 tokens"],
  ["nudged", "6 scenes, 6 of them designed"],
])("%s passes a sound script and a designed token", async ([id, words], { expect }) => {
  expect(await checkScript(id, designedStandIn(), { tokens })).toMatch(RegExp(`^passed: .*${words}`));
});

test.concurrent.for([
  [
    "designs",
    "a value that it lacks",
    designedStandIn('Palette: "Rust"', 'Palette: "Gone"'),
    "Palette has no value Gone",
  ],
  ["designs", "a table that it ignores", designedStandIn("...designs[hash], "), "its bare hash has Palette=Sea"],
  ["designs", "a key that is no hash", designedStandIn(CARRIED, "0xe"), "no token's hash is written like this"],
  [
    "designs",
    "the dealt picture on one host",
    designedStandIn("paint(canvas, hash, { set })", 'paint(canvas, hash, { set: abx ? { Palette: "" } : set })'),
    `on ABX, for ${CARRIED} with Palette=Rust, the picture differs`,
  ],
  [
    "address",
    "choices that the chain's page heeds",
    designedStandIn("[hosted, undefined]", "[hosted, asked]"),
    "on Art B",
  ],
  [
    "address",
    "choices that fxhash heeds",
    designedStandIn("[hosted, undefined]", "[hosted, $fx && asked]"),
    `on fxhash, for ${PLAIN}, the traits differ`,
  ],
  ["address", "choices that no page heeds", designedStandIn('"hash"), asked]', '"hash")]'), "on index.html"],
  [
    "errors",
    "a throw with the choices",
    ifSquare('throw new Error("no room")'),
    `${PLAIN} with Shape=Squares: no room`,
  ],
  ["isolation", "chance with the choices", ifSquare("Math.random()"), "uses Math.random"],
  [
    "overlap",
    "an overlap in one of its own designs",
    designedStandIn("[0.35, 0.9]", '[0.35, Palette === "Rust" ? 0.8 : 0.9]'),
    `${CARRIED}: shapes 0 and 1`,
  ],
  [
    "nudged",
    "Math.sin on a path that only a seeded choice takes",
    designedStandIn("r: 0.25", "r: set?.Size ? Math.sin(0.25) : 0.25"),
    "with Size=Bold",
  ],
])("%s catches %s", async ([id, , code, words], { expect }) => {
  const finding = await checkScript(id, code, { tokens });
  expect(finding).toMatch(/^failed: /);
  expect(finding).toContain(words);
});

test("the seeded designs change the shape, size, form, view and palette, and the device test has some", () => {
  const changes = ({ hash, set }) => Object.keys(set).filter((trait) => shoal.traits(hash)[trait] !== set[trait]);
  const designs = seededDesigns(shoal, "tests");
  expect(designs.slice(0, 5).map(changes)).toEqual([["Shape"], ["Size"], ["Form"], ["View"], ["Palette"]]);
  expect(changes(designs[5]).length).toBeGreaterThan(2);
  expect(deviceTokens(shoal, []).some(({ set }) => set)).toBe(true);
});
