// Sheets that show palettes on real tokens, because swatches mislead.
import { join } from "node:path";
import type { Palette } from "../../../src/api.ts";
import { withPagePool } from "../../common/browser/page-pool.ts";
import { isOwn } from "../../common/collection/format.ts";
import { prepareOutput, writeWhole } from "../../common/core/files.ts";
import { withProgress } from "../../common/core/progress.ts";
import { heightInPixels } from "../../common/picture/size.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import type { Script } from "../../common/script/script.ts";
import { composeSheet, layOutSheet, type SheetOptions, type Tile } from "../../common/sheet/compose.ts";
import { type Designed, designedOf } from "../../common/tokens/choices.ts";
import { inGroups } from "./groups.ts";

export interface Specimen {
  palette: Palette;
  /** A line under its seed and name. */
  remark: string;
}

interface PaletteSheets {
  script: Script;
  /** Each palette is shown on all of these, in place of their own, even a chosen one. */
  tokens: Designed[];
  title: string;
  /** A PNG file, numbered if there are several sheets, or a folder. */
  out: string;
  perSheet: number;
  /** One token's width in pixels. */
  tile: number;
}

const GAP = 3;
const LABEL_LINES = 2;
/** Few enough to spread a sheet's work over the pool, and enough that a page paints one token several times running. */
const PALETTES_A_JOB = 6;

function sheetPaths(out: string, count: number): string[] {
  const stem = /\.png$/i.test(out) ? out.slice(0, -".png".length) : join(out, "palettes");
  const number = (index: number): string => String(index + 1).padStart(String(count).length, "0");
  return Array.from({ length: count }, (_, index) => (count > 1 ? `${stem}-${number(index)}.png` : `${stem}.png`));
}

/** Runs in the page. For each palette, the tokens side by side as one PNG in base 64. */
function paintRows(
  seeds: (number | Palette)[],
  tokens: Designed[],
  width: number,
  height: number,
  gap: number,
): string[] {
  const canvasOf = (width: number): HTMLCanvasElement =>
    Object.assign(document.createElement("canvas"), { width, height });
  const token = canvasOf(width);
  const rows = seeds.map(() => canvasOf(tokens.length * (width + gap) - gap));
  for (const [column, { hash, set }] of tokens.entries()) {
    for (const [row, palette] of seeds.entries()) {
      shoal.paint(token, hash, { palette, set });
      rows[row].getContext("2d")?.drawImage(token, column * (width + gap), 0);
    }
  }
  return rows.map((row) => row.toDataURL().split(",")[1]);
}

/** Writes the sheets, and gives their paths. */
export async function writePaletteSheets(specimens: Specimen[], plan: PaletteSheets): Promise<string[]> {
  const { tile } = plan;
  const { seedCount } = plan.script.shoal;
  const tokens = plan.tokens.map(designedOf);
  const sheets = inGroups(specimens, plan.perSheet);
  const paths = sheetPaths(plan.out, sheets.length);
  const tileHeight = heightInPixels(tile, aspectOf(plan.script.shoal));
  const look: SheetOptions = { tileWidth: tokens.length * (tile + GAP) - GAP, tileHeight, title: plan.title };
  layOutSheet(sheets[0].length, look, LABEL_LINES, true);
  paths.forEach(prepareOutput);

  await withPagePool(plan.script.code, (pages) =>
    withProgress("Painting palettes", specimens.length, async (progress) => {
      for (const [index, sheet] of sheets.entries()) {
        const groups = await pages.map(inGroups(sheet, PALETTES_A_JOB), async (page, group): Promise<Tile[]> => {
          const seeds = group.map(({ palette }) => (isOwn(palette.seed) || seedCount === 0 ? palette : palette.seed));
          const rows = await page.evaluate(paintRows, seeds, tokens, tile, tileHeight, GAP);
          progress.tick(group.length);
          return group.map(({ palette, remark }, row) => ({
            image: Buffer.from(rows[row], "base64"),
            swatches: palette.colors,
            labels: [`${palette.seed}  ${palette.name}`, remark],
          }));
        });
        const title = sheets.length > 1 ? `${plan.title}, sheet ${index + 1} of ${sheets.length}` : plan.title;
        await writeWhole(
          paths[index],
          await pages.use((page) => composeSheet(page, groups.flat(), { ...look, title })),
        );
      }
    }),
  );
  return paths;
}
