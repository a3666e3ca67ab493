import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateSync } from "node:zlib";
import { PNG } from "pngjs";
import { beforeEach, expect, test, vi } from "vitest";
import { withoutOrigin } from "../../../../curation/common/choosing/origin.ts";
import * as sources from "../../../../curation/common/choosing/sources.ts";
import { expandPattern } from "../../../../curation/common/core/patterns.ts";
import { pngChunk, stampText, svgStamp } from "../../../../curation/common/stamps/stamp.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { tokenPage } from "../../../../curation/common/web/html.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { stampPng } from "../../../support/stamp.ts";
import { useStandardError } from "../../../support/stderr.ts";

const [A, B] = seededHashes("files", 2);
const BLANK = PNG.sync.write(new PNG({ width: 1, height: 1 }));
// What a file records of its script is tested in editions/origin.test.ts.
const readArguments = async (texts) => (await sources.readArguments(texts)).map(withoutOrigin);
const readLists = async (paths) => (await sources.readLists(paths)).map(withoutOrigin);
const STAMP = { hash: A, edition: 1, traits: { Form: "a}" } };
const ELEMENTS = `<shoal:edition>1</shoal:edition><shoal:hash>${A}</shoal:hash>`;
const PIXELS = Buffer.alloc(5e6);
let folder = "";
const said = useStandardError();

beforeEach(() => {
  folder = scratchFolder();
});

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));
const pngEndingIn = (...chunks) =>
  bytes(BLANK.subarray(0, -12), pngChunk("IDAT", PIXELS), ...chunks, BLANK.subarray(-12));

function file(name, contents) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
  return path;
}

test.each(
  Object.entries({
    "a PNG, compressed behind the pixels": () =>
      pngEndingIn(
        pngChunk("tEXt", bytes("shoal:edition\0", "1")),
        pngChunk("zTXt", bytes("shoal:hash\0\0", deflateSync(A))),
      ),
    "a PNG's XMP": () => pngEndingIn(pngChunk("iTXt", bytes("XML:com.adobe.xmp\0\x01\0en\0\0", deflateSync(ELEMENTS)))),
    "an SVG, at its end": () => `<?xml version="1.0"?><!-- a > b --><svg>${"<g/>".repeat(5e4)}${svgStamp(STAMP)}</svg>`,
    "a JPEG, as attributes": () =>
      bytes("\xff\xd8\xff\xe1", `<rdf:Description shoal:edition="1"\n shoal:hash='${A}'/>`),
    "a TIFF, in its middle": () => bytes("MM\0*", PIXELS, ELEMENTS, PIXELS),
    "an MP4, at its end": () => bytes("\0\0\0\x18ftypisom", PIXELS, stampText(STAMP), "\0}"),
  }),
)("a stamp is found in %s", async (_place, make) => {
  const path = file("picture", make());
  expect([...(await readArguments([path])), ...(await readLists([path]))]).toEqual(
    Array(2).fill({ hash: A, edition: 1 }),
  );
  expect(said()).toBe("");
});

test.each([
  [`shoal-${A}.png`, 1, "edition 1's viewer"],
  [`shoal-${A.slice(2)} (1).PNG`, 1, "edition 1's viewer"],
  [`Copy of shoal-${A}_1.jpg`, 1, "edition 1's viewer"],
  [`shoal-${A}..png`, 1, "drew another picture"],
  [`shoal-_${A}_ (1).png`, 1, "drew another picture"],
  [`shoal-2-${A}.png`, undefined, "not the edition"],
  [`${A}_small.png`, undefined, "not the edition"],
])("with no stamp, the name %s gives the token", async (name, edition, message) => {
  expect(await readArguments([file(name, BLANK)])).toEqual([{ hash: A, edition }]);
  expect(said()).toContain(message);
});

test.each([" (1).png", "(2).png", "-3.png", "_1.png", " copy.png", ".large.jpg"])(
  "a copy's %j is no stray mark",
  async (end) => {
    expect(await readArguments([file(`shoal-${A}${end}`, BLANK)])).toEqual([{ hash: A, edition: 1 }]);
    expect(said()).not.toContain("another picture");
  },
);

test("a stamp outranks a name, and a checksum or a folder's name is no token", async () => {
  const stamped = file(`shoal-${B}.png`, stampPng(BLANK, { ...STAMP, edition: 2 }));
  expect(await readArguments([stamped])).toEqual([{ hash: A, edition: 2 }]);
  expect(said()).toContain("stamped as another");
  for (const name of [`${A.slice(2)}.png`, `${A}/photo.png`, `${A} and ${B}.png`]) {
    await expect(readArguments([file(name, BLANK)])).rejects.toThrow("carries no token's hash");
  }
});

test("a list of paths keeps two editions of one hash apart", async () => {
  const paths = [1, 2].map((edition) => file(`a, ${edition}.png`, stampPng(BLANK, { ...STAMP, edition })));
  expect(await readLists([file("list", [...paths, A].join("\r\n"))])).toEqual([
    { hash: A, edition: 1 },
    { hash: A, edition: 2 },
    { hash: A },
  ]);
  await expect(readLists([file("list", `gone.png\n${A}`)])).rejects.toThrow('line 1: "gone.png"');
});

test("a gallery's page has the edition of the script beside it", async () => {
  file("shoal.js", "shoal={edition:1,palettes:[]}");
  const page = file("tokens/one.html", tokenPage({ hash: A }, { title: "Shoal", src: "../shoal.js" }));
  expect(await readArguments([page])).toEqual([{ hash: A, edition: 1 }]);
});

test("a pattern is expanded where no shell has done it", async () => {
  file("[a] 1/x.PNG", stampPng(BLANK, STAMP));
  file("[a] 2/y.png", stampPng(BLANK, { ...STAMP, hash: B }));
  for (const other of ["[a] 2/._y.png", "[a] 2/y-png", "a 3/z.png", "[a] 4"]) file(other, "");
  const pattern = join(folder, "[a] ?", "*.png");
  for (const tokens of [await readArguments([pattern]), await readLists([pattern])]) {
    expect(tokens.map(({ hash }) => hash)).toEqual([A, B]);
  }
  vi.spyOn(process, "cwd").mockReturnValue(join(folder, "[a] 1"));
  expect(expandPattern("../[a] ?/*.png")).toEqual(["x.PNG", join("..", "[a] 2", "y.png")]);
  await expect(readArguments([join(folder, "*.svg")])).rejects.toThrow("No file matches");
  await expect(readArguments([folder])).rejects.toThrow("is a folder");
});
