// An artwork's prints, held against its viewer and against each other.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { BufferSource, Input, MP4 } from "mediabunny";
import { PNG } from "pngjs";
import sharp from "sharp";
import { expect, it } from "vitest";
import { runScript } from "../../../../curation/common/script/script.ts";
import { readStamp } from "../../../../curation/common/stamps/find.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { tokenPage } from "../../../../curation/common/web/html.ts";
import { buildArtwork, HOSTILE_TITLE } from "../../../support/artwork.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { useBrowser } from "../../../support/pages.ts";
import { levelsApart, readPng, renderOne } from "../../../support/print.ts";
import { toyHash, toyScript } from "../../../support/toy-script.ts";

const visit = useBrowser();
const set = { Material: "Flat ink", Finish: "Wash", Break: "Band", View: "Middle", Tone: "Light", Light: "Disc" };
const script = runScript(await buildArtwork({ aspect: "7:5", set }));
const [hash] = seededHashes("print", 1);

it("a PNG of 7:5 in four tiles has the very pixels that the viewer saves", async () => {
  const file = join(scratchFolder(), "token.html");
  writeFileSync(file, tokenPage({ hash }, { title: "Slack Water", code: script.code }));
  const page = await visit(`${pathToFileURL(file)}`, { width: 140, height: 100 });
  const saved = await page.evaluate(async () => {
    await shoal.ready;
    const blob = await new Promise<Blob>((resolve) => {
      URL.createObjectURL = (blob: Blob) => `${resolve(blob)}`;
      HTMLAnchorElement.prototype.click = () => {};
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "s", bubbles: true }));
    });
    const reader = new FileReader();
    await new Promise((onload) => Object.assign(reader, { onload }).readAsDataURL(blob));
    return `${reader.result}`.split(",")[1];
  });
  const printed = readPng(await renderOne(script, hash, { width: 3000 }));
  expect([printed.width, printed.height]).toEqual([3000, 2143]);
  expect(PNG.sync.read(Buffer.from(saved, "base64")).data.equals(printed.data)).toBe(true);
}, 240_000);

it("its SVG and its hatched plot are dark where its PNG is, on a sheet with a border", async () => {
  const sheet = { size: { width: 297, height: 240 }, margin: 10, dpi: 80 };
  const coarse = async (path: string, background = "#fff") => {
    const whole = await sharp(path, { density: 150 }).flatten({ background }).png().toBuffer();
    return sharp(whole).resize(75, 60, { fit: "fill" }).ensureAlpha().raw().toBuffer();
  };
  const png = await coarse(await renderOne(script, hash, sheet));
  const svg = await coarse(await renderOne(script, hash, { ...sheet, format: "svg" }));
  const paper = script.shoal.scene(hash).palette.colors[0];
  const plot = await coarse(await renderOne(script, hash, { ...sheet, format: "plot", fill: "hatch", pens: 8 }), paper);
  const [ofSvg, ofPlot] = [svg, plot].map((vector) => levelsApart(vector, png));
  // A picture that lies 4 mm too low is 17 levels off.
  expect(ofSvg.mean).toBeLessThan(3);
  expect(ofPlot.mean).toBeLessThan(8);
  expect([ofSvg.shareOver(48), ofPlot.shareOver(48)]).toEqual([0, 0]);
});

it("a film has its artwork's format and title, though that is an edition 1", async () => {
  const about = { title: HOSTILE_TITLE, aspect: 16 / 9, artwork: { wild: 0, controls: false } };
  const toy = runScript(`${toyScript(1)} Object.assign(shoal, ${JSON.stringify(about)});`);
  const file = readFileSync(await renderOne(toy, toyHash("a"), { format: "mp4", width: 66 }));
  const film = new Input({ source: new BufferSource(file), formats: [MP4] });
  expect(await (await film.getPrimaryVideoTrack()).getDecoderConfig()).toMatchObject({
    codedWidth: 66,
    codedHeight: 36,
  });
  expect((await film.getMetadataTags()).title).toBe(`${HOSTILE_TITLE} ${toyHash("a")}`);
  expect(readStamp(file)).toMatchObject({ hash: toyHash("a"), extra: { artwork: HOSTILE_TITLE } });
});
