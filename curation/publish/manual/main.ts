// `npm run pictures`: renews the manual's pictures of the art, and the traits page, from the built script.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import type { Choices } from "../../../src/api.ts";
import { withPagePool } from "../../common/browser/page-pool.ts";
import { PACKAGE_ROOT, writeWhole } from "../../common/core/files.ts";
import { withScratch } from "../../common/core/scratch.ts";
import { paintThumbnail } from "../../common/picture/thumbnail.ts";
import { loadScript } from "../../common/script/script.ts";
import { makeContactSheet } from "../../common/sheet/contact.ts";
import { seededHash } from "../../common/tokens/series.ts";
import { paintChoices, paintLoop, paintOpening, paintStages } from "./figures.ts";
import { makeTraitsPage } from "./traits-page.ts";

const SHEET = { seed: "shoal", count: 24, tileWidth: 220, labels: ["Form", "Material"] };
const UNCHOSEN = `sheet --count ${SHEET.count} --seed ${SHEET.seed} --tile ${SHEET.tileWidth} --labels ${SHEET.labels}`;
const START_SHEET = "--count 18 --seed shoal --tile 220 --columns 6 --labels Family";
const RISO = "palettes add Riso ff48b0 0078bf ff6c2f 00a95c --paper ffffff --collection none.json";
const SPIRALS = "sheet --count 6 --seed tide --where Motif=Spiral --set Shape=Squares --columns 6";
const PRINT = { hash: "0x94d53aa4279bdbb777efbf59f7580bfe0f6ef477ad891dc6dd62377b0891b6c9", width: 400 };
/** The tokens that open the README and show the stages were chosen for their looks. */
const OPENING = seededHash("ash2", 1);
const STAGED = seededHash("c", 9);
const CHOICES: Choices[] = [
  { Shape: "Squares" },
  { Size: "Medium" },
  { Break: "None" },
  { Frame: "Wide" },
  { Tone: "Dark" },
];
/** The manual's pictures have to stay small. */
const QUALITY = 60;

const script = await loadScript();
const save = (name: string, webp: Buffer): Promise<void> =>
  writeWhole(join(PACKAGE_ROOT, "docs/pictures", `${name}.webp`), webp);

const runShoal = (cwd: string, ...given: string[]): string =>
  execFileSync(process.execPath, [join(PACKAGE_ROOT, "curation/bin.mjs"), ...given], { cwd, encoding: "utf8" });

/** The first tokens of a new artwork, by the commands that its page gives. */
const paintStart = (title: string): Promise<Buffer> =>
  withScratch(async ({ folder }) => {
    runShoal(folder, "init", ".", "--from", title.toLowerCase(), "--title", title);
    runShoal(folder, "sheet", ...START_SHEET.split(" "), "--out", "sheet.png");
    return readFileSync(join(folder, "sheet.png"));
  });

/** The picture that a command of the manual writes. */
const paintExample = (line: string): Promise<Buffer> =>
  withScratch(async ({ folder }) => {
    runShoal(folder, ...line.split(" "), "--out", "example.png");
    return readFileSync(join(folder, "example.png"));
  });

/** The sheet of docs/shares.md: what `shoal compose` gives with no stars to start from. */
const composed: { hash: string }[] = await withScratch(async ({ folder }) => {
  const brief = ["--count", `${SHEET.count}`, "--seed", SHEET.seed, "--collection", join(folder, "none.json")];
  return JSON.parse(runShoal(PACKAGE_ROOT, "compose", "--json", ...brief));
});
const wall = await makeContactSheet(
  script,
  composed.map(({ hash }) => hash),
  SHEET,
);
const sheet = await paintExample(UNCHOSEN);
const starts = { strata: await paintStart("Strata"), quiet: await paintStart("Quiet") };
const examples = { riso: await paintExample(RISO), spirals: await paintExample(SPIRALS) };
await withPagePool(script.code, async (pages) => {
  const { markdown, pictures } = await makeTraitsPage(script, pages);
  const [whole, closeUp] = await paintOpening(pages, OPENING);
  pictures.set("sheet", sheet).set("composed", wall.png).set("whole", whole).set("close-up", closeUp);
  pictures.set("print", await pages.use((page) => paintThumbnail(page, { hash: PRINT.hash }, PRINT.width)));
  pictures.set("stages", await paintStages(pages, STAGED));
  pictures.set("choices", await paintChoices(pages, OPENING, CHOICES));
  for (const [name, png] of [...pictures, ...Object.entries({ ...starts, ...examples })])
    await save(name, await sharp(png).webp({ quality: QUALITY }).toBuffer());
  await save("swimming", await paintLoop(pages, OPENING));
  await writeWhole(join(PACKAGE_ROOT, "docs/traits.md"), markdown);
});
