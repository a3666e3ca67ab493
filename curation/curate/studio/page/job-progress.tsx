// The server's long work, as the page shows it.
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "../../../common/web/page/buttons.tsx";
import { whole } from "../../../common/web/page/figures.ts";
import { useTimeout } from "../../../common/web/page/hooks.ts";
import { useAnswer, useSession } from "./session.ts";

const POLL_MS = 500;

/** Tells how each job ended, in whichever view the artist is by then. */
export function useJobNews(): void {
  const session = useSession();
  const { job } = session.state;
  const told = useRef(job?.outcome && job.id);
  useEffect(() => {
    if (!job?.outcome || told.current === job.id) return;
    told.current = job.id;
    const { text = "", fault } = job.outcome;
    if (fault) session.tell({ text, fault });
    else session.report(job.outcome);
  }, [job?.id, job?.outcome?.text]);
}

export function JobProgress(): JSX.Element {
  const { change } = useSession();
  const [polls, setPolls] = useState(0);
  useTimeout(POLL_MS, () => setPolls(polls + 1), [polls]);
  const { label = "Starting", done = 0, total = 0, left = "" } = useAnswer("progress", {}, `${polls}`) ?? {};
  return (
    <div class="job">
      <progress aria-label={label} max={total || 1} value={done} />
      <span class="quiet">{left ? `${label}: ${whole(done)} of ${whole(total)}, ${left} left` : `${label}…`}</span>
      <Button onClick={() => change("stop", {})}>Stop</Button>
    </div>
  );
}
