// Colours in text: typed on a command line, pasted into the studio, or in a file.
import { expect, test } from "vitest";
import { InputError } from "../../../../curation/common/core/errors.ts";
import { parseFile } from "../../../../curation/curate/palettes/colours/file.ts";
import { readPasted } from "../../../../curation/curate/palettes/colours/pasted.ts";
import { readColors } from "../../../../curation/curate/palettes/colours/read.ts";
import { settle } from "../../../../curation/curate/palettes/colours/swatch.ts";

const TWO = ["#264653", "#2a9d8f"];
const inFile = (text: string) => settle([parseFile(Buffer.from(text), "mine.txt")]);

const COOLORS_CSS = `/* CSS HEX */
--charcoal: #264653ff;
--persian-green: #2a9d8fff;

/* CSS HSL */
--charcoal: hsla(197, 37%, 24%, 1);
--persian-green: hsla(173, 58%, 39%, 1);

/* SCSS RGB */
$charcoal: rgba(38, 70, 83, 1);
$persian-green: rgba(42, 157, 143, 1);

/* SCSS Gradient */
$gradient-top: linear-gradient(0deg, #264653ff, #2a9d8fff);
$gradient-radial: radial-gradient(#264653ff, #2a9d8fff);`;
const EXTENDED = [
  { name: "Navy", hex: "264653", rgb: [38, 70, 83], cmyk: [54, 16, 0, 67], hsb: [197, 54, 33], lab: [28, -8, -11] },
  { name: "decade", hex: "2a9d8f", rgb: [42, 157, 143], cmyk: [73, 0, 9, 38], hsl: [173, 58, 39], lab: [59, -35, -2] },
];
const COOLORS_CODE = `/* CSV */
264653,2a9d8f

/* With # */
#264653, #2a9d8f

/* Object */
{"Navy":"264653","Persian Green":"2a9d8f"}

/* Extended Array */
${JSON.stringify(EXTENDED)}

/* XML */
<palette>
  <color name="Navy" hex="264653" r="38" g="70" b="83" />
  <color name="Persian Green" hex="2a9d8f" r="42" g="157" b="143" />
</palette>`;

test.each([
  "38 70 83\n42 157 143",
  "38,70,83\r\n42, 157, 143",
  "38\t70\t83\n042;157;143",
  "38,70,83 42,157,143",
  "38 70 83 42 157 143",
  "(38, 70, 83), (42, 157, 143)",
  "38 70 83 Slate\n42 157 143 Persian green",
  "R38 G70 B83\nR: 42 G: 157 B: 143",
  "rgb(38 70 83) RGB(42, 157, 143)",
  "rgba(38, 70, 83, 1)\ncolor(srgb 0.165 0.616 0.561)",
  "hsl(197.3deg 37.2% 23.7%), hsb(172.7, 73.2%, 61.6%)",
  "oklch(37.53% 0.0436 226.2) lab(58.37 -35.2 -2.27)",
  "[[38,70,83],[42,157,143]]",
  JSON.stringify(
    [
      [38, 70, 83],
      [42, 157, 143],
    ],
    null,
    2,
  ),
  '[{"b":83,"g":70,"r":38},{"red":42,"green":157,"blue":143}]',
  '[{"r":0.149,"g":0.275,"b":0.325,"a":1},{"r":0.165,"g":0.616,"b":0.561,"a":1}]',
  '{"name":"decade","author":"Tan","id":123456,"colors":["264653","2a9d8f"]}',
  JSON.stringify(EXTENDED, null, 2),
  COOLORS_CSS,
  COOLORS_CODE,
  ":root {\n  --navy: #264653;\n  --teal-rgb: 42 157 143;\n  --gap: 4px;\n}\n#add { margin: 0 0 0; color: var(--navy) }",
  "$navy: #264653 !default; // dark\n@teal: #2a9d8f;",
  "export const inks = { navy: { DEFAULT: '#264653', 500: '#2a9d8f' } };",
  "name: Coral\ncolors:\n  - '#264653'\n  - 2a9d8f # green",
  "id,name,r,g,b\n1,Navy,38,70,83\n2,Teal,42,157,143",
  "Colour;Hex code;Likes\nnavy;264653;123456\nteal;2a9d8f;7",
  "| Name | Hex |\n|---|---|\n| Navy | `#264653` |\n| Teal | `#2a9d8f` |",
  "Deep Slate #264653\n#2a9d8f Persian green",
  '{"shadow":"264653","label":"#2a9d8f"}',
  "b,g,r,name\n83,70,\uff13\uff18,Navy\n143,157,42,Teal",
  "- name: Navy\n  r: 38\n  g: 70\n  b: 83\n- name: Teal\n  r: 42\n  g: 157\n  b: 143",
  '{"red":[38,70,83],"green":[42,157,143],"blue":[38,70,83]}',
  "1. #264653\n2. #2a9d8f",
  "Navy Blue: #264653\ndecade = 2a9d8f",
  "# My inks\n#264653#2a9d8f",
  "HEX #264653\nRGB 38 70 83\nCMYK 54 16 0 67\n\nHEX 2A9D8F",
  '{"hex":"264653","meta":{"hex":"2a9d8f"},"likes":123456}',
  '{"light":{"ink":"#264653"},"dark":"#2a9d8f"}',
  '[{"rgb":["38","70","83"]},"42 157 143"]',
  '{"#264653":0.4,"2a9d8f":0.6}',
  '{"fills":[{"opacity":0.5,"color":{"r":0.149,"g":0.275,"b":0.325}},{"description":"Warm: tan","value":"#2a9d8f"}]}',
  'name,rgb\n"Navy, deep","38, 70, 83"\nTeal,"42, 157, 143"',
  '<svg viewBox="0 0 500 250"><rect x="100" fill="&#35;264653"/>\n<circle r="5" style="fill:#2a9d8f"/></svg>',
  "box-shadow: 0 0 0 1px #264653;\nborder-radius: 8px 8px 0;\nbackground: #2a9d8f;",
  "URL=https://coolors.co/palette/264653-2a9d8f",
])("reads %j, with nothing to say", (text) => {
  expect([inFile(text), readPasted(text).colors]).toEqual([{ colors: TWO, notes: [] }, TWO]);
});

test.each([
  ["Navy #264653\ndecade #2a9d8f", /names.*"Navy", "decade"/],
  ["navy,264653\nteal,2a9d8f", /names.*"navy", "teal"/],
  ["Navy\n#264653\nTeal\n#2a9d8f", /names.*"Navy", "Teal"/],
  ['{"palette":"coral","colors":["#264653","#2a9d8f"]}', /names.*"coral"/],
  ['[["navy","#264653"],["teal","#2a9d8f"]]', /names.*"navy", "teal"/],
  ["05/01/26\n38 70 83\n42 157 143", /remarks.*"05\/01\/26"/],
  ["decade\n#264653\n#2a9d8f", /names.*"decade"/],
  ["Autumn 2024\n264653\n2a9d8f", /names.*"Autumn"/],
  ["Blue 500 #264653\nBlue 300 #2a9d8f", /names.*"500"/],
  ["#264653\n#2a9d8f\n; #ffcc00", /remarks.*#ffcc00/],
  ['[\n"#264653",\n// "#ffcc00",\n"#2a9d8f",\n]', /remarks.*#ffcc00/],
  ["<i>#264653</i>\n<!-- #ffcc00 -->\n<i>#2a9d8f</i>", /remarks.*#ffcc00/],
  ['{"description":"not #ffcc00","colors":["#264653","#2a9d8f"]}', /remarks.*#ffcc00/],
  ["#264653\nrgb(42 157 143 / 50%)", /line 2.*partly transparent.*solid #2a9d8f/],
  ["#264653\n#2a9d8f\n#fc00", /line 3.*wholly transparent, and is left out/],
])("reads %j, and says what it did not take", (text, note) => {
  expect(inFile(text)).toEqual({ colors: TWO, notes: [expect.stringMatching(note)] });
});

test("a colour outside sRGB is brought in, with a word, and one that is only rounded is not", () => {
  expect(inFile("color(display-p3 1 0 0)")).toEqual({
    colors: ["#ff0b0c"],
    notes: [expect.stringContaining("outside sRGB, and is taken as #ff0b0c")],
  });
  expect(inFile("oklch(0.628 0.2577 29.23)")).toEqual({ colors: ["#ff0000"], notes: [] });
});

test.each([
  [["245,245,245"], "#f5f5f5"],
  [["238", "172", "160"], "#eeaca0"],
  [["238 172 160", "20 30 40"], "#eeaca0 #141e28"],
  [["20,20,20"], "#141414"],
  [["255,0,0"], "#ff0000"],
  [["0 0 0"], "#000000"],
  [["rgb 16 18 22"], "#101216"],
  [["333 666 999"], "#333333 #666666 #999999"],
  [["000", "fff", "abc"], "#000000 #ffffff #aabbcc"],
  [["red, green, blue"], "#ff0000 #008000 #0000ff"],
  [["Navy", "#fc0", "decade"], "#000080 #ffcc00 #decade"],
  [["white #000"], "#ffffff #000000"],
  [["Navy #1b2a49"], "#1b2a49"],
  [["264653-2a9d8f"], "#264653 #2a9d8f"],
  [["linear-gradient(to right, #264653 0%, teal 100%)"], "#264653 #008080"],
])("a command line's %j is %s", async (values, colors) => {
  expect((await readColors(values)).join(" ")).toBe(colors);
});

test.each([
  ["navy blue, gold, coral", /"navy blue" could be one colour or several/],
  ["245", /line 2: "245" could be hex or a level of grey. Write #245 or rgb\(245 245 245\)/],
  ["200 50 50", /line 2: "200 50 50" could be RGB or HSL. Write rgb\(200 50 50\) or hsl\(200 50% 50%\)/],
  ["340, 80%, 60%", /hsl\(340 80% 60%\)/],
  ["0.9 0.6 0.5", /from 0 to 1 or to 255. Write color\(srgb 0.9 0.6 0.5\)/],
  ["50 50 50\n200 50 50", /line 3.*RGB or HSL/],
  ["r,g,b\n,70,83", /line 3: "70 83" is a colour that lacks one/],
  ["r,g,b\n#DIV/0!,70,83", /"#DIV" is not/],
  ['name,hex\n"Navy,#264653', /table from line 2 cannot be read/],
  ["1 0 0", /from 0 to 1 or to 255/],
  ["rgb(0.9, 0.6, 0.5)", /color\(srgb 0.9 0.6 0.5\)/],
  ["oklch(70 0.1 200)", /% sign/],
  ["0,93 0,67 0,63", /is not a colour/],
  ["238 172 300", /not three whole levels/],
  ["238 172", /"238 172" is not a colour/],
  ["54 16 0 67", /an opacity, or CMYK/],
  ["cmyk(54, 16, 0, 67)", /CMYK inks/],
  ['{"cmyk": [54, 16, 0, 67]}', /CMYK inks/],
  ["darken(#fff, 10%)", /not a colour that can be read/],
  ["rgb(1px 2 3)", /not a colour that can be read/],
  ["#26465", /line 2: "#26465" is not a hex colour/],
  ["2a9d8g", /is not a hex colour/],
  ["1.23E+05", /is not a hex colour/],
])("refuses %j", (line, message) => {
  expect(() => inFile(`#ffffff\n${line}`)).toThrow(message);
  expect(() => inFile(`#ffffff\n${line}`)).toThrow(InputError);
});

test("a heading says what its numbers are", () => {
  expect(["RGB\n200 50 50", "h,s,l\n200,50,50"].map((text) => inFile(text).colors)).toEqual([["#c83232"], ["#4095bf"]]);
});

test("a page takes the colours out of prose, and out of any address", () => {
  for (const text of ["I like #264653 and 2A9D8F a lot", "https://example.org/p/264653-2a9d8f"]) {
    expect(readPasted(text).colors).toEqual(TWO);
  }
});

test("a text past a limit is refused", () => {
  const many = Array.from({ length: 257 }, (_, index) => `#${`${index}`.padStart(6, "0")}`);
  expect(() => inFile(many.join("\n"))).toThrow("at most 256 colours");
  expect(() => inFile("#fff ".repeat(70_000))).toThrow("over 300,000 characters");
  expect(() => inFile("[".repeat(100_000))).toThrow("a depth of 100");
});

test("a line of inks among Illustrator's swatch names is not left out in silence", () => {
  expect(inFile("R=38 G=70 B=83\nR=42 G=157 B=143\nC=0 M=50 Y=100 K=0")).toEqual({
    colors: TWO,
    notes: [expect.stringContaining("C=0")],
  });
});
