// The plotter's file. It needs no browser: threads pack the tokens and order the strokes, one on each core.

import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { compile } from "../../../../build/compile.mjs";
import type { Progress } from "../../../common/core/progress.ts";
import type { Script } from "../../../common/script/script.ts";
import { type Designed, designedOf } from "../../../common/tokens/choices.ts";
import { tellUnmet } from "../../../common/tokens/unmet.ts";
import type { SignedStamp } from "../credits.ts";
import type { Exporter, Format } from "../format.ts";
import { svgHead, svgTail } from "../markup.ts";
import type { PlotOrder } from "../order.ts";
import type { Plot } from "./layers.ts";
import { report } from "./report.ts";
import type { Answer } from "./thread.ts";

const INKSCAPE =
  'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" ' +
  'xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd"';
const MOST_THREADS = 6;

export function plotFormat(order: PlotOrder): Format {
  const { page } = order.layout;
  return {
    suffix: ".plot.svg",
    head: (stamp: SignedStamp): Buffer => svgHead(stamp, page, "mm", page, INKSCAPE),
    tail: svgTail,
    steps: 1,
    label: "Rendering",
    isUnpainted: true,
    open: (script: Script): Promise<Exporter> => openThreads(script, order),
  };
}

async function openThreads(script: Script, order: PlotOrder): Promise<Exporter> {
  const program = await compile(new URL("./thread.ts", import.meta.url));
  const all: Worker[] = [];
  const idle: Worker[] = [];
  const made = new Map<Designed, Omit<Plot, "layers">>();
  const start = (): Worker => {
    const thread = new Worker(program, { workerData: { code: script.code, order } });
    all.push(thread);
    return thread;
  };
  return {
    size: Math.min(availableParallelism(), MOST_THREADS),
    async *body(stamp: SignedStamp, progress: Progress): AsyncGenerator<string> {
      const token = designedOf(stamp);
      const thread = idle.pop() ?? start();
      thread.postMessage(token);
      const [{ layers, unmet, ...plot }] = (await once(thread, "message")) as [Answer];
      tellUnmet(script, token, unmet);
      made.set(token, plot);
      idle.push(thread);
      progress.tick();
      yield layers;
    },
    async close(): Promise<void> {
      await Promise.all(all.map((thread) => thread.terminate()));
      report(made, order);
    },
  };
}
