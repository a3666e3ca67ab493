import axe from "axe-core";
import type { Page } from "puppeteer-core";

/** What axe finds wrong with a page as it stands, a line for each element. */
export async function violationsIn(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = (await page.evaluate("axe.run({ iframes: false })")) as axe.AxeResults;
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}
