// Work that takes minutes. One runs at a time, in the server, so that it outlasts a reload of the page.
import { randomUUID } from "node:crypto";
import { InputError, messageOf } from "../../../common/core/errors.ts";
import { duration, type Track } from "../../../common/core/progress.ts";
import type { Answers, Job } from "../protocol.ts";
import type { Deed, History } from "./history.ts";

class Stopped extends Error {}

export class Jobs {
  /** The one that is running, or else the last. */
  latest?: Job;
  private stage = { label: "", done: 0, total: 0, started: 0 };
  private isStopping = false;
  private startTime = 0;

  constructor(
    private readonly history: History,
    private readonly announce: () => void,
  ) {}

  start(kind: Job["kind"], work: (track: Track) => Promise<Deed>): void {
    if (this.startedAfter(0)) throw new InputError("The studio is at work. Wait for it, or stop it.");
    const job: Job = { id: randomUUID(), kind };
    this.latest = job;
    this.isStopping = false;
    this.startTime = performance.now();
    this.stage = { label: "Dealing", done: 0, total: 0, started: 0 };
    const failed = (error: unknown): Job["outcome"] =>
      error instanceof Stopped ? { text: "Stopped. Nothing was changed." } : { text: messageOf(error), fault: true };
    work(this.track)
      .then((deed) => this.history.record(deed, this.startTime), failed)
      .then((outcome) => {
        job.outcome = outcome;
        this.announce();
      });
    this.announce();
  }

  /** Whether a job that began after that time is still running. */
  startedAfter(time: number): boolean {
    return this.startTime > time && !this.latest?.outcome;
  }

  stop(): void {
    this.isStopping = true;
  }

  progress(): Answers["progress"] {
    const { label, done, total, started } = this.stage;
    const left = done > 0 ? duration(((Date.now() - started) / done) * (total - done)) : undefined;
    return { label, done, total, left };
  }

  private readonly track: Track = async (label, total, work) => {
    const stage = { label, total, done: 0, started: Date.now() };
    this.stage = stage;
    const tick = (steps: number = 1): void => {
      if (this.isStopping) throw new Stopped();
      stage.done += steps;
    };
    tick(0);
    return work({ tick, stop: () => {} });
  };
}
