import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { beforeEach, expect, test } from "vitest";
import { type ChoiceRules, chooseTokens, type TokenOptions } from "../../../../curation/common/choosing/choose.ts";
import { InputError } from "../../../../curation/common/core/errors.ts";
import { svgStamp } from "../../../../curation/common/stamps/stamp.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { stampPng } from "../../../support/stamp.ts";
import { useStandardError } from "../../../support/stderr.ts";
import { toyHash, writeToyScript } from "../../../support/toy-script.ts";

const [SPIRAL, CIRCLES, SQUARES] = [toyHash("00"), toyHash("01"), toyHash("f0")];
const BLANK = PNG.sync.write(new PNG({ width: 1, height: 1 }));
let folder = "";
const said = useStandardError();

beforeEach(() => {
  folder = scratchFolder();
});

async function choose(named: string[], options: TokenOptions = {}, rules?: ChoiceRules) {
  const { tokens } = await chooseTokens(named, { bundle: writeToyScript(folder), ...options }, rules);
  return tokens.map(({ hash }) => hash);
}

function file(name: string, contents: string | Buffer) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

test("arguments and lists add up, and a repeat counts once, aloud", async () => {
  const hashes = [file("a.txt", CIRCLES), file("b.txt", `${SQUARES}\n${SPIRAL.slice(2)}`)];
  expect(await choose([SPIRAL], { hashes })).toEqual([SPIRAL, CIRCLES, SQUARES]);
  expect(said()).toContain("1 repeat");
  expect(await choose([SPIRAL], { hashes }, { keepRepeats: true })).toHaveLength(4);
});

test("a draw without a seed is new each time, and says how to repeat it", async () => {
  const first = await choose([], { count: 3 });
  const seed = /--seed (\w+)/.exec(said())?.[1];
  expect(await choose([], { count: 3, seed })).toEqual(first);
  expect(await choose([], { count: 3 })).not.toEqual(first);
});

test("--where with --count finds the first that match, in any case", async () => {
  const spirals = seededHashes("s", 1000).filter((hash) => /^0x[0-7]0/.test(hash));
  expect(await choose([], { count: 5, seed: "s", where: ["motif = SPIRAL"] })).toEqual(spirals.slice(0, 5));
});

test("--where needs every trait, and any one value of each", async () => {
  const all = [SPIRAL, CIRCLES, SQUARES];
  expect(await choose(all, { where: ["Shape=Circles", "Motif=None"] })).toEqual([CIRCLES]);
  expect(await choose(all, { where: ["Shape=Circles", "Shape=Squares", "Motif=None"] })).toEqual([CIRCLES, SQUARES]);
});

test("an exported picture stands for its hash and its edition", async () => {
  const png = file("a b.png", stampPng(BLANK, { hash: CIRCLES, edition: 1, traits: {} }));
  const svg = file("c.svg", `<svg>${svgStamp({ hash: SQUARES, edition: 2, traits: {} })}</svg>`);
  expect(await choose([png])).toEqual([CIRCLES]);
  expect(await choose([], { hashes: [png] })).toEqual([CIRCLES]);
  expect(said()).toMatch(/^(Warning: .* was made by edition 1\. .* as --bundle asks\.\n){2}$/);
  const { tokens } = await chooseTokens([], { hashes: [file("list", `${svg}\n${png}`)] });
  expect(tokens).toEqual([
    { hash: SQUARES, edition: 2 },
    { hash: CIRCLES, edition: 1 },
  ]);
});

test("each mistake is named", async () => {
  const mistakes: [string[], TokenOptions, string][] = [
    [[], {}, "Choose tokens with"],
    [[SPIRAL], { count: 2 }, "cannot go with"],
    [[SPIRAL], { column: "2" }, "--column needs a list"],
    [[], { count: 11 }, "at most 10 tokens"],
    [[], { count: 1, where: ["Shape"] }, "Trait=Value"],
    [[], { count: 1, where: ["Form=Circles"] }, "The traits are: Shape, Motif."],
    [[], { count: 1, where: ["Shape=Stars"] }, "The values of Shape are: Circles, Squares."],
    [[], { count: 1, where: ["Shape=Squares", "Motif=Spiral"] }, "With Shape=Squares, the values of Motif are: None."],
    [[SQUARES], { where: ["Motif=Spiral"] }, "has Motif=Spiral"],
    [[file("list.txt", SPIRAL)], {}, "put --hashes before it"],
    [[file("photo.png", BLANK)], {}, "carries no token's hash"],
    [["gone.png"], {}, "no such file"],
    [[], { hashes: [file("book", "PK\x03\x04")] }, "Save the list as CSV"],
    [[], { hashes: [file("long", seededHashes("long", 11).join("\n"))] }, "at most 10 tokens, not 11"],
    [[], { hashes: [folder] }, "it is a folder"],
    [[SPIRAL], { bundle: file("other.js", "let a = 1") }, "not a build of Shoal's script"],
  ];
  for (const [named, options, message] of mistakes) {
    const error = await choose(named, options, { most: 10 }).catch((error) => error);
    expect(error, message).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
  }
});

test("a list that is far too long is refused by its start, and one with few tokens in many lines is not", async () => {
  const hashes = seededHashes("long", 3000);
  const read = (list) => choose([], { hashes: [file("list", list)] }, { most: 100 });
  // Its last line would be refused for another reason.
  await expect(read(`${hashes.join("\n")}\n0x12`)).rejects.toThrow(/at most 100 tokens, and .* has more/);
  await expect(read(JSON.stringify(hashes, null, 1))).rejects.toThrow("at most 100 tokens, not 3,000");
  const wallet = hashes.map((hash) => `${hash},Wind: High\n`).join("");
  const few = {
    repeats: `${SPIRAL}\n`.repeat(3000),
    comments: `${hashes.map((hash) => `# ${hash}\n`).join("")}${SPIRAL}`,
    receipts: `${hashes.map((hash) => `tx: ${hash}\n`).join("")}${SPIRAL}`,
    sales: `tx,hash\n${hashes.map((tx) => `${tx},${SPIRAL}\n`).join("")}`,
    wallet: `hash,features\n${wallet}${SPIRAL},`,
    reply: JSON.stringify({ transfers: hashes, tokens: [SPIRAL] }),
  };
  for (const [kind, list] of Object.entries(few)) expect(await read(list), kind).toEqual([SPIRAL]);
  expect(await read(hashes.slice(0, 100).join(`${" ".repeat(200)}\n`))).toHaveLength(100);
  const repeated = choose([], { hashes: [file("list", few.repeats)] }, { most: 100, keepRepeats: true });
  await expect(repeated).rejects.toThrow("not 3,000");
});
