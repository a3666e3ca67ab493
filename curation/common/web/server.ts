// A page's server on 127.0.0.1: whom it answers, how it reads a request, and what every reply carries.
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError, messageOf } from "../core/errors.ts";

const HOST = "127.0.0.1";
const MOST_BODY_BYTES = 100_000;

const TYPES = {
  html: "text/html",
  js: "text/javascript",
  css: "text/css",
  json: "application/json",
  webp: "image/webp",
  jpeg: "image/jpeg",
  events: "text/event-stream",
};

export type Route = (query: URLSearchParams, request: IncomingMessage, response: ServerResponse) => unknown;

interface Site {
  /** For messages, as in "the studio". */
  name: string;
  /** Its Content-Security-Policy. */
  policy: string;
  /** By method and path, as in `GET /`. */
  routes: [string, Route][];
  /** Taken when no port is asked for, unless it is busy. */
  usualPort: number;
}

export interface Served {
  url: string;
  close(): void;
}

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/**
 * Any site that the artist visits can send requests to 127.0.0.1. The Host header shows one that has pointed its own
 * name here, and the Origin header one that posts from its own page.
 */
function checkCaller({ headers, method, socket }: IncomingMessage, site: Site): void {
  const own = [HOST, "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!own.includes(headers.host ?? ""))
    throw new Refusal(403, `This is ${site.name}, which answers only at http://${own[0]}/.`);
  if (method !== "POST") return;
  if (headers.origin !== `http://${headers.host}`) throw new Refusal(403, `Only the page of ${site.name} may write.`);
}

export async function readBody(request: IncomingMessage, most: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes += chunk.length;
    if (bytes > most) throw new Refusal(413, `A request holds at most ${most} bytes.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readJson(request: IncomingMessage): Promise<object> {
  if (!request.headers["content-type"]?.startsWith(TYPES.json)) throw new Refusal(415, "Send JSON.");
  const body = await readBody(request, MOST_BODY_BYTES);
  try {
    return { ...JSON.parse(body.toString()) };
  } catch {
    throw new Refusal(400, "The request is not valid JSON.");
  }
}

export function begin(response: ServerResponse, type: keyof typeof TYPES, status: number = 200): ServerResponse {
  const isPreview = TYPES[type].startsWith("image/");
  return response.writeHead(status, {
    "Content-Type": isPreview ? TYPES[type] : `${TYPES[type]}; charset=utf-8`,
    // A preview's address names its script, so it never goes out of date.
    "Cache-Control": isPreview ? "private, max-age=86400, immutable" : "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
  });
}

export const fileRoute =
  (type: "html" | "js" | "css", text: (query: URLSearchParams) => string): Route =>
  (query, _request, response) => {
    const body = text(query);
    begin(response, type).end(body);
  };

export const jsonRoute =
  (answer: (query: URLSearchParams, request: IncomingMessage) => Promise<unknown>): Route =>
  async (query, request, response) => {
    const body = JSON.stringify(await answer(query, request));
    begin(response, "json").end(body);
  };

async function respond(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  response.setHeader("Content-Security-Policy", site.policy);
  try {
    checkCaller(request, site);
    const { pathname, searchParams } = new URL(`http://${HOST}${request.url}`);
    const asked = `${request.method === "HEAD" ? "GET" : request.method} ${pathname}`;
    const [, route] = site.routes.find(([name]) => name === asked) ?? [];
    if (!route) throw new Refusal(404, `There is no such page in ${site.name}.`);
    await route(searchParams, request, response);
  } catch (error) {
    const status = error instanceof Refusal ? error.status : error instanceof InputError ? 400 : 500;
    begin(response, "json", status).end(JSON.stringify({ fault: messageOf(error) }));
  }
}

async function listen(server: Server, site: Site, port?: number): Promise<void> {
  try {
    await once(server.listen(port ?? site.usualPort, HOST), "listening");
  } catch (error) {
    if (port === undefined) return listen(server, site, 0);
    const reason = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "it is in use" : messageOf(error);
    throw new InputError(`Cannot listen on port ${port}: ${reason}. Choose another with --port.`);
  }
}

export async function serve(site: Site, port?: number): Promise<Served> {
  const server = createServer((request, response) => respond(site, request, response));
  await listen(server, site, port);
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
