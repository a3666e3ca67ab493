// A static host on 127.0.0.1, with the habits and the faults of real ones.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { onTestFinished } from "vitest";

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

/** Serves a folder under /shoals. As `serve` does, it redirects away `.html`, `index` and a last slash. */
export async function hostFolder(folder: string) {
  const host = { url: "", failing: /^$/, held: /^$/, release: () => {} };
  const released = new Promise<void>((resolve) => Object.assign(host, { release: resolve }));
  const server = createServer(async ({ url }, response) => {
    const { pathname, search } = new URL(url, host.url);
    const clean = pathname.replace(/(\/index)?\.html$|\/$/, "");
    if (clean !== pathname) return response.writeHead(301, { location: clean + search }).end();
    if (host.held.test(clean)) await released;
    if (host.failing.test(clean)) return response.writeHead(503).end();
    const inner = join(
      folder,
      clean.replace(/^\/shoals(?=\/|$)|^.*/, (start) => (start === "/shoals" ? "" : "none")),
    );
    const path = [inner, `${inner}.html`, join(inner, "index.html")].find(
      (one) => existsSync(one) && statSync(one).isFile(),
    );
    if (!path) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "image/webp" }).end(readFileSync(path));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(host, { url: `http://127.0.0.1:${server.address().port}/shoals/` });
}
