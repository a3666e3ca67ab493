// The device test: one HTML file with the script, what the tools got from it, and the code that compares the two.

import { escapeUTF8 } from "entities";
import type { Page } from "puppeteer-core";
import sharp from "sharp";
import { withPagePool } from "../../../common/browser/page-pool.ts";
import { InputError } from "../../../common/core/errors.ts";
import { withProgress } from "../../../common/core/progress.ts";
import type { View } from "../../../common/devices/compare.ts";
import { viewsOf, zoomedView } from "../../../common/devices/views.ts";
import { sceneDigest } from "../../../common/picture/digest.ts";
import { paintView } from "../../../common/picture/thumbnail.ts";
import { aspectOf, hasControls, isFirstEdition, workTitleOf } from "../../../common/script/abilities.ts";
import { identityOf } from "../../../common/script/identity.ts";
import type { Script } from "../../../common/script/script.ts";
import { type Designed, designedOf, nameToken } from "../../../common/tokens/choices.ts";
import { bundle } from "../../../common/web/bundle.ts";
import { htmlPage } from "../../../common/web/html.ts";
import { headingOf, KIT_ID, type Kit, type KitToken, type Sample } from "./kit.ts";

/** A phone's file viewer shows a page without running it, and then this is all that there is to see. */
const notRunning = (heading: string): string =>
  `<main><h1>${escapeUTF8(heading)}</h1><p>The test has not started. If this stays, the program that shows this file ` +
  "does not run it: open it in a browser.</p></main>";

async function paintSample(page: Page, token: Designed, view: View): Promise<Sample> {
  // With no colour profile, so that every browser decodes the very levels.
  const png = await sharp(await paintView(page, token, view))
    .removeAlpha()
    .png({ adaptiveFiltering: true })
    .toBuffer();
  return { ...view, picture: `data:image/png;base64,${png.toString("base64")}` };
}

function makeKit(script: Script, designed: Designed[]): Promise<Kit> {
  const { code, sha256, shoal } = script;
  const [title, aspect] = [workTitleOf(shoal), aspectOf(shoal)];
  async function studyToken(page: Page, token: Designed): Promise<KitToken> {
    const scene = shoal.scene(token.hash, undefined, token.set);
    const { Material, Finish, Ground } = scene.traits;
    const samples: Sample[] = [];
    for (const view of viewsOf(scene, aspect)) samples.push(await paintSample(page, token, view));
    const name = nameToken(token, `${Material}, ${Finish}, ${Ground}`);
    return { ...designedOf(token), name, digest: sceneDigest(scene), samples };
  }
  return withPagePool(code, async ({ use, map }) => {
    const zoomed = hasControls(shoal)
      ? await use((page) => paintSample(page, designed[0], zoomedView(aspect)))
      : undefined;
    const tokens = await withProgress("Painting tokens", designed.length, (progress) =>
      map(designed, async (page, token) => {
        const studied = await studyToken(page, token);
        progress.tick();
        return studied;
      }),
    );
    return { code, title, aspect, sha256, ...identityOf(script), tokens, zoomed: zoomed?.picture };
  });
}

export async function devicePage(script: Script, designed: Designed[]): Promise<string> {
  if (isFirstEdition(script.shoal))
    throw new InputError("The device test swims and zooms, and edition 1 does neither.");
  const [kit, { js, css }] = await Promise.all([
    makeKit(script, designed),
    bundle(new URL("page/main.tsx", import.meta.url)),
  ]);
  const json = JSON.stringify(kit).replaceAll("<", "\\u003c");
  const scripts = `<script type="application/json" id="${KIT_ID}">${json}</script>\n<script>${js}</script>`;
  const heading = headingOf(kit.title);
  return htmlPage(heading, `<style>${css}</style>`, `${notRunning(heading)}\n${scripts}`);
}
