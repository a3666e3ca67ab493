// The artist may go on composing while `chain send` runs, and an edition's size is set for good.
import { statSync } from "node:fs";
import { collectionPath } from "../../../common/collection/store.ts";
import { messageOf } from "../../../common/core/errors.ts";
import { expandPattern } from "../../../common/core/patterns.ts";
import { warn } from "../../../common/core/progress.ts";
import { type Approved, describeRelease, type ReleaseOptions, readApproved } from "../approved.ts";

export interface WatchedRelease {
  approved: Approved;
  /** How the release on disk now differs from `approved`. Nothing if it does not. */
  findChange(): Promise<string | undefined>;
}

const stampOf = (files: string[]): string =>
  files
    .map((file) => statSync(file, { throwIfNoEntry: false }))
    .map((found) => `${found?.ino} ${found?.size} ${found?.mtimeMs}`)
    .join();

const contentOf = ({ script, chosen = [] }: Approved): string =>
  [script.sha256, ...chosen.map(({ hash }) => hash)].join();

async function describeChange(approved: Approved, options: ReleaseOptions): Promise<string | undefined> {
  try {
    const now = await readApproved(options);
    if (contentOf(now) === contentOf(approved)) return undefined;
    const [was, is] = [approved, now].map(describeRelease);
    const how =
      was === is ? "It has other tokens, another order or another script." : `It was ${was}, and is now ${is}.`;
    return `The release has changed since this command began. ${how}`;
  } catch (error) {
    return `The release has changed since this command began, and cannot be read: ${messageOf(error)}`;
  }
}

export async function watchRelease(options: ReleaseOptions): Promise<WatchedRelease> {
  const lists = options.hashes?.flatMap(expandPattern) ?? [];
  const files = [collectionPath(options.collection), ...lists];
  let stamp = stampOf(files);
  const approved = await readApproved(options);
  // A pipe can be read only once.
  const canChange = approved.chosen && lists.every((list) => statSync(list, { throwIfNoEntry: false })?.isFile());
  let change: string | undefined;
  async function findChange(): Promise<string | undefined> {
    const now = stampOf(files);
    if (!canChange || now === stamp) return change;
    stamp = now;
    const before = change;
    change = await describeChange(approved, options);
    if (change && change !== before) warn(change);
    return change;
  }
  return { approved, findChange };
}
