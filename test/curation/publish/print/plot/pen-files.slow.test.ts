import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, it } from "vitest";
import { readStamp } from "../../../../../curation/common/stamps/find.ts";
import { runShoal, scratchFolder } from "../../../../support/cli.ts";
import { layersIn } from "../../../../support/plot.ts";
import { HASH } from "../../../../support/visitor.ts";

it("gives each pen a file on the same page, and leaves none of an earlier plot's", async () => {
  const out = scratchFolder();
  const plot = async (pens) =>
    (
      await runShoal(["render", HASH, "--format", "plot", "--size", "A4", "--pens", pens, "--pen-files", "--out", out])
    ).stdout
      .trim()
      .split("\n");
  writeFileSync(join(out, "mine.pen-3.plot.svg"), "");
  expect(await plot("3")).toHaveLength(4);
  const paths = await plot("2");
  const names = ["", ".pen-1", ".pen-2"].map((pen) => `${HASH}${pen}.plot.svg`);
  expect(paths.map((path) => basename(path))).toEqual(names);
  expect(readdirSync(out).sort()).toEqual([...names, "mine.pen-3.plot.svg"].sort());

  const [whole, ...pens] = paths.map((path) => readFileSync(path, "utf8"));
  expect(pens.map(layersIn)).toEqual(layersIn(whole).map((layer) => [layer]));
  for (const pen of pens) {
    // saxi's command line takes the size's bare numbers for pixels, at 96 to the inch.
    const size = /<svg [^>]*width="(.*?)" height="(.*?)" viewBox="0 0 210 297"/.exec(pen).slice(1);
    expect(size.map((side) => (Number.parseFloat(side) * 25.4) / 96)).toEqual([
      expect.closeTo(210),
      expect.closeTo(297),
    ]);
    expect([readStamp(Buffer.from(pen)).hash, pen.endsWith("</g>\n</svg>\n")]).toEqual([HASH, true]);
  }
});
