// Questions whose answers come later: from the studio's server, or from a site's worker.
import { type Inputs, useState } from "preact/hooks";
import { useTask } from "./hooks.ts";

export interface Answerer {
  /** Changes whenever the answers may. While there is none, nothing is asked. */
  version?: string;
  complain(error: unknown): void;
}

export type Question<Answer> = ((signal: AbortSignal) => Promise<Answer>) | false;

/** Asks again for new inputs, and for each new version. What comes of an earlier question, even a fault, is dropped. */
export function useAsking<Answer>(
  { version, complain }: Answerer,
  question: Question<Answer>,
  take: (answer: Answer) => void,
  inputs: Inputs,
): void {
  const run = (signal: AbortSignal): void => {
    if (!question || version === undefined) return;
    question(signal).then(
      (answer) => signal.aborted || take(answer),
      (error) => signal.aborted || complain(error),
    );
  };
  useTask(run, [version, question !== false, ...inputs]);
}

export interface Latest<Answer> {
  answer?: Answer;
  /** Whether it is to the present question. */
  isFresh: boolean;
}

/** @param about tells one question from another */
export function useLatest<Answer>(
  answerer: Answerer,
  question: Question<Answer>,
  about: unknown,
  inputs: Inputs = [],
): Latest<Answer> {
  const [last, setLast] = useState<{ asked: string; answer: Answer }>();
  const asked = JSON.stringify(about);
  useAsking(answerer, question, (answer) => setLast({ asked, answer }), [asked, ...inputs]);
  const isFresh = last !== undefined && last.asked === asked;
  // With nobody to ask none is on its way, and one token must not keep the traits of another.
  return { answer: answerer.version !== undefined || isFresh ? last?.answer : undefined, isFresh };
}
