// The script that visitors explore, running in workers.
import { useState } from "preact/hooks";
import { findNamed, linkValueOf } from "../../../../../build/names.mjs";
import { messageOf } from "../../../../common/core/errors.ts";
import { scriptNamedBy } from "../../../../common/web/page/address.ts";
import type { Designer } from "../../../../common/web/page/design/designer.ts";
import { useTask } from "../../../../common/web/page/hooks.ts";
import { type Painter, programOf } from "../../../../common/web/paint/painter.ts";
import type { Exploring } from "../../catalogue.ts";
import { loadKit, painterOf } from "../kit.ts";
import { catalogue } from "../tokens.ts";
import type { Answers } from "./dealer-worker.ts";

export const [script] = catalogue.sources;
/** A site that does not explore loads this code too, and never shows it. */
export const exploring: Exploring = catalogue.explore ?? { values: {}, rarity: { total: 0, traits: {} } };
/** The script's name in a link. */
export const OF = linkValueOf(script);

export const isOwnScript = (of: string): boolean => findNamed(scriptNamedBy(of) ?? "", [script]) !== undefined;

const NO_WORKERS = "this browser cannot paint in the background. Chrome 87, Firefox 105 and Safari 16.4 can";

let dealer: { worker: Worker; broken: Promise<never> } | undefined;

export function ask<Name extends keyof Answers>(
  name: Name,
  ...given: Parameters<Answers[Name]>
): Promise<Awaited<ReturnType<Answers[Name]>>> {
  const { worker, broken } = dealer as NonNullable<typeof dealer>;
  const { port1, port2 } = new MessageChannel();
  worker.postMessage([name, ...given], [port2]);
  return new Promise((resolve, reject) => {
    broken.catch(reject);
    port1.onmessage = ({ data }): void => {
      port1.close();
      if ("fault" in data) reject(new Error(data.fault));
      else resolve(data.answer);
    };
  });
}

async function start(): Promise<Painter> {
  if (!("OffscreenCanvas" in globalThis)) throw new Error(NO_WORKERS);
  const kit = await loadKit();
  if (!dealer) {
    const worker = new Worker(programOf(kit.scripts[0], kit.dealer ?? ""));
    const broken = new Promise<never>((_, reject) => {
      worker.onerror = ({ message }): void => reject(new Error(message || "this browser would not start a worker"));
    });
    dealer = { worker, broken };
  }
  return painterOf({ source: 0 });
}

export interface Workshop extends Designer {
  /** Why exploring does not work, and how to try again. */
  fault?: string;
  retry(): void;
  /** What the controls last had to say. */
  news?: string;
}

export function useWorkshop(): Workshop {
  const [tries, setTries] = useState(0);
  const [painter, setPainter] = useState<Painter>();
  const [fault, setFault] = useState<string>();
  const [said, setSaid] = useState<{ text: string; at: string }>();
  const complain = (error: unknown): void => setFault(messageOf(error));
  useTask(() => start().then(setPainter, complain), [tries]);
  return {
    version: painter && !fault ? OF : undefined,
    script: exploring,
    aspect: script.aspect,
    painter,
    describe: (token) => ask("describe", token),
    listVariants: (token, trait) => ask("listVariants", token, trait, exploring.values),
    tell: (text) => setSaid({ text, at: location.hash }),
    news: said?.at === location.hash ? said.text : undefined,
    complain,
    fault,
    retry(): void {
      setFault(undefined);
      setTries(tries + 1);
    },
  };
}
