// Plots of whole tokens.

import { readFileSync } from "node:fs";
import sharp from "sharp";
import { expect, it } from "vitest";
import { separateRuns } from "../../../../../curation/common/picture/bands.ts";
import { loadScript } from "../../../../../curation/common/script/script.ts";
import { readStamp } from "../../../../../curation/common/stamps/find.ts";
import { runShoal, scratchFolder } from "../../../../support/cli.ts";
import { clearance, layersIn, PAPER, PEN } from "../../../../support/plot.ts";
import { crossesTheEdge, renderOne, tokenWith } from "../../../../support/print.ts";
import { toyHash, toyScript, writeToyScript } from "../../../../support/toy-script.ts";

it("plots a full-bleed token in millimetres, as outlines, in numbered layers, all on the page", async () => {
  const script = await loadScript();
  const hash = tokenWith(script.shoal, crossesTheEdge);
  const path = await renderOne(script, hash, { format: "plot", size: PAPER, margin: 0, penWidth: PEN, pens: 3 });
  const svg = readFileSync(path, "utf8");
  expect(path.endsWith(`${hash}.plot.svg`)).toBe(true);
  expect(readStamp(Buffer.from(svg))).toMatchObject({ hash, traits: script.shoal.traits(hash) });
  expect(svg).toContain('width="100mm" height="125mm" viewBox="0 0 100 125"');
  expect(svg).not.toMatch(/<image|<rect|clip-path|fill="#|transform=/);

  const layers = layersIn(svg);
  expect(layers).toHaveLength(3);
  for (const [index, { attributes }] of layers.entries()) {
    expect(attributes).toMatch(new RegExp(`inkscape:groupmode="layer" inkscape:label="${index + 1} pen [a-z]+"`));
    expect(attributes).toContain('fill="none"');
  }
  const lines = layers.flatMap((layer) => layer.lines);
  const inside = separateRuns(script.shoal.scene(hash).shapes).single.filter(
    ({ x, y }) => clearance([100 * x, 100 * y]) > 0,
  );
  expect(lines.length).toBeGreaterThanOrEqual(inside.length);
  const nearest = lines.flat().reduce((least, spot) => Math.min(least, clearance(spot)), Infinity);
  expect(Math.abs(nearest)).toBeLessThan(0.003);
});

it.each([
  ["great discs", "0x94d53aa4279bdbb777efbf59f7580bfe0f6ef477ad891dc6dd62377b0891b6c9"],
  ["a disc of light", "0xeb3769f900de923801a68626adfbcf251f756cd13b98214d49a39e6dac1aad93"],
])("gives a plot that is dark where the print is: %s", async (_, hash) => {
  const script = await loadScript();
  const [paper] = script.shoal.scene(hash).palette.colors;
  const files = await Promise.all(
    [{ width: 320 }, { format: "plot", fill: "hatch", size: PAPER, margin: 0 } as const].map((wishes) =>
      renderOne(script, hash, wishes),
    ),
  );
  const [print, plotted] = await Promise.all(
    files.map(async (file) => {
      const whole = await sharp(file).flatten({ background: paper }).png().toBuffer();
      const levels = [...(await sharp(whole).resize(16, 20).greyscale().raw().toBuffer())];
      const mean = levels.reduce((sum, level) => sum + level) / levels.length;
      const spread = Math.hypot(...levels.map((level) => level - mean));
      return levels.map((level) => (level - mean) / spread);
    }),
  );
  expect(print.reduce((sum, level, at) => sum + level * plotted[at], 0)).toBeGreaterThan(0.9);
});

it("warns of a dark token until --white-paper is given", async () => {
  const folder = scratchFolder();
  const scene = `shoal.scene = (hash) => ({ shapes: [], palette: { dark: hash[2] === "d", colors: ["#000000"] } });`;
  const bundle = writeToyScript(folder, toyScript() + scene);
  const args = ["render", toyHash("d"), toyHash("a"), "--format", "plot", "--bundle", bundle, "--out", folder];
  const { stderr } = await runShoal(args);
  expect(stderr).toMatch(/Warning: 1 token is dark \(0xd.*--white-paper/);
  expect(stderr).toMatch(/^0xd.*, on black paper: 0 m of line in 0 strokes, about 1 min$/m);
  const white = await runShoal([...args, "--white-paper"]);
  expect(white).toMatchObject({ code: 0, stderr: expect.not.stringContaining("Warning") });
  expect(readFileSync(white.stdout.split("\n")[0], "utf8")).toContain('pagecolor="#ffffff"');
});
