// The server of `chain send`.
import { bundle } from "../../../common/web/bundle.ts";
import { appPage } from "../../../common/web/html.ts";
import { fileRoute, jsonRoute, type Route, readJson, type Served, serve } from "../../../common/web/server.ts";
import type { Api } from "./protocol.ts";

/** The same port every time, since a wallet remembers a site by it. */
const USUAL_PORT = 7463;
/** A wallet puts its own script in the page, which may call out, so neither is limited. No other site may frame it. */
const POLICY = "frame-ancestors 'none'; base-uri 'none'; object-src 'none'";
const REQUESTS: (keyof Api)[] = ["progress", "take", "tell"];

export async function servePlan(api: Api, title: string, port?: number): Promise<Served> {
  const { js, css } = await bundle(new URL("page/main.tsx", import.meta.url));
  const routes: [string, Route][] = [
    ["GET /", fileRoute("html", () => appPage(`Send ${title} to the chain`, "/send.css", ["/send.js"]))],
    ["GET /send.js", fileRoute("js", () => js)],
    ["GET /send.css", fileRoute("css", () => css)],
    ...REQUESTS.map((name): [string, Route] => [
      `POST /api/${name}`,
      jsonRoute(async (_query, request) => api[name]((await readJson(request)) as never)),
    ]),
  ];
  return serve({ name: "shoal chain send", policy: POLICY, routes, usualPort: USUAL_PORT }, port);
}
