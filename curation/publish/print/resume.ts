// How a run knows what an earlier one finished. The file itself is the record: there is no list to go stale.

import { open, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Script } from "../../common/script/script.ts";
import { stampOf } from "../../common/stamps/stamp.ts";
import type { Token } from "../../common/tokens/token.ts";
import type { Credits, SignedStamp } from "./credits.ts";
import type { Order } from "./order.ts";

/** What `writeWhole` calls one of our files until it is whole. */
const DRAFT = /^\.([\w-]+\.[\w.-]+)\.[0-9a-f]{8}\.part$/;

/** A stamp names the token, the exact script, every setting that changes the file, and any driver but software. */
export function stamper(
  script: Script,
  order: Order,
  credits?: Credits,
): (token: Token, driver?: string) => SignedStamp {
  const settings = JSON.stringify(order);
  return (token, driver) => ({ ...stampOf(token, script, { settings, ...(driver && { driver }) }), credits });
}

/** Whether a file begins and ends as this run would write it. One that was cut short or resized since does not. */
export async function isFinished(path: string, head: Buffer, tail: Buffer): Promise<boolean> {
  const file = await open(path).catch(() => undefined);
  if (!file) return false;
  const holds = async (expected: Buffer, position: number): Promise<boolean> =>
    (await file.read(Buffer.alloc(expected.length), { position })).buffer.equals(expected);
  try {
    const stats = await file.stat();
    if (!stats.isFile() || stats.size <= head.length + tail.length) return false;
    return (await holds(head, 0)) && (await holds(tail, stats.size - tail.length));
  } finally {
    await file.close();
  }
}

/** Removes what a power cut or `kill -9` left of these files, which is hidden and may be hundreds of megabytes. */
export async function sweepDrafts(folder: string, paths: string[]): Promise<void> {
  const ours = new Set(paths);
  for (const name of await readdir(folder)) {
    const target = DRAFT.exec(name)?.[1];
    if (target && ours.has(join(folder, target))) await rm(join(folder, name), { force: true });
  }
}
