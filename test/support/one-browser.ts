import { afterAll, beforeAll, vi } from "vitest";
import * as launching from "../../curation/common/browser/launch.ts";

/** Whatever would start a browser in this process gets a private session in the file's one browser instead. */
export function shareBrowser() {
  let started: ReturnType<typeof launching.launchBrowser> | undefined;
  async function openSession() {
    started ??= launching.launchBrowser();
    return Object.assign(await (await started).createBrowserContext(), { connected: true });
  }
  beforeAll(() => {
    vi.spyOn(launching, "launchOn").mockImplementation(openSession);
    vi.spyOn(launching, "withBrowser").mockImplementation(async (work) => {
      const session = await openSession();
      return work(session).finally(() => session.close());
    });
  });
  afterAll(async () => (await started)?.close());
}
