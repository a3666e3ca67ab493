// The studio's door: whom it answers, how it reads a request, and what every reply carries.
import type { IncomingMessage, ServerResponse } from "node:http";
import { MOST_UPLOAD_BYTES } from "../protocol.ts";

export const HOST = "127.0.0.1";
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
/** The page loads nothing from elsewhere, and no other site may frame it to borrow the artist's clicks. */
const POLICY =
  "default-src 'self'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; " +
  "img-src 'self' blob: data:; worker-src blob:; frame-ancestors 'none'";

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
export function checkCaller({ headers, method, socket }: IncomingMessage): void {
  const own = [HOST, "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!own.includes(headers.host ?? "")) throw new Refusal(403, `The studio answers only at http://${own[0]}/.`);
  if (method !== "POST") return;
  if (headers.origin !== `http://${headers.host}`) throw new Refusal(403, "Only the studio's own page may write.");
}

export async function readBody(request: IncomingMessage, most: number = MOST_UPLOAD_BYTES): Promise<Buffer> {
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
    "Content-Security-Policy": POLICY,
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
  });
}
