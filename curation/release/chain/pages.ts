// Opens the pages that the chain gave, and holds each against what `render` makes of the same hash.
import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { withBrowser } from "../../common/browser/launch.ts";
import { messageOf } from "../../common/core/errors.ts";
import { writeWhole } from "../../common/core/files.ts";
import { withProgress } from "../../common/core/progress.ts";
import { findAssets } from "../../common/lists/page-assets.ts";
import { fromDataUrl } from "../../common/picture/thumbnail.ts";
import { widthOfLikeArea } from "../../common/picture/weakness.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import type { Script } from "../../common/script/script.ts";
import { carriedChoices, type Designed, fileStem, withChoices } from "../../common/tokens/choices.ts";
import type { Token } from "../../common/tokens/token.ts";
import { takeOrder } from "../../publish/print/order.ts";
import { renderTokens } from "../../publish/print/render.ts";
import { type Capture, captureSite, dataAddress, pageFaults, windowFor } from "../check/hosts.ts";
import { pictureFault } from "../check/pictures.ts";

export interface TokenPage extends Token {
  /** From the generator's `getTokenHtml`. */
  html: string;
}

/** The token that a chain makes of a hash: it has the choices that the script holds. */
export const mintedAs = ({ shoal }: Script, hash: string): Designed => ({
  hash,
  ...withChoices(carriedChoices(shoal, hash)),
});

/** The token that a page should show: its owner's choices lie over the script's. */
function shownBy(script: Script, { hash, html }: TokenPage): Designed {
  const { set } = mintedAs(script, hash);
  const owners = script.shoal.artwork?.ownerChoices?.(hash, findAssets([html]).assets.get(hash));
  return { hash, ...withChoices({ ...set, ...owners }) };
}

/** At 4:5. */
const PAGE_WIDTH = 800;

function captureFaults(capture: Capture, rendered: Buffer, traits: object): string[] {
  const difference = pictureFault(capture.picture, rendered);
  return [
    ...pageFaults(capture),
    !isDeepStrictEqual(capture.traits, { ...traits }) && "the page reports other traits than shoal.traits gives",
    difference && `the page's picture differs from the render ${difference}`,
  ].filter((fault) => typeof fault === "string");
}

/** Each token's faults. Leaves its render in `folder`, and beside it what a faulty page showed. */
export async function verifyPages(script: Script, pages: TokenPage[], folder: string): Promise<string[][]> {
  const tokens = pages.map((page) => ({ ...shownBy(script, page), number: page.number, hashSeed: page.hashSeed }));
  const aspect = aspectOf(script.shoal);
  const viewport = windowFor(widthOfLikeArea(PAGE_WIDTH, aspect), aspect);
  const order = takeOrder({ width: viewport.width }, aspect);
  const renders = await renderTokens({ script, tokens, order, folder, force: true });
  return withBrowser((browser) =>
    withProgress("Opening pages", pages.length, async (progress) => {
      const faults: string[][] = [];
      for (const [index, { hash, html }] of pages.entries()) {
        const shown = join(folder, `${fileStem(tokens[index])}.page.png`);
        await rm(shown, { force: true });
        try {
          const site = { files: {}, entry: dataAddress(html) };
          const capture = await captureSite(browser, "Art Blocks", site, { viewport });
          faults[index] = captureFaults(
            capture,
            await readFile(renders[index]),
            script.shoal.traits(hash, tokens[index].set),
          );
          if (faults[index].length > 0) await writeWhole(shown, fromDataUrl(capture.picture));
        } catch (error) {
          faults[index] = [messageOf(error)];
        }
        progress.tick();
      }
      return faults;
    }),
  );
}
