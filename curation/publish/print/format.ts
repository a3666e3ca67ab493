// What each kind of file must provide.

import type { Driver } from "../../common/browser/driver.ts";
import type { Progress } from "../../common/core/progress.ts";
import type { Script } from "../../common/script/script.ts";
import type { SignedStamp } from "./credits.ts";

/** A file is its head, its body and its tail. Head and tail cost nothing to make, and tell a finished file. */
export interface Envelope {
  suffix: string;
  head(stamp: SignedStamp): Buffer;
  tail(stamp: SignedStamp): Buffer;
}

export interface Format extends Envelope {
  /** How many times making one body ticks the progress, and what the progress is called. */
  steps: number;
  label: string;
  /** A plot is only worked out, and needs no driver. */
  isUnpainted?: boolean;
  /** Starts whatever makes the bodies: a browser, or threads. */
  open(script: Script, driver?: Driver): Promise<Exporter>;
}

export interface Exporter {
  /** How many files to make at once. */
  size: number;
  /** Draws the token that the stamp names, so the two cannot differ. It warns of a trait that the picture does not show. */
  body(stamp: SignedStamp, progress: Progress): AsyncIterable<string | Uint8Array>;
  close(): Promise<void>;
}
