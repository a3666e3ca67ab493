// The studio's server. All that it serves is in memory, but for the previews, which only a script and a hash can name.
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError, messageOf } from "../../../common/core/errors.ts";
import { warn } from "../../../common/core/progress.ts";
import { normaliseHash } from "../../../common/tokens/hash.ts";
import { freshSeed, seededHash } from "../../../common/tokens/series.ts";
import { bundle, bundleWorker } from "../../../common/web/bundle.ts";
import { appPage, tokenPage } from "../../../common/web/html.ts";
import { answerers } from "./answers.ts";
import { changers, uploaders } from "./changes.ts";
import { begin, checkCaller, HOST, Refusal, readBody, readJson } from "./http.ts";
import { Release } from "./release.ts";
import { Undos } from "./undos.ts";
import { Workshop, type WorkshopOptions } from "./workshop.ts";

/** The same port every day, so that bookmarks last. */
const USUAL_PORT = 7462;

type Route = (query: URLSearchParams, request: IncomingMessage, response: ServerResponse) => unknown;

export interface Studio {
  url: string;
  close(): Promise<void>;
}

async function fileRoutes(workshop: Workshop): Promise<[string, Route][]> {
  const [page, worker] = await Promise.all([bundle(new URL("../page/main.tsx", import.meta.url)), bundleWorker()]);
  const file =
    (type: "html" | "js" | "css", text: (query: URLSearchParams) => string): Route =>
    (query, _request, response) => {
      const body = text(query);
      begin(response, type).end(body);
    };
  const script = (query: URLSearchParams): string => workshop.builds.script(query.get("build")).code;
  const live = (query: URLSearchParams): string => {
    const sealed = query.has("edition") && !query.has("draft") && workshop.builds.sealed(Number(query.get("edition")));
    const build = sealed ? sealed.id : query.get("build");
    const src = build ? `/shoal.min.js?${new URLSearchParams({ build })}` : "/shoal.min.js";
    const { script, isQuick } = workshop.builds.find(build);
    const hash = normaliseHash(query.get("hash") ?? seededHash(freshSeed(), 0));
    return tokenPage(hash, { src }, isQuick ? "being built" : script.draft);
  };
  return [
    ["GET /", file("html", () => appPage("Shoal studio", "/studio.css", ["/studio.js"]))],
    ["GET /studio.js", file("js", () => page.js)],
    ["GET /studio.css", file("css", () => page.css)],
    ["GET /worker.js", file("js", () => worker)],
    ["GET /shoal.min.js", file("js", script)],
    ["GET /token", file("html", live)],
  ];
}

function apiRoutes(workshop: Workshop): [string, Route][] {
  const [release, undos] = [new Release(workshop), new Undos()];
  const json =
    (answer: (query: URLSearchParams, request: IncomingMessage) => Promise<unknown>): Route =>
    async (query, request, response) => {
      const body = JSON.stringify(await answer(query, request));
      begin(response, "json").end(body);
    };
  const events: Route = (_query, _request, response) => {
    const send = (): void => {
      workshop.state().then(
        (state) => response.write(`data: ${JSON.stringify(state)}\n\n`),
        (error) => warn(messageOf(error)),
      );
    };
    begin(response, "events").write("retry: 1000\n\n");
    workshop.on("change", send);
    response.on("close", () => workshop.off("change", send));
    send();
  };
  const preview: Route = async (query, _request, response) => {
    const script = workshop.builds.script(query.get("build"));
    const encoding = query.has("small") ? "jpeg" : "webp";
    const picture = await release.previews.picture(script, normaliseHash(query.get("hash") ?? ""), encoding);
    if (!picture) throw new Refusal(404, "That token has no preview yet.");
    begin(response, encoding).end(picture);
  };
  return [
    ["GET /preview", preview],
    ["GET /api/events", events],
    ...Object.entries(uploaders(workshop, release, undos)).map(([name, upload]): [string, Route] => [
      `POST /api/${name}`,
      json(async (query, request) => upload(query, await readBody(request))),
    ]),
    ...Object.entries(answerers(workshop, release)).map(([name, answer]): [string, Route] => [
      `GET /api/${name}`,
      json(answer),
    ]),
    ...Object.entries(changers(workshop, release, undos)).map(([name, change]): [string, Route] => [
      `POST /api/${name}`,
      json(async (_query, request) => change((await readJson(request)) as never)),
    ]),
  ];
}

async function respond(routes: Map<string, Route>, request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    checkCaller(request);
    const { pathname, searchParams } = new URL(`http://${HOST}${request.url}`);
    const route = routes.get(`${request.method === "HEAD" ? "GET" : request.method} ${pathname}`);
    if (!route) throw new Refusal(404, "The studio has no such page.");
    await route(searchParams, request, response);
  } catch (error) {
    const status = error instanceof Refusal ? error.status : error instanceof InputError ? 400 : 500;
    begin(response, "json", status).end(JSON.stringify({ fault: messageOf(error) }));
  }
}

/** Without a port asked for, takes the usual one, or any when that is busy. */
async function listen(server: Server, port?: number): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, HOST), "listening");
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const reason = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "it is in use" : messageOf(error);
    throw new InputError(`Cannot listen on port ${port}: ${reason}. Choose another with --port.`);
  }
}

export async function startStudio(options: WorkshopOptions & { port?: number }): Promise<Studio> {
  const workshop = await Workshop.open(options);
  workshop.setMaxListeners(0);
  try {
    const routes = new Map([...(await fileRoutes(workshop)), ...apiRoutes(workshop)]);
    const server = createServer((request, response) => respond(routes, request, response));
    await listen(server, options.port);
    return {
      url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
      close(): Promise<void> {
        server.close().closeAllConnections();
        return workshop.close();
      },
    };
  } catch (error) {
    await workshop.close();
    throw error;
  }
}
