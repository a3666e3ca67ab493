import { type Designed, designedOf, tokenKey } from "../../tokens/choices.ts";
import type { PaintJob, PaintReply, StudyJob, StudyReply } from "./job.ts";

export type Painting = PaintReply & { url?: string };

/** Lower is sooner. */
export const Urgency = { large: 0, inView: 1, next: 2, background: 3 } as const;

type Job = PaintJob | StudyJob;
type Result = Painting | StudyReply;

interface Order {
  job: Job;
  key: string;
  urgency: number;
  deliver(result: Result): void;
}

const MOST_WORKERS = 4;
/** About 500 tiles. */
const CACHE_BYTES = 200e6;

/** About what a study's figures take. */
const STUDY_BYTES = 1000;

export const jobKey = (job: Job): string =>
  "study" in job ? tokenKey(job.study) : JSON.stringify([tokenKey(job), job.palette, job.width, job.crop]);
const bytesOf = (result: Result): number => ("png" in result ? result.png.size : STUDY_BYTES);

function release(result: Result): void {
  if ("url" in result && result.url) URL.revokeObjectURL(result.url);
}

/** The address of a worker that runs after a token's script. It is a blob, because a page on file:// may not start one from a file. */
export const programOf = (script: string, workerCode: string): string =>
  URL.createObjectURL(new Blob([script, "\n;", workerCode], { type: "text/javascript" }));

/** Paints tokens with one build of the script, in workers, the most urgent first, and remembers the latest pictures. */
export class Painter {
  private readonly program: string;
  private readonly size = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS);
  /** Each worker, with the key of what it is painting. */
  private readonly workers = new Map<Worker, string | undefined>();
  private readonly orders = new Set<Order>();
  /** In order of use, the latest last. */
  private readonly cache = new Map<string, Result>();
  private cachedBytes = 0;

  constructor(script: string, workerCode: string) {
    this.program = programOf(script, workerCode);
  }

  cached(job: PaintJob): Painting | undefined {
    return this.cache.get(jobKey(job)) as Painting | undefined;
  }

  /** Asks for a picture. An order that `signal` withdraws, as when a tile scrolls away, never settles. */
  paint(job: PaintJob, urgency: number, signal?: AbortSignal): Promise<Painting> {
    return this.order(job, urgency, signal);
  }

  study(token: Designed, urgency: number, signal?: AbortSignal): Promise<StudyReply> {
    return this.order({ study: designedOf(token) }, urgency, signal);
  }

  close(): void {
    this.orders.clear();
    for (const worker of this.workers.keys()) worker.terminate();
    for (const result of this.cache.values()) release(result);
    this.cache.clear();
    URL.revokeObjectURL(this.program);
  }

  private order<Wanted extends Result>(job: Job, urgency: number, signal?: AbortSignal): Promise<Wanted> {
    return new Promise((deliver: (result: Wanted) => void) => {
      if (signal?.aborted) return;
      const key = jobKey(job);
      const result = this.cache.get(key);
      if (result) {
        this.cache.delete(key);
        this.cache.set(key, result);
        return deliver(result as Wanted);
      }
      const order: Order = { job, key, urgency, deliver };
      this.orders.add(order);
      signal?.addEventListener("abort", () => this.orders.delete(order));
      // Orders come in bursts, and the first is not always the most urgent.
      queueMicrotask(() => this.assign());
    });
  }

  private assign(): void {
    const underWay = new Set(this.workers.values());
    let next: Order | undefined;
    for (const order of this.orders) {
      if (!underWay.has(order.key) && order.urgency < (next?.urgency ?? Infinity)) next = order;
    }
    const worker = next && this.freeWorker();
    if (!next || !worker) return;
    this.workers.set(worker, next.key);
    worker.postMessage(next.job);
    this.assign();
  }

  private freeWorker(): Worker | undefined {
    for (const [worker, key] of this.workers) if (key === undefined) return worker;
    // The first picture is the one that is waited for, and two cold workers would take twice as long over it.
    if (this.workers.size >= (this.cache.size > 0 ? this.size : 1)) return undefined;
    const worker = new Worker(this.program);
    worker.onmessage = ({ data }: MessageEvent<Result>): void => {
      const key = this.workers.get(worker);
      this.workers.set(worker, undefined);
      this.finish(key, data);
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      const key = this.workers.get(worker);
      worker.terminate();
      this.workers.delete(worker);
      this.finish(key, { fault: event.message || "this browser would not start a worker" });
    };
    return worker;
  }

  private finish(key: string | undefined, reply: Result): void {
    const result = "png" in reply ? { ...reply, url: URL.createObjectURL(reply.png) } : reply;
    if (key && !("fault" in result)) this.remember(key, result);
    for (const order of [...this.orders]) {
      if (order.key === key && this.orders.delete(order)) order.deliver(result);
    }
    this.assign();
  }

  private remember(key: string, result: Result): void {
    this.cachedBytes += bytesOf(result);
    for (const [oldKey, old] of this.cache) {
      if (this.cachedBytes <= CACHE_BYTES) break;
      this.cache.delete(oldKey);
      this.cachedBytes -= bytesOf(old);
      release(old);
    }
    this.cache.set(key, result);
  }
}
