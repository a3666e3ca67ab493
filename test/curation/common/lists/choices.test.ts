// A list's choices are followed or refused, and another list's "set" is left alone.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { chooseTokens } from "../../../../curation/common/choosing/choose.ts";
import { loadScript } from "../../../../curation/common/script/script.ts";
import { pngChunk, pngStampChunks, stampOf, svgStamp } from "../../../../curation/common/stamps/stamp.ts";
import { fileStem } from "../../../../curation/common/tokens/choices.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { xmpStamp } from "../../../../curation/publish/print/xmp.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { useStandardError } from "../../../support/stderr.ts";

const [A, B] = seededHashes("chosen", 2);
const SET = { Material: "Flat ink", Shape: "Squares" };
const CELL = "Material=Flat+ink&Shape=Squares";
const LINK = `https://example.org/?hash=${A}&set=Material=Flat%20ink&set=Shape=Squares`;
const script = await loadScript("edition-2");
const said = useStandardError();

function fileOf(contents, name = "list") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, typeof contents === "string" || Buffer.isBuffer(contents) ? contents : JSON.stringify(contents));
  return path;
}
const read = async (list) => (await chooseTokens([], { hashes: [fileOf(list)] })).tokens;
const setsIn = async (list) => (await read(list)).map(({ set }) => set);

test.each([
  LINK,
  `Look: ${LINK}.`,
  `(see ${LINK})!`,
  `${LINK}, the square one`,
  `[mine](${LINK})`,
  `<${LINK}>`,
  LINK.replaceAll("&", "&amp;"),
  `index.html?set=shape%3Dsquares&hash=${A}#set=Material=Flat+ink`,
  `https://example.org/#set=Material%3DFlat+ink&set=Shape%3DSquares&token=${A}&of=2`,
  `hash,link\n${A},${LINK}`,
  `<html><a href="${LINK.replaceAll("&", "&amp;")}">mine</a>`,
  `${A} ${CELL}`,
  `${A} Material=Flat ink Shape=Squares`,
  `- ${A} - material=flat ink, shape=squares.`,
  `${A} --set Material=Flat ink --set Shape=Squares # the best`,
  `${A} Material=Flat ink;Shape=Squares edition-2`,
  `#3 ${A} edition 2 ${CELL}`,
  `${A}\t${CELL}`,
  `${A};Material=Flat ink;Shape=Squares`,
  `hash,set\n${A},${CELL}`,
  `hash set\n${A} ${CELL}`,
  `Hash;Set\r\n${A};"Material=Flat ink; Shape=Squares"\r\n`,
  `hash,set\n${A},Material=Flat ink,Shape=Squares`,
  `| hash | set |\n|---|---|\n| ${A} | \`${CELL}\` |`,
  `hash,set\n${A},"{'Material': 'Flat ink', 'Shape': 'Squares'}"`,
  `hash,set\n${A},Material: Flat ink; Shape: Squares`,
  `hash,set.Material,set.Shape,set.Size\n${A},Flat ink,Squares,`,
  ` 1  ${A}  51.2  Form=Halo  2  edition-2  ${CELL}`,
  `1\t${A}\t51.2\tForm=Halo\t2\tedition-2\t${CELL}`,
  [[{ hash: A, set: SET }]],
  [[{ hash: A, set: CELL }]],
  [[{ hash: A, set: ["Material=Flat ink", "Shape=Squares"] }]],
  [[[A, CELL]]],
  { data: { tokens: [{ token: { hash: A, set: { material: "flat ink", shape: "squares" } } }] } },
  { [A]: { set: SET } },
  { format: 2, picks: [{ hash: A, edition: 2, note: "", set: SET }] },
  { format: 3, picks: [{ hash: A, edition: 2, note: "Size=Bold", set: SET }] },
])("%j has its choices", async (list) => {
  expect(await setsIn(list)).toEqual([SET]);
});

test.each([
  `hash,set\n${A},Base Set`,
  `hash,Set\n${A},E=mc2`,
  `hash,set\n${A},-`,
  `hash,set.name,set.size\n${A},Base,102`,
  `${A} price=3`,
  ` 1  ${A}  51.2  Form=Halo  2  edition-2`,
  ` 1  ${A}  51.2  Form=Halo  2  edition-2  -`,
  `https://example.org/?hash=${A}&set=&offset=3`,
  [[{ hash: A, set: { Name: "Base", size: 102 } }]],
  [[{ hash: A, set: 4 }]],
  [[{ hash: A, set: {} }]],
  [[{ hash: A, attributes: [{ trait_type: "series", value: "Shape=Squares" }] }]],
  { format: 2, picks: [{ hash: A, edition: 2, note: "", set: { shape: "squares" } }] },
  { format: 1, picks: [{ hash: A, edition: 2, note: "", set: "Shape=Squares" }] },
])("%j has none", async (list) => {
  expect([await setsIn(list), said()]).toEqual([[undefined], ""]);
});

test.each([`${A} # try Shape=Squares`, `hash,note\n${A},Shape=Squares`])("%j has none, aloud", async (list) => {
  expect(await setsIn(list)).toEqual([undefined]);
  expect(said()).toContain("not taken");
});

test.each([
  [`${B}\n${A} Shape=Sqares`, 'line 2: .* Shape has no value "Sqares"'],
  [`${B}\n${A} Shap=Squares`, 'line 2: .* no trait "Shap"'],
  [`${A} Shape=Circles Alignment=Fixed`, "line 1: .*Alignment=Fixed cannot go with Shape=Circles"],
  [`${A} Shape=Squares Shape=Circles`, 'line 1: "Shape" is chosen twice'],
  [`${A} Shape=Squares shape=Circles`, "line 1: .* chosen twice"],
  [`${A} better without Shape=Squares`, "line 1: its words may be choices or a remark"],
  [`${A} edition-1 Shape=Squares`, "line 1: .* Edition 1 takes no choices"],
  [`hash,set\n${A},Shape Squares`, 'line 2: its set is "Shape Squares"'],
  [`hash,set\n${A},${CELL}\n${B},Squares`, 'line 3: its set is "Squares"'],
  [`hash,set,note\n${A},Shape=Squares,Size=Bold`, "line 2: its choices run on"],
  [`link,set\n${LINK},Size=Bold`, "line 2: its link has other choices"],
  [`hash,file\n${A},${fileStem({ hash: A, set: SET })}.png`, "line 2: it names the file of a token with choices"],
  [`?hash=${A}&set=Squares`, 'line 1: its link has "set=Squares"'],
  [`?hash=${A}&set=Shape=Squares&set=Shape=Circles`, "chosen twice"],
  [[{ hash: A, set: { Shap: "Squares" } }], 'line 1, item 1: .* no trait "Shap"'],
  [[{ hash: A, set: { Shape: null } }], "which is no value"],
  [{ set: SET, hashes: [A] }, "choices stand above its list"],
  [{ format: 3, picks: [{ hash: A, edition: 2, note: "", set: "Base" }] }, 'its "set" must be traits'],
  [[{ hash: A, edition: 2, set: { Shape: "Circles" }, traits: script.shoal.traits(A, SET) }], "not made by edition 2"],
])("%j is refused", async (list, fault) => {
  await expect(read(list)).rejects.toThrow(RegExp(fault));
});

test("one hash with other choices is another token, in any spelling", async () => {
  expect(await setsIn(`${A}\n${LINK}\n${A} shape=squares material=flat ink\n${A} Size=Bold\n${A} Shape=`)).toEqual([
    undefined,
    SET,
    { Size: "Bold" },
  ]);
  expect(said()).toContain("Left out 2 repeats");
});

test("a row for each trait, and a line below a printed table, keep their choices", async () => {
  const rows = [undefined, SET].flatMap((set) =>
    Object.entries(script.shoal.traits(A, set)).map((pair) => [A, set ? CELL : "", ...pair].join()),
  );
  expect(await setsIn(["hash,set,trait_type,value", ...rows].join("\n"))).toEqual([undefined, SET]);
  const table = `hash  edition  script\n${A}  2  edition-2\n`;
  expect(await setsIn(`${table}${A} ${CELL}`)).toEqual([undefined, SET]);
  expect(await setsIn(`${table}${A}  2  edition-2  ${CELL}`)).toEqual([undefined, SET]);
});

test("recorded features are held against the designed token", async () => {
  const features = script.shoal.traits(A, SET);
  expect(await read([{ token_hash: A, set: SET, features }])).toEqual([{ hash: A, edition: 2, set: SET }]);
  await expect(read([{ token_hash: A, features }])).rejects.toThrow("was made by no sealed edition");
});

const stamp = stampOf({ hash: A, set: SET }, script);
const pngOf = (chunks) =>
  Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    pngChunk("IHDR", Buffer.alloc(13)),
    chunks,
    pngChunk("IEND", Buffer.alloc(0)),
  ]);

test.each([
  ["a.png", pngOf(pngStampChunks(stamp))],
  [
    "a.svg",
    `<svg xmlns="http://www.w3.org/2000/svg">${svgStamp(stamp).replace(/\{.*\}/, (json) => json.replaceAll('"', "&quot;"))}</svg>`,
  ],
  ["a.jpg", Buffer.concat([Buffer.from("ffd8ffe1", "hex"), xmpStamp(stamp)])],
])("the stamp of %s holds its choices", async (name, contents) => {
  const path = fileOf(contents, name);
  const token = { hash: A, edition: 2, set: SET };
  expect((await chooseTokens([path], {})).tokens).toEqual([token]);
  expect(await read(`${A}\n${path}`)).toEqual([{ hash: A }, token]);
});

test("a picture whose choices are lost is refused", async () => {
  const unstamped = fileOf(pngOf(Buffer.alloc(0)), `shoal-2-${fileStem({ hash: A, set: SET })} (1).png`);
  await expect(chooseTokens([unstamped], {})).rejects.toThrow("the stamp that held them is lost");
  const damaged = fileOf(pngOf(pngStampChunks({ ...stamp, set: ["Shape"] })), "a.png");
  await expect(chooseTokens([damaged], {})).rejects.toThrow("are damaged");
});
