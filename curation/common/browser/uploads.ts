// Bytes from a page to Node. The browser's pipe carries only text, and base 64 takes longer than painting does.

import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Driver } from "./driver.ts";
import { openPagePool, type PagePool } from "./page-pool.ts";

/**
 * A server on 127.0.0.1. Each of its addresses is a secret that reaches the browser through its pipe, and one that
 * takes bytes does so once, so no other page or user can put anything into a print.
 */
export interface UploadServer {
  /** A blank page, from which bytes may be posted. */
  page: string;
  /** Calls `post` with an address, and gives the `length` bytes that were posted there. */
  receive(length: number, post: (address: string) => Promise<unknown>): Promise<Buffer>;
  close(): void;
}

interface Delivery {
  bytes: Buffer;
  isWhole: boolean;
}

export type UploadingPages = PagePool & Pick<UploadServer, "receive">;

/** A pool whose pages may post to an upload server. Coming from 127.0.0.1 also gives them the video encoder. */
export async function openUploadingPages(code: string, driver?: Driver): Promise<UploadingPages> {
  const uploads = await openUploadServer();
  try {
    const pages = await openPagePool(code, { driver, address: uploads.page });
    return { ...pages, receive: uploads.receive, close: () => pages.close().finally(uploads.close) };
  } catch (error) {
    uploads.close();
    throw error;
  }
}

export async function openUploadServer(): Promise<UploadServer> {
  const pagePath = `/${randomUUID()}`;
  const awaited = new Map<string, Delivery>();
  // A busy machine may take any time over a tile.
  const server = createServer({ requestTimeout: 0, keepAliveTimeout: 0 }, answer);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function answer(request: IncomingMessage, response: ServerResponse): void {
    const { method, url = "", headers } = request;
    const delivery = method === "POST" && headers.origin === origin ? awaited.get(url) : undefined;
    if (method === "GET" && url === pagePath) {
      response.writeHead(200, { "content-type": "text/html" }).end("<!doctype html>");
    } else if (delivery && Number(headers["content-length"]) === delivery.bytes.length) {
      awaited.delete(url);
      fill(delivery, request, response);
    } else {
      response.writeHead(403, { connection: "close" }).end();
    }
  }

  async function receive(length: number, post: (address: string) => Promise<unknown>): Promise<Buffer> {
    const path = `/${randomUUID()}`;
    const delivery = { bytes: Buffer.allocUnsafe(length), isWhole: false };
    awaited.set(path, delivery);
    await post(origin + path).finally(() => awaited.delete(path));
    if (!delivery.isWhole) throw new Error("The browser did not hand over all that it painted.");
    return delivery.bytes;
  }

  function close(): void {
    server.close();
    server.closeAllConnections();
  }

  return { page: origin + pagePath, receive, close };
}

function fill(delivery: Delivery, request: IncomingMessage, response: ServerResponse): void {
  let filled = 0;
  request.on("data", (piece: Buffer) => {
    filled += piece.copy(delivery.bytes, filled);
  });
  request.on("end", () => {
    delivery.isWhole = true;
    response.writeHead(204).end();
  });
}
